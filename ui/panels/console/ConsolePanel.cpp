#include "ConsolePanel.h"

#include "files/Bytes.h"
#include "widgets/BreakpointDialog.h"
#include "widgets/Dialogs.h"
#include "widgets/Theme.h"
#include "widgets/Widgets.h"
#include "wording/ValueText.h"

#include <QApplication>
#include <QClipboard>
#include <QKeyEvent>

namespace tapedeck {

namespace {

/// What a terminal sends for a key.
std::string bytesOf(const QKeyEvent& key)
{
    const QMap<int, std::string> special{
        {Qt::Key_Up, "\x1b[A"},      {Qt::Key_Down, "\x1b[B"}, {Qt::Key_Right, "\x1b[C"},
        {Qt::Key_Left, "\x1b[D"},    {Qt::Key_Home, "\x1b[H"}, {Qt::Key_End, "\x1b[F"},
        {Qt::Key_Delete, "\x1b[3~"}, {Qt::Key_Return, "\n"},   {Qt::Key_Enter, "\n"},
        {Qt::Key_Backspace, "\x7f"}, {Qt::Key_Tab, ""}};
    return special.value(key.key(), key.text().toStdString());
}

bool isText(const std::string& bytes)
{
    const QString text = QString::fromStdString(bytes);
    return text.toStdString() == bytes && std::ranges::none_of(text, [](QChar character) {
               return character.category() == QChar::Other_Control && !QStringView(u"\n\r\t\x1b").contains(character);
           });
}

bool expectsNumbers(const Lesson* lesson)
{
    return lesson && std::ranges::any_of(lesson->exercise().cases, [](const ExerciseCase& one) {
               return one.output && !isText(*one.output);
           });
}

} // namespace

ConsolePanel::ConsolePanel(Workspace& workspace)
    : Panel(workspace, tr("Output"), {&Workspace::frameArrived, &Workspace::runStateChanged})
    , m_text(new ConsoleView)
    , m_terminal(new TerminalView)
    , m_find(lineEdit())
    , m_inputLine(new InputLine)
    , m_hint(plainLabel({}, "muted"))
    , m_modes(addChoiceButtons(toolRow(), {tr("Terminal"), tr("Text"), tr("Numbers"), tr("Hex")}, this))
{
    addViewActions();
    m_modes->button(Terminal)->setToolTip(tr("Show the output as a terminal would, with colours and cursor moves"));
    m_modes->button(Text)->setToolTip(tr("Show the output as characters"));
    m_modes->button(Numbers)->setToolTip(tr("Show each byte of the output as a decimal number"));
    m_modes->button(Hex)->setToolTip(tr("Show each byte of the output as a hexadecimal number"));
    m_find->setToolTip(tr("Enter finds the next place, and Shift+Enter the one before"));
    m_hint->setWordWrap(true);
    m_hint->setIndent(6);
    m_find->setPlaceholderText(tr("Find in the output"));
    m_find->setAccessibleName(m_find->placeholderText());
    m_find->hide();
    addView(m_terminal);
    addView(m_text);
    body()->addWidget(m_find);
    body()->addWidget(m_hint);
    body()->addWidget(m_inputLine);
    for (QWidget* watched : std::initializer_list<QWidget*>{m_text, m_terminal, m_find})
        watched->installEventFilter(this);
    const auto goToOrigin = [this](std::uint64_t byte) { session().goToOrigin(byte); };
    connect(m_text, &ConsoleView::byteChosen, this, goToOrigin);
    connect(m_terminal, &TerminalView::byteChosen, this, goToOrigin);
    connect(m_modes, &QButtonGroup::idClicked, this, [this](int id) { choose(static_cast<Mode>(id)); });
    connect(m_find, &QLineEdit::textEdited, this, [this] { find(0); });
    const auto makeWay = [this] {
        if (replacesInput())
            session().cutInput();
    };
    connect(m_inputLine, &InputLine::sent, this, [=, this](const std::string& bytes) {
        makeWay();
        session().sendInput(bytes);
    });
    connect(m_inputLine, &InputLine::ended, this, [=, this] {
        makeWay();
        session().endInput();
    });
    connect(&workspace, &Workspace::lessonChanged, this, [this] {
        outputView().expectsNumbers.reset();
        refresh();
    });
    workspace.follow({&Workspace::runStateChanged}, this, [this] { noticeRunState(); });
    // Also while hidden, since the views must let go of a tab that is being closed.
    connect(&workspace, &Workspace::currentChanged, this, &ConsolePanel::refresh);
    connect(&workspace, &Workspace::closing, this, [this](const Tab* closed) { m_views.remove(closed); });
}

void ConsolePanel::addViewActions()
{
    addListAction(m_text, tr("Copy"), QKeySequence::Copy, [this] {
        copy();
    })->setToolTip(tr("Copy the selection, or else all of the output"));
    addListAction(m_text, tr("Save…"), {}, [this] { save(); })->setToolTip(tr("Save the whole output to a file"));
    m_text->addAction(tr("Why?"), this, &ConsolePanel::askWhy);
    m_text->addAction(tr("Find…"), this, &ConsolePanel::openFind);
    m_text->addAction(tr("Break on This Text…"), this, &ConsolePanel::askForBreak);
    m_wrap = m_text->addAction(tr("Wrap Long Lines"), this,
                               [this](bool isOn) { preferences().set(preference::wrapsOutput, isOn); });
    m_text->addAction(tr("Show as a Terminal"), this, [this] { choose(Terminal); });
    m_text->addAction(tr("Size of the Terminal…"), this, &ConsolePanel::askForSize);
    m_keys = m_text->addAction(tr("Send Each Key at Once"), this, [this](bool isOn) {
        outputView().sendsKeys = isOn;
        refresh();
        setFocus();
    });
    m_wrap->setCheckable(true);
    m_keys->setCheckable(true);
    m_terminal->addActions(m_text->actions());
    m_terminal->setContextMenuPolicy(Qt::ActionsContextMenu);
    m_inputLine->offerKeys(m_keys);
}

ConsolePanel::Mode ConsolePanel::mode()
{
    OutputView& shown = outputView();
    if (!shown.expectsNumbers)
        shown.expectsNumbers = expectsNumbers(tab().task());
    if (*shown.expectsNumbers)
        return shown.chosen.value_or(Numbers);
    return shown.chosen.value_or(shown.usesEscapes ? Terminal : Text);
}

void ConsolePanel::choose(Mode mode)
{
    outputView().chosen = mode;
    refresh();
}

void ConsolePanel::noticeRunState()
{
    const RunState state = session().isLive() ? frame().state : RunState::Idle;
    const RunState before = std::exchange(m_state, state);
    if (before == state)
        return;
    const bool isUnread = state == RunState::Ended && before == RunState::Running
        && !session().transcript().output.empty() && parentWidget()->isVisible();
    if (state == RunState::AwaitingInput || isUnread)
        emit attentionWanted();
    if (state == RunState::AwaitingInput)
        (outputView().sendsKeys ? static_cast<QWidget*>(this) : m_inputLine)->setFocus();
}

void ConsolePanel::lookForEscapes()
{
    const Transcript& transcript = session().transcript();
    OutputView& shown = outputView();
    if (std::exchange(shown.rewrites, transcript.rewrites) != transcript.rewrites) {
        shown.scanned = 0;
        shown.usesEscapes = shown.usesEscapes && transcript.begin > 0;
    }
    // A sequence may have been cut by the end of the last piece.
    const std::uint64_t from = std::clamp(shown.scanned, transcript.begin + 2, transcript.end() + 2) - 2;
    shown.usesEscapes =
        shown.usesEscapes || usesEscapes(std::string_view(transcript.output).substr(from - transcript.begin));
    shown.scanned = transcript.end();
}

const Transcript& ConsolePanel::shownTranscript()
{
    if (!session().viewport().hidesFuture || !frame().isInPast)
        return session().transcript();
    const std::uint64_t rewrites = m_past.rewrites + 1;
    m_past = session().transcript().upTo(frame());
    m_past.rewrites = rewrites;
    return m_past;
}

void ConsolePanel::refresh()
{
    const Transcript& transcript = shownTranscript();
    const std::uint64_t present = session().isActive() ? frame().snapshot.registers.outputWritten : transcript.end();
    lookForEscapes();
    const bool isTerminal = mode() == Terminal;
    const bool hadFocus = m_text->hasFocus() || m_terminal->hasFocus();
    m_modes->button(mode())->setChecked(true);
    offer(m_modes->button(Terminal), isTerminal || outputView().usesEscapes);
    QWidget* view = isTerminal ? static_cast<QWidget*>(m_terminal) : m_text;
    view->show();
    if (hadFocus)
        view->setFocus();
    setFocusProxy(view);
    m_terminal->setVisible(isTerminal);
    m_text->setVisible(!isTerminal);
    showInput();
    m_hint->setText(hint());
    m_hint->setVisible(!m_hint->text().isEmpty());
    m_wrap->setChecked(preferences()[preference::wrapsOutput]);

    const auto sideOf = [this](const Preference<int>& side) {
        return std::clamp(preferences()[side], 1, ScreenSize::largest);
    };
    static const Transcript none;
    const std::size_t typed = session().isActive() ? transcript.typedBy(frame()) : transcript.typed.size();
    m_terminal->setOutdated(isOutdated());
    m_text->setOutdated(isOutdated());
    m_text->setTypingAhead(typed == 0 || transcript.typedAt[typed - 1] < present);
    m_terminal->setFont(monoFont(magnifiedFont()));
    m_terminal->setTranscript(isTerminal ? transcript : none, present + typed,
                              {sideOf(preference::screenColumns), sideOf(preference::screenRows)});
    m_text->setFont(monoFont(magnifiedFont(), 1.05));
    m_text->setTranscript(isTerminal ? none : transcript, isTerminal ? 0 : present,
                          static_cast<ConsoleRows::Mode>(std::max(mode() - Text, 0)),
                          m_wrap->isChecked() || workspace().magnification() > 1);
    if (isVisible() && (isTerminal || m_text->isOutgrown()))
        emit roomWanted();
}

// Input that was prepared is offered for replacing only right before a `,`, or the line would always be in the way.
bool ConsolePanel::replacesInput() const
{
    const std::optional<Pc> next = session().nextCommand();
    return session().canCutInput() && next
        && (!session().transcript().typed.empty() || session().loaded().program->info(*next).action == Action::Read);
}

void ConsolePanel::showInput()
{
    const Transcript& transcript = session().transcript();
    const bool isWaiting = session().isLive() && frame().state == RunState::AwaitingInput;
    // The line stays between questions, so that nothing typed ahead lands in the editor.
    const bool takesMore = session().canGoOn() && !transcript.hasInputEnded && (isWaiting || !transcript.typed.empty());
    const bool takesLines = !outputView().sendsKeys && (takesMore || replacesInput());
    if (!takesLines && m_inputLine->isAncestorOf(QApplication::focusWidget()))
        setFocus();
    m_inputLine->setVisible(takesLines);
    if (replacesInput())
        m_inputLine->setPurpose(InputLine::Replacement);
    else
        m_inputLine->setPurpose(isWaiting ? InputLine::Answer : InputLine::More);
    m_inputLine->setTextFont(magnifiedFont());
    m_keys->setChecked(outputView().sendsKeys);
}

QString ConsolePanel::hint()
{
    const Registers& registers = frame().snapshot.registers;
    const Transcript& transcript = session().transcript();
    if (isOutdated())
        return transcript.end() == 0 && transcript.typed.empty() ? QString() : tr("This is from an earlier run.");
    if (outputView().sendsKeys && session().canGoOn())
        return tr("Each key goes to the program at once. Ctrl+D ends its input.");
    if (replacesInput())
        return tr("If you type input here, the later steps are forgotten.");
    if (registers.readsPastEnd > 100)
        return tr("The program keeps reading past the end of its input. It may expect another “End of input” in "
                  "Run > Machine > Settings.");
    if (mode() == Terminal)
        return {};
    if (session().isLive() && registers.outputWritten < transcript.end() && session().state() == RunState::Paused
        && !session().viewport().hidesFuture)
        return workspace().magnification() > 1 ? QString() : tr("Grey output lies ahead. Click it to go to its step.");
    return transcript.begin > 0 ? tr("%1 earlier bytes are not shown.").arg(grouped(transcript.begin)) : QString();
}

bool ConsolePanel::eventFilter(QObject* watched, QEvent* event)
{
    if (event->type() != QEvent::KeyPress)
        return false;
    const auto& key = *static_cast<QKeyEvent*>(event);
    if (watched != m_find)
        return takeKey(key);
    if (key.key() == Qt::Key_Return || key.key() == Qt::Key_Enter)
        find(key.modifiers() & Qt::ShiftModifier ? -1 : 1);
    if (key.key() == Qt::Key_Escape) {
        setFocus();
        m_find->hide();
    }
    return false;
}

bool ConsolePanel::takeKey(const QKeyEvent& key)
{
    if (m_inputLine->isVisible() && !key.text().isEmpty() && key.text().front().isPrint()) {
        m_inputLine->type(key.text());
        return true;
    }
    const bool isEnd = key.keyCombination() == (Qt::CTRL | Qt::Key_D);
    if (!outputView().sendsKeys || !session().canGoOn() || session().transcript().hasInputEnded
        || (!isEnd && bytesOf(key).empty()))
        return false;
    if (isEnd)
        session().endInput();
    else
        session().sendInput(bytesOf(key), false);
    return true;
}

bool ConsolePanel::openFind()
{
    emit attentionWanted();
    if (mode() == Terminal)
        choose(Text);
    m_find->show();
    m_find->setFocus();
    m_find->selectAll();
    return true;
}

void ConsolePanel::find(int direction)
{
    setStyleName(m_find, m_text->find(m_find->text().toStdString(), direction) ? "" : "notFound");
    m_find->setAccessibleDescription(m_find->objectName().isEmpty() ? QString() : tr("Not found"));
}

bool ConsolePanel::askWhy()
{
    const std::optional<std::uint64_t> byte = mode() == Terminal ? m_terminal->caret() : m_text->caret();
    if (byte && session().isLive())
        tab().why().askAboutOutput(*byte);
    return byte.has_value();
}

void ConsolePanel::askForBreak()
{
    std::string selected = m_terminal->hasSelection() ? m_terminal->text().toStdString() : "";
    if (m_text->hasSelection())
        selected = m_text->selectedBytes().substr(0, limits::conditionLength);
    editOutputBreak(this, session().marks(), {.bytes = selected});
}

void ConsolePanel::askForSize()
{
    auto* dialog = new FormDialog(this, tr("Size of the Terminal"));
    const QLineEdit* columns =
        dialog->addLine(tr("&Columns:"), QString::number(preferences()[preference::screenColumns]));
    const QLineEdit* rows = dialog->addLine(tr("&Rows:"), QString::number(preferences()[preference::screenRows]));
    dialog->ask([=, this] {
        const std::int64_t width = numberIn(*columns, tr("The number of columns"), 1, ScreenSize::largest);
        const std::int64_t height = numberIn(*rows, tr("The number of rows"), 1, ScreenSize::largest);
        preferences().set(preference::screenColumns, static_cast<int>(width));
        preferences().set(preference::screenRows, static_cast<int>(height));
    });
}

void ConsolePanel::copy()
{
    const std::string_view bytes = m_text->selectedBytes();
    const QByteArray data(bytes.data(), std::ssize(bytes));
    QString text = QString::fromUtf8(mode() == Hex ? data.toHex(' ') : data);
    if (mode() == Numbers) {
        text.clear();
        for (const unsigned char byte : bytes)
            text += (text.isEmpty() ? "" : " ") + QString::number(byte);
    }
    QApplication::clipboard()->setText(mode() == Terminal ? m_terminal->text() : text);
}

void ConsolePanel::save()
{
    askForSavePath(this, {tab().file().siblingPath(".out")}, [this](const QString& path) {
        if (session().transcript().begin == 0)
            return saveFile(
                path,
                QByteArray::fromStdString(convertOutput(session().transcript().output, frame().settings.newline)));
        tab().exportTo(path, [](Debugger& debugger, const Monitor& monitor, OutputSink& file) {
            OutputNewlines converted(debugger.machine().settings.newline, file);
            const bool isWhole = debugger.goTo(debugger.history().furthest(), monitor) != StopReason::Interrupted
                && debugger.copyOutput(converted, monitor);
            converted.finish();
            return isWhole;
        });
    });
}

} // namespace tapedeck
