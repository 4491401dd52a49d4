#include "shell/Menus.h"

#include "machine/Options.h"
#include "widgets/Dialogs.h"

namespace tapedeck {

void Menus::addRunMenu()
{
    using enum ActionButton::Group;
    const auto request = [this](auto member) { return [this, member] { (session().*member)(); }; };
    const auto stepping = [this](auto member, Panel::Request meaning) {
        return [=, this] {
            if (workspace.prepareStep() && !isTakenByPanel(meaning))
                (session().*member)();
        };
    };
    // Not tied to the step, which lags behind keys that are pressed in quick succession.
    const auto isLive = [this] { return session().isLive(); };
    const auto animate = [this](Animation::Direction way) {
        return [this, way] { session().animation().toggle(way); };
    };
    const auto isAnimating = [this](Animation::Direction way) {
        return [this, way] { return session().animation().direction() == way; };
    };

    begin(tr("&Run"));
    add({tr("&Run or Continue"), "F5", request(&Session::resume), {}, {}, "run", {Primary, 1}, false});
    add({tr("&Pause"), "F6; Pause", request(&Session::pause), {}, {}, "pause", {Primary, 2}});
    add({tr("S&top"),
         "Shift+F5",
         request(&Session::stop),
         [this] { return session().isActive(); },
         {},
         "stop",
         {Running, 2, 2}});
    add({tr("R&estart"), "Ctrl+Shift+F5", request(&Session::restart), {}, {}, "restart", {Running, 3, 1}});
    addSeparator();
    add({tr("&Step"), "F11", stepping(&Session::step, Panel::Request::Step), {}, {}, "step", {Stepping, 3, 8}});
    add({tr("Step &Over"),
         "F10",
         stepping(&Session::stepOver, Panel::Request::StepOver),
         {},
         {},
         "over",
         {Stepping, 4, 5, tr("Over")}});
    add({tr("Step O&ut"), "Shift+F11", request(&Session::stepOut), {}, {}, "out", {Stepping, 5, 4, tr("Out")}});
    add({tr("Run to &Cursor"), "Ctrl+F10", [this] {
             if (const std::optional<Pc> pc = editor().commandAtCaret())
                 session().runTo(*pc);
         }});
    addSeparator();
    add({tr("Step &Back"),
         "F8",
         stepping(&Session::stepBack, Panel::Request::StepBack),
         isLive,
         {},
         "back",
         {Stepping, 2, 7, tr("Back")}});
    add({tr("Step Bac&k Over"), "Shift+F8", request(&Session::stepBackOver), isLive, {}, "back-over"});
    add({tr("Re&verse Continue"),
         "Ctrl+F8",
         request(&Session::reverseContinue),
         isLive,
         {},
         "reverse",
         {Stepping, 1, 3, tr("Reverse")}});
    add({tr("&Go to Step…"), "Ctrl+Shift+G", [this] {
             askFor(&window, tr("Go to Step"), tr("Step:"), QString::number(session().frame().step()),
                    [this](const QString& typed) {
                        session().goTo(stepNumber(tr("The step").toStdString(), digitsOf(typed)));
                    });
         }});
    addSeparator();
    add({tr("&Animate"),
         "F7",
         animate(Animation::Forwards),
         {},
         isAnimating(Animation::Forwards),
         "animate",
         {Running, 1, 6},
         false});
    add({tr("Animate Back&wards"),
         "Shift+F7",
         animate(Animation::Backwards),
         isLive,
         isAnimating(Animation::Backwards),
         "animate-back",
         {},
         false});
}

} // namespace tapedeck
