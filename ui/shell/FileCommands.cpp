#include "shell/FileCommands.h"

#include "files/Bytes.h"
#include "panels/marking/GradeExports.h"
#include "widgets/Panel.h"
#include "wording/ProblemText.h"
#include "wording/ValueText.h"

#include <QApplication>
#include <QDir>
#include <QDropEvent>
#include <QMimeData>
#include <QPushButton>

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
    const QString filter = tr("Programs and exercises") + " (*.b *.bf *.bf2 *.ook *.json *.zip);;" + fileFilter();
    askToOpen(&m_window, {folder, filter, tr("Open"), QFileDialog::ExistingFiles},
              [this](const QString& path) { open(path); });
}

void FileCommands::open(const QString& path)
{
    const QString sidecarEnding = Sidecar::pathFor({});
    attempt(&m_window, [&] {
        const bool isFolder = QFileInfo(path).isDir();
        // Of folders, only those of sheets are remembered.
        if (isFolder && (m_workspace.preferences()[preference::recentFiles].contains(path) || looksLikeSheet(path)))
            return m_workspace.sheet().open(path);
        if (isFolderOrZip(QFile::encodeName(path).toStdString())) {
            const std::vector<NamedFile> tasks = isFolder ? std::vector<NamedFile>() : tasksInZip(path);
            return tasks.empty() ? markClass(path) : openSheetZip(path, tasks);
        }
        if (path.endsWith(".json", Qt::CaseInsensitive) && isMarkingFile(path))
            return askToLeaveMarking([this, path] { m_workspace.marking().open(path); });
        if (path.endsWith(".json", Qt::CaseInsensitive))
            return Lesson::openFile(m_workspace, path);
        m_workspace.open(path.endsWith(sidecarEnding) ? path.chopped(sidecarEnding.size()) : path);
    });
}

// The tasks go into a folder beside the zip, where the answers can be saved with them.
void FileCommands::openSheetZip(const QString& path, const std::vector<NamedFile>& tasks)
{
    QDir folder(QFileInfo(path).absoluteDir().filePath(QFileInfo(path).completeBaseName()));
    // A teacher who tries the zip out has the originals there.
    bool hasOriginals = false;
    tryTo([&] { hasOriginals = std::ranges::any_of(readTasks(folder.path()).tasks, &Task::isTeachersCopy); });
    if (hasOriginals)
        folder.setPath(folder.path() + tr("-students"));
    QStringList replaced;
    std::vector<NamedFile> toWrite;
    for (const NamedFile& task : tasks) {
        const bool exists = folder.exists(task.name);
        if (exists && readFile(folder.filePath(task.name), limits::jsonBytes) == task.content)
            continue;
        toWrite.push_back(task);
        if (exists)
            replaced << task.name;
    }
    const auto unpack = [this, folder, toWrite] {
        QDir().mkpath(folder.path()); // If that fails, the first file says why.
        for (const NamedFile& task : toWrite) {
            saveFile(folder.filePath(task.name), task.content);
            Lesson::reload(m_workspace, folder.filePath(task.name));
        }
        m_workspace.sheet().open(folder.path());
    };
    if (replaced.isEmpty())
        return unpack();
    confirm(&m_window,
            fillIn(tr("The folder %1 has other versions of %2. Replace them with those from the zip?"),
                   {folder.path(), listText(replaced)}),
            unpack);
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
    const Lesson* lesson = m_workspace.current().task();
    const Sheet* open = m_workspace.sheet().sheet();
    const QString marked = m_workspace.marking().classPath().isEmpty() ? QString() : m_workspace.marking().sheetPath();
    const auto mark = [this, path](const QString& sheet) { markWith(sheet, path); };
    QString sheet = lesson ? lesson->path() : QString();
    if (lesson ? lesson->isInspecting() : !open)
        sheet = marked;
    else if (open && (!lesson || QFileInfo(lesson->path()).absolutePath() == open->path))
        sheet = open->path;
    if (sheet.isEmpty())
        askForExercise(fillIn(tr("The Exercise to Mark %1 With"), {QFileInfo(path).fileName()}), mark);
    else
        attempt(&m_window, [&] { mark(sheet); });
}

void FileCommands::markWith(const QString& sheet, const QString& path)
{
    Marking& marking = m_workspace.marking();
    const auto start = [=, this, &marking] { askToLeaveMarking([=, &marking] { marking.start(sheet, path); }); };
    if (!marking.grades() || marking.grades()->corrections.empty()
        || QFileInfo(marking.sheetPath()) != QFileInfo(sheet))
        return start();
    if (QFileInfo(marking.classPath()) == QFileInfo(path))
        return marking.markAgain(path);
    auto* box = new QMessageBox(QMessageBox::Question, "Tapedeck",
                                fillIn(tr("Is %1 a newer download of the class that you are marking? Then your points "
                                          "and comments stay."),
                                       {QFileInfo(path).fileName()}),
                                QMessageBox::Cancel, &m_window);
    box->setTextFormat(Qt::PlainText);
    QPushButton* same = box->addButton(tr("The Same Class"), QMessageBox::AcceptRole);
    const QPushButton* other = box->addButton(tr("Another Class"), QMessageBox::DestructiveRole);
    box->setDefaultButton(same);
    connect(box, &QDialog::finished, this, [=, this, &marking] {
        if (box->clickedButton() == same)
            attempt(&m_window, [&] { marking.markAgain(path); });
        else if (box->clickedButton() == other)
            start();
    });
    openModal(box);
}

void FileCommands::askToLeaveMarking(const std::function<void()>& then)
{
    Marking& marking = m_workspace.marking();
    if (marking.isModified()) {
        askToSave(
            &m_window, tr("Save the marking, with your points and comments?"),
            [this, &marking, then] { GradeExports::save(&m_window, marking, false, then); }, then);
    } else {
        attempt(&m_window, then);
    }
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
