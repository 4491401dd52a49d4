#include "Highlighter.h"

#include "Folding.h"

#include <KSyntaxHighlighting/Definition>
#include <KSyntaxHighlighting/Format>
#include <KSyntaxHighlighting/State>
#include <KSyntaxHighlighting/Theme>
#include <QAbstractTextDocumentLayout>

namespace tapedeck {
namespace {

using KSyntaxHighlighting::Theme;

QTextCharFormat formatOf(const Theme& theme, Theme::TextStyle style)
{
    QTextCharFormat format;
    format.setForeground(QColor(theme.textColor(style)));
    format.setFontWeight(theme.isBold(style) ? QFont::Bold : QFont::Normal);
    return format;
}

} // namespace

Highlighter::Highlighter(Document& document, const Syntaxes& syntaxes)
    : m_document(document)
    , m_syntaxes(syntaxes)
{
    // An earlier editor of the same document has left its generations on the paragraphs.
    const QTextDocument* text = document.buffer().textDocument();
    for (QTextBlock block = text->begin(); block.isValid(); block = block.next())
        m_generation = std::max(m_generation, block.userState());
}

void Highlighter::reset(const QPalette& palette)
{
    const bool isOok = m_document.settings().dialect.syntax == Syntax::Ook;
    setDefinition(m_syntaxes.definitionForName(isOok ? "Tapedeck Ook" : "Tapedeck Brainfuck"));
    setTheme(m_syntaxes.themeFor(palette));
    m_looks.clear();
    ++m_generation;
}

bool Highlighter::update(QTextBlock block)
{
    if (block.userState() == m_generation)
        return false;
    block.setUserState(m_generation);
    m_formats.clear();
    highlightLine(block.text(), {});
    markSections(block);
    if (block.layout()->formats() == m_formats)
        return false;
    block.layout()->setFormats(m_formats);
    // The layout would have the whole view painted again, although colours move nothing.
    const QSignalBlocker quiet(block.document()->documentLayout());
    m_document.buffer().relayOut(block.position(), block.length());
    return true;
}

void Highlighter::applyFormat(int offset, int length, const KSyntaxHighlighting::Format& format)
{
    if (!m_looks.contains(format.id())) {
        const Dialect& dialect = m_document.settings().dialect;
        const QString item = format.name();
        const bool isOff = (item == "Digits" && !dialect.digits) || (item == "Stack" && !dialect.stack)
            || (item == "Hash" && !dialect.hash);
        m_looks.insert(format.id(), formatOf(theme(), isOff ? Theme::Comment : format.textStyle()));
    }
    // Qt shapes and draws each range on its own, so the fewer the better.
    const QTextCharFormat& look = m_looks[format.id()];
    if (!m_formats.isEmpty() && m_formats.back().format == look)
        m_formats.back().length = offset + length - m_formats.back().start;
    else
        m_formats.append({offset, length, look});
}

void Highlighter::markSections(const QTextBlock& block)
{
    const auto mark = [&](const std::optional<TextRange>& range, Theme::TextStyle style) {
        if (!range)
            return;
        const TextBuffer& buffer = m_document.buffer();
        const int begin = std::max(buffer.positionOf(range->begin) - block.position(), 0);
        const int end = std::min(buffer.positionOf(range->end) - block.position(), block.length() - 1);
        if (begin < end)
            m_formats.append({begin, end - begin, formatOf(theme(), style)});
    };
    const Sections& sections = m_document.program().sections;
    const TextRange paragraph = rangeOf(m_document, block);
    for (const TextRange loop : m_document.program().deadLoopsIn(paragraph))
        mark(loop, Theme::Comment);
    for (const TextRange comment : sections.commentsIn(paragraph))
        mark(comment, Theme::Comment);
    mark(sections.shebang, Theme::Comment);
    mark(sections.header, Theme::Extension);
    mark(sections.list, Theme::String);
    mark(sections.bang, Theme::String);
}

} // namespace tapedeck
