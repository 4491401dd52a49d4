#pragma once

#include "model/Workspace.h"
#include "wording/ExplanationText.h"

namespace tapedeck {

/// Predict mode: a question takes the place of the explanation, and the step is made only as its answer.
class Quiz : public QObject {
    Q_OBJECT
public:
    Quiz(Workspace& workspace, QObject* parent);

    [[nodiscard]] bool isOn() const { return m_isOn; }
    void setOn(bool isOn);

    /// From a question to the step and its answer, from an answer to the next question, and otherwise one step.
    void advance(const QString& guess = {});

    struct Card {
        Command command;
        ExplanationText text;
        bool isQuestion;
        QString heading;
    };
    /// What to show in place of the explanation, if anything.
    [[nodiscard]] std::optional<Card> card() const;

signals:
    void changed();

private:
    [[nodiscard]] std::optional<Prediction> prediction() const;

    void forgetOutdatedAnswer();
    void hideFuture(SessionModel& session) const;

    Workspace& m_workspace;
    bool m_isOn = false;
    std::optional<Card> m_answer;
    StepCount m_askedAt = 0;
    std::uint64_t m_revision = 0;
};

} // namespace tapedeck
