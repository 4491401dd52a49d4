#pragma once

#include "model/Workspace.h"
#include "tools/Handout.h"
#include "widgets/Dialogs.h"

#include <QCheckBox>
#include <QComboBox>

namespace tapedeck {

/// Exports a range of a live run's trace as text, CSV, HTML or PDF. It opens when it is made.
class HandoutDialog : public FormDialog {
    Q_OBJECT
public:
    HandoutDialog(QWidget* parent, Workspace& workspace);

private:
    void enableFields();
    void rememberFields();
    void submit();
    void askForPath();
    [[nodiscard]] Tab::Writer writerOf(StepCount first, StepCount last, bool isAnswerSheet) const;

    Tab& m_tab;
    Preferences& m_preferences;
    QLineEdit* m_first;
    QLineEdit* m_last;
    QComboBox* m_format;
    QComboBox* m_blanks;
    QLineEdit* m_instruction;
    QCheckBox* m_folds;
    QCheckBox* m_withProgram;
    QCheckBox* m_withName;
    QCheckBox* m_withAnswers;
    Tab::Writer m_sheet;
    Tab::Writer m_answers;
};

} // namespace tapedeck
