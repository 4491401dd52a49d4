#pragma once

#include "model/SessionModel.h"
#include "tools/explain/WhyTree.h"

namespace tapedeck {

/// The answer to "Why?", a tree whose branches are worked out when they are opened. It stands in for the next command's
/// explanation until the run is moved by other means.
class WhyAnswer : public QObject {
    Q_OBJECT
public:
    struct Branch {
        WhyNode node;
        std::optional<std::size_t> parent;
    };

    explicit WhyAnswer(SessionModel& session);

    void askAboutCell(CellIndex cell);
    void askAboutOutput(std::uint64_t byte);
    /// Has a job add the branch's children, unless that has been done.
    void open(std::size_t index);
    /// Moves the run to the branch's step, and keeps the answer.
    void visit(std::size_t index);
    void close();

    /// The root comes first, and a parent before its children. They only grow until `question` changes.
    [[nodiscard]] const std::vector<Branch>& branches() const { return m_branches; }
    /// Counts the questions.
    [[nodiscard]] std::uint64_t question() const { return m_question; }
    /// The cell, its value and the step that the root explains.
    [[nodiscard]] const Why& subject() const { return m_subject; }
    [[nodiscard]] bool isAsked() const { return !m_branches.empty() || isWorking(); }
    [[nodiscard]] bool isWorking() const;

signals:
    void asked();
    void changed();

private:
    using Finder = std::function<std::optional<WhyQuestion>(const Debugger&, const Monitor&)>;
    void ask(const Finder& question);

    SessionModel& m_session;
    Why m_subject;
    std::vector<Branch> m_branches;
    std::uint64_t m_question = 0;
    std::optional<StepCount> m_step; ///< Where the run is expected to rest.
    std::uint64_t m_revision = 0;
    Job m_rootJob;
    std::map<std::size_t, Job> m_opened;
};

} // namespace tapedeck
