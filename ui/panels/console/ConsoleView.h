#pragma once

#include "ConsoleRows.h"
#include "widgets/Colors.h"

#include <QAbstractScrollArea>

namespace tapedeck {

/// Shows a transcript. A click on a character, or Enter on it, asks for the step that wrote it; a drag selects.
class ConsoleView : public QAbstractScrollArea {
    Q_OBJECT
public:
    ConsoleView();

    /// The output from byte `present` on lies ahead. The transcript must live until another one is shown.
    void setTranscript(const Transcript& transcript, std::uint64_t present, ConsoleRows::Mode mode, bool wraps);
    /// The output of an earlier run is grey, and leads nowhere.
    void setOutdated(bool isOutdated) { m_isOutdated = isOutdated; }
    /// Whether what was typed just before the next output lies ahead too.
    void setTypingAhead(bool isAhead) { m_isTypingAhead = isAhead; }
    /// Whether the output is much more than the view holds.
    [[nodiscard]] bool isOutgrown() const;
    /// Selects the next or the previous place of a text, in either case.
    bool find(const std::string& text, int direction);
    [[nodiscard]] bool hasSelection() const { return m_anchor.has_value(); }
    /// The byte that was last clicked or reached with the keys.
    [[nodiscard]] std::optional<std::uint64_t> caret() const { return m_caret; }
    /// The selected output, or else all that is kept.
    [[nodiscard]] std::string_view selectedBytes() const;
    [[nodiscard]] QString visibleText() const;
    /// In the viewport.
    [[nodiscard]] QRect rectOfByte(std::uint64_t byte) const;
    [[nodiscard]] QSize minimumSizeHint() const override { return {80, fontMetrics().height() + 4}; }

signals:
    void byteChosen(std::uint64_t byte);

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void layOut();
    void fitWidth();
    void reveal(std::uint64_t byte);
    void moveCaret(int rows, int bytes, bool keepsAnchor);
    void paintRow(QPainter& painter, int row, const Colors& colors) const;
    [[nodiscard]] qreal advance() const { return QFontMetricsF(font()).horizontalAdvance('0'); }
    [[nodiscard]] int rowsInView() const { return std::max(viewport()->height() / fontMetrics().height(), 1); }
    [[nodiscard]] QRectF rectOf(int row, const Glyph& glyph) const;
    [[nodiscard]] std::optional<Glyph> glyphAt(QPointF point, bool takesNearest) const;
    [[nodiscard]] bool isSelected(const Glyph& glyph) const;

    const Transcript* m_transcript = nullptr;
    ConsoleRows m_rows;
    std::uint64_t m_present = 0;
    ConsoleRows::Mode m_mode = ConsoleRows::Text;
    bool m_isOutdated = false;
    bool m_isTypingAhead = false;
    std::uint64_t m_topByte = 0; ///< Of the first row in view.
    std::uint64_t m_end = 0;
    bool m_wraps = false;
    std::optional<std::uint64_t> m_caret;
    std::optional<std::uint64_t> m_anchor; ///< The selection runs from here to the caret, both included.
    QPointF m_pressed;
};

} // namespace tapedeck
