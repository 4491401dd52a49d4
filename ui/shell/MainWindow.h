#pragma once

#include "shell/Menus.h"

namespace tapedeck {

/// Assembles the editor, the panels and the menus around a workspace.
class MainWindow : public QMainWindow {
    Q_OBJECT
public:
    MainWindow(Workspace& workspace, const GermanTranslator& translator);
    /// The parts lose their focus and visibility while they are all still whole.
    ~MainWindow() override { hide(); }
    /// Stores the size and the layout in the preferences.
    void rememberLayout();
    void showStartPage() const { m_shell.editors.showPage(&m_shell.startPage); }

protected:
    void closeEvent(QCloseEvent* event) override;

private:
    void addBars();
    void restoreLayout();
    void showTitle();

    Workspace& m_workspace;
    bool m_mayClose = false; ///< The user has been asked about all unsaved work.
    Shell m_shell{*this, m_workspace};
    FileCommands m_files{*this, m_workspace};
    Presentation m_presentation{m_shell};
    Layouts m_layouts{m_shell, m_presentation};
    Actions m_actions{*this, m_workspace};
    Palette m_palette;
    Menus m_menus{m_shell, m_actions, m_files, m_presentation, m_layouts, m_palette};
};

} // namespace tapedeck
