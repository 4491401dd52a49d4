#include "submissions/Worksheet.h"

#include "files/Bytes.h"
#include "files/Encoding.h"
#include "submissions/Feedback.h"
#include "submissions/Participants.h"
#include "wording/GradeText.h"
#include "wording/MarkingText.h"

#include <QRegularExpression>

#include <algorithm>

namespace tapedeck {
namespace {

struct Record {
    QStringList fields;
    qsizetype line = 1;
    bool isClosed = true;
};

/// Rows without any content are left out.
std::vector<Record> parseCsv(const QString& text, QChar separator)
{
    std::vector<Record> records{{{QString()}}};
    qsizetype line = 1;
    for (qsizetype at = 0; at < text.size(); ++at) {
        Record& record = records.back();
        const QChar character = text[at];
        line += character == '\n' ? 1 : 0;
        if (character == '"' && !record.isClosed && at + 1 < text.size() && text[at + 1] == '"')
            record.fields.last() += text[++at];
        else if (character == '"' && (!record.isClosed || record.fields.last().isEmpty()))
            record.isClosed = !record.isClosed;
        else if (character == separator && record.isClosed)
            record.fields << QString();
        else if (character == '\n' && record.isClosed)
            records.push_back({{QString()}, line});
        else
            record.fields.last() += character;
    }
    std::erase_if(records, [](const Record& record) { return record.fields.join(QString()).trimmed().isEmpty(); });
    return records;
}

const QStringList maximumHeadings{"Maximum grade", "Bestwertung", "Note maximale"};

/// The headings and the rows. Above the headings may stand Excel's line `sep=,`, or a title.
std::vector<Record> parseWorksheet(const QString& text)
{
    static const QRegularExpression excelLine("^\"?sep=(.)\"?[,;\t]*$", QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression namesMaximum(R"((^|[,;\t])[" ]*()" + maximumHeadings.join('|')
                                                     + R"()[" ]*([,;\t]|$))",
                                                 QRegularExpression::CaseInsensitiveOption);
    QStringList lines = text.split('\n');
    QString separators = ",;\t";
    if (const QRegularExpressionMatch named = excelLine.match(lines.first()); named.hasMatch()) {
        separators.prepend(named.captured(1));
        lines.first().clear();
    }
    auto headings = std::ranges::find_if(lines, [](const QString& line) { return line.contains(namesMaximum); });
    if (headings == lines.end())
        headings = std::ranges::find_if(lines, [](const QString& line) { return !line.trimmed().isEmpty(); });
    if (headings == lines.end())
        return {};
    std::fill(lines.begin(), headings, QString());
    return parseCsv(lines.join('\n'),
                    std::ranges::max(separators, {}, [&](QChar one) { return headings->count(one); }));
}

/// Unlike in a report, no field is changed to keep a spreadsheet from reading it as a formula: Moodle must find what
/// it wrote.
QString csvLine(QStringList fields)
{
    static const QRegularExpression special("[\",\\s]");
    for (QString& field : fields) {
        if (field.contains(special))
            field = '"' + field.replace('"', "\"\"") + '"';
    }
    return fields.join(',') + '\n';
}

std::optional<double> gradeIn(QString field)
{
    static const QRegularExpression number(R"(^\s*\d{1,9}([.,]\d+)?\s*$)");
    return field.contains(number) ? std::optional(field.replace(',', '.').toDouble()) : std::nullopt;
}

// Moodle may hand a comment back without its HTML, so plain words say where our part begins and ends.
const QString ourBegin = "[Tapedeck]";
const QString ourEnd = "[/Tapedeck]";

struct Comment {
    QString text;
    bool hasLeftovers = false; ///< Of earlier feedback, whose end is not known.
};

/// Where there is only the teacher's own text, feedback is added only if it `hasCorrections`.
Comment withFeedback(QString old, const QString& title, const QStringList& feedback, bool hasCorrections)
{
    // Feedback without those words begins with a title and the points, and is one paragraph if it still has its HTML.
    static const QString score = R"(: (?:Points|Punkte): [\d.,]+ (?:of|von) [\d.,]+\. [^:<]+: \d+ (?:of|von) \d+\.)";
    static const QRegularExpression unmarkedParagraph("<p>([^<]*" + score + ".*?)</p>");
    static const QRegularExpression unmarkedScore(score);
    QString ours = (title + ": " + feedback.join('\n')).toHtmlEscaped();
    ours = ourBegin + ' ' + ours.replace("Tapedeck]", "Tapedeck)").replace('\n', " <br>") + ' ' + ourEnd;
    const qsizetype begin = old.indexOf(ourBegin);
    const qsizetype end = old.indexOf(ourEnd, std::max<qsizetype>(begin, 0));
    if (begin >= 0 && end >= 0)
        return {old.replace(begin, end + ourEnd.size() - begin, ours)};
    if (const QRegularExpressionMatch found = unmarkedParagraph.match(old); found.hasMatch() && begin < 0 && end < 0)
        return {old.replace(found.capturedStart(1), found.capturedLength(1), ours)};
    const bool hasLeftovers = begin >= 0 || end >= 0 || old.contains(unmarkedScore);
    if (!old.trimmed().isEmpty() && !hasLeftovers && !hasCorrections)
        return {old};
    return {"<p>" + ours + "</p>" + old.remove(ourBegin).remove(ourEnd).replace(unmarkedScore, ": "), hasLeftovers};
}

} // namespace

