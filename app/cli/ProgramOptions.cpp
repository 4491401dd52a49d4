#include "ProgramOptions.h"

#include "Messages.h"

#include "files/ProgramFile.h"
#include "language/HexBytes.h"
#include "language/NumberList.h"
#include "language/Unicode.h"
#include "machine/Options.h"

namespace tapedeck::cli {
namespace {

struct OptionHelp {
    const char* name;
    const char* valueName; ///< Unless it has choices.
    const char* help;
};

constexpr OptionHelp machineOptions[] = {
    {"cell-bits", "", "Width of a cell; unbounded cells are signed"},
    {"overflow", "", "What leaving a cell's range does"},
    {"tape-edge", "", "Extend both ways, form a ring, or stop"},
    {"tape-size", "N", "Number of cells; with grow, the widest span"},
    {"eof", "", "What ',' does past the end of input"},
    {"newline", "", "How line ends in input and output are converted"},
    {"max-steps", "N", "Stop after exactly N steps; 0 for no limit"},
    {"memory", "LIST", "Start from these cells, such as \"6 2 9\""},
    {"pointer", "N", "Start with the pointer on this cell"},
    {"syntax", "", "How the program is written"},
    {"extensions", "LIST", "Any of digits,stack,hash,comments,bang"},
};

} // namespace

Settings settingsFor(const std::string& file, const Sidecar& sidecar, const std::optional<Settings>& profile)
{
    const Settings stored = sidecar.settings.value_or(settingsForFile(file));
    Settings settings = profile.value_or(stored);
    settings.dialect.syntax = stored.dialect.syntax;
    return settings;
}

std::optional<InputData> storedInput(const Program& program, const Sidecar& sidecar)
{
    if (sidecar.input.data.size() > 0 || (!program.input && !sidecar.input.asksAtEnd))
        return sidecar.input.data;
    return program.input;
}

void ProgramOptions::declareProgram(Arguments& arguments)
{
    arguments.group("Program");
    arguments.option("FILE", "", "The program, or - for standard input", m_file);
    arguments.option("-e", "CODE", "The program's text, in place of a file", m_code);
    arguments.option("--encoding", "NAME", "The file's encoding, if it is not detected", m_encoding);
    arguments.option("--setup", "FILE", "Take machine, input and breakpoints from a .tapedeck file", m_setupFile);
}

void ProgramOptions::declareMachine(Arguments& arguments)
{
    arguments.group("Machine");
    std::vector<std::string> names;
    for (const Settings& profile : profiles())
        names.push_back(profile.profile);
    arguments.choice("--profile", names, "A set of the options below", m_profile);
    for (const auto& [name, valueName, help] : machineOptions) {
        if (const auto& choices = optionNamed(name).choices; choices.empty())
            arguments.option(std::string("--") + name, valueName, help, m_machine[name]);
        else
            arguments.choice(std::string("--") + name, {choices.begin(), choices.end()}, help, m_machine[name]);
    }
    arguments.flag("--ascii-only", "Reading or writing a value above 127 is a fault", m_asciiOnly);
    arguments.flag("--no-bang", "A line holding only ! does not end the program", m_noBang);
}

void ProgramOptions::declareRun(Arguments& arguments)
{
    arguments.group("Input");
    arguments.option("--input", "TEXT", "Read this text", m_inputText);
    arguments.option("--input-file", "FILE", "Read this file", m_inputFile);
    arguments.option("--input-encoding", "NAME", "Convert that file from this encoding to UTF-8; raw for never",
                     m_inputEncoding);
    arguments.option("--input-numbers", "LIST", "Read these numbers, such as \"3 4 20\"", m_inputNumbers);
    arguments.option("--input-hex", "BYTES", "Read these bytes, such as \"ff 00\"", m_inputHex);
    arguments.flag("--input-repeat", "Start the input again when it is used up", m_inputRepeats);
    arguments.group("Options");
    arguments.choice("--engine", {"auto", "step", "ir", "jit"}, "How to run it; all give the same result", m_engine);
}

std::string ProgramOptions::name() const
{
    return m_file == "-" ? "<stdin>" : m_file.value_or("<code>");
}

const Sidecar& ProgramOptions::setup() const
{
    if (!m_setup)
        m_setup = m_setupFile ? Sidecar::read(textOf(m_setupFile)) : Sidecar();
    return *m_setup;
}

Settings ProgramOptions::settings() const
{
    return overriding(setup().settings.value_or(settingsForFile(m_file.value_or(""))));
}

Settings ProgramOptions::overriding(const Settings& stored) const
{
    const auto profile = m_profile ? std::optional(profileNamed(*m_profile)) : std::nullopt;
    Settings settings = settingsFor({}, {.settings = stored}, profile);
    for (const auto& [name, value] : m_machine) {
        if (value)
            setOption(settings, name, *value);
    }
    settings.asciiOnly = settings.asciiOnly || m_asciiOnly;
    settings.dialect.bang = settings.dialect.bang && !m_noBang;
    return settings;
}

void ProgramOptions::checkOneProgram() const
{
    if (m_file.has_value() == m_code.has_value())
        throw usageError("Give one program: a FILE, - for standard input, or -e CODE");
}

std::optional<LoadedProgram> ProgramOptions::load() const
{
    checkOneProgram();
    const Settings machine = settings();
    const auto [text, format] = m_code ? DecodedText{textOf(m_code)} : readProgram(textOf(m_file), textOf(m_encoding));
    LoadedProgram loaded = loadText(text, format, machine);
    for (const Problem& problem : loaded.program->problems)
        report(problem, name(), loaded.program->source);
    return loaded.program->hasErrors() ? std::nullopt : std::optional(std::move(loaded));
}

std::optional<InputData> ProgramOptions::input(const Program& program) const
{
    if (int(m_inputText.has_value()) + int(m_inputFile.has_value()) + int(m_inputNumbers.has_value())
            + int(m_inputHex.has_value())
        > 1)
        throw usageError("Give only one of --input, --input-file, --input-numbers and --input-hex");
    std::optional<InputData> input;
    if (m_inputText) {
        input = {.bytes = *m_inputText};
    } else if (m_inputNumbers) {
        input = {.numbers = parseNumberList(fromUtf8(*m_inputNumbers))};
    } else if (m_inputHex) {
        input = {.bytes = parseHexBytes(fromUtf8(*m_inputHex))};
    } else if (m_inputFile) {
        InputFile file = readInputFile(textOf(m_inputFile), textOf(m_inputEncoding));
        const bool choseNewline = m_machine.at("newline") || settings().newline != Newline::Raw;
        for (const Problem& warning : file.warnings) {
            if (warning.kind != ProblemKind::InputHasCrlf || !choseNewline)
                report(warning);
        }
        input = {.bytes = std::move(file.bytes)};
    } else {
        input = storedInput(program, setup());
    }
    if (m_inputRepeats && !input)
        throw usageError("--input-repeat needs --input, --input-file, --input-numbers or --input-hex");
    if (m_inputRepeats)
        input->repeat = true;
    return input;
}

Marks ProgramOptions::marks(const Program& program) const
{
    std::vector<Problem> dropped;
    Marks marks = setup().marksFor(program, dropped);
    for (const Problem& warning : dropped)
        report(warning, name(), program.source);
    return marks;
}

EngineOptions ProgramOptions::engine() const
{
    if (m_engine == "step")
        return {.kind = EngineKind::Step};
    return {.kind = m_engine == "ir" ? EngineKind::Ir : EngineKind::Jit};
}

} // namespace tapedeck::cli
