#include "User.h"

#include "panels/console/ConsoleView.h"
#include "panels/tape/TapeView.h"
#include "shell/StatusBar.h"
#include "widgets/Widgets.h"

#include <QApplication>
#include <QDirIterator>
#include <QDropEvent>
#include <QMenuBar>
#include <QPointer>
#include <QStandardPaths>
#include <QTreeWidget>

namespace tapedeck::test {
namespace {

QString plain(const QString& caption)
{
    return caption.section('\t', 0, 0).remove('&');
}

void activate(QWidget& window)
{
    window.activateWindow();
    QVERIFY(QTest::qWaitFor([&] { return QGuiApplication::focusWindow() == window.windowHandle(); }));
}

} // namespace

void User::useVirtualScreen()
{
    // The path in the platform's name may hold no colon, so it is given from the test's own folder.
    QDir::setCurrent(TAPEDECK_SOURCE_DIR "/tests/ui");
    qputenv("QT_QPA_PLATFORM", "offscreen:configfile=screen.json");
    qputenv("LANGUAGE", "en");
    qputenv("DBUS_SESSION_BUS_ADDRESS", "disabled:"); // The desktop's theme must not count.
    QStandardPaths::setTestModeEnabled(true);
}

User::User(const std::optional<QByteArray>& program, const QString& name)
    : path(program ? writeFile(folder, name, *program) : QString())
{
    // Not from the timer itself, which could then answer no dialog that the answer opens.
    m_dialogWatch.callOnTimeout([this] { QTimer::singleShot(0, &m_dialogWatch, [this] { answerDialog(); }); });
    m_dialogWatch.start(5);
    restart(program ? QStringList(path) : QStringList());
    if (!program) {
        workspace().openExample("multiply.b");
        settle();
    }
}

User::~User()
{
    if (!m_answers.empty() && !QTest::currentTestFailed())
        QTest::qFail("An expected dialog did not open", __FILE__, __LINE__);
}

void User::crash()
{
    const QString data = folder.filePath("data");
    QVERIFY(QProcess::execute("cp", {"-r", data, data + ".kept"}) == 0);
    m_ide.reset();
    QVERIFY(QDir(data).removeRecursively() && QDir().rename(data + ".kept", data));
    for (QDirIterator locks(data, {"lock"}, QDir::Files, QDirIterator::Subdirectories); locks.hasNext();)
        QFile::remove(locks.next());
    restart();
}

void User::restart(const QStringList& paths)
{
    m_ide.reset();
    m_ide = std::make_unique<Ide>(folder.filePath("config"), folder.filePath("data"));
    m_ide->start(paths);
    settle();
}

bool User::answerDialog() // NOLINT(misc-no-recursion): a dialog may open another
{
    const QPointer dialog = qobject_cast<QDialog*>(QApplication::activeModalWidget());
    if (!dialog || !answersDialogs || dialog->property("answered").toBool())
        return false;
    dialog->setProperty("answered", true);
    if (m_answers.empty()) {
        QTest::qFail(qPrintable("Unexpected dialog: " + textsIn(*dialog)), __FILE__, __LINE__);
        dialog->done(QDialog::Rejected);
        return true;
    }
    const std::function<void(QDialog&)> act = m_answers.front();
    m_answers.pop_front();
    // The act may go on looking at a dialog that it has closed.
    dialog->setAttribute(Qt::WA_DeleteOnClose, false);
    activate(*dialog);
    act(*dialog);
    if (dialog && dialog->isVisible())
        settle();
    if (dialog && dialog->isVisible()) {
        QTest::qFail(qPrintable("The dialog stays open: " + textsIn(*dialog)), __FILE__, __LINE__);
        dialog->done(QDialog::Rejected);
    }
    delete dialog;
    return true;
}

void User::willEnter(const QString& text)
{
    onDialog([text](QDialog& dialog) {
        tap("Ctrl+A");
        QTest::keyClicks(dialog.focusWidget(), text);
        // A file dialog's list of completions would take the first Return.
        if (QWidget* popup = QApplication::activePopupWidget())
            popup->close();
        QTest::keyClick(dialog.focusWidget(), Qt::Key_Return);
    });
}

void User::willClick(const QString& button)
{
    onDialog([this, button](QDialog& dialog) {
        message = textsIn(dialog);
        QVERIFY2(buttonIn(dialog, button), qPrintable(message));
        QTest::mouseClick(buttonIn(dialog, button), Qt::LeftButton);
    });
}

void User::settle() // NOLINT(misc-no-recursion): see answerDialog
{
    const auto isAtRest = [this] {
        const SessionModel& session = workspace().current().session();
        const bool waitsForMarking = workspace().marking().isRunning();
        return session.isSettled() && session.state() != RunState::Running
            && (workspace().jobs().areDone() || waitsForMarking);
    };
    QCoreApplication::processEvents();
    for (const QDeadlineTimer deadline(40'000); (answerDialog() || !isAtRest()) && !deadline.hasExpired();)
        QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
    QVERIFY(isAtRest());
    QWidget* front = QApplication::activeModalWidget() ? QApplication::activeModalWidget() : &window();
    if (front->isVisible() && QGuiApplication::focusWindow() != front->windowHandle()
        && !QApplication::activePopupWidget())
        activate(*front);
    QCoreApplication::processEvents();
}

void User::tap(const QString& keys)
{
    for (const QString& key : keys.split(' ')) {
        QVERIFY2(QGuiApplication::focusWindow(), qPrintable(key));
        QTest::keySequence(QGuiApplication::focusWindow(), QKeySequence(key));
    }
}

void User::press(const QString& keys)
{
    for (const QString& key : keys.split(' ')) {
        tap(key);
        settle();
    }
}

void User::type(const QString& text)
{
    for (const QChar character : text) {
        if (character == '\n')
            QTest::keyClick(QApplication::focusWidget(), Qt::Key_Return);
        else
            QTest::sendKeyEvent(QTest::Click, QApplication::focusWidget(), Qt::Key_unknown, QString(character), {});
    }
    settle();
}

void User::click(QWidget& widget, QPoint point, Qt::KeyboardModifiers modifiers)
{
    QVERIFY(!widget.visibleRegion().isEmpty());
    const QPoint place = widget.mapTo(widget.window(), point.isNull() ? widget.rect().center() : point);
    QTest::mouseClick(widget.window()->windowHandle(), Qt::LeftButton, modifiers, place);
    settle();
}

void User::doubleClick(QWidget& widget, QPoint point)
{
    QTest::mouseDClick(widget.window()->windowHandle(), Qt::LeftButton, {}, widget.mapTo(widget.window(), point));
    settle();
}

QAbstractButton* User::buttonIn(const QWidget& parent, const QString& text)
{
    for (QAbstractButton* button : parent.findChildren<QAbstractButton*>()) {
        if (!button->visibleRegion().isEmpty() && plain(button->text()) == text)
            return button;
    }
    return nullptr;
}

void User::clickButton(const QString& text, const QString& panelId)
{
    QAbstractButton* button = buttonIn(panelId.isEmpty() ? window() : panel(panelId), text);
    // A narrow panel keeps some of its buttons in a menu.
    if (QAbstractButton* more = button || panelId.isEmpty() ? nullptr : buttonIn(panel(panelId), "⋯")) {
        click(*more);
        QMenu* menu = menuOf(*more);
        const QList<QAction*> entries = menu->actions();
        const auto found = std::ranges::find(entries, text, &QAction::text);
        QVERIFY2(found != entries.end(), qPrintable(text));
        menu->setActiveAction(*found);
        QTest::keyClick(menu, Qt::Key_Return);
        return settle();
    }
    QVERIFY2(button && button->isEnabled(), qPrintable(text));
    click(*button);
}

void User::clickRow(QWidget& list, int row)
{
    const auto& tree = static_cast<QTreeWidget&>(list);
    QVERIFY(row < tree.topLevelItemCount());
    click(*tree.viewport(), tree.visualItemRect(tree.topLevelItem(row)).topLeft() + QPoint(45, 6));
}

Qt::DropAction User::drop(const QMimeData& data, QWidget& widget, QPoint point)
{
    const QPoint place = widget.mapTo(&window(), point);
    QDragEnterEvent enter(place, Qt::CopyAction | Qt::MoveAction, &data, Qt::LeftButton, Qt::ShiftModifier);
    QDropEvent release(place, Qt::CopyAction | Qt::MoveAction, &data, Qt::LeftButton, Qt::ShiftModifier);
    release.setDropAction(Qt::MoveAction);
    QApplication::sendEvent(window().windowHandle(), &enter);
    QApplication::sendEvent(window().windowHandle(), &release);
    settle();
    return release.dropAction();
}

Qt::DropAction User::dropFile(const QString& path, QWidget& widget)
{
    QMimeData data;
    data.setUrls({QUrl::fromLocalFile(path)});
    return drop(data, widget);
}

void User::choose(const QString& path)
{
    // Qt 6.8 ignores a click in a menu unless it knows where the mouse was when the menu opened.
    QTest::mouseMove(window().windowHandle(), QPoint(1, 1));
    QWidget* holder = window().menuBar();
    for (const QString& name : path.split(" > ")) {
        const QList<QAction*> actions = holder->actions();
        const auto found = std::find_if(actions.begin(), actions.end(),
                                        [&](const QAction* action) { return plain(action->text()) == name; });
        QVERIFY2(found != actions.end() && (*found)->isEnabled(), qPrintable(name));
        const auto* menu = qobject_cast<QMenu*>(holder);
        QMenu* next = (*found)->menu();
        const QPoint point =
            (menu ? menu->actionGeometry(*found) : window().menuBar()->actionGeometry(*found)).center();
        QTest::mouseClick(holder, Qt::LeftButton, {}, point);
        holder = next;
        if (next)
            QTRY_VERIFY(next->isVisible());
    }
    settle();
}

void User::command(const QString& words)
{
    tap("Ctrl+Shift+P");
    QWidget* field = find<Palette>().focusWidget();
    for (const QChar character : words)
        QTest::sendKeyEvent(QTest::Click, field, Qt::Key_unknown, QString(character), {});
    QTest::keyClick(field, Qt::Key_Return);
    settle();
}

QString User::status() const
{
    return find<StatusBar>().stateText();
}

QString User::cells(CellIndex first, int count) const
{
    QStringList values;
    for (CellIndex cell = first; cell < first + count; ++cell) {
        const std::optional<Integer> value = find<TapeView>().valueOf(cell);
        values << (value ? QString::fromStdString(value->toString()) : "?");
    }
    return values.join(' ');
}

QString User::output() const
{
    return find<TerminalView>().isVisible() ? find<TerminalView>().text() : find<ConsoleView>().visibleText();
}

int User::marker() const
{
    return editor().marked() ? static_cast<int>(editor().marked()->begin) : -1;
}

QString User::texts(const QString& panelId) const
{
    return textsIn(panelId.isEmpty() ? window() : panel(panelId));
}

QString User::textsIn(const QWidget& widget)
{
    QStringList texts;
    for (const QLabel* label : widget.findChildren<QLabel*>())
        texts << (label->visibleRegion().isEmpty() ? QString() : label->text());
    for (QTreeWidget* list : widget.findChildren<QTreeWidget*>()) {
        for (int row = 0; !list->visibleRegion().isEmpty() && row < list->topLevelItemCount(); ++row) {
            QStringList columns;
            for (int column = 0; column < list->columnCount(); ++column)
                columns << list->topLevelItem(row)->text(column);
            texts << columns.join('|');
        }
    }
    texts.removeAll(QString());
    return texts.join('\n');
}

} // namespace tapedeck::test
