// The part of PseudoCode that spells lines.

#include "tools/pseudo/PseudoCode.h"

#include "language/Unicode.h"
#include "tools/translate/CommentText.h"

#include <algorithm>

namespace tapedeck {
namespace {

void appendSigned(std::string& text, bool isNegative, const std::string& magnitude)
{
    if (!text.empty())
        text += isNegative ? " - " : " + ";
    else if (isNegative)
        text += '-';
    text += magnitude;
}

/// One byte is a character or a number, as in an expression, and several are a text in double quotes.
std::string bytesLiteral(const std::string& bytes)
{
    const char quote = bytes.size() == 1 ? '\'' : '"';
    std::string text(1, quote);
    for (const char byte : bytes) {
        if (const std::size_t escape = std::string_view("\n\t\r").find(byte); escape != std::string_view::npos)
            text += {'\\', "ntr"[escape]};
        else if (byte == quote || byte == '\\')
            text += {'\\', byte};
        else if (byte >= ' ' && byte <= '~')
            text += byte;
        else if (bytes.size() == 1)
            return std::to_string(static_cast<unsigned char>(byte));
        else
            text += "\\x" + hexDigits(byte);
    }
    return text + quote;
}

} // namespace

std::string PseudoCode::cellText(pseudo::Cell cell, pseudo::Cell pointer, const CellNames& names) const
{
    if (pointer == pseudo::noCell) {
        const CellIndex index = m_map.cellFrom(m_loaded.settings.pointer, cell);
        const auto name = names.find(index);
        return name != names.end() ? name->second : '[' + std::to_string(index) + ']';
    }
    std::string text = "[ptr";
    if (const std::int32_t distance = m_map.shortest(std::int64_t{cell} - pointer); distance != 0)
        appendSigned(text, distance < 0, std::to_string(std::abs(distance)));
    return text += ']';
}

std::string PseudoCode::sumText(const pseudo::Sum& sum, pseudo::Cell pointer, const CellNames& names) const
{
    std::string text;
    // `9 - [1]` reads better than `-[1] + 9`.
    const bool leadsWithConstant = sum.terms.empty() || (sum.constant > 0 && sum.terms[0].factor < 0);
    if (leadsWithConstant)
        text = std::to_string(sum.constant);
    for (const pseudo::Term& term : sum.terms) {
        std::string product = std::abs(term.factor) == 1 ? "" : std::to_string(std::abs(term.factor));
        const auto times = [&](const std::string& factor) { product.append(product.empty() ? "" : " * ") += factor; };
        if (term.rounds != 1)
            times(std::to_string(term.rounds));
        for (const pseudo::Cell cell : {term.cell, term.other}) {
            if (cell != pseudo::noCell)
                times(cellText(cell, pointer, names));
        }
        appendSigned(text, term.factor < 0, product);
    }
    if (!leadsWithConstant && sum.constant != 0)
        appendSigned(text, sum.constant < 0, std::to_string(std::abs(sum.constant)));
    return text;
}

std::string PseudoCode::storeText(const pseudo::Statement& store, const CellNames& names) const
{
    std::string text = cellText(store.cell, store.pointer, names);
    pseudo::Sum value = store.value;
    if (!value.removePlain(store.cell))
        return text.append(" = ") += sumText(value, store.pointer, names);
    const auto isNegative = [](const pseudo::Term& term) { return term.factor < 0; };
    if (value.constant > 0 || !std::ranges::all_of(value.terms, isNegative))
        return text.append(" += ") += sumText(value, store.pointer, names);
    pseudo::Sum taken;
    taken.add(value, -1);
    return text.append(" -= ") += sumText(taken, store.pointer, names);
}

std::string PseudoCode::statementText(const pseudo::Statement& statement, const CellNames& names) const
{
    using pseudo::Statement;
    const auto cell = [&] { return cellText(statement.cell, statement.pointer, names); };
    switch (statement.kind) {
    case Statement::Store:
        return storeText(statement, names);
    case Statement::WriteText:
        return "write " + bytesLiteral(statement.text);
    case Statement::Write:
        return "write " + sumText(statement.value, statement.pointer, names);
    case Statement::Read:
        return "read " + cell();
    case Statement::Push:
        return "push " + cell();
    case Statement::Pop:
        return "pop " + cell();
    case Statement::SetPointer:
        return "ptr = " + std::to_string(m_map.cellFrom(m_loaded.settings.pointer, statement.cell));
    case Statement::MovePointer:
        return (statement.value.constant < 0 ? "ptr -= " : "ptr += ")
            + std::to_string(std::abs(statement.value.constant));
    case Statement::While:
        return "while " + cell() + " {";
    case Statement::If:
        return "if " + cell() + " {";
    case Statement::Else:
        return "} else {";
    case Statement::EndWhile:
    case Statement::EndIf:
        break;
    }
    return "}";
}

void PseudoCode::appendLine(std::string& text, const Row& row, const CellNames& names) const
{
    // Indenting without end would make the text quadratic in the nesting.
    constexpr std::uint32_t deepestIndent = 32;
    text.append(std::size_t{4} * std::min(row.depth, deepestIndent), ' ');
    for (std::uint32_t index = 0; index < row.count; ++index)
        text.append(index == 0 ? "" : " ") += statementText(m_statements[row.first + index], names);
    if (row.comment.length() > 0) {
        text += row.count == 0 ? "// " : "  // ";
        text += toUtf8(translation::printable(m_loaded.program->source.text(row.comment)));
    }
}

std::string PseudoCode::text(std::size_t number, const CellNames& names) const
{
    std::string text;
    appendLine(text, m_lines[number], names);
    return text;
}

void PseudoCode::write(OutputSink& sink, const CellNames& names) const
{
    std::string text;
    for (const Row& row : m_lines) {
        text.clear();
        appendLine(text, row, names);
        sink.write(text += '\n');
    }
}

std::vector<PseudoCode::Mention> PseudoCode::cellsOf(std::size_t number, Pc pc, CellIndex pointer,
                                                     const CellNames& names) const
{
    using pseudo::Statement;
    const Row& row = m_lines[number];
    std::vector<Mention> mentions;
    for (const Statement& statement : std::span(m_statements).subspan(row.first, row.count)) {
        const auto mention = [&](pseudo::Cell cell) {
            if (cell == pseudo::noCell)
                return;
            const CellIndex index = m_map.cellFrom(pointer, std::int64_t{cell} - m_map.offsetAt(pc));
            if (std::ranges::find(mentions, index, &Mention::cell) == mentions.end())
                mentions.push_back({cellText(cell, statement.pointer, names), index});
        };
        if (statement.kind != Statement::SetPointer && (statement.opens() || !statement.isBlockLine()))
            mention(statement.cell);
        for (const pseudo::Term& term : statement.value.terms) {
            mention(term.cell);
            mention(term.other);
        }
    }
    return mentions;
}

} // namespace tapedeck
