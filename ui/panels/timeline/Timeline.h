#pragma once

#include "model/Workspace.h"

#include <QWidget>

namespace tapedeck {

/// The run from step 0 to the furthest step reached, with marks for input, output and edits. Dragging goes there.
class Timeline : public QWidget {
    Q_OBJECT
public:
    explicit Timeline(Workspace& workspace);

    [[nodiscard]] QSize sizeHint() const override { return {400, fontMetrics().height() * 2}; }
    [[nodiscard]] QPointF pointOf(StepCount step) const;

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override { mouseMoveEvent(event); }
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    [[nodiscard]] SessionModel& session() const { return m_workspace.current().session(); }
    [[nodiscard]] QRectF track() const;
    [[nodiscard]] StepCount stepAt(qreal x) const;
    /// While the future is hidden it ends at the present, which must not move under a drag.
    [[nodiscard]] StepCount length() const
    {
        return std::max(session().frame().furthest, m_dragged ? m_lengthAtPress : 0);
    }
    void refresh();
    void paintEvents(QPainter& painter) const;

    Workspace& m_workspace;
    std::optional<StepCount> m_dragged;
    std::optional<StepCount> m_requested;
    StepCount m_lengthAtPress = 0;
};

} // namespace tapedeck
