#pragma once

#include "menus/FileMenu.h"
#include "window/Presentation.h"

#include <QMainWindow>

namespace tapedeck {

class StartPage;

/// Assembles the editor, the panels and the menus around a workspace.
class MainWindow : public QMainWindow {
    Q_OBJECT
public:
    explicit MainWindow(Workspace& workspace);
    /// The parts lose their focus and visibility while they are all still whole.
    ~MainWindow() override { hide(); }
    /// Stores the size and the layout in the preferences.
    void rememberLayout();
    void showStartPage();

protected:
    void closeEvent(QCloseEvent* event) override;

private:
    void addPanels();
    void addMenusAndBars();
    void restoreLayout();
    void showTitle();

    Workspace& m_workspace;
    Shell m_shell;
    FileMenu* m_fileMenu;
    Quiz* m_quiz;
    Presentation* m_presentation;
    StartPage* m_startPage;
};

} // namespace tapedeck
