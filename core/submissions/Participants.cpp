#include "submissions/Participants.h"

#include "wording/MarkingText.h"

#include <QRegularExpression>

#include <algorithm>

namespace tapedeck {
namespace {

using Rows = std::vector<QStringList>;
using Candidates = std::vector<const StudentGrades*>;

/// Equal for a name and for what Moodle makes of it in a zip, where it may have been escaped for HTML first.
QString asInZip(QString name)
{
    static const QRegularExpression dropped(R"((amp|lt|gt|quot|#0?39);|[\p{Cc}&<>"`|':\\/])");
    static const QRegularExpression dots(R"(\.{2,})");
    return name.replace('_', ' ').remove(dropped).remove(dots).simplified().normalized(QString::NormalizationForm_C);
}

/// The teams of one column, by the names that their folders may have.
std::map<QString, std::set<QString>> teamsByFolder(const Rows& rows, qsizetype column)
{
    static const QRegularExpression tags(R"(<\S[^>]*(>|$))");
    std::map<QString, std::set<QString>> teams;
    for (const QStringList& row : rows) {
        if (const QString team = row.value(column); !team.isEmpty()) {
            teams[asInZip(team)].insert(team);
            teams[asInZip(QString(team).remove(tags))].insert(team);
        }
    }
    return teams;
}

/// Moodle can be set to show more or fewer of a person's names, and in either order.
bool isSamePerson(const QString& one, const QString& other)
{
    static const QRegularExpression gaps(R"([\s,]+)");
    const auto words = [](const QString& name) { return sortKey(asInZip(name)).split(gaps, Qt::SkipEmptyParts); };
    const auto isWithin = [](const QStringList& few, const QStringList& all) {
        return !few.isEmpty() && std::ranges::all_of(few, [&](const QString& word) { return all.contains(word); });
    };
    // A spreadsheet saves ? for each letter that its code page lacks.
    const auto isAlike = [](QChar left, QChar right) {
        return left == right || (right == '?' && left.unicode() > 127);
    };
    return isWithin(words(one), words(other)) || isWithin(words(other), words(one))
        || std::ranges::equal(asInZip(one), asInZip(other), isAlike);
}

class ParticipantMatcher {
public:
    ParticipantMatcher(const Rows& rows, const ParticipantColumns& columns, const ClassGrades& grades)
        : m_rows(rows)
        , m_columns(columns)
        , m_grades(grades)
        , m_claims(rows.size())
    {
        static const QRegularExpression identifier(R"(^(.*?)(\d+)\s*$)");
        for (std::size_t index = 0; index < rows.size(); ++index) {
            if (const auto match = identifier.match(rows[index][columns.identifier]); match.hasMatch())
                m_numbered.insert({match.captured(2), {index, asInZip(match.captured(1))}});
        }
        for (const StudentGrades& student : grades.students) {
            if (student.identity.platform == Identity::Moodle)
                m_students.push_back(&student);
            else
                m_result.notListed << student.identity.name;
        }
    }

    ParticipantMatches match()
    {
        const qsizetype column = teamColumn();
        m_result.areTeams = column >= 0;
        const auto teams = teamsByFolder(m_rows, column);
        for (const StudentGrades* student : m_students) {
            const auto found = teams.find(asInZip(student->identity.name));
            if (!m_result.areTeams)
                claimAsPerson(*student);
            else if (found != teams.end())
                claimAsTeam(*student, found->second, column);
            else
                m_result.notListed << student->identity.name;
        }
        for (std::size_t row = 0; row < m_rows.size(); ++row)
            m_result.students.push_back(settle(row));
        m_result.doubts.removeDuplicates();
        return m_result;
    }

private:
    struct Numbered {
        std::size_t row;
        QString word; ///< What stands before the number. In blind marking, each folder has that for a name.
    };

    [[nodiscard]] bool agrees(const Identity& who, const Numbered& listed, bool isStrict) const
    {
        const QString name = m_rows[listed.row].value(m_columns.name);
        if (asInZip(who.name) == listed.word || asInZip(who.name) == asInZip(name))
            return true;
        return !isStrict && (m_columns.name < 0 || isSamePerson(who.name, name));
    }

    /// An assignment is handed in by teams throughout, or by nobody. Negative in that case.
    [[nodiscard]] qsizetype teamColumn() const
    {
        auto most = std::ranges::count_if(m_students, [this](const StudentGrades* student) {
            const auto listed = m_numbered.find(student->identity.id);
            return listed != m_numbered.end() && agrees(student->identity, listed->second, true);
        });
        // In any language the teams stand before the grades, with at most the markers in between.
        QList<qsizetype> columns{m_columns.grade - 1, m_columns.grade - 2};
        columns.removeIf([this](qsizetype column) { return column <= std::max(m_columns.name, m_columns.identifier); });
        if (m_columns.team >= 0)
            columns = {m_columns.team};
        qsizetype best = -1;
        for (const qsizetype column : columns) {
            const auto teams = teamsByFolder(m_rows, column);
            const auto count = std::ranges::count_if(
                m_students, [&](const StudentGrades* one) { return teams.contains(asInZip(one->identity.name)); });
            if (count > 0 && (count > most || (count == most && best < 0))) {
                most = count;
                best = column;
            }
        }
        return best;
    }

    void claimAsPerson(const StudentGrades& student)
    {
        const Identity& who = student.identity;
        const auto [first, last] = m_numbered.equal_range(who.id);
        if (first == last)
            m_result.notListed << who.name;
        for (auto found = first; found != last; ++found) {
            const Numbered& listed = found->second;
            if (agrees(who, listed, m_columns.team >= 0)) {
                m_claims[listed.row].push_back(&student);
            } else {
                m_result.doubts << MarkingText::otherName(who.name, who.id, nameIn(listed.row));
                m_result.rowsInDoubt.insert(listed.row);
            }
        }
    }

    void claimAsTeam(const StudentGrades& student, const std::set<QString>& teams, qsizetype column)
    {
        if (teams.size() > 1)
            m_result.doubts << MarkingText::alikeTeams(student.identity.withId(), {teams.begin(), teams.end()});
        for (std::size_t row = 0; row < m_rows.size(); ++row) {
            if (!teams.contains(m_rows[row][column]))
                continue;
            if (teams.size() > 1)
                m_result.rowsInDoubt.insert(row);
            else
                m_claims[row].push_back(&student);
        }
    }

    const StudentGrades* settle(std::size_t row)
    {
        const Candidates& claims = m_claims[row];
        QStringList folders;
        for (const StudentGrades* student : claims)
            folders << student->identity.withId();
        folders.removeDuplicates();
        if (folders.size() > 1) {
            m_result.doubts << MarkingText::severalClaims(nameIn(row), folders);
            m_result.rowsInDoubt.insert(row);
        }
        if (folders.size() != 1)
            return nullptr;
        // One student's files may have been named one by one.
        return std::ranges::max(claims, {}, [this](const StudentGrades* student) {
            return std::pair(student->tasks.front().belongs, m_grades.points(*student));
        });
    }

    [[nodiscard]] QString nameIn(std::size_t row) const
    {
        return m_rows[row].value(m_columns.name, m_rows[row][m_columns.identifier]);
    }

    const Rows& m_rows;
    ParticipantColumns m_columns;
    const ClassGrades& m_grades;
    Candidates m_students;
    std::multimap<QString, Numbered> m_numbered;
    std::vector<Candidates> m_claims;
    ParticipantMatches m_result;
};

} // namespace

ParticipantMatches matchParticipants(const std::vector<QStringList>& rows, const ParticipantColumns& columns,
                                     const ClassGrades& grades)
{
    return ParticipantMatcher(rows, columns, grades).match();
}

} // namespace tapedeck
