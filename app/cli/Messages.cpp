#include "Messages.h"

#include "language/Unicode.h"
#include "platform/Terminal.h"
#include "wording/ProblemText.h"

#include <algorithm>
#include <iostream>

namespace tapedeck::cli {
std::size_t widthOnTerminal(std::u16string_view text)
{
    std::size_t width = 0;
    for (const char32_t code : QStringView(text).toUcs4())
        width += platform::columnsOf(code);
    return width;
}

std::string wordingOf(const Problem& problem)
{
    return ProblemText::of(problem, Reader::CommandLine).toStdString();
}

std::string printable(std::string_view text)
{
    std::u16string units = fromUtf8(text);
    for (char16_t& unit : units) {
        if (unit < ' ' || (unit >= 0x7F && unit < 0xA0))
            unit = unit == '\t' ? u' ' : u'\uFFFD';
    }
    return toUtf8(units);
}

std::string excerpt(const SourceText& source, TextRange range)
{
    constexpr Offset reach = 36;
    const TextRange line = source.line(source.placeOf(range.begin).line);
    TextRange shown{range.begin - std::min(range.begin - line.begin, reach), std::min(range.begin + reach, line.end)};
    shown.begin += shown.begin < range.begin && isLowSurrogate(source.text()[shown.begin]) ? 1 : 0;
    shown.end += shown.end < line.end && isLowSurrogate(source.text()[shown.end]) ? 1 : 0;
    const bool isCut = shown.begin > line.begin;
    const std::size_t indent = widthOnTerminal(source.text({shown.begin, range.begin})) + (isCut ? 1 : 0);
    const std::size_t length = widthOnTerminal(source.text({range.begin, std::min(range.end, shown.end)}));
    return std::string(isCut ? "    …" : "    ") + printable(toUtf8(source.text(shown)))
        + (shown.end < line.end ? "…\n" : "\n") + std::string(4 + indent, ' ') + '^'
        + std::string(std::max<std::size_t>(length, 1) - 1, '~') + '\n';
}

std::string fileAndPlace(const std::string& fileName, const std::optional<Place>& place)
{
    return printable(fileName) + (place ? ':' + std::to_string(place->line) + ':' + std::to_string(place->column) : "");
}

void report(const Problem& problem, const std::string& fileName, const SourceText& source, std::optional<Place> place)
{
    if (problem.range && !place)
        place = source.placeOf(problem.range->begin);
    const std::string text = ProblemText::withoutPlace(problem, Reader::CommandLine).toStdString();
    std::cerr << fileAndPlace(fileName, place) + (problem.isWarning() ? ": warning: " : ": error: ") + printable(text)
            + '\n';
    if (problem.range)
        std::cerr << excerpt(source, *problem.range);
}

void reportAt(const std::string& fileName, const SourceText& source, TextRange range, std::string_view label,
              const std::string& text)
{
    std::cerr << fileAndPlace(fileName, source.placeOf(range.begin)).append(": ").append(label) + ": " + printable(text)
            + '\n' + excerpt(source, range);
}

void report(const Problem& problem)
{
    if (const auto& detail = problem.detail)
        report({problem.kind, problem.values, detail->range, detail}, detail->path, detail->source);
    else
        report({problem.kind, problem.values}, "tapedeck-cli", SourceText());
}

ExitStatus exitStatusOf(const Problem& problem)
{
    // A Refusal never carries the range of a program, so a bad number in one came from an argument.
    const bool isArgument = problem.kind == ProblemKind::NotANumber || problem.kind == ProblemKind::NumberTooLarge;
    return problem.meansMalformedProgram() && !isArgument ? Malformed : WrongUsage;
}

ExitStatus exitStatusOf(const Machine& machine)
{
    if (!machine.problem())
        return Success;
    return machine.status() == Status::Limit ? LimitReached : RunFault;
}

ExitStatus reportEnd(const Machine& machine, const std::string& fileName)
{
    if (const auto problem = machine.problem())
        report(*problem, fileName, machine.program->source);
    return exitStatusOf(machine);
}

} // namespace tapedeck::cli
