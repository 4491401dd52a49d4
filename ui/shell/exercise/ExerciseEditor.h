#pragma once

#include "model/Workspace.h"
#include "shell/exercise/CaseTable.h"
#include "shell/exercise/ExerciseTextsForm.h"
#include "tools/exercise/Review.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QDialog>
#include <QLabel>
#include <QPushButton>
#include <QTimer>

namespace tapedeck {

/// Writes an exercise. After each edit a job fills in the expected values and tries the exercise out.
class ExerciseEditor : public QDialog {
    Q_OBJECT
public:
    /// A new exercise with the current tab's program as its model answer.
    static void make(QWidget* parent, Workspace& workspace);
    /// Throws a Refusal if the file cannot be read.
    static void edit(QWidget* parent, Workspace& workspace, const QString& path);

    /// From the draft that an editor has announced to the workspace. Throws a Refusal if that is damaged.
    static void restore(QWidget* parent, Workspace& workspace, const JsonNode& draft);

    void reject() override;
    void done(int result) override;

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    ExerciseEditor(QWidget* parent, Workspace& workspace, const Exercise& exercise, KnownFile file);

    [[nodiscard]] bool isStored() const { return m_file.known().size >= 0; }
    void announceDraft();
    QPushButton* addButton(QBoxLayout* row, const QString& text, const std::function<void()>& action);
    QLayout* makeChecks();
    QLayout* makeLimits();
    QLayout* makeButtons();
    void chooseMachine();

    void noteEdit();
    /// Throws a Refusal.
    [[nodiscard]] Exercise read() const;
    void startReview();
    void endReview(std::optional<Review> review, const QString& objection);
    [[nodiscard]] static QStringList warningsOn(const Review& review);
    /// Calls `use` with the finished exercise once the review of the latest edit has ended, unless that objects.
    void whenReviewed(std::function<void(const Exercise&)> use);

    /// `then` is called if it is saved.
    void save(const Exercise& exercise, bool asksForPath, const std::function<void()>& then = {});
    void exportForStudents(const Exercise& exercise);

    Workspace& m_workspace;
    Exercise m_base; ///< For what no field shows.
    KnownFile m_file;
    ExerciseTextsForm* m_texts;
    CaseTable* m_cases;
    QCheckBox* m_checksOutput = nullptr;
    QCheckBox* m_checksPointer = nullptr;
    QLineEdit* m_cells;
    QLineEdit* m_maxCommands;
    QLineEdit* m_maxSteps;
    QPushButton* m_machine = nullptr;
    QLabel* m_status;

    std::optional<Exercise> m_reviewed;
    std::function<void(const Exercise&)> m_afterReview;
    QTimer m_pause;
    Job m_job;
};

} // namespace tapedeck
