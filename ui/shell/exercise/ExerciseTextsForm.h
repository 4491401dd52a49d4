#pragma once

#include "tools/exercise/Exercise.h"
#include "widgets/TextArea.h"

#include <QLineEdit>
#include <QTextBrowser>

namespace tapedeck {

/// An exercise's title, task, hint, model answer and starter, with the task as students will see it.
class ExerciseTextsForm : public QWidget {
    Q_OBJECT
public:
    explicit ExerciseTextsForm(const ExerciseTexts& texts);
    void readInto(ExerciseTexts& texts) const;

signals:
    void edited();

private:
    TextArea* makeArea(const std::string& text, const QString& placeholder, bool isCode);
    void showPreview();

    QLineEdit* m_title;
    TextArea* m_task;
    TextArea* m_hint;
    TextArea* m_answer;
    TextArea* m_starter;
    QTextBrowser* m_preview;
};

} // namespace tapedeck
