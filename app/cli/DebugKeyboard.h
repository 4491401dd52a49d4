#pragma once

#include "platform/File.h"

#include <string>

namespace tapedeck::cli {

/// Lines from standard input, and Ctrl+C, which also ends a wait for one.
class DebugKeyboard {
public:
    enum Typed { Line, End, ControlC };

    [[nodiscard]] bool isTerminal() const { return m_file.isTerminal(); }
    /// Gives the line without its LF. At a terminal, more lines can follow an `End`.
    Typed readLine(std::string& line);
    /// For a terminal that sends each key at once. `Line` stands for a character.
    Typed readCharacter(char32_t& character);

private:
    bool waitForInput();

    platform::File m_file{platform::File::Input};
    std::string m_buffer;
};

} // namespace tapedeck::cli
