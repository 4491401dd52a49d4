#pragma once

#include "CommandLine.h"

#include "engine/EngineOptions.h"
#include "files/Sidecar.h"
#include "machine/Loader.h"

#include <map>

namespace tapedeck::cli {

// What holds where neither options nor an editor's launch say otherwise: the sidecar, and else the program's file.
/// A `profile` that was asked for replaces all of the machine but the syntax.
Settings settingsFor(const std::string& file, const Sidecar& sidecar, const std::optional<Settings>& profile);
/// Nothing if neither has any, and the user may be asked.
std::optional<InputData> storedInput(const Program& program, const Sidecar& sidecar);

/// The arguments that choose a program, its machine and its input. Reading them may throw a Refusal.
class ProgramOptions {
public:
    void declareProgram(Arguments& arguments);
    void declareMachine(Arguments& arguments);
    /// The input, and the engine that runs the program.
    void declareRun(Arguments& arguments);

    /// The program's name in messages.
    [[nodiscard]] std::string name() const;
    [[nodiscard]] const Argument& file() const { return m_file; }
    [[nodiscard]] const Argument& code() const { return m_code; }
    [[nodiscard]] const Argument& encoding() const { return m_encoding; }

    /// The file's ending, then `--setup`, then `--profile`, then single options: each overrides what came before.
    [[nodiscard]] Settings settings() const;
    /// Only the last two.
    [[nodiscard]] Settings overriding(const Settings& stored) const;
    [[nodiscard]] bool setsStepLimit() const { return m_machine.at("max-steps").has_value(); }
    void checkOneProgram() const;
    /// Reports all errors and warnings. Gives nothing if there were errors.
    [[nodiscard]] std::optional<LoadedProgram> load() const;
    /// What options give, else what `program` carries; nothing if it is to come from standard input.
    [[nodiscard]] std::optional<InputData> input(const Program& program) const;
    [[nodiscard]] Marks marks(const Program& program) const;
    [[nodiscard]] EngineOptions engine() const;

private:
    [[nodiscard]] const Sidecar& setup() const;

    Argument m_file;
    Argument m_code;
    Argument m_encoding;
    Argument m_setupFile;
    Argument m_profile;
    std::map<std::string, Argument> m_machine;
    bool m_asciiOnly = false;
    bool m_noBang = false;
    Argument m_inputText;
    Argument m_inputFile;
    Argument m_inputEncoding;
    Argument m_inputNumbers;
    Argument m_inputHex;
    bool m_inputRepeats = false;
    Argument m_engine;
    mutable std::optional<Sidecar> m_setup;
};

} // namespace tapedeck::cli
