#include "language/NumberList.h"

#include "language/Problem.h"
#include "language/Unicode.h"

#include <charconv>

namespace tapedeck {

std::vector<TextRange> splitList(std::u16string_view text)
{
    std::vector<TextRange> words;
    Offset begin = 0;
    for (Offset offset = 0; offset <= text.size(); ++offset) {
        if (offset < text.size() && !isBlank(text[offset]) && text[offset] != ',')
            continue;
        if (offset > begin)
            words.push_back({begin, offset});
        begin = offset + 1;
    }
    return words;
}

bool isNumber(std::string_view word)
{
    if (word.starts_with('-') || word.starts_with('+'))
        word.remove_prefix(1);
    return !word.empty() && word.find_first_not_of("0123456789") == std::string_view::npos;
}

std::optional<std::int64_t> parseNumber(std::string_view word)
{
    if (!isNumber(word))
        return std::nullopt;
    if (word.starts_with('+'))
        word.remove_prefix(1);
    std::int64_t number = 0;
    if (std::from_chars(word.data(), word.data() + word.size(), number).ec != std::errc{})
        return std::nullopt;
    return number;
}

std::vector<std::int64_t> parseNumberList(std::u16string_view text, Offset base)
{
    std::vector<std::int64_t> numbers;
    for (const TextRange range : splitList(text)) {
        const std::string word = toUtf8(text.substr(range.begin, range.length()));
        const auto number = parseNumber(word);
        if (!number) {
            throw Refusal(isNumber(word) ? ProblemKind::NumberTooLarge : ProblemKind::NotANumber, {quotable(word)},
                          TextRange{base + range.begin, base + range.end});
        }
        numbers.push_back(*number);
    }
    return numbers;
}

} // namespace tapedeck
