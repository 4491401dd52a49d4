#pragma once

#include "model/Workspace.h"
#include "widgets/Dialogs.h"

#include <QWidget>

namespace tapedeck {

/// Opens, saves and closes, and asks before any work is lost. Files that are dropped on the window come here too.
class FileCommands : public QObject {
    Q_OBJECT
public:
    FileCommands(QWidget& window, Workspace& workspace);

    void askAndOpen();
    void open(const QString& path);
    void askForExercise(const QString& title, const PathUser& use);
    /// Grades a folder or a zip with the open sheet or the current tab's exercise, or asks for one.
    void markClass(const QString& path);
    /// Calls `then` at once if the marking has nothing unsaved, and else unless the user cancels or its save fails.
    void askToLeaveMarking(const std::function<void()>& then);
    void reopen(const QString& encoding);
    /// `then` is called if all is saved.
    void save(Tab& tab, bool asksForPath, const std::function<void()>& then = {});
    void close(Tab* tab);
    /// The tabs whose closing would lose something.
    [[nodiscard]] QList<Tab*> tabsWithWork() const;
    /// Asks about each in turn, and calls `then` unless the user cancels or a save fails.
    void askToClose(QList<Tab*> tabs, const std::function<void()>& then);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void openSheetZip(const QString& path, const std::vector<NamedFile>& tasks);
    void markWith(const QString& sheet, const QString& path);
    static bool hasUnsavedWork(Tab& tab);
    static QString fileFilter();

    QWidget& m_window;
    Workspace& m_workspace;
};

} // namespace tapedeck
