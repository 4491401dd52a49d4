#include "shell/Menus.h"

#include "panels/marking/GradeExports.h"
#include "panels/trace/HandoutDialog.h"
#include "shell/exercise/ExerciseEditor.h"

namespace tapedeck {

void Menus::addLearnMenu(FileCommands& files, Presentation& presentation)
{
    const auto predict = [this] {
        quiz.setOn(!quiz.isOn());
        docks.reveal(panels.explanation);
    };
    begin(tr("&Learn"));
    add({tr("&Start Page: Lessons and Examples"), "Ctrl+Shift+L", [this] { editors.showPage(&startPage); }});
    add({tr("&Check on All Cases"), "Ctrl+Return; Ctrl+Enter", [this] { panels.lesson->check(); }});
    addSeparator();
    add({.text = tr("&Presentation"),
         .keys = "F12",
         .run = [&presentation] { presentation.setOn(!presentation.isOn()); },
         .repeats = false});
    const auto isPresenting = [&presentation] { return presentation.isOn(); };
    addKey({tr("In a presentation: forwards"), "PgDown; Right; Down", [&presentation] { presentation.goForwards(); },
            isPresenting});
    addKey({tr("In a presentation: back"), "PgUp; Left; Up", [&presentation] { presentation.goBack(); }, isPresenting});
    addKey({tr("In a presentation: leave"), "Esc", [&presentation] { presentation.leave(); }, isPresenting});
    addSwitch(tr("A Clicker Takes a &Row of Equal Commands at Once"), preference::clickerTakesRows, "Ctrl+F12");
    add({tr("Pre&dict Each Step"), "Shift+F12", predict, {}, [this] { return quiz.isOn(); }});
    addSeparator();
    addExerciseActions(files);
    addSeparator();
    add({tr("Export the Trace as a &Handout…"),
         {},
         [this] { new HandoutDialog(&window, workspace); },
         [this] { return session().isLive(); }});
}

void Menus::addExerciseActions(FileCommands& files)
{
    const auto withExercise = [&files](const PathUser& use) {
        return [&files, use] { files.askForExercise(tr("Open"), use); };
    };
    const auto mark = [this, &files](const QString& filter, QFileDialog::FileMode mode) {
        askToOpen(&window, {QFileInfo(tab().file().suggestedPath()).path(), filter, tr("The Class's Work"), mode},
                  [&files](const QString& path) { files.markClass(path); });
    };
    add({tr("Check This Program &against an Exercise…"), {}, withExercise([this](const QString& path) {
             Lesson::attach(workspace, tab(), path);
             panels.lesson->check();
         })});
    addSeparator();
    add({tr("Make an &Exercise from This Program…"), {}, [this] { ExerciseEditor::make(&window, workspace); }});
    add({tr("Ed&it an Exercise…"), {}, withExercise([this](const QString& path) {
             ExerciseEditor::edit(&window, workspace, path);
         })});
    add({tr("Make or &Open a Sheet…"), {}, [this] {
             askToOpen(&window,
                       {QFileInfo(tab().file().suggestedPath()).path(),
                        {},
                        tr("The Sheet's Folder, or a New Folder for One"),
                        QFileDialog::Directory},
                       [this](const QString& path) { workspace.sheet().open(path); });
         }});
    add({tr("Mark a Class's &Zip…"), {}, [=] { mark("*.zip", QFileDialog::ExistingFile); }});
    addKey({tr("Mark a Class's &Folder…"), "Ctrl+Alt+Shift+M", [=] { mark({}, QFileDialog::Directory); }});
    auto* exports = new GradeExports(workspace.marking(), &window);
    const auto enableExports = [this, exports] { exports->setEnabled(workspace.marking().grades() != nullptr); };
    m_menu->addMenu(exports);
    QObject::connect(&workspace, &Workspace::markingChanged, exports, enableExports);
    enableExports();
}

} // namespace tapedeck
