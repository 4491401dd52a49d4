#pragma once

#include <string>

namespace tapedeck::cli {

/// Lines from standard input, and Ctrl+C, which also ends a wait for one.
class DebugKeyboard {
public:
    enum Typed { Line, End, ControlC };

    /// From now on Ctrl+C does not end the process.
    static void catchControlC();
    /// Whether it was pressed since this or `readLine` last told so.
    static bool takeControlC();
    static bool isTerminal();

    /// Gives the line without its LF. At a terminal, more lines can follow an `End`.
    Typed readLine(std::string& line);

private:
    std::string m_buffer;
};

} // namespace tapedeck::cli
