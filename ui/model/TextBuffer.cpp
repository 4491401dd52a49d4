#include "model/TextBuffer.h"

#include <QAbstractTextDocumentLayout>

#include <algorithm>

namespace tapedeck {
namespace {

constexpr char16_t softMark = 0x2063;
constexpr char16_t paragraphEnd = 0x2029;
/// Characters that mean something to the QTextDocument or to us. Noncharacters stand in for them there.
constexpr char16_t reserved[] = {softMark, paragraphEnd, 0xFDD0, 0xFDD1};
constexpr char16_t firstStandIn = 0xFDE0;

class NoLayout : public QAbstractTextDocumentLayout {
public:
    using QAbstractTextDocumentLayout::QAbstractTextDocumentLayout;
    void draw(QPainter*, const PaintContext&) override { }
    [[nodiscard]] int hitTest(const QPointF&, Qt::HitTestAccuracy) const override { return -1; }
    [[nodiscard]] int pageCount() const override { return 1; }
    [[nodiscard]] QSizeF documentSize() const override { return {}; }
    QRectF frameBoundingRect(QTextFrame*) const override { return {}; }
    [[nodiscard]] QRectF blockBoundingRect(const QTextBlock&) const override { return {}; }
    void documentChanged(int, int, int) override { }
};

QString withSoftBreaks(QString text)
{
    constexpr qsizetype longestWhole = 2000;
    constexpr qsizetype piece = 720;
    text.replace("\r\n", "\n").replace('\r', '\n');
    for (std::size_t index = 0; index < std::size(reserved); ++index)
        text.replace(QChar(reserved[index]), QChar(static_cast<char16_t>(firstStandIn + index)));
    QString result;
    result.reserve(text.size() + text.size() / piece * 2 + 1);
    for (QStringView line : QStringView(text).tokenize(u'\n')) {
        for (const bool isLong = line.size() > longestWhole; isLong && line.size() > piece + 1;) {
            const qsizetype length = line[piece].isLowSurrogate() ? piece + 1 : piece;
            result.append(line.first(length)).append('\n').append(QChar(softMark));
            line = line.sliced(length);
        }
        result.append(line).append('\n');
    }
    result.chop(1);
    return result;
}

/// The reverse, for a piece that begins at `offset` of the text. Adds the offsets of its soft breaks to `breaks`.
QString withoutSoftBreaks(QString text, Offset offset, std::vector<Offset>& breaks)
{
    auto* const begin = reinterpret_cast<char16_t*>(text.data());
    char16_t* out = begin;
    for (const char16_t* in = begin, *end = begin + text.size(); in != end; ++in) {
        const char16_t unit = *in;
        if (unit == paragraphEnd && in[1] == softMark) {
            breaks.push_back(offset + (out - begin));
            ++in;
        } else if (unit >= firstStandIn && unit < firstStandIn + std::size(reserved)) {
            *out++ = reserved[unit - firstStandIn];
        } else {
            *out++ = unit == paragraphEnd ? u'\n' : unit;
        }
    }
    text.truncate(out - begin);
    return text;
}

} // namespace

TextBuffer::TextBuffer(const QString& text)
{
    // Qt tells where a change is only if the document has a layout. An editor replaces this one.
    m_document.setPlainText(withSoftBreaks(text));
    m_document.setDocumentLayout(new NoLayout(&m_document));
    m_document.setModified(false);
    readBack(0, 0);
    connect(&m_document, &QTextDocument::contentsChange, this, [this](int position, int, int added) {
        if (!m_isRelayingOut)
            m_isChanged =
                readBack(position, std::max(m_document.characterCount() - 1 - position - added, 0)) || m_isChanged;
    });
    connect(&m_document, &QTextDocument::contentsChanged, this, [this] {
        if (!m_isRelayingOut && std::exchange(m_isChanged, false))
            emit textChanged();
    });
}

bool TextBuffer::readBack(int keptBefore, int keptAfter)
{
    // The edit may have made or split a soft break, so the piece that is read begins and ends outside of any.
    const int oldSize = static_cast<int>(m_text.size() + m_softBreaks.size() * softBreakLength);
    const int newSize = m_document.characterCount() - 1;
    keptBefore = std::min({keptBefore, oldSize, newSize});
    keptAfter = std::min(keptAfter, std::min(oldSize, newSize) - keptBefore);
    if (keptBefore > 0 && m_document.characterAt(keptBefore - 1) == paragraphEnd)
        --keptBefore;
    if (keptAfter > 0 && m_document.characterAt(newSize - keptAfter) == softMark)
        --keptAfter;

    const auto breaksBefore = [this](int position) {
        return std::partition_point(m_softBreaks.begin(), m_softBreaks.end(),
                                    [&](const Offset& offset) {
                                        return offset + (&offset - m_softBreaks.data()) * softBreakLength < position;
                                    })
            - m_softBreaks.begin();
    };
    const qsizetype firstBreak = breaksBefore(keptBefore);
    const qsizetype endBreak = breaksBefore(oldSize - keptAfter);
    const qsizetype begin = keptBefore - firstBreak * softBreakLength;
    const qsizetype length = oldSize - keptAfter - endBreak * softBreakLength - begin;

    QTextCursor cursor(&m_document);
    cursor.setPosition(keptBefore);
    cursor.setPosition(newSize - keptAfter, QTextCursor::KeepAnchor);
    std::vector<Offset> breaks;
    const QString piece = withoutSoftBreaks(cursor.selectedText(), static_cast<Offset>(begin), breaks);
    const auto later = m_softBreaks.erase(m_softBreaks.begin() + firstBreak, m_softBreaks.begin() + endBreak);
    std::for_each(later, m_softBreaks.end(), [&](Offset& offset) { offset += piece.size() - length; });
    m_softBreaks.insert(later, breaks.begin(), breaks.end());
    if (QStringView(m_text).sliced(begin, length) == piece)
        return false;
    const bool wasReadOnly = isReadOnly();
    m_text.replace(begin, length, piece);
    if (isReadOnly() != wasReadOnly)
        emit readOnlyChanged();
    return true;
}

int TextBuffer::positionOf(Offset offset) const
{
    const auto breaks = std::upper_bound(m_softBreaks.begin(), m_softBreaks.end(), offset) - m_softBreaks.begin();
    return static_cast<int>(offset + breaks * softBreakLength);
}

Offset TextBuffer::offsetOf(int position) const
{
    const auto isBefore = [&](const Offset& offset) {
        return offset + (&offset - m_softBreaks.data()) * softBreakLength < position;
    };
    const auto breaks = std::partition_point(m_softBreaks.begin(), m_softBreaks.end(), isBefore) - m_softBreaks.begin();
    return std::max<std::int64_t>(position - breaks * softBreakLength, breaks > 0 ? m_softBreaks[breaks - 1] : 0);
}

QTextCursor TextBuffer::cursorFor(TextRange range)
{
    const auto size = static_cast<Offset>(m_text.size());
    range = {std::min(range.begin, size), std::min(range.end, size)};
    QTextCursor cursor(&m_document);
    cursor.setPosition(positionOf(range.begin));
    if (range.length() > 0)
        cursor.setPosition(positionOf(range.end - 1) + 1, QTextCursor::KeepAnchor);
    return cursor;
}

bool TextBuffer::isSoftBreakAt(int position) const
{
    return m_document.characterAt(position) == paragraphEnd && m_document.characterAt(position + 1) == softMark;
}

void TextBuffer::insert(QTextCursor cursor, const QString& text) const
{
    if (isReadOnly())
        return;
    // A drop or a middle click can land between the two halves of a soft break.
    const auto settled = [this](int position) { return isSoftBreakAt(position - 1) ? position + 1 : position; };
    const int end = settled(cursor.selectionEnd());
    cursor.setPosition(settled(cursor.selectionStart()));
    cursor.setPosition(end, QTextCursor::KeepAnchor);
    cursor.beginEditBlock();
    cursor.insertText(withSoftBreaks(text));
    cursor.endEditBlock();
}

bool TextBuffer::apply(const std::vector<TextEdit>& edits)
{
    if (isReadOnly())
        return false;
    qsizetype size = m_text.size();
    for (const auto& [range, text] : edits)
        size += text.size() - range.length();
    if (size > limits::editorBytes) {
        emit overflowed();
        return false;
    }
    // From the back, since the text is read back only at the end of the step.
    QTextCursor undoStep = cursorFor(edits.empty() ? TextRange() : edits.back().range);
    undoStep.beginEditBlock();
    std::for_each(edits.rbegin(), edits.rend(), [this](const TextEdit& edit) {
        // Replacing a text by itself would only cost it its breakpoints.
        if (QStringView(m_text).sliced(edit.range.begin, edit.range.length()) != edit.text)
            replace(edit.range, edit.text);
    });
    undoStep.endEditBlock();
    return true;
}

void TextBuffer::replaceAll(const QString& text)
{
    if (m_isLocked)
        return;
    QTextCursor cursor(&m_document);
    cursor.select(QTextCursor::Document);
    cursor.beginEditBlock();
    cursor.insertText(withSoftBreaks(text));
    cursor.endEditBlock();
}

void TextBuffer::relayOut(int position, int length)
{
    m_isRelayingOut = true;
    m_document.markContentsDirty(position, length);
    m_isRelayingOut = false;
}

} // namespace tapedeck
