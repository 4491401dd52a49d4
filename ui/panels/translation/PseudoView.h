#pragma once

#include "model/Workspace.h"
#include "tools/pseudo/PseudoCode.h"

#include <QAbstractScrollArea>

namespace tapedeck {

/// Shows the current tab's pseudo-code, with the next statement and its values. Only the lines in view are put into
/// words, so their number does not matter.
class PseudoView : public QAbstractScrollArea {
    Q_OBJECT
public:
    explicit PseudoView(Workspace& workspace);

    /// Without code it shows `message`.
    void setCode(std::shared_ptr<const PseudoCode> code, const QString& message = {});
    /// Null unless it is that of the present text.
    [[nodiscard]] std::shared_ptr<const PseudoCode> code() const;
    void refresh();

    [[nodiscard]] std::optional<int> nextLine() const { return m_next; }
    [[nodiscard]] std::optional<int> litLine() const { return m_lit; }
    /// With the values, on the next line.
    [[nodiscard]] QString textOf(int line) const;
    [[nodiscard]] QRect rectOf(int line) const;
    void toggleBreakpoint();

    [[nodiscard]] QSize minimumSizeHint() const override { return {80, fontMetrics().height() * 2}; }

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent*) override { refresh(); }
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void leaveEvent(QEvent*) override { tab().pointAt({}); }

private:
    [[nodiscard]] Tab& tab() const { return m_workspace.current(); }
    [[nodiscard]] int lineCount() const { return m_code ? static_cast<int>(m_code->size()) : 0; }
    [[nodiscard]] int linesInView() const { return std::max(viewport()->height() / fontMetrics().height(), 1); }
    [[nodiscard]] int lineAt(QPoint point) const;
    [[nodiscard]] std::optional<int> lineOf(std::optional<Pc> pc) const;
    void reveal(int line);
    void choose(int line);
    void pointAt(int line);
    void fetchValues();
    void paintLine(QPainter& painter, int line) const;

    Workspace& m_workspace;
    std::shared_ptr<const PseudoCode> m_code;
    QString m_message;
    int m_chosen = 0;
    std::optional<int> m_next;
    std::optional<int> m_lit;
    std::tuple<const PseudoCode*, std::uint64_t, StepCount, CellNames> m_valued; ///< What `m_values` are of.
    QString m_values;
    Job m_job;
};

} // namespace tapedeck
