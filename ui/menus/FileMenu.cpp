#include "menus/FileMenu.h"

#include "common/Dialogs.h"
#include "common/Widgets.h"
#include "learn/Lesson.h"
#include "wording/ProblemText.h"

#include <QDropEvent>
#include <QFileDialog>
#include <QMessageBox>
#include <QMimeData>

namespace tapedeck {
namespace {

QMessageBox::StandardButton ask(QWidget* parent, const QString& text, QMessageBox::StandardButtons buttons,
                                QMessageBox::StandardButton usual)
{
    QMessageBox box(QMessageBox::Question, "Tapedeck", text, buttons, parent);
    box.setTextFormat(Qt::PlainText);
    box.setDefaultButton(usual);
    return static_cast<QMessageBox::StandardButton>(box.exec());
}

} // namespace

FileMenu::FileMenu(const Shell& shell)
    : WindowMenu(shell, tr("&File"))
{
    add(tr("&New"), "Ctrl+N", [this] { workspace().addEmpty(); });
    add(tr("&Open…"), "Ctrl+O", [this] { askAndOpen(); });
    QMenu* recent = addMenu(tr("Open &Recent"));
    connect(this, &QMenu::aboutToShow, this, [this, recent] { listRecentFiles(recent); });
    addSeparator();
    add(tr("&Save"), "Ctrl+S", [this] { save(session(), false); });
    add(tr("Save &As…"), "Ctrl+Shift+S", [this] { save(session(), true); });
    addSeparator();
    addEncodingMenus();
    addSeparator();
    add(tr("&Close Tab"), "Ctrl+W", [this] { this->shell().editors.closeCurrentTab(); });
    add(tr("&Quit"), "Ctrl+Q", [this] { this->shell().window.close(); });
    connect(&shell.editors, &EditorTabs::closeWanted, this, &FileMenu::closeSession);
    connect(&shell.workspace, &Workspace::fileWanted, this, &FileMenu::open);
    shell.window.setAcceptDrops(true);
    shell.window.installEventFilter(this);
}

void FileMenu::addEncodingMenus()
{
    QMenu* reopening = addMenu(tr("Reopen with &Encoding"));
    for (const char* encoding :
         {"UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252", "windows-1250", "windows-1251", "ISO-8859-15", "IBM850",
          "KOI8-R", "macintosh", "Shift_JIS", "EUC-JP", "GBK", "Big5", "EUC-KR"})
        reopening->addAction(encoding, this, [this, encoding] { reopen(encoding); });
    keepUpdated([this, reopening] { reopening->setEnabled(!session().file().path().isEmpty()); });
    add(
        tr("Convert to &UTF-8"), {},
        [this] {
            document().setFormat({.lineEnd = document().format().lineEnd});
            document().buffer().textDocument()->setModified(true);
        },
        [this] { return document().format().encoding != "UTF-8"; });
}

void FileMenu::listRecentFiles(QMenu* menu)
{
    menu->clear();
    for (const QString& path : preferences()[preference::recentFiles])
        menu->addAction(asCaption(path).replace('\t', ' '), this, [this, path] { open(path); });
    menu->setEnabled(!menu->isEmpty());
}

QString FileMenu::fileFilter() const
{
    return tr("Programs") + " (*.b *.bf *.bf2 *.ook);;" + tr("All files") + " (*)";
}

void FileMenu::askAndOpen()
{
    const QString folder = QFileInfo(session().file().path()).path();
    for (const QString& path : QFileDialog::getOpenFileNames(&shell().window, tr("Open"), folder, fileFilter()))
        open(path);
}

void FileMenu::open(const QString& path)
{
    const QString sidecarEnding = Sidecar::pathFor({});
    try {
        if (path.endsWith(".json", Qt::CaseInsensitive))
            return Lesson::openFile(workspace(), path);
        workspace().open(path.endsWith(sidecarEnding) ? path.chopped(sidecarEnding.size()) : path);
    } catch (const Refusal& refusal) {
        showError(&shell().window, ProblemText::of(refusal.problem()));
    }
}

void FileMenu::reopen(const QString& encoding)
{
    const QString question = tr("Reopening replaces your edits with the file's text. Go on?");
    if (session().file().isTextModified()
        && ask(&shell().window, question, QMessageBox::Yes | QMessageBox::No, QMessageBox::No) != QMessageBox::Yes)
        return;
    try {
        session().file().reload(encoding);
    } catch (const Refusal& refusal) {
        showError(&shell().window, ProblemText::of(refusal.problem()));
    }
}

bool FileMenu::save(Session& session, bool asksForPath)
{
    DocumentFile& file = session.file();
    QString path = file.path();
    if (asksForPath || path.isEmpty()) {
        path = askForSavePath(&shell().window, path.isEmpty() ? file.name() : path, fileFilter());
        if (const Session* other = workspace().sessionOf(path); other && other != &session) {
            showError(&shell().window,
                      fillIn(tr("%1 is open in another tab. Close that tab first, or choose another name."), {path}));
            return false;
        }
    } else if (file.hasChangedOnDisk()) {
        const QString question = fillIn(tr("%1 was changed by another program. Replace those changes?"), {file.name()});
        if (ask(&shell().window, question, QMessageBox::Yes | QMessageBox::No, QMessageBox::No) != QMessageBox::Yes)
            return false;
    }
    try {
        if (path.isEmpty())
            return false;
        file.save(path);
        workspace().remember(path);
        return !file.isModified();
    } catch (const Refusal& refusal) {
        showError(&shell().window,
                  fillIn(tr("%1.\n\nThe old file is untouched, and your text is still in the editor."),
                         {ProblemText::of(refusal.problem())}));
        return false;
    }
}

bool FileMenu::mayClose(Session& session)
{
    const DocumentFile& file = session.file();
    if (!file.isModified() || (file.path().isEmpty() && session.document().text().isEmpty()))
        return true;
    workspace().setCurrent(session);
    const QString question = file.isTextModified()
        ? tr("Save the changes to %1?")
        : tr("Save the breakpoints, cell names, input and machine of %1 in a file beside it?");
    const auto answer = ask(&shell().window, fillIn(question, {file.name()}),
                            QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel, QMessageBox::Save);
    return answer == QMessageBox::Discard || (answer == QMessageBox::Save && save(session, false));
}

void FileMenu::closeSession(Session* session)
{
    if (mayClose(*session))
        workspace().close(*session);
}

bool FileMenu::mayCloseAll()
{
    const auto& sessions = workspace().sessions();
    return std::all_of(sessions.begin(), sessions.end(), [this](const auto& session) { return mayClose(*session); });
}

bool FileMenu::eventFilter(QObject* watched, QEvent* event)
{
    if (event->type() != QEvent::DragEnter && event->type() != QEvent::Drop)
        return WindowMenu::eventFilter(watched, event);
    auto* drop = static_cast<QDropEvent*>(event);
    for (const QUrl& url : drop->mimeData()->urls()) {
        if (!url.isLocalFile())
            continue;
        drop->acceptProposedAction();
        // Later, so that an error message does not hold up the program that the file came from.
        if (event->type() == QEvent::Drop)
            QTimer::singleShot(0, this, [this, url] { open(url.toLocalFile()); });
    }
    return true;
}

} // namespace tapedeck
