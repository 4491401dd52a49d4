#include "LineEditing.h"

#include "language/Passages.h"

namespace tapedeck {
namespace {

/// As the formatter indents.
constexpr Offset levelWidth = 4;

} // namespace

// A selection that ends at the start of a line does not hold that line.
LineEditing::LineEditing(Document& document, Caret caret)
    : m_document(document)
    , m_caret(caret)
    , m_first(program().source.placeOf(caret.range().begin).line)
    , m_last(program().source.placeOf(caret.range().end - (caret.range().length() > 0 ? 1 : 0)).line)
    , m_lines{line(m_first).begin, line(m_last).end}
{
}

TextRange LineEditing::blanksOf(TextRange range) const
{
    const std::size_t length = program().source.text(range).find_first_not_of(u" \t");
    return {range.begin, range.begin + static_cast<Offset>(std::min<std::size_t>(length, range.length()))};
}

QString LineEditing::levelFor(TextRange line) const
{
    return program().source.text(line).starts_with('\t') ? QString('\t') : QString(levelWidth, ' ');
}

Caret LineEditing::movedBy(std::int64_t distance) const
{
    return {static_cast<Offset>(m_caret.anchor + distance), static_cast<Offset>(m_caret.position + distance)};
}

Caret LineEditing::apply(const std::vector<TextEdit>& edits)
{
    const auto moved = [&](Offset offset) {
        std::int64_t result = offset;
        // Whole lines stay selected whole.
        const bool staysInFront = m_caret.anchor != m_caret.position;
        for (const auto& [range, text] : edits) {
            if (range.begin < offset || (range.begin == offset && !staysInFront))
                result += text.size() - (std::min(range.end, offset) - range.begin);
        }
        return static_cast<Offset>(result);
    };
    return m_document.buffer().apply(edits) ? Caret{moved(m_caret.anchor), moved(m_caret.position)} : m_caret;
}

Caret LineEditing::replace(TextRange range, const QString& before, const QString& after)
{
    const auto between = static_cast<Offset>(range.begin + before.size());
    return m_document.buffer().apply({{range, before + after}}) ? Caret{between, between} : m_caret;
}

Caret LineEditing::indent()
{
    std::vector<TextEdit> edits;
    for (std::int64_t number = m_first; number <= m_last; ++number) {
        if (const TextRange range = line(number); range.length() > 0 || m_first == m_last)
            edits.push_back({{range.begin, range.begin}, levelFor(range)});
    }
    return apply(edits);
}

Caret LineEditing::unindent()
{
    std::vector<TextEdit> edits;
    for (std::int64_t number = m_first; number <= m_last; ++number) {
        const TextRange blanks = blanksOf(line(number));
        const std::u16string_view level = program().source.text(blanks).substr(0, levelWidth);
        const std::size_t tab = level.find('\t');
        const auto length = static_cast<Offset>(tab == std::u16string_view::npos ? level.size() : tab + 1);
        if (length > 0)
            edits.push_back({{blanks.begin, blanks.begin + length}});
    }
    return apply(edits);
}

Caret LineEditing::tab()
{
    if (m_caret.range().length() > 0)
        return indent();
    QString fill = levelFor(m_lines);
    if (fill.size() == levelWidth)
        fill.chop((m_caret.position - m_lines.begin) % levelWidth);
    return replace(m_caret.range(), fill);
}

Caret LineEditing::breakLine()
{
    const TextRange selection = m_caret.range();
    const TextRange head{m_lines.begin, selection.begin};
    const QString indent = '\n' + textOf(blanksOf(head));
    if (!loopLeftOpen(program(), head))
        return replace(selection, indent);
    const std::optional<Pc> next = program().commandAt(selection.end);
    const bool closes = next && program().commands[*next] == Command::Close;
    return replace(selection, indent + levelFor(head), closes ? indent : QString());
}

Caret LineEditing::closeLoop(std::optional<Offset> existing)
{
    TextRange range{m_caret.position, existing.value_or(m_caret.position)};
    QString indent;
    if (isBlank({m_lines.begin, range.begin})) {
        if (const std::optional<Pc> open = loopLeftOpen(program(), {0, range.begin})) {
            indent = textOf(blanksOf(lineAt(program().offsets[*open])));
            range.begin = m_lines.begin;
        }
    }
    if (!existing)
        return replace(range, indent + ']');
    const Offset behind = replace(range, indent).position + 1;
    return {behind, behind};
}

Caret LineEditing::duplicate()
{
    const bool isDone = m_document.buffer().apply({{{m_lines.end, m_lines.end}, '\n' + textOf(m_lines)}});
    return movedBy(isDone ? m_lines.length() + 1 : 0);
}

Caret LineEditing::moveUp()
{
    if (m_first == 1)
        return m_caret;
    const TextRange above = line(m_first - 1);
    m_document.swap(above, m_lines);
    return movedBy(-std::int64_t{above.length() + 1});
}

Caret LineEditing::moveDown()
{
    if (m_last == program().source.lineCount())
        return m_caret;
    const TextRange below = line(m_last + 1);
    m_document.swap(m_lines, below);
    return movedBy(below.length() + 1);
}

Caret LineEditing::remove()
{
    const Offset column = m_caret.position - lineAt(m_caret.position).begin;
    TextRange removed = m_lines;
    Offset caret = 0;
    if (m_last < program().source.lineCount()) {
        ++removed.end;
        caret = m_lines.begin + std::min(column, line(m_last + 1).length());
    } else if (m_first > 1) {
        --removed.begin;
        caret = line(m_first - 1).begin + std::min(column, line(m_first - 1).length());
    }
    return m_document.buffer().apply({{removed}}) ? Caret{caret, caret} : m_caret;
}

Caret LineEditing::insertLines(const QStringList& lines)
{
    const Offset at = m_caret.range().end;
    const TextRange head{lineAt(at).begin, at};
    // Within the indent they go above the line, which keeps all of it.
    const TextRange blanks = blanksOf(lineAt(at));
    const Offset place = std::max(at, blanks.end);
    const QString outer = '\n' + textOf(blanks);
    const QString indent = loopLeftOpen(program(), head) ? outer + levelFor(head) : outer;
    QString text = isBlank(head) ? QString() : indent;
    std::optional<qsizetype> caret;
    for (const QString& one : lines) {
        text += one;
        if (!caret && one.trimmed().isEmpty())
            caret = text.size();
        text += indent;
    }
    const std::optional<Pc> next = program().commandAt(place);
    if (next && program().commands[*next] == Command::Close)
        text.chop(indent.size() - outer.size());
    return replace({place, place}, text.first(caret.value_or(text.size())), text.sliced(caret.value_or(text.size())));
}

} // namespace tapedeck
