#include "window/RunToolBar.h"

#include "common/Widgets.h"
#include "settings/MachineText.h"
#include "theme/Theme.h"

namespace tapedeck {
namespace {

constexpr std::array speeds{1, 2, 3, 5, 8, 12, 20, 30, 50, 80, 120, 200, 300, 500, 1000};

} // namespace

RunToolBar::RunToolBar(Workspace& workspace, const RunMenu::Actions& actions, QMenu* machineMenu)
    : QToolBar(tr("Run"))
    , m_workspace(workspace)
    , m_actions(actions)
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
    addActions({actions.animate, actions.stop, actions.restart});
    addSeparator();
    addActions({actions.reverse, actions.back, actions.step, actions.over, actions.out});
    addSeparator();
    addSpeed();
    auto* gap = new QWidget;
    gap->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    addWidget(gap);
    m_machine->setObjectName("pill");
    m_machine->setToolTip(tr("The machine that runs this program"));
    m_machine->setMenu(machineMenu);
    m_machine->setPopupMode(QToolButton::InstantPopup);
    addWidget(m_machine);
    connect(m_primary, &QToolButton::clicked, this,
            [this] { (m_workspace.current().run().isMoving() ? m_actions.pause : m_actions.resume)->trigger(); });
    connect(&workspace, &Workspace::changed, this, &RunToolBar::refresh);
    refresh();
}

void RunToolBar::addSpeed()
{
    m_speed->setRange(0, speeds.size() - 1);
    m_speed->setPageStep(2);
    m_speed->setFixedWidth(fontMetrics().height() * 6);
    m_speed->setFocusPolicy(Qt::TabFocus);
    m_speed->setAccessibleName(tr("Speed of Animate"));
    m_speed->setToolTip(m_speed->accessibleName());
    m_speedText->setMinimumWidth(fontMetrics().horizontalAdvance(tr("%1 steps/s").arg(grouped(speeds.back()))));
    addWidget(m_speed);
    addWidget(m_speedText);
    connect(m_speed, &QSlider::valueChanged, this,
            [this](int index) { m_workspace.preferences().set(preference::speed, speeds.at(index)); });
}

void RunToolBar::refresh()
{
    const RunController& run = m_workspace.current().run();
    const bool goesOn = run.isLive() && run.frame().snapshot.status == Status::Paused;
    const QString text = run.isMoving() ? tr("Pause") : goesOn ? tr("Continue") : tr("Run");
    if (m_primary->text() != text) {
        m_primary->setText(text);
        m_primary->setIcon(run.isMoving() ? m_pauseIcon : m_runIcon);
        m_primary->setToolTip((run.isMoving() ? m_actions.pause : m_actions.resume)->toolTip());
    }

    const int speed = std::clamp(m_workspace.preferences()[preference::speed], speeds.front(), speeds.back());
    const QSignalBlocker quiet(m_speed);
    m_speed->setValue(static_cast<int>(std::lower_bound(speeds.begin(), speeds.end(), speed) - speeds.begin()));
    m_speedText->setText(speed == 1 ? tr("1 step/s") : tr("%1 steps/s").arg(grouped(speed)));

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
    const RunMenu::Actions& a = m_actions;
    const std::array order{a.restart, a.stop, a.reverse, a.out, a.over, a.animate, a.back, a.step};
    const auto neededWidth = [this] {
        int sum = 12;
        for (QAction* action : actions())
            sum += std::max(widgetForAction(action)->sizeHint().width(), widgetForAction(action)->minimumWidth()) + 4;
        return sum;
    };
    const auto setStyle = [this](QAction* action, Qt::ToolButtonStyle style) {
        static_cast<QToolButton*>(widgetForAction(action))->setToolButtonStyle(style);
    };
    for (QAction* action : order)
        setStyle(action, Qt::ToolButtonTextBesideIcon);
    for (QAction* action : order) {
        if (neededWidth() > width())
            setStyle(action, Qt::ToolButtonIconOnly);
    }
}

} // namespace tapedeck
