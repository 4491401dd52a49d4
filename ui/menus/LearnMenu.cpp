#include "menus/LearnMenu.h"

#include "learn/ExerciseDialog.h"
#include "learn/Lesson.h"
#include "trace/HandoutDialog.h"
#include "wording/ProblemText.h"

#include <QFileDialog>

namespace tapedeck {

LearnMenu::LearnMenu(const Shell& shell, StartPage& startPage, Presentation& presentation, Quiz& quiz)
    : WindowMenu(shell, tr("&Learn"))
{
    QMainWindow* window = &shell.window;
    Docks* docks = &shell.docks;
    add(tr("&Start Page: Lessons and Examples"), "Ctrl+Shift+L",
        [this, &startPage] { this->shell().editors.showPage(&startPage); });
    add(
        tr("&Check My Answer"), "Ctrl+Return; Ctrl+Enter",
        [this, docks] {
            docks->reveal("lesson");
            Lesson::of(session())->check();
        },
        [this] { return Lesson::of(session()) != nullptr; });
    add(tr("&Reference"), "F1", [docks] { docks->reveal("reference"); });
    add(tr("Compare &Machines"), {}, [docks] { docks->reveal("compare"); });
    addSeparator();
    add(tr("&Presentation"), "F12", [&presentation] {
        presentation.setOn(!presentation.isOn());
    })->setAutoRepeat(false);
    add(tr("Pre&dict Each Step"), "Shift+F12", [&quiz, docks] {
        quiz.setOn(!quiz.isOn());
        docks->reveal("explanation");
    })->setCheckable(true);
    addSeparator();
    add(tr("&Open an Exercise…"), {}, [this] {
        if (const QString path = askForExercise(); !path.isEmpty())
            emit workspace().fileWanted(path);
    });
    add(tr("Check This Program &against an Exercise…"), {}, [this] { checkAgainstExercise(); });
    add(tr("Make an &Exercise from This Program…"), {},
        [this, window] { ExerciseDialog(window, session()).makeAndSave(); });
    add(
        tr("Export the Trace as a &Handout…"), {}, [this, window] { HandoutDialog(window, session()).exportHandout(); },
        [this] { return run().isLive(); });
}

QString LearnMenu::askForExercise() const
{
    return QFileDialog::getOpenFileName(&shell().window, tr("Open"), QFileInfo(session().file().path()).path(),
                                        tr("Exercises") + " (*.json)");
}

void LearnMenu::checkAgainstExercise()
{
    try {
        if (const QString path = askForExercise(); !path.isEmpty()) {
            Lesson::attach(workspace(), session(), path);
            Lesson::of(session())->check();
        }
    } catch (const Refusal& refusal) {
        showError(&shell().window, ProblemText::of(refusal.problem()));
    }
}

} // namespace tapedeck
