#include "model/WhyAnswer.h"

namespace tapedeck {

WhyAnswer::WhyAnswer(SessionModel& session)
    : m_session(session)
{
    const auto closeIfLeft = [this] {
        if (m_session.isSettled() && !m_step)
            m_step = m_session.frame().step();
        if (!m_session.isLive() || m_session.revision() != m_revision
            || (m_session.isSettled() && m_session.frame().step() != m_step))
            close();
    };
    connect(&session, &SessionModel::frameArrived, this, closeIfLeft);
    connect(&session, &SessionModel::runStateChanged, this, closeIfLeft);
}

void WhyAnswer::askAboutCell(CellIndex cell)
{
    ask([cell](const Debugger& debugger, const Monitor&) { return WhyQuestion{cell, debugger.step()}; });
}

void WhyAnswer::askAboutOutput(std::uint64_t byte)
{
    ask([byte](const Debugger& debugger, const Monitor& monitor) { return sourceOfOutput(debugger, byte, monitor); });
}

void WhyAnswer::ask(const Finder& question)
{
    if (m_session.state() == RunState::Running || m_session.animation().end())
        m_session.pause();
    close();
    m_step.reset();
    m_revision = m_session.revision();
    using Root = std::pair<Why, WhyNode>;
    const auto work = [question](const Debugger& debugger, const Monitor& monitor) {
        const std::optional<WhyQuestion> asked = question(debugger, monitor);
        const std::optional<Why> why = asked ? explainValue(debugger, *asked, monitor) : std::nullopt;
        const std::optional<WhyNode> root = why ? whyRoot(debugger, *why, monitor) : std::nullopt;
        return root ? std::optional(Root(*why, *root)) : std::nullopt;
    };
    m_rootJob = m_session.replay<Root>(work, [this](const JobResult<Root>& result) {
        if (result.problem)
            emit m_session.refused(*result.problem);
        if (result.value) {
            m_subject = result.value->first;
            m_branches.push_back({result.value->second});
            open(0);
        }
        emit changed();
    });
    emit changed();
    emit asked();
}

void WhyAnswer::open(std::size_t index)
{
    using Nodes = std::vector<WhyNode>;
    if (!m_branches.at(index).node.canOpen() || m_opened.contains(index))
        return;
    const auto work = [node = m_branches[index].node](const Debugger& debugger, const Monitor& monitor) {
        return whyChildren(debugger, node, monitor);
    };
    m_opened[index] = m_session.replay<Nodes>(work, [this, index](const JobResult<Nodes>& result) {
        if (result.problem)
            emit m_session.refused(*result.problem);
        for (const WhyNode& child : result.value.value_or(Nodes()))
            m_branches.push_back({child, index});
        emit changed();
    });
    emit changed();
}

void WhyAnswer::visit(std::size_t index)
{
    m_step = m_branches.at(index).node.step;
    m_session.goTo(*m_step);
}

bool WhyAnswer::isWorking() const
{
    return m_rootJob.isRunning()
        || std::ranges::any_of(m_opened, [](const auto& entry) { return entry.second.isRunning(); });
}

void WhyAnswer::close()
{
    if (!isAsked())
        return;
    m_rootJob.cancel();
    m_opened.clear();
    m_branches.clear();
    ++m_question;
    emit changed();
}

} // namespace tapedeck
