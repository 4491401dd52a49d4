#include "tools/Csv.h"

namespace tapedeck {

std::string csvText(std::string_view text)
{
    const std::size_t start = text.find_first_not_of(' ');
    const bool looksLikeFormula = start != text.npos && std::string_view("=+-@\t\r\n").find(text[start]) != text.npos;
    std::string field = looksLikeFormula ? "'" : "";
    for (const char byte : text)
        field.append(byte == '"' ? 2 : 1, byte);
    return field.find_first_of(",;\"\t\r\n") == field.npos ? field : '"' + field + '"';
}

} // namespace tapedeck
