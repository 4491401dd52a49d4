#include "Commands.h"
#include "Messages.h"
#include "Streams.h"
#include "Table.h"

#include "files/Bytes.h"
#include "files/Encoding.h"
#include "machine/Options.h"
#include "submissions/Feedback.h"
#include "submissions/GradeReport.h"
#include "submissions/Worksheet.h"
#include "wording/GradeText.h"
#include "wording/MarkingText.h"

#include <QFileInfo>

#include <algorithm>
#include <iostream>

namespace tapedeck::cli {
namespace {

void showProgress(const std::string& text)
{
    if (platform::File(platform::File::Errors).isTerminal())
        std::cerr << "\r\x1b[K" + text;
}

void showNotes(const QString& lines)
{
    for (const QString& line : lines.split('\n', Qt::SkipEmptyParts))
        std::cerr << "tapedeck-cli: note: " + printable(line.toStdString()) + '\n';
}

bool passes(const StudentGrades& student)
{
    return student.verdict() == Verdict::Passed;
}

bool isFromMoodle(const StudentGrades& student)
{
    return student.identity.platform == Identity::Moodle;
}

std::string gradesAsTable(const ClassGrades& grades, bool namesStudents)
{
    const Sheet& sheet = grades.sheet;
    const bool hasPoints = sheet.isFolder
        || std::ranges::any_of(sheet.tasks.front().exercise.cases, [](const auto& one) { return one.points != 1; });
    const auto share = [](double points, double most) {
        return GradeText::points(points) + '/' + GradeText::points(most);
    };
    QStringList headings{namesStudents ? "Student" : "File"};
    for (const Task& task : sheet.tasks)
        headings << (sheet.isFolder ? task.title() : "Passed");
    std::vector<QStringList> rows{headings + QStringList{"Points", "Verdict", "First failure"}};
    for (const StudentGrades& student : grades.students) {
        QStringList row{namesStudents ? student.identity.withId() : student.path};
        for (std::size_t task = 0; task < sheet.tasks.size(); ++task) {
            row << (sheet.isFolder ? share(grades.points(student, task), sheet.tasks[task].exercise.maxPoints())
                                   : QString("%1/%2").arg(student.passedCount()).arg(student.caseCount()));
        }
        rows.push_back(row << share(grades.points(student), sheet.maxPoints())
                           << QString::fromUtf8(verdictName(student.verdict()))
                           << detailOf(student, sheet, Reader::CommandLine));
    }
    for (QStringList& row : rows) {
        if (!hasPoints)
            row.removeAt(2);
    }
    return alignedTable(rows)
        + "\nSubmissions that pass every case: " + std::to_string(std::ranges::count_if(grades.students, passes))
        + " of " + std::to_string(grades.students.size()) + '\n';
}

class GradeCommand : public Subcommand {
public:
    [[nodiscard]] std::string name() const override { return "grade"; }
    [[nodiscard]] std::string summary() const override { return "Run submissions on an exercise's cases"; }

    void declare(Arguments& arguments) override
    {
        arguments.option("EXERCISE", "", "The exercise, a JSON file, or a sheet, a folder of them", m_exercise);
        arguments.list("PATH", "A submission, or a folder or zip with one for each student", m_paths);
        arguments.choice("--format", {"table", "csv", "json"}, "How to print the grades", m_format);
        arguments.flag("--excel", "Print CSV that a German Excel opens: semicolons and decimal commas", m_isForExcel);
        arguments.option("--time-limit", "SECONDS", "For all cases of one submission; the default is 10", m_seconds);
        arguments.option("--encoding", "NAME", "The submissions' encoding, if it is not detected", m_encoding);
        arguments.option("--feedback", "PATH", "Write a feedback file for each student into this folder or zip",
                         m_feedback);
        arguments.option("--worksheet", "FILE", "Moodle's offline grading worksheet, to be filled in", m_worksheet);
        arguments.option("--worksheet-output", "FILE", "Where to write the filled worksheet", m_worksheetOutput);
    }

    ExitStatus run() override
    {
        checkUsage();
        const GradingOptions options{
            .time = std::chrono::seconds(numberInRange("--time-limit", m_seconds.value_or("10"), 1, 86'400)),
            .encoding = textOf(m_encoding),
            .progress = [](std::size_t done, std::size_t all) {
                showProgress("Graded " + std::to_string(done) + " of " + std::to_string(all));
            }};
        decode({}, {}, options.encoding); // An unknown encoding is the teacher's mistake, not every student's.
        const Sheet sheet = readSheet(textOf(m_exercise));
        const auto worksheet = m_worksheet ? std::optional(Worksheet::read(textOf(m_worksheet))) : std::nullopt;
        const ClassGrades grades = gradeClass(sheet, readStudents(m_paths), options).value_or(ClassGrades());
        showProgress({});
        print(report(grades));
        showNotes(GradeText::leftOut(grades.leftOut));
        if (m_feedback)
            saveFeedback(textOf(m_feedback), grades);
        if (worksheet) {
            const Worksheet::Filled filled = worksheet->fill(grades);
            saveFile(textOf(m_worksheetOutput), filled.csv);
            showNotes(filled.report);
        } else if (m_feedback && std::ranges::any_of(grades.students, isFromMoodle)) {
            showNotes(MarkingText::uploadOrder());
        }
        return std::ranges::all_of(grades.students, passes) ? Success : RunFault;
    }

private:
    void checkUsage() const
    {
        if (m_isForExcel && m_format.value_or("csv") != "csv")
            throw usageError("--excel goes only with --format csv");
        if (m_worksheet.has_value() != m_worksheetOutput.has_value())
            throw usageError("--worksheet and --worksheet-output go together");
        if (m_feedback == "")
            throw usageError("--feedback needs a folder or a zip");
        for (const std::string& path : m_paths) {
            if (m_feedback && QFileInfo::exists(textOf(path))
                && QFileInfo(textOf(path)) == QFileInfo(textOf(m_feedback)))
                throw usageError("--feedback must not name the submissions themselves");
        }
    }

    [[nodiscard]] std::string report(const ClassGrades& grades) const
    {
        if (m_isForExcel || m_format == "csv")
            return gradesAsCsv(grades, m_isForExcel ? CsvStyle::Excel : CsvStyle::Plain, Reader::CommandLine)
                .toStdString();
        if (m_format == "json")
            return gradesAsJson(grades, Reader::CommandLine).toStdString();
        return gradesAsTable(grades, std::ranges::any_of(m_paths, isFolderOrZip));
    }

    Argument m_exercise;
    std::vector<std::string> m_paths;
    Argument m_format;
    bool m_isForExcel = false;
    Argument m_seconds;
    Argument m_encoding;
    Argument m_feedback;
    Argument m_worksheet;
    Argument m_worksheetOutput;
};

} // namespace

std::unique_ptr<Subcommand> makeGradeCommand()
{
    return std::make_unique<GradeCommand>();
}

} // namespace tapedeck::cli
