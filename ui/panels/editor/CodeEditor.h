#pragma once

#include "Finder.h"
#include "PaintLog.h"
#include "TextView.h"
#include "model/Tab.h"

namespace tapedeck {

class Decorations;
class Gutter;

/// A tab's text together with its run: the next command, breakpoints, problems and explanations.
class CodeEditor : public TextView {
    Q_OBJECT
public:
    CodeEditor(Tab& tab, const Syntaxes& syntaxes);

    [[nodiscard]] Tab& tab() const { return m_tab; }
    /// The text of the command that is marked as the next one.
    [[nodiscard]] std::optional<TextRange> marked() const { return m_marked; }
    /// The command behind the caret, else the one before it, else the nearest one in its line, else the next.
    [[nodiscard]] std::optional<Pc> commandAtCaret() const;
    [[nodiscard]] std::optional<Pc> commandAt(QPoint point) const;

    /// A paired bracket behind the caret, or else before it.
    [[nodiscard]] std::optional<Pc> bracketAtCaret() const;

    /// The text gets no smaller than can be read.
    void setScale(double factor);
    /// For notes and line numbers: `factor` times the size of the text, but no smaller than can be read.
    [[nodiscard]] QFont smallFont(QFont face, double factor) const;
    /// Shades the places where this stands.
    void setSearch(const FindRequest& search);

signals:
    void zoomWanted(int steps);

protected:
    void paintEvent(QPaintEvent* event) override;
    void scrollContentsBy(int dx, int dy) override;
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;
    bool viewportEvent(QEvent* event) override;

private:
    void refresh();
    /// Has only those places painted again whose colours or decorations have changed. Qt sees to the text's own
    /// changes.
    void repaintChanges();
    QRegion changesOf(const Decorations& decorations);
    void revealMarked();
    void placeGutter();
    bool toggleBreakpointOn(const QMouseEvent& click);
    [[nodiscard]] QString hoverText(QPoint point) const;

    Tab& m_tab;
    Gutter* m_gutter;

    std::optional<TextRange> m_marked;
    std::optional<std::pair<StepCount, std::uint64_t>> m_revealed;
    FindRequest m_search;
    int m_wheelAngle = 0;
    bool m_wasRunning = false;
    bool m_awaitsRepaint = false;
    PaintLog m_painted{*viewport()};
};

} // namespace tapedeck
