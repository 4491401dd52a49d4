#include "submissions/Worksheet.h"

#include "files/Bytes.h"
#include "files/Encoding.h"
#include "submissions/Feedback.h"
#include "wording/GradeText.h"

#include <QHash>
#include <QRegularExpression>
#include <QSet>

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

const QStringList maximumHeadings{"Maximum grade", "Bestwertung"};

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

/// `Participant 123` gives `123`.
QString participantIn(const QString& field)
{
    static const QRegularExpression number(R"((\d+)\s*$)");
    return number.match(field).captured(1);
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

// In a language that is not known here, it is the last column with the same number in every row, in Moodle's form.
qsizetype Worksheet::findMaximum() const
{
    static const QRegularExpression decimal(R"(^\d+[.,]\d\d$)");
    if (const qsizetype named = columnNamed(maximumHeadings); named >= 0 || m_rows.empty())
        return named;
    qsizetype column = m_headings.size() - 1;
    for (; column >= 0; --column) {
        const QString first = m_rows.front().value(column);
        if (first.contains(decimal)
            && std::ranges::all_of(m_rows, [&](const QStringList& row) { return row.value(column) == first; }))
            break;
    }
    return column;
}

// A team's folder has the team's name and number, and that number may be some participant's too.
std::vector<const Grade*> Worksheet::match(const ClassGrades& grades) const
{
    const qsizetype identifier = std::max<qsizetype>(columnNamed({"Identifier", "ID"}), 0);
    const qsizetype group = columnNamed({"Group", "Gruppe"});
    const auto teamOf = [group](const QStringList& row) { return row.value(group).replace('_', ' '); };
    QSet<QString> teams;
    for (const QStringList& row : m_rows)
        teams << teamOf(row);
    QHash<QString, const Grade*> byTeam;
    QHash<QString, const Grade*> byId;
    for (const Grade& grade : grades.grades) {
        const Identity& who = grade.identity;
        if (who.platform != Identity::Moodle || (who.id.isEmpty() && !teams.contains(who.name)))
            continue;
        const Grade*& best = teams.contains(who.name) ? byTeam[who.name] : byId[who.id];
        if (!best || grade.points > best->points)
            best = &grade;
    }
    std::vector<const Grade*> matches;
    matches.reserve(m_rows.size());
    for (const QStringList& row : m_rows)
        matches.push_back(byId.value(participantIn(row[identifier]), byTeam.value(teamOf(row))));
    return matches;
}

Worksheet::Filled Worksheet::fill(const ClassGrades& grades) const
{
    const qsizetype comment = columnNamed({"Feedback comments", "Feedback als Kommentar"});
    const QString signature = "<p>" + QString::fromStdString(grades.exercise.texts.title).toHtmlEscaped() + ": ";
    const double most = grades.exercise.maxPoints();
    const std::vector<const Grade*> matches = match(grades);
    QString csv = csvLine(m_headings);
    int replaced = 0;
    QStringList leftEmpty;
    for (std::size_t index = 0; index < m_rows.size(); ++index) {
        QStringList row = m_rows[index];
        if (const Grade* grade = matches[index]) {
            const double scaled =
                most > 0 ? roundPoints(grade->points / most * gradeIn(row[m_maximum]).value_or(0)) : 0;
            replaced += gradeIn(row[m_grade]).value_or(scaled) == scaled ? 0 : 1;
            row[m_grade] = QString::number(scaled, 'f', 2).replace('.', row[m_maximum].contains(',') ? ',' : '.');
            if (comment >= 0 && (row[comment].isEmpty() || row[comment].startsWith(signature)))
                row[comment] = signature
                    + feedbackOn(*grade, grades.exercise).join('\n').toHtmlEscaped().replace('\n', "<br>") + "</p>";
        } else {
            leftEmpty << row[std::max<qsizetype>(columnNamed({"Full name", "Vollständiger Name"}), 0)];
        }
        csv += csvLine(row);
    }
    const auto filled = static_cast<int>(std::ssize(m_rows) - leftEmpty.size());
    if (filled == 0)
        throw Refusal(ProblemKind::WorksheetNoMatch, {m_path.toStdString()});
    QStringList notListed;
    for (const Grade& grade : grades.grades) {
        if (std::ranges::none_of(matches,
                                 [&](const Grade* match) { return match && match->identity == grade.identity; }))
            notListed << grade.identity.name;
    }
    return {"\xEF\xBB\xBF" + csv.toUtf8(), GradeText::worksheet(filled, replaced, leftEmpty, notListed)};
}

} // namespace tapedeck