Worksheet Worksheet::read(const QString& path)
{
    const std::vector<Record> records = parseWorksheet(decode(readFile(path, limits::jsonBytes), path).text);
    Worksheet sheet;
    sheet.m_path = path;
    for (const Record& record : records) {
        if (sheet.m_headings.isEmpty())
            sheet.m_headings = record.fields;
        else
            sheet.m_rows.push_back(record.fields);
    }
    sheet.m_maximum = sheet.findMaximum();
    sheet.m_grade = sheet.columnNamed({"Grade", "Bewertung"});
    if (sheet.m_grade < 0)
        sheet.m_grade = sheet.m_maximum - 1;
    if (sheet.m_maximum < 0 || sheet.m_grade < 0)
        throw Refusal(ProblemKind::NotAWorksheet, {path.toStdString()});
    for (auto record = records.begin() + 1; record != records.end(); ++record) {
        if (!record->isClosed || record->fields.size() != sheet.m_headings.size()
            || !gradeIn(record->fields[sheet.m_maximum]))
            throw Refusal(ProblemKind::WorksheetBadRow, {path.toStdString(), std::to_string(record->line)});
    }
    return sheet;
}

qsizetype Worksheet::columnNamed(const QStringList& headings) const
{
    const auto found = std::ranges::find_if(
        m_headings, [&](const QString& heading) { return headings.contains(heading.trimmed(), Qt::CaseInsensitive); });
    return found == m_headings.end() ? -1 : found - m_headings.begin();
}

// In a language that is not known here, it is the last column with the same number in every row, which has grades or
// nothing to its left and words to its right.
qsizetype Worksheet::findMaximum() const
{
    if (const qsizetype named = columnNamed(maximumHeadings); named >= 0 || m_rows.empty())
        return named;
    for (qsizetype column = m_headings.size() - 1; column > 1; --column) {
        const double most = gradeIn(m_rows.front().value(column)).value_or(0);
        const auto fits = [&](const QStringList& row) {
            const QString grade = row.value(column - 1).trimmed();
            return gradeIn(row.value(column)) == most && (grade.isEmpty() || gradeIn(grade))
                && !gradeIn(row.value(column + 1));
        };
        if (most > 0 && std::ranges::all_of(m_rows, fits))
            return column;
    }
    return -1;
}

Worksheet::Filled Worksheet::fill(const ClassGrades& grades) const
{
    const qsizetype identifier = std::max<qsizetype>(columnNamed({"Identifier", "ID"}), 0);
    const qsizetype named = columnNamed({"Full name", "Vollständiger Name"});
    const ParticipantColumns columns{
        .identifier = identifier,
        .name = named < 0 && identifier + 1 < m_grade ? identifier + 1 : named,
        .team = columnNamed({"Group", "Gruppe", "Groupe", "Gruppo", "Groep", "Grupo", "Grupp", "Grup"}),
        .grade = m_grade};
    const ParticipantMatches matches = matchParticipants(m_rows, columns, grades);
    const qsizetype comments =
        columnNamed({"Feedback comments", "Feedback als Kommentar", "Feedback par commentaires"});
    const double most = grades.sheet.maxPoints();
    QString csv = csvLine(m_headings);
    int filled = 0;
    int replaced = 0;
    QStringList leftEmpty;
    QStringList withLeftovers;
    for (std::size_t index = 0; index < m_rows.size(); ++index) {
        QStringList row = m_rows[index];
        const QString name = row.value(columns.name, row[identifier]);
        if (const StudentGrades* student = matches.students[index]) {
            const double share = most > 0 ? grades.points(*student) / most : 0;
            const double scaled = roundPoints(share * gradeIn(row[m_maximum]).value_or(0));
            ++filled;
            replaced += gradeIn(row[m_grade]).value_or(scaled) == scaled ? 0 : 1;
            row[m_grade] = QString::number(scaled, 'f', 2).replace('.', row[m_maximum].contains(',') ? ',' : '.');
            if (comments >= 0) {
                const Comment comment = withFeedback(row[comments], grades.sheet.title(), feedbackOn(*student, grades),
                                                     grades.corrections.contains(student->identity));
                row[comments] = comment.text;
                if (comment.hasLeftovers)
                    withLeftovers << name;
            }
        } else if (!matches.rowsInDoubt.contains(index)) {
            leftEmpty << name;
        }
        csv += csvLine(row);
    }
    if (filled == 0 && matches.doubts.isEmpty())
        throw Refusal(ProblemKind::WorksheetNoMatch, {m_path.toStdString()});
    if (filled == 0)
        refuseWith(matches.doubts.join('\n').chopped(1));
    QStringList report{GradeText::worksheet(filled, replaced, leftEmpty, matches.notListed)};
    report << matches.doubts << MarkingText::earlierComments(withLeftovers)
           << (comments < 0 ? MarkingText::noCommentColumn() : QString()) << MarkingText::uploadOrder()
           << (matches.areTeams ? MarkingText::teamsInFeedback() : QString());
    report.removeAll(QString());
    return {"\xEF\xBB\xBF" + csv.toUtf8(), report.join('\n')};
}

} // namespace tapedeck
