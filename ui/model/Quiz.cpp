#include "model/Quiz.h"

#include "wording/ProblemText.h"

namespace tapedeck {

Quiz::Quiz(Workspace& workspace, QObject* parent)
    : QObject(parent)
    , m_workspace(workspace)
{
    connect(&workspace, &Workspace::currentChanged, this, [this] { m_answer.reset(); });
    workspace.follow({&Workspace::frameArrived, &Workspace::runStateChanged}, this, [this] { forgetOutdatedAnswer(); });
    connect(&workspace, &Workspace::added, this, [this](Tab* tab) { hideFuture(tab->session()); });
    setOn(false);
}

void Quiz::hideFuture(SessionModel& session) const
{
    Viewport viewport = session.viewport();
    viewport.hidesFuture = m_isOn;
    session.setViewport(viewport);
    if (m_isOn)
        session.clearProfile();
}

void Quiz::setOn(bool isOn)
{
    m_isOn = isOn;
    m_workspace.setPredicting(isOn);
    for (const auto& tab : m_workspace.tabs())
        hideFuture(tab->session());
    m_answer.reset();
    emit changed();
}

void Quiz::forgetOutdatedAnswer()
{
    const SessionModel& session = m_workspace.current().session();
    const StepCount answeredAt = m_askedAt + (session.frame().snapshot.status == Status::Fault ? 0 : 1);
    if (!session.isLive() || session.revision() != m_revision
        || (session.isSettled() && session.frame().step() != answeredAt))
        m_answer.reset();
}

std::optional<Prediction> Quiz::prediction() const
{
    const SessionModel& session = m_workspace.current().session();
    const bool mayAsk = m_isOn && session.canGoOn() && session.frame().explanation;
    return mayAsk ? predictionFor(*session.frame().explanation) : std::nullopt;
}

std::optional<Quiz::Card> Quiz::card() const
{
    const std::optional<Prediction> asked = prediction();
    if (m_answer || !asked)
        return m_answer;
    Tab& tab = m_workspace.current();
    const Explanation& explanation = *tab.session().frame().explanation;
    return Card{explanation.command,
                {predictionText(*asked, explanation, tab.document().marks().names).question, {}, {}},
                true,
                tr("Predict")};
}

void Quiz::advance(const QString& guess)
{
    SessionModel& session = m_workspace.current().session();
    if (std::exchange(m_answer, std::nullopt))
        return emit changed();
    if (const std::optional<Prediction> asked = prediction()) {
        const Explanation& explanation = *session.frame().explanation;
        const CellNames& names = m_workspace.current().document().marks().names;
        const QString answer = predictionText(*asked, explanation, names).answer;
        const bool isRight = asked->accepts(guess.toStdString())
            || (asked->subject == Prediction::Jump && answer.startsWith(guess, Qt::CaseInsensitive));
        QString verdict = isRight ? tr("✓ Right: %1") : tr("✗ Not quite. Answer: %1");
        if (guess.isEmpty())
            verdict = tr("Answer: %1");
        m_answer = {explanation.command,
                    {fillIn(verdict, {answer}), {}, explanationText(explanation, names).headline},
                    false,
                    tr("Answer")};
        m_askedAt = session.frame().step();
        m_revision = session.revision();
    }
    session.step();
}

} // namespace tapedeck
