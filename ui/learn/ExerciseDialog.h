#pragma once

#include "common/Dialogs.h"
#include "tools/exercise/Exercise.h"
#include "workspace/Session.h"

#include <QCheckBox>
#include <QPlainTextEdit>

namespace tapedeck {

/// Makes an exercise whose cases expect what the session's program does.
class ExerciseDialog : public FormDialog {
    Q_OBJECT
public:
    ExerciseDialog(QWidget* parent, Session& session);
    void makeAndSave();

private:
    QPlainTextEdit* addArea(const QString& label, const QString& placeholder);
    [[nodiscard]] std::vector<InputData> inputs() const;
    [[nodiscard]] Exercise make() const;

    Session& m_session;
    QLineEdit* m_title;
    QPlainTextEdit* m_task;
    QPlainTextEdit* m_starter;
    QPlainTextEdit* m_inputs;
    QCheckBox* m_output;
    QCheckBox* m_cells;
    QCheckBox* m_pointer;
    QCheckBox* m_withAnswer;
};

} // namespace tapedeck
