#include "tools/translate/Literals.h"

namespace tapedeck::translation {
namespace {

constexpr std::size_t lineWidth = 80;

void appendEscaped(std::string& literal, unsigned char byte)
{
    const bool mayFormTrigraph = byte == '?' && literal.ends_with('?');
    if (byte == '\n') {
        literal += "\\n";
    } else if (byte < ' ' || byte > '~' || byte == '"' || byte == '\\' || mayFormTrigraph) {
        literal += '\\';
        for (const int shift : {6, 3, 0})
            literal += static_cast<char>('0' + (byte >> shift & 7));
    } else {
        literal += static_cast<char>(byte);
    }
}

} // namespace

std::vector<std::string> stringLiterals(std::string_view bytes)
{
    std::vector<std::string> literals{"\""};
    for (const char byte : bytes) {
        if (literals.back().size() > lineWidth)
            literals.emplace_back("\"");
        appendEscaped(literals.back(), byte);
    }
    for (std::string& literal : literals)
        literal += '"';
    return literals;
}

std::string listLines(const std::vector<std::string>& words)
{
    std::string text;
    std::size_t lineBegin = 0;
    for (const std::string& word : words) {
        if (text.empty() || text.size() - lineBegin > lineWidth) {
            lineBegin = text.size();
            text += "\n   ";
        }
        text.append(" ").append(word).append(",");
    }
    return text + "\n";
}

std::string joined(const std::vector<std::string>& pieces, std::string_view separator)
{
    std::string text;
    for (const std::string& piece : pieces)
        text.append(&piece == pieces.data() ? "" : separator).append(piece);
    return text;
}

} // namespace tapedeck::translation
