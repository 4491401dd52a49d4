#include "language/Sections.h"

#include "language/LargeArrays.h"
#include "language/NumberList.h"
#include "language/Ook.h"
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

/// How many words `text` has, or 0 if it has anything else but blanks.
std::size_t wordsIfOnlyOok(std::u16string_view text, OokSpelling spelling)
{
    std::size_t words = 0;
    for (text = trimmed(text); startsWithOokWord(text, spelling); text = trimmed(text.substr(wordLength(spelling))))
        ++words;
    return text.empty() ? words : 0;
}

OokSpelling spellingOf(std::u16string_view text, std::u16string_view code)
{
    if (findOokWord(text, 0))
        return OokSpelling::Exact;
    return wordsIfOnlyOok(code, OokSpelling::Short) > 0 ? OokSpelling::Short : OokSpelling::AnyCase;
}

/// Counts the loops that `code` opens and closes. `firstMark` is that of an Ook! word that waits for its partner.
void countLoops(std::u16string_view code, std::optional<OokSpelling> ook, std::int64_t& depth, char16_t& firstMark)
{
    const auto count = [&](bool opens, bool closes) { depth += int(opens) - int(closes && depth > 0); };
    if (!ook) {
        for (const char16_t unit : code)
            count(unit == infoOf(Command::Open).symbol, unit == infoOf(Command::Close).symbol);
        return;
    }
    for (auto word = findOokWord(code, 0, *ook); word; word = findOokWord(code, *word + 1, *ook)) {
        const char16_t mark = code[*word + ookWordLength - 1];
        const auto command = ookCommand(firstMark, mark);
        count(command == Command::Open, command == Command::Close);
        firstMark = firstMark == 0 ? mark : u'\0';
    }
}

/// From the first `!` outside every loop that is no part of an Ook! word or, unless it `isInline`, has a line to
/// itself.
std::optional<TextRange> findBang(const SourceText& source, std::u16string_view code, Offset from, bool isInline,
                                  std::optional<OokSpelling> ook)
{
    std::int64_t depth = 0;
    char16_t firstMark = 0;
    const auto markFrom = [code](std::size_t at) -> std::size_t {
        const auto isMark = [](char16_t unit) { return unit == '!'; };
        return findFar(code.data() + std::min(at, code.size()), code.data() + code.size(), isMark) - code.data();
    };
    for (std::size_t at = markFrom(from); at < code.size(); at = markFrom(at + 1)) {
        auto begin = static_cast<Offset>(at);
        if (!isInline) {
            const TextRange line = source.line(source.placeOf(begin).line);
            begin = line.begin;
            at = line.end;
            if (trimmed(source.text(line)) != u"!")
                continue;
        } else if (ook && at + 1 >= ookWordLength && startsWithOokWord(code.substr(at + 1 - ookWordLength), *ook)) {
            continue;
        }
        countLoops(code.substr(from, begin - from), ook, depth, firstMark);
        from = begin;
        if (depth == 0)
            return TextRange{begin, source.size()};
    }
    return std::nullopt;
}

std::vector<TextRange> findComments(std::u16string_view text, Offset from)
{
    std::vector<TextRange> comments;
    for (std::size_t at = text.find(u"//", from); at < text.size(); at = text.find(u"//", comments.back().end))
        comments.push_back({static_cast<Offset>(at), static_cast<Offset>(std::min(text.find('\n', at), text.size()))});
    return comments;
}

std::optional<TextRange> findHeader(std::u16string_view text, Offset from)
{
    const std::size_t first = text.find('%', from);
    const std::size_t second = first == nowhere ? nowhere : text.find('%', first + 1);
    if (second == nowhere)
        return std::nullopt;
    return TextRange{static_cast<Offset>(first), static_cast<Offset>(second + 1)};
}

/// Neither parenthesis may lie in a comment, and no comment may follow.
std::optional<TextRange> findList(std::u16string_view text, std::u16string_view code, Offset from)
{
    const auto list = trailingParentheses(text.substr(from));
    if (!list || code[from + list->begin] != '(' || code[from + list->end - 1] != ')')
        return std::nullopt;
    return TextRange{from + list->begin, from + list->end};
}

} // namespace

std::span<const TextRange> Sections::commentsIn(TextRange range) const
{
    return {std::ranges::partition_point(comments, [&](TextRange comment) { return comment.end <= range.begin; }),
            std::ranges::partition_point(comments, [&](TextRange comment) { return comment.begin < range.end; })};
}

std::u16string Sections::withoutComments(std::u16string_view text) const
{
    std::u16string blanked(text);
    for (const TextRange comment : comments)
        std::fill_n(blanked.begin() + comment.begin, comment.length(), u' ');
    return blanked;
}

bool startsWithShebang(std::u16string_view text)
{
    return text.starts_with(u"#!") && trimmed(text.substr(0, text.find('\n')).substr(2)).starts_with('/');
}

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
        const auto header = findHeader(text, 0);
        const std::u16string_view inside = header ? text.substr(header->begin, header->length()) : u"";
        if (inside.find_first_of(u"><+-.,[]") != nowhere && std::ranges::none_of(inside, isLetter))
            return header;
    }
    const auto list = trailingParentheses(text);
    if (!list || text.find(',') == nowhere)
        return std::nullopt;
    try {
        return !parseNumberList(text.substr(list->begin + 1, list->length() - 2)).empty() ? list : std::nullopt;
    } catch (const Refusal&) {
        return std::nullopt;
    }
}

bool looksLikeOok(std::u16string_view text)
{
    constexpr std::size_t twoCommands = 4;
    return wordsIfOnlyOok(text, OokSpelling::AnyCase) > 0
        || (wordsIfOnlyOok(text, OokSpelling::Short) >= twoCommands && text.find_first_of(u"!?") != nowhere);
}

Sections findSections(const SourceText& source, const Dialect& dialect)
{
    Sections sections;
    TextRange rest{0, source.size()};
    if (startsWithShebang(source.text())) {
        sections.shebang = source.line(1);
        rest.begin = sections.shebang->end;
    }
    if (dialect.comments)
        sections.comments = findComments(source.text(), rest.begin);
    const std::u16string blanked = sections.comments.empty() ? u"" : sections.withoutComments(source.text());
    const std::u16string_view code = blanked.empty() ? source.text() : blanked;

    std::optional<OokSpelling> ook;
    if (dialect.syntax == Syntax::Ook) {
        ook = dialect.ookSpelling ? *dialect.ookSpelling : spellingOf(source.text(), code.substr(rest.begin));
        sections.ookSpelling = *ook;
    }
    if ((dialect.inlineBang || (dialect.bang && !dialect.bf2)) && ook != OokSpelling::Short)
        sections.bang = findBang(source, code, rest.begin, dialect.inlineBang, ook);
    if (sections.bang)
        rest.end = sections.bang->begin;
    if (dialect.bf2 && !sections.bang) {
        sections.list = findList(source.text(), code, rest.begin);
        rest.end = sections.list ? sections.list->begin : rest.end;
    }
    std::erase_if(sections.comments, [&](TextRange comment) { return comment.begin >= rest.end; });
    if (dialect.bf2)
        sections.header = findHeader(code.substr(0, rest.end), rest.begin);
    if (sections.header) {
        sections.code.push_back({rest.begin, sections.header->begin});
        rest.begin = sections.header->end;
    }
    sections.code.push_back(rest);
    return sections;
}

} // namespace tapedeck
