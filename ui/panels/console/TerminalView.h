#pragma once

#include "screen/ScreenHistory.h"
#include "session/Transcript.h"

#include <QAbstractScrollArea>
#include <QTimer>

namespace tapedeck {

/// Shows a terminal's screen as it was at one moment of a run: as large as there is room for, but no smaller than its
/// font. A click on a character, or Enter on it, asks for the step that wrote it; a drag selects.
class TerminalView : public QAbstractScrollArea {
    Q_OBJECT
public:
    TerminalView();

    /// Shows the screen after the transcript's stream before place `present`.
    void setTranscript(const Transcript& transcript, std::uint64_t present, ScreenSize size);
    /// The output of an earlier run is pale.
    void setOutdated(bool isOutdated) { m_isOutdated = isOutdated; }
    /// The selected text, or else all in view.
    [[nodiscard]] QString text() const;
    [[nodiscard]] bool hasSelection() const { return m_anchor.has_value(); }
    /// Where the character that was last clicked or reached with the keys came from.
    [[nodiscard]] std::optional<std::uint64_t> caret() const;
    [[nodiscard]] QRectF rectOf(QPoint cell) const;
    [[nodiscard]] QSize minimumSizeHint() const override { return {80, fontMetrics().height() + 4}; }

signals:
    void byteChosen(std::uint64_t byte);

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent*) override { catchUp(); }
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void catchUp();
    void fetchRows();
    [[nodiscard]] int topRow() const;
    [[nodiscard]] QFont fittedFont() const;
    [[nodiscard]] QPoint cellAt(QPointF point) const;
    [[nodiscard]] bool isSelected(QPoint cell) const;

    ScreenHistory m_history;
    std::pair<const Transcript*, std::uint64_t> m_source; ///< With its count of rewrites.
    std::uint64_t m_present = 0;
    int m_scrollback = 0; ///< The scroll bar goes through so many rows, and then those of the screen that do not fit.
    bool m_isOutdated = false;
    Screen m_screen;
    std::vector<ScreenRow> m_rows; ///< In view, with those from the scrollback.
    std::optional<QPoint> m_caret;
    std::optional<QPoint> m_anchor;
    QTimer m_more;
};

} // namespace tapedeck
