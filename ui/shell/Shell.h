#pragma once

#include "model/Quiz.h"
#include "panels/console/ConsolePanel.h"
#include "panels/editor/EditorTabs.h"
#include "panels/lesson/LessonPanel.h"
#include "panels/manual/ManualPage.h"
#include "panels/start/StartPage.h"
#include "panels/tape/TapePanel.h"
#include "shell/Docks.h"

namespace tapedeck {

/// The parts of a window that its menus work with. The window owns them.
struct Shell {
    /// Makes the editors and all panels.
    Shell(QMainWindow& window, Workspace& workspace);

    [[nodiscard]] Preferences& preferences() const { return workspace.preferences(); }
    [[nodiscard]] Tab& tab() const { return workspace.current(); }
    [[nodiscard]] Document& document() const { return tab().document(); }
    [[nodiscard]] SessionModel& session() const { return tab().session(); }
    [[nodiscard]] CodeEditor& editor() const { return editors.editor(); }

    QMainWindow& window;
    Workspace& workspace;
    EditorTabs& editors;
    Docks& docks;
    Quiz& quiz;
    StartPage& startPage;
    ManualPage& manual;

    struct {
        TapePanel* tape;
        LessonPanel* lesson;
        ConsolePanel* console;
        Panel *translation, *explanation, *loops, *reference, *input;
    } panels{};
};

} // namespace tapedeck
