#pragma once

#include "TapePainter.h"
#include "model/Workspace.h"

#include <QScrollBar>
#include <QVariantAnimation>
#include <QWidget>

namespace tapedeck {

/// The cells in view. One of them can be selected, for the actions on a cell.
class TapeView : public QWidget {
    Q_OBJECT
public:
    explicit TapeView(Workspace& workspace);

    void refresh();
    /// Selects a cell and brings it into view.
    void showCell(CellIndex cell);
    void scrollTo(CellIndex first);
    /// The selected cell, or else the pointer's.
    [[nodiscard]] CellIndex chosenCell() const;
    /// The selected cells, counted as in the frame, or else the chosen one.
    [[nodiscard]] CellRange chosenRange() const;
    [[nodiscard]] std::optional<Integer> valueOf(CellIndex cell) const;
    /// Empty if the cell is not in view.
    [[nodiscard]] QRect cellRect(CellIndex cell) const;
    [[nodiscard]] bool isGrid() const { return layOut().isGrid(); }
    [[nodiscard]] QSize minimumSizeHint() const override { return {100, TapeGeometry::heightFor(font())}; }

signals:
    void cellActivated();
    void selectionChanged();

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent*) override { refresh(); }
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent*) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    [[nodiscard]] const Frame& frame() const { return m_workspace.current().aids().tapeFrame(); }
    [[nodiscard]] TapeGeometry layOut() const
    {
        return {size(), font(), frame().settings, marks(), m_stride, m_bar->value()};
    }
    [[nodiscard]] const Marks& marks() const { return m_workspace.current().document().marks(); }
    [[nodiscard]] std::optional<int> slotOf(CellIndex cell) const;
    [[nodiscard]] std::optional<CellIndex> countedAt(QPointF point) const;
    [[nodiscard]] QString describe(CellIndex cell) const;
    void select(CellIndex counted);
    void animateStep();
    void keepStill();
    void leaveUnusedCells();
    void scrollSideways();
    [[nodiscard]] CellIndex leftmost() const { return std::min<CellIndex>(frame().snapshot.visited.first, 0); }

    Workspace& m_workspace;
    QScrollBar* m_bar;
    const Frame* m_source = nullptr; ///< The preview's or the session's, whichever was shown last.
    CellRange m_shown;
    bool m_isProgramNew = false;
    std::optional<int> m_chosenSlot;
    std::optional<CellIndex> m_selected; ///< Counted as in the frame.
    std::optional<CellIndex> m_anchor;   ///< The other end of a selected range.
    QVariantAnimation m_motion;
    StepCount m_step = 0;
    std::optional<int> m_pointerSlot;
    std::optional<int> m_glidesFrom;
    bool m_wentForwards = false;
    std::weak_ptr<const Program> m_surveyed;
    int m_stride = 0;
    int m_wheelAngle = 0;
};

} // namespace tapedeck
