#include "explanation/Quiz.h"

#include "wording/ProblemText.h"

namespace tapedeck {

Quiz::Quiz(Workspace& workspace, QObject* parent)
    : QObject(parent)
    , m_workspace(workspace)
{
    connect(&workspace, &Workspace::currentChanged, this, [this] { m_answer.reset(); });
    connect(&workspace, &Workspace::changed, this, &Quiz::forgetOutdatedAnswer);
}

void Quiz::setOn(bool isOn)
{
    m_isOn = isOn;
    m_answer.reset();
    emit m_workspace.changed();
}

void Quiz::forgetOutdatedAnswer()
{
    const RunController& run = m_workspace.current().run();
    const StepCount answeredAt = m_askedAt + (run.frame().snapshot.status == Status::Fault ? 0 : 1);
    if (!run.isLive() || run.revision() != m_revision || (run.isSettled() && run.frame().step() != answeredAt))
        m_answer.reset();
}

std::optional<Prediction> Quiz::prediction() const
{
    const RunController& run = m_workspace.current().run();
    const bool mayAsk =
        m_isOn && run.isLive() && run.frame().explanation && run.frame().snapshot.status == Status::Paused;
    return mayAsk ? predictionFor(*run.frame().explanation) : std::nullopt;
}

std::optional<Quiz::Card> Quiz::card() const
{
    const std::optional<Prediction> asked = prediction();
    if (m_answer || !asked)
        return m_answer;
    Session& session = m_workspace.current();
    const Explanation& explanation = *session.run().frame().explanation;
    return Card{explanation.command,
                {predictionText(*asked, explanation, session.document().marks().names).question, {}, {}},
                true};
}

void Quiz::advance(const QString& guess)
{
    RunController& run = m_workspace.current().run();
    if (std::exchange(m_answer, std::nullopt))
        return emit m_workspace.changed();
    if (const std::optional<Prediction> asked = prediction()) {
        const Explanation& explanation = *run.frame().explanation;
        const CellNames& names = m_workspace.current().document().marks().names;
        const QString answer = predictionText(*asked, explanation, names).answer;
        const bool isRight = asked->accepts(guess.toStdString())
            || (asked->subject == Prediction::Jump && answer.startsWith(guess, Qt::CaseInsensitive));
        const QString verdict = guess.isEmpty() ? tr("Answer: %1")
            : isRight                           ? tr("✓ Right: %1")
                                                : tr("✗ Not quite. Answer: %1");
        m_answer = {
            explanation.command, {fillIn(verdict, {answer}), {}, explanationText(explanation, names).headline}, false};
        m_askedAt = run.frame().step();
        m_revision = run.revision();
    }
    run.step();
}

} // namespace tapedeck
