#include "shell/Layouts.h"

#include <QPointer>

namespace tapedeck {

namespace {

QStringList layoutNames()
{
    return {"own", "learn", "debug"};
}

const Preference<QByteArray>& storeOf(Docks::Arrangement arrangement)
{
    const std::array stores{&preference::layout, &preference::learnLayout, &preference::debugLayout};
    return *stores.at(static_cast<int>(arrangement));
}

} // namespace

Layouts::Layouts(const Shell& shell, Presentation& presentation)
    : m_shell(shell)
    , m_presentation(presentation)
{
    connect(shell.panels.console, &Panel::roomWanted, this, &Layouts::offerRoom, Qt::QueuedConnection);
    connect(&shell.editors, &EditorTabs::maximiseToggled, this, [this] { m_shell.docks.toggleMaximised(nullptr); });
    // The panels would show a program that is out of sight behind the start page.
    connect(&shell.editors, &EditorTabs::pageShown, this, [this](bool isEditor) {
        if (!isEditor)
            m_shell.docks.maximise(nullptr);
        else if (m_isPageShown || m_shell.editors.isHidden())
            m_shell.docks.unmaximise();
        m_isPageShown = !isEditor;
    });
}

Docks::Arrangement Layouts::current() const
{
    return static_cast<Docks::Arrangement>(
        std::max<qsizetype>(layoutNames().indexOf(m_shell.preferences()[preference::layoutName]), 0));
}

void Layouts::choose(Docks::Arrangement arrangement)
{
    remember();
    m_shell.tab().notices().withdraw("layout");
    m_shell.preferences().set(preference::layoutName, layoutNames()[static_cast<int>(arrangement)]);
    restore();
}

void Layouts::restore()
{
    m_shell.docks.restoreLayout(m_shell.preferences()[storeOf(current())], current());
    showLesson();
}

void Layouts::reset()
{
    m_shell.docks.restoreLayout({});
    showLesson();
}

// Whether the Lesson panel is open depends on the tab, and not on the layout.
void Layouts::showLesson()
{
    if (m_shell.tab().lesson())
        m_shell.docks.reveal(m_shell.panels.lesson);
    else
        m_shell.docks.close(m_shell.panels.lesson);
}

void Layouts::remember()
{
    m_presentation.setOn(false);
    m_shell.preferences().set(storeOf(current()), m_shell.docks.layout());
}

// Only once, for someone who does not know of the layouts yet.
void Layouts::offerRoom()
{
    if (m_hasOfferedRoom || !m_shell.preferences()[preference::layoutName].isEmpty() || m_presentation.isOn()
        || m_shell.docks.isMaximised() || m_shell.tab().lesson()
        || m_shell.panels.console->width() > m_shell.window.width() / 2)
        return;
    m_hasOfferedRoom = true;
    m_shell.tab().notices().post(
        {"layout", tr("The Debug layout has more room for this output."), tr("Switch to It"), [self = QPointer(this)] {
             if (self)
                 self->choose(Docks::Arrangement::Debug);
         }});
}

} // namespace tapedeck
