#pragma once

#include "window/Shell.h"

namespace tapedeck {

/// Opens, saves and closes, and asks before any work is lost. Files that are dropped on the window come here too.
class FileMenu : public WindowMenu {
    Q_OBJECT
public:
    explicit FileMenu(const Shell& shell);

    void open(const QString& path);
    /// Asks about each session's unsaved work. False if the user cancels or a save fails.
    bool mayCloseAll();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void addEncodingMenus();
    void listRecentFiles(QMenu* menu);
    void askAndOpen();
    void reopen(const QString& encoding);
    bool save(Session& session, bool asksForPath);
    bool mayClose(Session& session);
    void closeSession(Session* session);
    [[nodiscard]] QString fileFilter() const;
};

} // namespace tapedeck
