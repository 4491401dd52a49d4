#include "shell/Narrator.h"

#include "wording/ProblemText.h"
#include "wording/ValueText.h"

namespace tapedeck {

QString Narrator::follow(const SessionModel& session, const QString& state)
{
    if (!session.isActive()) {
        m_told.reset();
        m_outputTold = 0;
    }
    if (!session.isLive() || !session.isSettled() || session.state() == RunState::Running
        || session.animation().isBlur())
        return {};
    const std::tuple moment{session.frame().step(), session.revision(), session.state()};
    // While the run follows an edit, the user is listening to their typing.
    const bool isNews = std::exchange(m_told, moment) != moment && !session.frame().reloaded;
    QString text = isNews ? describeMove(session, state) : QString();
    m_outputTold = session.frame().snapshot.registers.outputWritten;
    return text;
}

QString Narrator::describeMove(const SessionModel& session, const QString& state) const
{
    constexpr std::uint64_t longestOutput = 200;
    const Program& program = *session.loaded().program;
    const CellNames& names = session.marks().all().names;
    const Frame& frame = session.frame();
    const Transition& last = frame.lastStep;
    QStringList parts;
    if (last.pc)
        parts << fillIn(tr("Step %1: %2."), {QString::number(frame.step()), nameOf(program.info(*last.pc))});
    if (last.changed)
        parts << fillIn(tr("Cell %1 is now %2."), {cellLabel(*last.changed, names), numberText(frame.cell)});
    parts << fillIn(tr("The pointer is on cell %1."), {cellLabel(frame.snapshot.pointer, names)});
    if (!last.changed)
        parts << fillIn(tr("It holds %1."), {numberText(frame.cell)});

    const Transcript& transcript = session.transcript();
    const std::uint64_t end = frame.snapshot.registers.outputWritten;
    const std::uint64_t begin = std::max({m_outputTold, transcript.begin, end - std::min(end, longestOutput)});
    if (begin < end && end <= transcript.end()) {
        const std::string_view fresh =
            std::string_view(transcript.output).substr(begin - transcript.begin, end - begin);
        parts << fillIn(tr("Output: %1."),
                        {fresh.size() == 1 ? byteText(static_cast<unsigned char>(fresh[0]))
                                           : QString::fromUtf8(fresh.data(), std::ssize(fresh)).simplified()});
    }
    if (const std::optional<Pc> next = session.nextCommand())
        parts << fillIn(tr("Next: %1."), {nameOf(program.info(*next))});
    return sentences(parts << state);
}

// Screen readers skip most punctuation, so the commands are given in words.
QString Narrator::nameOf(const CommandInfo& command)
{
    switch (command.action) {
    case Action::Move:
        return command.amount > 0 ? tr("right") : tr("left");
    case Action::Add:
        return (command.amount > 0 ? tr("plus %1") : tr("minus %1")).arg(std::abs(command.amount));
    case Action::Write:
        return tr("write");
    case Action::Read:
        return tr("read");
    case Action::Open:
        return tr("start of loop");
    case Action::Close:
        return tr("end of loop");
    case Action::Push:
        return tr("push");
    case Action::Pop:
        break;
    }
    return tr("pop");
}

} // namespace tapedeck
