#pragma once

#include "bench/Suite.h"

/// What these add fails if a run does, or prints the wrong thing.
namespace tapedeck::bench {

/// Times whole processes in turn. The others are compared with the first command.
void addComparison(Suite& suite, const std::vector<std::string>& commands, const std::vector<std::string>& programs,
                   int rounds);

/// Times a command on generated programs of 2 and 20 MB, and on a million nested loops.
void addSizes(Suite& suite, const std::string& command, int rounds);

/// Compares runs with slices, breakpoints and watches with a plain run.
void addProbes(Suite& suite, const std::vector<std::string>& programs, int rounds);

/// Finds the longest that a sliced advance takes on programs that try to hold it up.
void addPauses(Suite& suite);

} // namespace tapedeck::bench
