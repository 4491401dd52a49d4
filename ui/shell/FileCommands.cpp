#include "shell/FileCommands.h"

#include "widgets/Panel.h"
#include "wording/ProblemText.h"

#include <QApplication>
#include <QDropEvent>
#include <QMimeData>

namespace tapedeck {

FileCommands::FileCommands(QWidget& window, Workspace& workspace)
    : QObject(&window)
    , m_window(window)
    , m_workspace(workspace)
{
    connect(&workspace, &Workspace::fileWanted, this, &FileCommands::open);
    window.setAcceptDrops(true);
    qApp->installEventFilter(this);
}

QString FileCommands::fileFilter()
{
    return tr("Programs") + " (*.b *.bf *.bf2 *.ook);;" + tr("All files") + " (*)";
}

void FileCommands::askAndOpen()
{
    const QString folder = QFileInfo(m_workspace.current().file().path()).path();
    const QString filter = tr("Programs and exercises") + " (*.b *.bf *.bf2 *.ook *.json);;" + fileFilter();
    askToOpen(&m_window, {folder, filter, tr("Open"), QFileDialog::ExistingFiles},
              [this](const QString& path) { open(path); });
}

void FileCommands::open(const QString& path)
{
    if (isFolderOrZip(QFile::encodeName(path).toStdString()))
        return markClass(path);
    const QString sidecarEnding = Sidecar::pathFor({});
    attempt(&m_window, [&] {
        if (path.endsWith(".json", Qt::CaseInsensitive))
            return Lesson::openFile(m_workspace, path);
        m_workspace.open(path.endsWith(sidecarEnding) ? path.chopped(sidecarEnding.size()) : path);
    });
}

void FileCommands::askForExercise(const QString& title, const PathUser& use)
{
    Tab& tab = m_workspace.current();
    const bool hasOwn = tab.task() && !tab.task()->isBuiltIn();
    const QString path = hasOwn ? tab.task()->path() : QFileInfo(tab.file().path()).path();
    askToOpen(&m_window, {path, tr("Exercises") + " (*.json)", title}, use);
}

void FileCommands::markClass(const QString& path)
{
    const auto mark = [this, path](const QString& exercise) { m_workspace.marking().start(exercise, path); };
    if (const Lesson* lesson = m_workspace.current().task())
        attempt(&m_window, [&] { mark(lesson->path()); });
    else
        askForExercise(fillIn(tr("The Exercise to Mark %1 With"), {QFileInfo(path).fileName()}), mark);
}

void FileCommands::reopen(const QString& encoding)
{
    const auto reload = [this, encoding] { m_workspace.current().file().reload(encoding); };
    if (m_workspace.current().file().isTextModified())
        confirm(&m_window, tr("Reopening replaces your edits with the file's text. Go on?"), reload);
    else
        attempt(&m_window, reload);
}

void FileCommands::save(Tab& tab, bool asksForPath, const std::function<void()>& then)
{
    const auto write = [this, &tab, then](const QString& path) {
        if (const Tab* other = m_workspace.tabOf(path); other && other != &tab)
            refuse(fillIn(tr("%1 is open in another tab. Close that tab first, or choose another name."), {path}));
        const QString failure = tr("%1.\n\nThe old file is untouched, and your text is still in the editor.");
        if (!attempt(
                &m_window, [&] { tab.file().save(path); }, failure))
            return;
        m_workspace.remember(path);
        if (then && !tab.file().isModified())
            then();
    };
    if (asksForPath || tab.file().path().isEmpty())
        askForSavePath(&m_window, {tab.file().suggestedPath(), fileFilter()}, write);
    else
        writeOver(&m_window, tab.file().onDisk(), [write, path = tab.file().path()] { write(path); });
}

bool FileCommands::hasUnsavedWork(Tab& tab)
{
    DocumentFile& file = tab.file();
    file.lookAtDisk();
    if (tab.task())
        tab.task()->lookAtStoredAnswer();
    return file.isSetupModified() || (file.isModified() && !(file.path().isEmpty() && tab.document().text().isEmpty()));
}

QList<Tab*> FileCommands::tabsWithWork() const
{
    QList<Tab*> tabs;
    for (const auto& tab : m_workspace.tabs()) {
        if (tab->isExporting() || hasUnsavedWork(*tab))
            tabs << tab.get();
    }
    return tabs;
}

void FileCommands::askToClose(QList<Tab*> tabs, const std::function<void()>& then)
{
    assert(!tabs.isEmpty());
    Tab& tab = *tabs.takeFirst();
    std::function<void()> next = then;
    if (!tabs.isEmpty())
        next = [=, this] { askToClose(tabs, then); };
    const std::function<void()> askAboutText = [this, &tab, next] {
        if (!hasUnsavedWork(tab))
            return next();
        m_workspace.setCurrent(tab);
        const QString question = tab.file().isTextModified() || tab.file().path().isEmpty()
            ? tr("Save the changes to %1?")
            : tr("Save the breakpoints, cell names, input and machine of %1 in a file beside it?");
        askToSave(
            &m_window, fillIn(question, {tab.file().name()}), [this, &tab, next] { save(tab, false, next); }, next);
    };
    if (tab.isExporting())
        confirm(&m_window, fillIn(tr("An export from %1 is still being written. Give it up?"), {tab.file().name()}),
                askAboutText);
    else
        askAboutText();
}

void FileCommands::close(Tab* tab)
{
    askToClose({tab}, [this, tab] { m_workspace.close(*tab); });
}

// Any text field would insert a file's URL, and agree to a move, after which a file manager deletes the file.
bool FileCommands::eventFilter(QObject* watched, QEvent* event)
{
    const QEvent::Type type = event->type();
    if ((type != QEvent::DragEnter && type != QEvent::DragMove && type != QEvent::Drop) || !watched->isWidgetType())
        return false;
    auto* drop = static_cast<QDropEvent*>(event);
    QList<QUrl> files = drop->mimeData()->urls();
    files.removeIf([](const QUrl& url) { return !url.isLocalFile(); });
    if (files.isEmpty() || qobject_cast<QFileDialog*>(QApplication::activeModalWidget()))
        return false;
    drop->setDropAction(Qt::CopyAction);
    drop->setAccepted(!QApplication::activeModalWidget());
    if (type != QEvent::Drop || !drop->isAccepted())
        return true;
    while (watched && !qobject_cast<Panel*>(watched))
        watched = watched->parent();
    // Later, since the drop is still being delivered to a widget that opening a file may delete.
    QTimer::singleShot(0, this, [this, files, watched] {
        for (const QUrl& file : files) {
            if (!watched || !static_cast<Panel*>(watched)->takeFile(file.toLocalFile()))
                open(file.toLocalFile());
        }
    });
    return true;
}

} // namespace tapedeck
