#pragma once

#include "shell/Ide.h"
#include "support/Process.h"

#include <QAbstractButton>
#include <QDialog>
#include <QDockWidget>
#include <QMimeData>
#include <QTest>

#include <deque>

#define VERIFY_HAS(text, part)                                                                                         \
    do {                                                                                                               \
        const QString& whole = text;                                                                                   \
        QVERIFY2(whole.contains(part), qPrintable(whole));                                                             \
    } while (false)

namespace tapedeck::test {

/// Someone at the real window, with keys and a mouse. Every act returns once its result is shown.
class User {
public:
    /// For a test's `initMain`: a screen of a known size that needs no display.
    static void useVirtualScreen();

    /// Starts the IDE for the first time, with this text in `program.b` or else with the example `multiply.b`.
    explicit User(const std::optional<QByteArray>& program = {}, const QString& name = "program.b");
    ~User();
    /// Ends the IDE without closing its window, and starts it again with the same settings.
    void restart(const QStringList& paths = {});
    /// The same, with the recovery copies left as a killed process leaves them.
    void crash();

    [[nodiscard]] MainWindow& window() const { return m_ide->window(); }
    [[nodiscard]] Workspace& workspace() const { return m_ide->workspace(); }
    [[nodiscard]] Document& document() const { return workspace().current().document(); }
    [[nodiscard]] const Frame& frame() const { return workspace().current().session().frame(); }
    [[nodiscard]] CodeEditor& editor() const { return find<EditorTabs>().editor(); }
    [[nodiscard]] QWidget& panel(const QString& id) const { return *window().findChild<QDockWidget*>(id); }
    template <typename Widget>
    [[nodiscard]] Widget& find(const QString& panelId = {}) const
    {
        return *(panelId.isEmpty() ? window() : panel(panelId)).findChild<Widget*>();
    }

    /// Keys such as `F5` or `Ctrl+Home`, separated by blanks.
    void press(const QString& keys);
    /// The same, without waiting for a run to pause.
    static void tap(const QString& keys);
    void type(const QString& text);
    void click(QWidget& widget, QPoint point = {}, Qt::KeyboardModifiers modifiers = {});
    void doubleClick(QWidget& widget, QPoint point);
    /// The visible button with this text, in a panel or anywhere.
    void clickButton(const QString& text, const QString& panelId = {});
    void clickRow(QWidget& list, int row);
    /// Drags this onto a place in a widget, offering a move. Gives the action that was agreed to.
    Qt::DropAction drop(const QMimeData& data, QWidget& widget, QPoint point = {20, 8});
    Qt::DropAction dropFile(const QString& path, QWidget& widget);
    /// `Run > Step`; mnemonics and shortcuts are left out.
    void choose(const QString& path);
    /// Runs what the palette lists first for these words.
    void command(const QString& words);
    /// Has `act` deal with the next dialog that opens.
    void onDialog(std::function<void(QDialog&)> act) { m_answers.push_back(std::move(act)); }
    /// Types into the next dialog's focused field and presses Return.
    void willEnter(const QString& text);
    /// Notes the next message box's text in `message`, and clicks a button.
    void willClick(const QString& button);
    void settle();

    [[nodiscard]] QString status() const;
    /// The values that the tape view shows, from cell `first` on.
    [[nodiscard]] QString cells(CellIndex first, int count) const;
    [[nodiscard]] QString output() const;
    /// The offset of the marked command, or -1.
    [[nodiscard]] int marker() const;
    /// All that the visible labels and lists say, in a panel or anywhere.
    [[nodiscard]] QString texts(const QString& panelId = {}) const;
    static QString textsIn(const QWidget& widget);

    QTemporaryDir folder;
    QString path; ///< Of the program.
    QString message;
    bool answersDialogs = true; ///< Otherwise they stay open.

private:
    /// Says whether there was one.
    bool answerDialog();
    static QAbstractButton* buttonIn(const QWidget& parent, const QString& text);

    std::unique_ptr<Ide> m_ide;
    std::deque<std::function<void(QDialog&)>> m_answers;
    QTimer m_dialogWatch;
};

} // namespace tapedeck::test
