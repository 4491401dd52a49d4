#include "shell/RunToolBar.h"

#include "shell/MachineText.h"
#include "widgets/Theme.h"
#include "widgets/Widgets.h"
#include "wording/ValueText.h"

namespace tapedeck {
namespace {

/// Ten to each power of ten, so that no notch is much faster than the last.
constexpr auto speeds = [] {
    std::array<int, 88> all{1, 2, 3, 4, 5, 6, 8, 10, 12, 15, 20, 25, 30, 40, 50, 60, 80};
    for (std::size_t index = 17; index < all.size(); ++index)
        all[index] = 10 * all[index - 10];
    return all;
}();
static_assert(speeds.back() == Animation::fastest);

QString speedText(int speed)
{
    if (speed >= 1'000'000)
        return RunToolBar::tr("%L1 M steps/s").arg(speed / 1e6);
    return speed == 1 ? RunToolBar::tr("1 step/s") : RunToolBar::tr("%1 steps/s").arg(grouped(speed));
}

} // namespace

RunToolBar::RunToolBar(Workspace& workspace, const Actions& actions, QMenu* machineMenu)
    : QToolBar(tr("Run"))
    , m_workspace(workspace)
    , m_buttons(actions.buttons())
    , m_primary(new QToolButton)
    , m_speed(new QSlider(Qt::Horizontal))
    , m_speedText(plainLabel({}, "muted"))
    , m_machine(new QToolButton)
    , m_runIcon(themedIcon("run", true))
    , m_pauseIcon(themedIcon("pause", true))
{
    setObjectName("run");
    setMovable(false);
    setIconSize({16, 16});
    setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    m_primary->setObjectName("primary");
    m_primary->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    m_primary->setFocusPolicy(Qt::NoFocus);
    m_primary->setMinimumWidth(fontMetrics().horizontalAdvance(tr("Continue")) + 48);
    addWidget(m_primary);
    for (const ActionButton::Group group : {ActionButton::Running, ActionButton::Stepping}) {
        for (const auto& [button, action] : m_buttons) {
            if (button.group == group)
                addAction(action);
        }
        addSeparator();
    }
    addSpeed();
    auto* gap = new QWidget;
    gap->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    addWidget(gap);
    m_machine->setObjectName("pill");
    m_machine->setToolTip(tr("The machine that runs this program"));
    attachMenu(m_machine, machineMenu);
    addWidget(m_machine);
    connect(m_primary, &QToolButton::clicked, this, [this] { primaryAction()->trigger(); });
    workspace.follow({&Workspace::runStateChanged, &Workspace::progressChanged, &Workspace::programChanged}, this,
                     [this] { refresh(); });
    refresh();
}

QAction* RunToolBar::primaryAction() const
{
    return m_buttons[m_workspace.current().session().isMoving() ? 1 : 0].second;
}

void RunToolBar::addSpeed()
{
    m_speed->setRange(0, speeds.size() - 1);
    m_speed->setPageStep(10);
    m_speed->setFixedWidth(fontMetrics().height() * 7);
    m_speed->setFocusPolicy(Qt::TabFocus);
    m_speed->setAccessibleName(tr("Speed of Animate"));
    m_speed->setToolTip(m_speed->accessibleName());
    m_speedText->setMinimumWidth(fontMetrics().horizontalAdvance(speedText(800'000)));
    addWidget(m_speed);
    addWidget(m_speedText);
    connect(m_speed, &QSlider::valueChanged, this,
            [this](int index) { m_workspace.preferences().set(preference::speed, speeds.at(index)); });
}

void RunToolBar::refresh()
{
    const SessionModel& session = m_workspace.current().session();
    QString text = session.canGoOn() ? tr("Continue") : tr("Run");
    if (session.isMoving())
        text = tr("Pause");
    if (m_primary->text() != text) {
        m_primary->setText(text);
        m_primary->setIcon(session.isMoving() ? m_pauseIcon : m_runIcon);
        m_primary->setToolTip(primaryAction()->toolTip());
    }

    const int speed = std::clamp(m_workspace.preferences()[preference::speed], speeds.front(), speeds.back());
    const QSignalBlocker quiet(m_speed);
    m_speed->setValue(static_cast<int>(std::lower_bound(speeds.begin(), speeds.end(), speed) - speeds.begin()));
    m_speedText->setText(speedText(speed));

    const Document& document = m_workspace.current().document();
    const QString machine = MachineText::summary(document.settings(), document.loaded().settings.tapeSize) + " ▾";
    if (m_machine->text() != machine) {
        m_machine->setText(machine);
        fitLabels();
    }
}

void RunToolBar::resizeEvent(QResizeEvent* event)
{
    QToolBar::resizeEvent(event);
    fitLabels();
}

// The machine must stay in sight, so in a narrow window the buttons give up their labels, least needed first.
void RunToolBar::fitLabels()
{
    std::vector<Actions::Button> order = m_buttons;
    std::erase_if(order, [](const auto& button) { return button.first.group == ActionButton::Primary; });
    std::ranges::sort(order, {}, [](const auto& button) { return button.first.importance; });
    const auto neededWidth = [this] {
        int sum = 12;
        for (QAction* action : actions())
            sum += std::max(widgetForAction(action)->sizeHint().width(), widgetForAction(action)->minimumWidth()) + 4;
        return sum;
    };
    const auto setStyle = [this](QAction* action, Qt::ToolButtonStyle style) {
        static_cast<QToolButton*>(widgetForAction(action))->setToolButtonStyle(style);
    };
    for (const auto& [button, action] : order)
        setStyle(action, Qt::ToolButtonTextBesideIcon);
    for (const auto& [button, action] : order) {
        if (neededWidth() > width())
            setStyle(action, Qt::ToolButtonIconOnly);
    }
}

} // namespace tapedeck
