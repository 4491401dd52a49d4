#include "language/Sections.h"

#include "language/NumberList.h"
#include "language/Problem.h"
#include "language/Unicode.h"

#include <algorithm>

namespace tapedeck {
namespace {

constexpr auto nowhere = std::u16string_view::npos;

std::u16string_view trimmed(std::u16string_view text)
{
    while (!text.empty() && isBlank(text.front()))
        text.remove_prefix(1);
    while (!text.empty() && isBlank(text.back()))
        text.remove_suffix(1);
    return text;
}

std::optional<TextRange> findBang(const SourceText& source)
{
    for (std::int64_t number = 1; number <= source.lineCount(); ++number) {
        if (trimmed(source.text(source.line(number))) == u"!")
            return TextRange{source.line(number).begin, source.size()};
    }
    return std::nullopt;
}

std::optional<TextRange> findHeader(std::u16string_view text, Offset from)
{
    const std::size_t first = text.find('%', from);
    const std::size_t second = first == nowhere ? nowhere : text.find('%', first + 1);
    if (second == nowhere)
        return std::nullopt;
    return TextRange{static_cast<Offset>(first), static_cast<Offset>(second + 1)};
}

} // namespace

std::optional<TextRange> trailingParentheses(std::u16string_view text)
{
    const std::u16string_view content = trimmed(text);
    if (content.size() < 2 || content.back() != ')')
        return std::nullopt;
    const std::size_t end = content.data() - text.data() + content.size();
    const std::size_t open = text.find_last_of(u"()", end - 2);
    if (open == nowhere || text[open] != '(')
        return std::nullopt;
    return TextRange{static_cast<Offset>(open), static_cast<Offset>(end)};
}

std::optional<TextRange> signOfBf2(std::u16string_view text)
{
    if (trimmed(text).starts_with('%')) {
        if (const auto header = findHeader(text, 0))
            return header;
    }
    const auto list = trailingParentheses(text);
    try {
        return list && !parseNumberList(text.substr(list->begin + 1, list->length() - 2)).empty() ? list : std::nullopt;
    } catch (const Refusal&) {
        return std::nullopt;
    }
}

Sections findSections(const SourceText& source, const Dialect& dialect)
{
    Sections sections;
    TextRange rest{0, source.size()};
    if (source.text().starts_with(u"#!/")) {
        sections.shebang = source.line(1);
        rest.begin = sections.shebang->end;
    }
    if (dialect.bf2) {
        if (const auto list = trailingParentheses(source.text(rest))) {
            sections.list = {rest.begin + list->begin, rest.begin + list->end};
            rest.end = sections.list->begin;
        }
        sections.header = findHeader(source.text().substr(0, rest.end), rest.begin);
        if (sections.header) {
            sections.code.push_back({rest.begin, sections.header->begin});
            rest.begin = sections.header->end;
        }
    } else if (dialect.bang) {
        sections.bang = findBang(source);
        if (sections.bang)
            rest.end = sections.bang->begin;
    }
    sections.code.push_back(rest);
    return sections;
}

} // namespace tapedeck
