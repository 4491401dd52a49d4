#pragma once

#include <QLabel>
#include <QToolButton>
#include <QTreeWidget>

#include <QKeyEvent>
#include <QLineEdit>
#include <functional>
#include <optional>

/// Small parts that many panels use. All of them show their text as plain text.
namespace tapedeck {

/// `style` is empty, `muted` or `error`.
QLabel* plainLabel(const QString& text = {}, const char* style = "");
/// Gives a widget another of the style sheet's looks.
void setStyleName(QWidget* widget, const char* style);
/// Lets `content` scroll downwards when its text needs more room than the panel has.
QWidget* scrolling(QWidget* content);
/// A quiet button for a panel's title.
QToolButton* flatButton(const QString& text, const QString& toolTip = {});
/// In place of the button's own `setMenu`, which waits for the menu in an event loop.
void attachMenu(QToolButton* button, QMenu* menu);
/// Null if none is attached.
QMenu* menuOf(const QAbstractButton& button);
QToolButton* closeButton(const QString& name);
/// Flat buttons of which one is checked, added to `layout`. The group's ids count from 0.
QButtonGroup* addChoiceButtons(QLayout* layout, const QStringList& texts, QObject* parent);
/// For a tool tip, which would take `<` for the start of a tag.
QString asToolTip(const QString& text);
/// For a menu, a tab or a button, which would take `&` for a mnemonic.
QString asCaption(QString text);
/// A short answer to what was just done in a widget.
void tellBeside(QWidget& widget, const QString& text);
/// Qt lays out its line as a whole at every key, so it holds little. This one says so when it cuts a pasted text.
QLineEdit* lineEdit(const QString& text = {});

/// The whole notches that the wheel has turned, upwards positive. `angle` keeps the rest for the next event.
int wheelNotches(int& angle, const QWheelEvent& event);

/// Where an arrow, page, Home or End key leads from `present` in a run that has reached `furthest`.
std::optional<std::uint64_t> stepForKey(const QKeyEvent& key, std::uint64_t present, std::uint64_t furthest,
                                        std::uint64_t page);

/// What a screen reader announces as the value of a view that paints itself.
/// True if it differs from the last.
bool setAccessibleValue(QWidget* view, const QString& value);
/// Has a screen reader say this, wherever the focus is.
void announce(const QWidget& source, const QString& text);

/// A flat list that says `emptyText` while it has no rows.
class ListView : public QTreeWidget {
    Q_OBJECT
public:
    explicit ListView(const QStringList& headings);
    void setEmptyText(const QString& text);
    /// Keeps the rows that there are, and with them the selection.
    void setRowCount(int count);
    QTreeWidgetItem* setRow(int row, const QStringList& texts);
    /// Calls `action` with the row on a click or on Enter.
    void onChosen(const std::function<void(int row)>& action);
    /// For a list that is steered from another widget.
    void moveBy(QKeyEvent& key)
    {
        keyPressEvent(&key);
        key.accept();
    }
    [[nodiscard]] int currentRow() const { return indexOfTopLevelItem(currentItem()); }

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    QString m_emptyText;
};

} // namespace tapedeck
