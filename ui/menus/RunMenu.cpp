#include "menus/RunMenu.h"

#include "common/Dialogs.h"
#include "machine/Options.h"
#include "theme/Theme.h"

namespace tapedeck {
namespace {

QAction* dressed(QAction* action, const QString& icon, const QString& shortText = {})
{
    action->setIcon(themedIcon(icon));
    action->setIconText(shortText);
    action->setToolTip(action->text().remove('&') + " (" + action->shortcut().toString(QKeySequence::NativeText) + ')');
    return action;
}

} // namespace

RunMenu::RunMenu(const Shell& shell)
    : WindowMenu(shell, tr("&Run"))
{
    addRunning();
    addSeparator();
    addStepping();
    addSeparator();
    addGoingBack();
    addSeparator();
    m_buttons.animate = dressed(addAnimation(tr("&Animate"), "F7", RunController::Animation::Forwards), "animate");
    dressed(addAnimation(tr("Animate Back&wards"), "Shift+F7", RunController::Animation::Backwards), "animate-back");
}

void RunMenu::addRunning()
{
    m_buttons.resume = dressed(add(tr("&Run or Continue"), "F5", [this] { run().resume(); }), "run");
    m_buttons.resume->setAutoRepeat(false);
    m_buttons.pause = dressed(add(tr("&Pause"), "F6; Pause", [this] { run().pause(); }), "pause");
    m_buttons.stop =
        dressed(add(
                    tr("S&top"), "Shift+F5", [this] { run().stop(); }, [this] { return run().isActive(); }),
                "stop");
    m_buttons.restart = dressed(add(tr("R&estart"), "Ctrl+Shift+F5", [this] { run().restart(); }), "restart");
}

void RunMenu::addStepping()
{
    m_buttons.step = dressed(add(tr("&Step"), "F11", [this] { run().step(); }), "step");
    m_buttons.over = dressed(add(tr("Step &Over"), "F10", [this] { run().stepOver(); }), "over", tr("Over"));
    m_buttons.out = dressed(add(tr("Step O&ut"), "Shift+F11", [this] { run().stepOut(); }), "out", tr("Out"));
    add(tr("Run to &Cursor"), "Ctrl+F10", [this] {
        if (const std::optional<Pc> pc = editor().commandAtCaret())
            run().runTo(*pc);
    });
}

void RunMenu::addGoingBack()
{
    // Not tied to the step, which lags behind keys that are pressed in quick succession.
    const auto isLive = [this] { return run().isLive(); };
    m_buttons.back = dressed(add(
                                 tr("Step &Back"), "F8", [this] { run().stepBack(); }, isLive),
                             "back", tr("Back"));
    dressed(add(
                tr("Step Bac&k Over"), "Shift+F8", [this] { run().stepBackOver(); }, isLive),
            "back-over");
    m_buttons.reverse = dressed(add(
                                    tr("Re&verse Continue"), "Ctrl+F8", [this] { run().reverseContinue(); }, isLive),
                                "reverse", tr("Reverse"));
    add(tr("&Go to Step…"), "Ctrl+Shift+G", [this] { askForStep(); });
}

QAction* RunMenu::addAnimation(const QString& text, const QString& keys, RunController::Animation animation)
{
    const auto isOn = [this, animation] { return run().animation() == animation; };
    QAction* action = add(
        text, keys,
        [=, this] {
            run().animate(isOn() ? RunController::Animation::Off : animation);
            emit session().changed();
        },
        [this, animation] { return animation == RunController::Animation::Forwards || run().isLive(); });
    action->setCheckable(true);
    action->setAutoRepeat(false);
    keepUpdated([=] { action->setChecked(isOn()); });
    return action;
}

void RunMenu::askForStep()
{
    askFor(&shell().window, tr("Go to Step"), tr("Step:"), QString::number(run().frame().step()),
           [this](const QString& typed) { run().goTo(stepNumber(tr("The step").toStdString(), digitsOf(typed))); });
}

} // namespace tapedeck
