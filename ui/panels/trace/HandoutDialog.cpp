#include "HandoutDialog.h"

#include "HandoutPdf.h"
#include "widgets/Theme.h"
#include "widgets/Widgets.h"
#include "wording/ProblemText.h"
#include "wording/ValueText.h"

#include <QDir>

namespace tapedeck {
namespace {

const Preference<bool> handoutFolds{"handout/fold", false};

/// The values that are read after step `first` up to `last`, or the first hundred of them.
QString valuesRead(Debugger& debugger, StepCount first, StepCount last, const Monitor& monitor)
{
    const auto readBy = [&](StepCount step) {
        const Machine* machine = debugger.inspect(step, monitor);
        return machine ? machine->registers.inputRead : 0;
    };
    QStringList values;
    const std::uint64_t end = readBy(last);
    for (std::uint64_t number = readBy(first); number < end && values.size() <= 100; ++number)
        values << (values.size() < 100 ? QString::number(debugger.input().peek(number).value) : "…");
    return values.join(' ');
}

} // namespace

HandoutDialog::HandoutDialog(QWidget* parent, Workspace& workspace)
    : FormDialog(parent, tr("Export the Trace"))
    , m_tab(workspace.current())
    , m_preferences(workspace.preferences())
    , m_first(addLine(tr("&From step:")))
    , m_last(addLine(tr("&To step:")))
    , m_format(new QComboBox)
    , m_blanks(new QComboBox)
    , m_instruction(lineEdit(m_preferences[preference::handoutInstruction]))
    , m_folds(new QCheckBox(tr("Fo&ld loops and rows of equal commands")))
    , m_withProgram(new QCheckBox(tr("Put the &program above the table")))
    , m_withName(new QCheckBox(tr("Add a line for the &name")))
    , m_withAnswers(new QCheckBox(tr("Write an &answer sheet beside it")))
{
    constexpr StepCount usualRows = 100;
    const Frame& frame = m_tab.session().frame();
    const StepCount first = frame.furthest <= usualRows || frame.step() == frame.furthest ? 0 : frame.step();
    m_first->setText(QString::number(first));
    m_last->setText(QString::number(std::min(first + usualRows, frame.furthest)));
    for (const auto& [name, ending] :
         {std::pair<QString, QString>("PDF", ".pdf"), {"HTML", ".html"}, {"CSV", ".csv"}, {tr("Text"), ".txt"}})
        m_format->addItem(name, ending);
    m_blanks->addItems(
        {tr("Nothing"), tr("The second half of the rows"), tr("The values"), tr("The values and the pointer")});
    m_format->setCurrentIndex(std::max(m_format->findData(m_preferences[preference::handoutFormat]), 0));
    m_blanks->setCurrentIndex(std::clamp(m_preferences[preference::handoutBlanks], 0, m_blanks->count() - 1));
    m_folds->setChecked(m_preferences[handoutFolds]);
    m_withProgram->setChecked(m_preferences[preference::handoutProgram]);
    m_withName->setChecked(m_preferences[preference::handoutName]);
    m_withAnswers->setChecked(m_preferences[preference::handoutAnswers]);
    m_instruction->setMinimumWidth(fontMetrics().averageCharWidth() * 64);
    form()->addRow(tr("F&ormat:"), m_format);
    form()->addRow(tr("Leave &blank:"), m_blanks);
    form()->addRow(tr("&Instruction:"), m_instruction);
    for (QCheckBox* box : {m_folds, m_withProgram, m_withName, m_withAnswers})
        form()->addRow(QString(), box);
    for (const QComboBox* choice : {m_format, m_blanks})
        connect(choice, &QComboBox::currentIndexChanged, this, &HandoutDialog::enableFields);
    enableFields();
    connect(this, &QDialog::accepted, this, &HandoutDialog::askForPath);
    ask([this] { submit(); });
}

void HandoutDialog::enableFields()
{
    const bool isSheet = m_format->currentData() != ".csv";
    const bool hasBlanks = m_blanks->currentIndex() > 0;
    const QStringList instructions{{},
                                   tr("Continue the table: fill in the pointer, the cells and the output."),
                                   tr("Fill in the cells and the output after each step."),
                                   tr("Fill in the pointer, the cells and the output after each step.")};
    m_instruction->setPlaceholderText(instructions.value(m_blanks->currentIndex()));
    m_instruction->setEnabled(isSheet);
    m_withProgram->setEnabled(isSheet && m_tab.document().text().size() <= 20'000);
    m_withName->setEnabled(isSheet && hasBlanks);
    m_withAnswers->setEnabled(hasBlanks);
}

void HandoutDialog::rememberFields()
{
    m_preferences.set(preference::handoutFormat, m_format->currentData().toString());
    m_preferences.set(preference::handoutBlanks, m_blanks->currentIndex());
    m_preferences.set(preference::handoutInstruction, m_instruction->text());
    m_preferences.set(handoutFolds, m_folds->isChecked());
    m_preferences.set(preference::handoutProgram, m_withProgram->isChecked());
    m_preferences.set(preference::handoutName, m_withName->isChecked());
    m_preferences.set(preference::handoutAnswers, m_withAnswers->isChecked());
}

void HandoutDialog::submit()
{
    const auto furthest = static_cast<std::int64_t>(std::min(m_tab.session().frame().furthest, limits::steps - 1));
    const std::int64_t first = numberIn(*m_first, tr("The first step"), 0, furthest);
    const std::int64_t most = m_folds->isChecked() ? Handout::mostFoldedSteps : Handout::mostRows - 1;
    const std::int64_t last =
        numberIn(*m_last, tr("The last step"), first, first + std::min<std::int64_t>(furthest - first, most));
    rememberFields();
    m_sheet = writerOf(first, last, false);
    if (m_withAnswers->isEnabled() && m_withAnswers->isChecked())
        m_answers = writerOf(first, last, true);
}

void HandoutDialog::askForPath()
{
    const QString ending = m_format->currentData().toString();
    const auto write = [&tab = m_tab, parent = parentWidget(), ending, sheet = m_sheet,
                        answers = m_answers](const QString& path) {
        tab.exportTo(path, sheet);
        const QFileInfo info(path);
        //: Added to a file's name
        const KnownFile beside(info.dir().filePath(info.completeBaseName() + tr("-answers") + ending));
        if (answers)
            writeOver(parent, beside, [&tab, beside, answers] { tab.exportTo(beside.path(), answers); });
    };
    askForSavePath(parentWidget(), {m_tab.file().siblingPath(ending), m_format->currentText() + " (*" + ending + ')'},
                   write);
}

Tab::Writer HandoutDialog::writerOf(StepCount first, StepCount last, bool isAnswerSheet) const
{
    const auto ifChosen = [](const QCheckBox* box, const QString& text) {
        return box->isEnabled() && box->isChecked() ? text.toStdString() : std::string();
    };
    const QString ending = m_format->currentData().toString();
    const auto blanks = static_cast<Handout::Blanks>(m_blanks->currentIndex());
    const QString title = isAnswerSheet ? tr("Answers: %1, steps %2 to %3") : tr("%1, steps %2 to %3");
    const QString pointerMark =
        ending == ".txt" ? tr("That cell's value stands in parentheses.") : tr("That cell's value is underlined.");
    const bool folds = m_folds->isChecked();
    const QString foldMarks =
        tr("“[…] ×3” is a whole loop of 3 rounds, “…] #2” a loop's second round, and “+ ×5” five equal commands.");
    Handout texts;
    texts.title = fillIn(title, {m_tab.file().name(), QString::number(first), QString::number(last)}).toStdString();
    texts.program = ifChosen(m_withProgram, m_tab.document().text());
    texts.nameLabel = ifChosen(m_withName, tr("Name:"));
    texts.instruction =
        (m_instruction->text().isEmpty() ? m_instruction->placeholderText() : m_instruction->text()).toStdString();
    texts.legend =
        sentences({tr("Each row shows the machine after its command. “ptr” is the cell that the pointer is on."),
                   pointerMark, tr("“in” is the number that was read, and “out” the character that was written."),
                   folds ? foldMarks : QString()})
            .toStdString();
    return [=, fixedFont = monoFont(font())](Debugger& debugger, const Monitor& monitor, OutputSink& file) {
        std::optional<Handout> table =
            (folds ? makeFoldedHandout : makeHandout)(debugger, first, last, blanks, monitor);
        if (!table)
            return false;
        const std::vector<Handout::Row>& whole = table->counterpart.empty() ? table->rows : table->counterpart;
        if (whole.size() == Handout::mostRows && whole.back().step != std::to_string(last))
            throw Refusal(ProblemKind::Message,
                          {tr("The handout was not written, because its %1 rows reach only to step %2")
                               .arg(grouped(Handout::mostRows), QString::fromStdString(whole.back().step))
                               .toStdString()});
        Handout handout = texts;
        if (!table->counterpart.empty()) {
            const QString read = valuesRead(debugger, first, last, monitor);
            const bool asksForCommands =
                table->rows.back().command != whole.back().command && table->rows.back().command.empty();
            handout.legend =
                sentences(
                    {QString::fromStdString(handout.legend),
                     asksForCommands ? tr("Where the command is blank, work out which one comes next.") : QString(),
                     read.isEmpty() ? QString() : tr("The input is: %1.").arg(read)})
                    .toStdString();
        }
        handout.rows = std::move(table->rows);
        handout.counterpart = std::move(table->counterpart);
        handout.headings = table->headings;
        handout.headings.step = tr("step").toStdString();
        handout.headings.command = tr("command").toStdString();
        handout.headings.input = tr("in").toStdString();
        handout.headings.output = tr("out").toStdString();
        if (isAnswerSheet)
            handout = handout.answerSheet();
        if (ending == ".txt")
            file.write(handout.toText());
        else if (ending == ".csv")
            file.write(handout.toCsv());
        else if (ending == ".html")
            file.write(handout.toHtml());
        else if (const std::optional<QByteArray> pdf = pdfOf(handout, fixedFont, monitor))
            file.write(pdf->toStdString());
        return monitor(last);
    };
}

} // namespace tapedeck
