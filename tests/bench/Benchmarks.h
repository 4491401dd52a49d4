#pragma once

#include <string>
#include <vector>

/// Each of these prints Markdown tables, and throws a `std::runtime_error` if a run fails or prints the wrong thing.
namespace tapedeck::bench {

/// Times whole processes in alternation. The others are compared with the first command.
void compareCommands(const std::vector<std::string>& commands, const std::vector<std::string>& programs, int rounds);

/// Times a command on generated programs of 2 and 20 MB, and on a million nested loops.
void measureSizes(const std::string& command, int rounds);

/// Compares runs with slices, breakpoints and watches with a plain run.
void measureProbes(const std::vector<std::string>& programs, int rounds);

/// Finds the longest that a sliced advance takes on programs that try to hold it up.
void measurePauses();

} // namespace tapedeck::bench
