#include "console/ConsolePanel.h"

#include "common/Dialogs.h"
#include "common/Widgets.h"
#include "theme/Theme.h"
#include "wording/ProblemText.h"

#include <QApplication>
#include <QClipboard>

#include <QSaveFile>

namespace tapedeck {
namespace {

/// Replays the run into a file, for output that is more than the console keeps. Throws a Refusal.
void saveByReplay(const QString& path, Debugger& debugger, const Monitor& monitor)
{
    struct FileSink : OutputSink {
        QSaveFile file;
        void write(std::string_view bytes) override { file.write(bytes.data(), std::ssize(bytes)); }
    } sink;
    sink.file.setFileName(path);
    OutputNewlines converted(debugger.machine().settings.newline, sink);
    const bool isOpen = sink.file.open(QIODevice::WriteOnly);
    if (isOpen && !debugger.copyOutput(converted, monitor))
        return;
    converted.finish();
    if (!isOpen || !sink.file.commit())
        throw Refusal(ProblemKind::CannotWrite, {path.toStdString(), sink.file.errorString().toStdString()});
}

} // namespace

ConsolePanel::ConsolePanel(Workspace& workspace)
    : Panel(workspace, tr("Output"))
    , m_view(new ConsoleView)
    , m_inputLine(new InputLine)
    , m_hint(plainLabel({}, "muted"))
    , m_modes(addChoiceButtons(toolRow(), {tr("Text"), tr("Hex")}, this))
{
    addListAction(m_view, tr("Copy"), QKeySequence::Copy, [this] { copy(); });
    addListAction(m_view, tr("Save…"), {}, [this] { save(); });
    m_wrap = m_view->addAction(tr("Wrap Long Lines"), this,
                               [this](bool isOn) { preferences().set(preference::wrapsOutput, isOn); });
    m_wrap->setCheckable(true);
    m_hint->setWordWrap(true);
    m_hint->setIndent(6);
    addView(m_view);
    body()->addWidget(m_hint);
    body()->addWidget(m_inputLine);
    connect(m_modes, &QButtonGroup::idClicked, this, &ConsolePanel::refresh);
    connect(m_view, &ConsoleView::byteChosen, this, [this](std::uint64_t byte) { run().goToOrigin(byte); });
    connect(m_view, &ConsoleView::textTyped, this, [this](const QString& text) {
        if (m_inputLine->isVisible())
            m_inputLine->type(text);
    });
    connect(m_inputLine, &InputLine::sent, this, [this](const std::string& bytes) { run().sendInput(bytes); });
    connect(m_inputLine, &InputLine::ended, this, [this] { run().endInput(); });
    connect(&workspace, &Workspace::changed, this, &ConsolePanel::noticeWaiting);
    // Also while hidden, since the view must let go of a session that is being closed.
    connect(&workspace, &Workspace::currentChanged, this, &ConsolePanel::refresh);
}

void ConsolePanel::noticeWaiting()
{
    const bool isWaiting = run().isLive() && frame().activity == Activity::WaitingForInput;
    if (std::exchange(m_wasWaiting, isWaiting) || !isWaiting)
        return;
    emit attentionWanted();
    m_inputLine->setFocus();
}

void ConsolePanel::refresh()
{
    const Transcript& transcript = run().transcript();
    const bool isWaiting = run().isLive() && frame().activity == Activity::WaitingForInput;
    // The line stays between questions, so that nothing typed ahead lands in the editor.
    const bool takesInput = run().isLive() && !transcript.hasInputEnded && frame().snapshot.status == Status::Paused
        && (isWaiting || !transcript.typed.empty());
    if (!takesInput && m_inputLine->hasFocus())
        m_view->setFocus();
    m_inputLine->setVisible(takesInput);
    m_inputLine->setAsking(isWaiting);
    m_inputLine->setTextFont(magnifiedFont());
    m_hint->setText(hint());
    m_hint->setVisible(!m_hint->text().isEmpty());
    m_wrap->setChecked(preferences()[preference::wrapsOutput]);
    m_view->setFont(monoFont(magnifiedFont(), 1.05));
    m_view->setTranscript(transcript, run().isActive() ? frame().snapshot.registers.outputWritten : transcript.end(),
                          m_modes->checkedId() == 1, m_wrap->isChecked() || workspace().magnification() > 1);
}

QString ConsolePanel::hint() const
{
    const Registers& registers = frame().snapshot.registers;
    const Transcript& transcript = run().transcript();
    if (registers.readsPastEnd > 100)
        return tr("The program keeps reading past the end of its input. It may expect another “End of input” in "
                  "Machine > Settings.");
    if (run().isLive() && registers.outputWritten < transcript.end() && frame().activity == Activity::Paused)
        return workspace().magnification() > 1 ? QString() : tr("Grey output lies ahead. Click it to go to its step.");
    return transcript.begin > 0 ? tr("%1 earlier bytes are not shown.").arg(grouped(transcript.begin)) : QString();
}

void ConsolePanel::copy()
{
    const std::string_view bytes = m_view->selectedBytes();
    const QByteArray data(bytes.data(), std::ssize(bytes));
    QApplication::clipboard()->setText(QString::fromUtf8(m_modes->checkedId() == 1 ? data.toHex(' ') : data));
}

void ConsolePanel::save()
{
    const QString suggested = session().file().siblingPath(".out");
    if (run().transcript().begin == 0 || !run().isActive()) {
        saveAs(this, suggested, {}, [this](const QString&) {
            return QByteArray::fromStdString(convertOutput(run().transcript().output, frame().settings.newline));
        });
    } else if (const QString path = askForSavePath(this, suggested); !path.isEmpty()) {
        const auto write = [path](Debugger& debugger, const Monitor& monitor) {
            saveByReplay(path, debugger, monitor);
            return std::optional<bool>();
        };
        run().query<bool>(write, this, {});
    }
}

} // namespace tapedeck
