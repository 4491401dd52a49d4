#pragma once

#include "CommandLine.h"

#include "machine/Machine.h"

namespace tapedeck::cli {

std::string wordingOf(const Problem& problem);
/// `text` with control characters made visible, so that it cannot drive a terminal.
std::string printable(std::string_view text);
std::size_t widthOnTerminal(std::u16string_view text);
/// Two lines: a short piece of the text around `range`, and a caret under it.
std::string excerpt(const SourceText& source, TextRange range);
/// `FILE:LINE:COLUMN`
std::string fileAndPlace(const std::string& fileName, const std::optional<Place>& place);

// These write to standard error. `place` is for a source that is only a piece of the file.
void report(const Problem& problem, const std::string& fileName, const SourceText& source,
            std::optional<Place> place = {});
/// `label` is `error` or `hint`.
void reportAt(const std::string& fileName, const SourceText& source, TextRange range, std::string_view label,
              const std::string& text);
void report(const Problem& problem);

ExitStatus exitStatusOf(const Problem& problem);
ExitStatus exitStatusOf(const Machine& machine);
/// Reports the fault or the step limit, if the run ended in one.
ExitStatus reportEnd(const Machine& machine, const std::string& fileName);

} // namespace tapedeck::cli
