#include "InputPanel.h"

#include "files/ProgramFile.h"
#include "language/HexBytes.h"
#include "language/NumberList.h"
#include "widgets/Dialogs.h"
#include "widgets/Theme.h"
#include "widgets/Widgets.h"
#include "wording/ProblemText.h"
#include "wording/ValueText.h"

#include <QMenu>

namespace tapedeck {

InputPanel::InputPanel(Workspace& workspace)
    : Panel(
        workspace, tr("Input"),
        {&Workspace::frameArrived, &Workspace::runStateChanged, &Workspace::inputChanged, &Workspace::programChanged})
    , m_modes(addChoiceButtons(toolRow(), {tr("Text"), tr("Numbers"), tr("Hex"), tr("File…")}, this))
    , m_repeat(flatButton(tr("Repeat"), tr("Start the input again when it is used up")))
    , m_editor(new TextArea)
    , m_chips(new InputChips)
    , m_progress(plainLabel({}, "muted"))
    , m_then(flatButton({}, tr("What happens when this input is used up")))
{
    m_modes->button(Text)->setToolTip(tr("Give the input as characters"));
    m_modes->button(Numbers)->setToolTip(tr("Give the input as decimal numbers"));
    m_modes->button(Hex)->setToolTip(tr("Give the input as hexadecimal bytes"));
    m_modes->button(File)->setToolTip(tr("Take the input from a file"));
    m_chips->setToolTip(tr("The values left of the bar have been read, and those right of it come next"));
    m_repeat->setCheckable(true);
    toolRow()->addWidget(m_repeat);
    m_editor->setMinimumHeight(fontMetrics().height() + 12);
    m_editor->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    m_progress->setIndent(6);
    m_progress->setWordWrap(true);
    auto* choices = new QMenu(m_then);
    for (const bool asks : {true, false})
        choices->addAction(asks ? tr("Ask in the Console") : tr("End of Input"), this,
                           [this, asks] { change([asks](PreparedInput& input) { input.asksAtEnd = asks; }); });
    attachMenu(m_then, choices);
    auto* status = new QHBoxLayout;
    status->addWidget(m_progress, 1);
    status->addWidget(m_then);
    addView(m_editor);
    body()->addWidget(m_chips);
    body()->addLayout(status);

    connect(m_modes, &QButtonGroup::idClicked, this, [this](int id) { chooseMode(static_cast<Mode>(id)); });
    connect(m_repeat, &QToolButton::clicked, this,
            [this](bool isOn) { change([isOn](PreparedInput& input) { input.data.repeat = isOn; }); });
    connect(&m_editor->buffer(), &TextBuffer::textChanged, this, [this] {
        draft().text = m_editor->text();
        readEditor();
    });
}

InputDraft InputPanel::draftOf(const PreparedInput& input)
{
    constexpr std::uint64_t mostToEdit = 1 << 16;
    const QString text = QString::fromStdString(input.data.bytes.substr(0, mostToEdit));
    const bool isEditable =
        input.data.size() <= mostToEdit && text.toStdString() == input.data.bytes && !text.contains('\r');
    if (input.fileName.empty() && !isEditable && input.data.size() <= mostToEdit)
        return {Hex, QByteArray::fromStdString(input.data.bytes).toHex(' '), input};
    if (!input.fileName.empty() || !isEditable)
        return {File, {}, input};
    QStringList numbers;
    for (const std::int64_t number : input.data.numbers)
        numbers << QString::number(number);
    return numbers.isEmpty() ? InputDraft{Text, text, input} : InputDraft{Numbers, numbers.join(' '), input};
}

void InputPanel::chooseMode(Mode mode)
{
    if (mode == File) {
        askToOpen(this, {.path = QFileInfo(tab().file().path()).path(), .title = tr("Input File")},
                  [this](const QString& path) { takeFile(path); });
        return refresh();
    }
    draft().mode = mode;
    readEditor();
    m_editor->setFocus();
}

bool InputPanel::takeFile(const QString& path)
{
    InputFile file;
    if (!attempt(this, [&] { file = readInputFile(path); }))
        return true;
    draft().mode = File;
    draft().input.data = {.bytes = std::move(file.bytes), .repeat = m_repeat->isChecked()};
    draft().input.fileName = QFileInfo(path).fileName().toStdString();
    apply({});
    for (const Problem& warning : file.warnings) {
        tab().notices().post({.topic = "input" + QString::number(static_cast<int>(warning.kind)),
                              .text = ProblemText::of(warning) + '.',
                              .holds = [&shown = document(), revision = document().inputRevision()] {
                                  return shown.inputRevision() == revision;
                              }});
    }
    return true;
}

void InputPanel::readEditor()
{
    // A list with a mistake leaves the last good input in place, so that saving does not drop it.
    apply(problemIn([this] {
        InputData data{.repeat = draft().input.data.repeat};
        if (draft().mode == Numbers)
            data.numbers = parseNumberList(draft().text.toStdU16String());
        else if (draft().mode == Hex)
            data.bytes = parseHexBytes(draft().text.toStdU16String());
        else
            data.bytes = draft().text.toStdString();
        draft().input.data = std::move(data);
        draft().input.fileName.clear();
    }));
}

void InputPanel::change(const std::function<void(PreparedInput&)>& edit)
{
    edit(draft().input);
    apply(std::optional(document().inputProblem()));
}

void InputPanel::apply(const std::optional<Problem>& problem)
{
    draft().isFaulty = problem.has_value();
    document().setInput(draft().input, problem);
}

void InputPanel::refresh()
{
    // A file can be large, and a running program sends many frames.
    if (draft().revision != document().inputRevision()
        && (draft().input != document().input() || draft().isFaulty != document().inputProblem().has_value()))
        draft() = draftOf(document().input());
    draft().revision = document().inputRevision();
    showDraft();
    showProgress();
}

void InputPanel::showDraft()
{
    const InputDraft& shown = draft();
    const Program& program = document().program();
    const QSignalBlocker quiet(m_editor->buffer());
    const QString text = shown.mode == File ? QString() : shown.text;
    if (m_editor->text() != text)
        m_editor->setText(text);
    m_editor->setReadOnly(shown.mode == File);
    m_editor->setFont(monoFont(magnifiedFont()));
    m_editor->setVisible(workspace().magnification() == 1);
    if (shown.mode == File)
        m_editor->setPlaceholderText(
            fillIn(tr("%1 (%2 values)"),
                   {shown.input.fileName.empty() ? tr("Stored input") : QString::fromStdString(shown.input.fileName),
                    grouped(shown.input.data.size())}));
    else if (program.input)
        m_editor->setPlaceholderText(program.dialect.bf2 ? tr("From the program's own list")
                                                         : tr("From the program's ! section"));
    else
        m_editor->setPlaceholderText(QStringList{tr("Text for the program to read"), tr("Numbers, such as 3 4 20"),
                                                 tr("Bytes, such as ff 00 1b")}[shown.mode]);
    m_modes->button(shown.mode)->setChecked(true);
    m_repeat->setChecked(shown.input.data.repeat);
}

void InputPanel::showProgress()
{
    const InputData& data = document().effectiveInput();
    const bool repeats = data.repeat && data.size() > 0;
    const std::optional<Problem>& problem = document().inputProblem();
    // A stale run's input is no longer the one in this panel.
    const Frame unread = session().isStale() ? session().startFrame() : Frame();
    const Frame& shown = session().isStale() ? unread : frame();
    const std::uint64_t read = shown.snapshot.registers.inputRead;
    m_chips->setFont(monoFont(magnifiedFont()));
    m_chips->setFrame(shown, !data.numbers.empty());
    const QString count = repeats ? tr("%1 read; %2 repeat") : tr("%1 of %2 read");
    m_progress->setText(problem ? ProblemText::of(*problem) : count.arg(grouped(read), grouped(shown.inputSize)));
    setStyleName(m_progress, problem ? "error" : "muted");
    m_progress->setVisible(problem || workspace().magnification() == 1);
    m_then->setVisible(!repeats && !problem && workspace().magnification() == 1);
    m_then->setText((document().input().asksAtEnd ? tr("then: ask in the console") : tr("then: end of input")) + " ▾");
}

} // namespace tapedeck
