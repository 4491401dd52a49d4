#pragma once

#include "LoopsModel.h"
#include "widgets/Panel.h"

#include <QLabel>
#include <QTableView>

namespace tapedeck {

/// The tree of the program's loops, with their rounds, their share of the steps, and where the run is.
class LoopsPanel : public Panel {
    Q_OBJECT
public:
    explicit LoopsPanel(Workspace& workspace);

protected:
    void refresh() override;
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void addTools();
    void keepUpToDate();
    void keep(JobResult<ExecutionCounts> result);
    void fold(int row, bool isFolded);
    void choose(const QModelIndex& index);
    [[nodiscard]] QString summary() const;

    LoopsModel* m_model;
    QTableView* m_view;
    QLabel* m_summary;
    QAction* m_count = nullptr;
    QAction* m_clear = nullptr;
    Job m_job;
    std::pair<const Tab*, std::optional<std::uint64_t>> m_run; ///< With its revision, while it is live.
    std::optional<StepCount> m_requested;
    std::weak_ptr<const ExecutionCounts> m_profile; ///< The last one that was taken from the session.
    int m_presentRow = -1;
};

} // namespace tapedeck
