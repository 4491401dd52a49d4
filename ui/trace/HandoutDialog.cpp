#include "trace/HandoutDialog.h"

#include "files/Bytes.h"
#include "machine/Options.h"
#include "wording/ProblemText.h"

#include <QBuffer>

#include <QPdfWriter>

namespace tapedeck {

HandoutDialog::HandoutDialog(QWidget* parent, Session& session)
    : FormDialog(parent, tr("Export the Trace"))
    , m_session(session)
    , m_first(addLine(tr("&From step:")))
    , m_last(addLine(tr("&To step:")))
    , m_format(new QComboBox)
    , m_blanks(new QComboBox)
    , m_withProgram(new QCheckBox(tr("Put the &program above the table")))
{
    constexpr StepCount usualRows = 100;
    const Frame& frame = session.run().frame();
    const StepCount first = frame.furthest <= usualRows || frame.step() == frame.furthest ? 0 : frame.step();
    m_first->setText(QString::number(first));
    m_last->setText(QString::number(std::min(first + usualRows, frame.furthest)));
    for (const auto& [name, ending] :
         {std::pair<QString, QString>("PDF", ".pdf"), {"HTML", ".html"}, {"CSV", ".csv"}, {tr("Text"), ".txt"}})
        m_format->addItem(name, ending);
    m_blanks->addItems(
        {tr("Nothing"), tr("The second half of the rows"), tr("The values"), tr("The values and the pointer")});
    m_withProgram->setEnabled(session.document().text().size() <= 20'000);
    m_withProgram->setChecked(m_withProgram->isEnabled());
    form()->addRow(tr("F&ormat:"), m_format);
    form()->addRow(tr("Leave &blank:"), m_blanks);
    form()->addRow(QString(), m_withProgram);
}

void HandoutDialog::exportHandout()
{
    const auto furthest = static_cast<std::int64_t>(std::min(m_session.run().frame().furthest, limits::steps - 1));
    std::int64_t first = 0;
    std::int64_t last = 0;
    const auto read = [&] {
        first = numberInRange(tr("The first step").toStdString(), digitsOf(m_first->text()), 0, furthest);
        last = numberInRange(tr("The last step").toStdString(), digitsOf(m_last->text()), first,
                             first + std::min<std::int64_t>(furthest - first, Handout::mostRows - 1));
    };
    if (!run(read))
        return;
    const QString ending = m_format->currentData().toString();
    const QString path = askForSavePath(parentWidget(), m_session.file().siblingPath(ending),
                                        m_format->currentText() + " (*" + ending + ')');
    if (path.isEmpty())
        return;

    const auto blanks = static_cast<Handout::Blanks>(m_blanks->currentIndex());
    const auto make = [=](Debugger& debugger, const Monitor& monitor) {
        return makeHandout(debugger, first, last, blanks, monitor);
    };
    const QString title =
        fillIn(tr("%1, steps %2 to %3"), {m_session.file().name(), QString::number(first), QString::number(last)});
    const QString program = m_withProgram->isChecked() ? m_session.document().text() : QString();
    m_session.run().query<Handout>(make, &m_session, [=, session = &m_session](Handout handout) {
        handout.title = title.toStdString();
        handout.program = program.toStdString();
        handout.headings = {.step = tr("step").toStdString(),
                            .command = tr("command").toStdString(),
                            .pointer = "ptr",
                            .cells = handout.headings.cells,
                            .input = tr("in").toStdString(),
                            .output = tr("out").toStdString()};
        try {
            saveFile(path, render(handout, ending));
            session->notices().withdraw("export");
        } catch (const Refusal& refusal) {
            session->notices().post({"export", ProblemText::of(refusal.problem()) + '.'});
        }
    });
}

QByteArray HandoutDialog::render(const Handout& handout, const QString& ending)
{
    if (ending != ".pdf")
        return QByteArray::fromStdString(ending == ".txt"       ? handout.toText()
                                             : ending == ".csv" ? handout.toCsv()
                                                                : handout.toHtml());
    QBuffer file;
    file.open(QIODevice::WriteOnly);
    QPdfWriter pdf(&file);
    const std::size_t columns = handout.headings.cells.size();
    pdf.setTitle(QString::fromStdString(handout.title));
    pdf.setPageOrientation(columns > 10 ? QPageLayout::Landscape : QPageLayout::Portrait);
    QTextDocument document;
    document.setDefaultFont(QFont(document.defaultFont().family(), columns > 18 ? 6 : 10));
    document.setDefaultStyleSheet("body { color: black }");
    document.setHtml(QString::fromStdString(handout.toHtml()));
    document.print(&pdf);
    return file.data();
}

} // namespace tapedeck
