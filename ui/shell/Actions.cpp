#include "shell/Actions.h"

#include "model/Logging.h"
#include "widgets/Theme.h"

namespace tapedeck {

namespace {

/// On a French keyboard the digits need Shift, so each also gets the sign that its key gives without.
QList<QKeySequence> keysFrom(const QString& text)
{
    QList<QKeySequence> keys = QKeySequence::listFromString(text);
    if (text.size() > 2 && text.back().isDigit() && text.chopped(1).endsWith('+'))
        keys << QKeySequence(keys.back()[0].keyboardModifiers()
                             | Qt::Key(QStringView(u"À&É\"'(-È_Ç")[text.back().digitValue()].unicode()));
    return keys;
}

} // namespace

Actions::Actions(QWidget& window, Workspace& workspace)
    : QObject(&window)
    , m_window(window)
{
    workspace.follow({&Workspace::runStateChanged, &Workspace::marksChanged, &Workspace::programChanged,
                      &Workspace::fileChanged, &Workspace::lessonChanged, &Workspace::profileChanged,
                      &Workspace::whyChanged, &Workspace::previewChanged},
                     this, [this] { update(); });
}

QAction* Actions::add(QMenu* menu, const ActionSpec& action)
{
    auto* made = new QAction(action.text, this);
    made->setShortcuts(keysFrom(action.keys));
    made->setAutoRepeat(action.repeats);
    made->setCheckable(action.isChecked != nullptr);
    made->setIcon(action.icon.isEmpty() ? QIcon() : themedIcon(action.icon));
    made->setIconText(action.button.label);
    made->setToolTip(made->text().remove('&') + " (" + made->shortcut().toString(QKeySequence::NativeText) + ')');
    connect(made, &QAction::triggered, this, [this, made, run = action.run] {
        qCDebug(actionLog) << made->text();
        run();
        update();
    });
    keepUpdated([made, action] {
        made->setEnabled(!action.isEnabled || action.isEnabled());
        made->setChecked(action.isChecked && action.isChecked());
    });
    if (menu)
        menu->addAction(made);
    assert(menu || !action.keys.isEmpty());
    if (!action.keys.isEmpty())
        m_window.addAction(made);
    if (action.button.group != ActionButton::None)
        m_buttons.emplace_back(action.button, made);
    return made;
}

void Actions::keepUpdated(const std::function<void()>& update)
{
    m_updates.push_back(update);
    update();
}

void Actions::update() const
{
    for (const auto& update : m_updates)
        update();
}

std::vector<Actions::Button> Actions::buttons() const
{
    std::vector<Button> buttons = m_buttons;
    std::ranges::sort(buttons, {},
                      [](const Button& button) { return std::pair(button.first.group, button.first.place); });
    return buttons;
}

} // namespace tapedeck
