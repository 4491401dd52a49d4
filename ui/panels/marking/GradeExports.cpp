#include "GradeExports.h"

#include "files/Bytes.h"
#include "submissions/Feedback.h"
#include "submissions/GradeReport.h"
#include "submissions/Worksheet.h"
#include "widgets/Dialogs.h"

#include <QDir>

namespace tapedeck {

GradeExports::GradeExports(Marking& marking, QWidget* parent)
    : QMenu(tr("E&xport the Grades"), parent)
    , m_marking(marking)
{
    addReport(tr("&CSV…"), ".csv",
              [](const ClassGrades& grades) { return gradesAsCsv(grades, CsvStyle::Plain, Reader::Ide); });
    addReport(tr("CSV for a German &Excel…"), ".csv",
              [](const ClassGrades& grades) { return gradesAsCsv(grades, CsvStyle::Excel, Reader::Ide); });
    addReport(tr("&JSON…"), ".json", [](const ClassGrades& grades) { return gradesAsJson(grades, Reader::Ide); });
    addSeparator();
    addAction(tr("Fill In &Moodle's Grading Worksheet…"), this, &GradeExports::fillWorksheet);
    addAction(tr("&Feedback Files as a Zip…"), this, &GradeExports::writeFeedback);
    addAction(tr("In Moodle, upload the worksheet first, then the zip"))->setEnabled(false);
}

void GradeExports::save(QWidget* parent, Marking& marking, bool asksForPath, const std::function<void()>& then)
{
    const auto write = [&marking, then](const QString& path) {
        marking.save(path);
        if (then)
            then();
    };
    const QString path = marking.onDisk().path();
    if (!asksForPath && !path.isEmpty())
        return writeOver(parent, marking.onDisk(), [=] { write(path); });
    //: Added to a file's name
    const QString suggestion = path.isEmpty() ? marking.suggestedPath(tr("-marking") + ".json") : path;
    askForSavePath(parent, {suggestion, "*.json", tr("Save the Marking")}, write);
}

void GradeExports::addReport(const QString& text, const QString& ending,
                             const std::function<QByteArray(const ClassGrades&)>& make)
{
    addAction(text, this, [=, this] {
        const std::shared_ptr<const ClassGrades> grades = m_marking.grades();
        //: Added to a file's name
        saveAs(parentWidget(), {m_marking.suggestedPath(tr("-grades") + ending), '*' + ending},
               [=] { return make(*grades); });
    });
}

void GradeExports::fillWorksheet()
{
    const std::shared_ptr<const ClassGrades> grades = m_marking.grades();
    const auto fill = [this, grades](const QString& emptyPath) {
        const Worksheet::Filled filled = Worksheet::read(emptyPath).fill(*grades);
        const QFileInfo empty(emptyPath);
        //: Added to a file's name
        const QString name = empty.completeBaseName() + tr("-filled") + ".csv";
        askForSavePath(parentWidget(), {empty.dir().filePath(name), "*.csv"}, [this, filled](const QString& path) {
            saveFile(path, filled.csv);
            inform(parentWidget(), filled.report);
        });
    };
    askToOpen(parentWidget(), {QFileInfo(m_marking.suggestedPath({})).path(), "*.csv", tr("The Worksheet from Moodle")},
              fill);
}

void GradeExports::writeFeedback()
{
    askForSavePath(parentWidget(), {m_marking.suggestedPath("-feedback.zip"), "*.zip"},
                   [grades = m_marking.grades()](const QString& path) { saveFeedback(path, *grades); });
}

} // namespace tapedeck
