// Makes classes with awkward names, packs them as the platforms do, and checks that nobody gets another's mark.

#include "engine/Property.h"
#include "submissions/Pairing.h"
#include "submissions/Worksheet.h"
#include "submissions/Zip.h"
#include "support/Process.h"

#include <QRegularExpression>
#include <QTest>

#include <rapidcheck.h>

#include <numeric>

using namespace tapedeck;
using namespace tapedeck::test;

namespace {

constexpr int tasks = 2;
constexpr int casesOfTask = 3;

// clang-format off
const QStringList firstNames{"Ann", "João", "Zoë", "太郎", "D'Arcy", "Ann-Marie", "=1+1", "Иван", "Team", "a_b"};
const QStringList lastNames{"Aa", "Yıldız", "O'Neil", "能登", "van der Berg", "\"Q\", Jr.", "Müller", "5", "<b>"};
const QStringList teamNames{"Tutorium 1: Team A", "Tutorium 1 Team A", "Tutorium 2: Team A", "R&D", "RD", "A/B", "a_b",
                            "a b", ".NET", "1", "2", "Ann Aa", "L'équipe", "C|D`", "Team <i>", "Team", ":", "Wait.."};
const QList<QStringList> languages{
    {"Participant ", "Identifier", "Full name", "Status", "Group", "Grade", "Maximum grade", "Grade can be changed"},
    {"Teilnehmer/in", "ID", "Vollständiger Name", "Status", "Gruppe", "Bewertung", "Bestwertung", "Änderbar"},
    {"Participant ", "Identifiant", "Nom complet", "Statut", "Groupe", "Note", "Note maximale", "Modifiable"},
    {"参加者", "あ", "い", "う", "え", "お", "か", "き"}};
// clang-format on

int anyBelow(qsizetype limit)
{
    return *rc::gen::resize(100, rc::gen::inRange(0, static_cast<int>(limit)));
}

QString anyOf(const QStringList& texts)
{
    return texts[anyBelow(texts.size())];
}

/// Each case wants a 1 in a cell of its own, and is worth a power of two. So the points say whose programs ran.
Sheet sheetOfBits()
{
    Sheet sheet{.path = "hw", .isFolder = true};
    for (int task = 0; task < tasks; ++task) {
        Exercise exercise;
        for (int bit = 0; bit < casesOfTask; ++bit) {
            ExerciseCase& one = exercise.cases.emplace_back();
            one.settings.maxSteps = 1000;
            one.cells[bit] = 1;
            one.points = 1 << (task * casesOfTask + bit);
        }
        sheet.tasks.push_back({QString("hw%1-teacher.json").arg(QChar('a' + task)), exercise});
    }
    return sheet;
}

/// Both tasks check the same cells, so a program would earn points for the wrong task too.
std::vector<NamedFile> workWorth(int points)
{
    std::vector<NamedFile> files;
    for (int task = 0; task < tasks; ++task) {
        QByteArray program;
        for (int bit = 0; bit < casesOfTask; ++bit)
            program += (points >> (task * casesOfTask + bit) & 1) != 0 ? "+>" : ">";
        files.push_back({anyOf({"hw%1.b", "HW_%1.bf", "hw-%1.b.txt"}).arg(QChar('a' + task)), program});
    }
    return files;
}

/// A person or a team. Numbers are few, so that a team's is often a participant's too.
struct Party {
    QString first = anyOf(firstNames);
    QString last = anyOf(lastNames);
    int number = 0;
    int points = 0;
    bool handsIn = anyBelow(5) > 0;

    [[nodiscard]] QString name() const { return first + ' ' + last; }
};

std::vector<Party> anyParties(int count)
{
    std::vector<Party> parties(count);
    const int shift = anyBelow(count);
    for (int index = 0; index < count; ++index) {
        parties[index].number = 1 + (index + shift) % count;
        parties[index].points = 1 + 7 * index + anyBelow(7);
    }
    parties.front().handsIn = true;
    return parties;
}

QString inMoodle(QString name)
{
    return name.replace('_', ' ').remove(QRegularExpression("[&<>\"`|':\\\\/]"));
}

QString inIlias(const QString& name)
{
    QString ascii;
    for (const char byte : QString(name).replace(u'ü', "ue").toUtf8())
        ascii += byte < 0 || QByteArray("<>\"/\\:*?|'").contains(byte) ? '_' : byte;
    return ascii;
}

QString csvRow(QStringList fields, bool hasTeams)
{
    if (!hasTeams)
        fields.removeAt(3);
    return '"' + fields.replaceInStrings("\"", "\"\"").join("\",\"") + "\"\n";
}

ClassGrades gradesOf(const QTemporaryDir& folder, const std::vector<NamedFile>& files)
{
    const QString path = writeFile(folder, "download.zip", makeZip(files, {}));
    return gradeClass(sheetOfBits(), readStudents({path.toStdString()})).value_or(ClassGrades());
}

void checkMoodle()
{
    const bool hasTeams = anyBelow(3) > 0;
    const bool isBlind = !hasTeams && anyBelow(4) == 0;
    const QStringList& language = languages[anyBelow(languages.size())];
    const std::vector<Party> people = anyParties(2 + anyBelow(7));
    const std::vector<Party> parties = hasTeams ? anyParties(1 + anyBelow(std::ssize(people))) : people;
    QStringList names;
    QStringList folders;
    std::vector<NamedFile> files;
    const QString separator = anyOf({"/", "_/", "_"});
    const bool isEscaped = anyBelow(2) == 0;
    for (QStringList unused = teamNames; const Party& party : parties) {
        names << (hasTeams ? unused.takeAt(anyBelow(unused.size())) : party.name());
        QString shown = isBlind ? language[0].trimmed() : names.last();
        if (hasTeams && isEscaped)
            shown = shown.remove("<i>").toHtmlEscaped();
        folders << inMoodle(shown);
        for (const NamedFile& file : party.handsIn ? workWorth(party.points) : std::vector<NamedFile>()) {
            files.push_back(
                {folders.last() + QString("_%1_assignsubmission_file").arg(party.number) + separator + file.name,
                 file.content});
        }
    }
    const QString most = anyOf({"63", "63.00", "63,0"});
    QString csv = csvRow(language.mid(1), hasTeams);
    for (std::size_t index = 0; index < people.size(); ++index) {
        csv += csvRow({language[0] + QString::number(people[index].number), people[index].name(), "-",
                       names[static_cast<qsizetype>(index % parties.size())], "", most, "Yes"},
                      hasTeams);
    }
    const QTemporaryDir folder;
    const ClassGrades grades = gradesOf(folder, files);
    Worksheet::Filled filled;
    try {
        filled = Worksheet::read(writeFile(folder, "sheet.csv", csv.toUtf8())).fill(grades);
    } catch (const Refusal& refusal) {
        filled.report = QString::fromStdString(refusal.problem().values.front());
    }
    RC_LOG() << csv.toStdString() << folders.join('|').toStdString() << '\n'
             << filled.csv.toStdString() << filled.report.toStdString();
    const QList<QSet<QString>> alike{
        {"Tutorium 1: Team A", "Tutorium 1 Team A"}, {"R&D", "RD"}, {"a_b", "a b"}, {"Team <i>", "Team"}};
    const QStringList lines = QString(filled.csv).split('\n');
    for (std::size_t index = 0; index < people.size(); ++index) {
        const auto own = static_cast<qsizetype>(index % parties.size());
        const QString line = lines.value(static_cast<qsizetype>(index) + 1);
        const QString grade = QRegularExpression("(\\d+)[.,]00\"?,\"?63[.,0\"]*,Yes$").match(line).captured(1);
        const bool hasTwin = std::ranges::any_of(alike, [&](const QSet<QString>& pair) {
            return hasTeams && pair.contains(names[own]) && QSet(names.begin(), names.end()).contains(pair);
        });
        if (!parties[own].handsIn)
            RC_ASSERT(grade.isEmpty());
        else if (hasTwin && grade.isEmpty())
            RC_ASSERT(filled.report.contains("No grade for “" + folders[own]));
        else
            RC_ASSERT(grade.toInt() == parties[own].points);
    }
}

void checkIliasAndCanvas()
{
    enum Layout { Ilias, IliasTeams, IliasTeamsByMember, Canvas };
    const auto layout = Layout(anyBelow(4));
    const QString top = anyOf({"Blatt 3/", "Blatt_3_WS_2026/", "__bung/", ""});
    const QString around = top + anyOf({"Abgaben/", "Submissions/"});
    std::vector<NamedFile> files;
    std::map<QString, int> expected;
    for (const Party& party : anyParties(1 + anyBelow(8))) {
        const auto folderOf = [&](int id) {
            return inIlias(party.last + '_' + party.first) + QString("_u_x_%1/").arg(id);
        };
        const QString team = QString("Team %1/").arg(party.number);
        for (int member = 0; const NamedFile& file : workWorth(party.points)) {
            const int id = layout == IliasTeamsByMember ? party.number + 100 * member++ : party.number;
            expected[QString::number(id)] = party.points;
            const QString renamed = file.name.endsWith(".txt") ? file.name : QString(file.name).remove('.') + ".sec";
            const QString name = anyOf({"", "Verspaetete Abgabe - "}) + anyOf({file.name, renamed});
            const QString paths[] = {around + folderOf(id) + name, around + team + name,
                                     around + team + folderOf(id) + name,
                                     QString(party.name()).toLower().remove(QRegularExpression(R"([^\p{Ll}\p{Lo}])"))
                                         + QString("x_%1_%2_").arg(id).arg(files.size()) + file.name};
            files.push_back({paths[layout], file.content});
            RC_LOG() << files.back().name.toStdString() << '\n';
        }
        if (layout != Canvas)
            files.push_back({top + "Feedback_files/to_" + folderOf(party.number) + "from_A_B_c_99/hwa.b", "+>+>+"});
    }
    const QTemporaryDir folder;
    const ClassGrades grades = gradesOf(folder, files);
    RC_ASSERT(grades.students.size() == expected.size());
    for (const StudentGrades& student : grades.students)
        RC_ASSERT(grades.points(student) == expected.at(student.identity.id));
}

void checkPairing()
{
    const int rows = 1 + anyBelow(5);
    const int columns = 1 + anyBelow(5);
    std::vector worth(rows, std::vector<std::int64_t>(columns));
    for (std::vector<std::int64_t>& row : worth)
        std::ranges::generate(row, [] { return 1 + anyBelow(9); });
    std::vector<int> order(std::max(rows, columns));
    std::iota(order.begin(), order.end(), 0);
    std::int64_t best = 0;
    do {
        std::int64_t sum = 0;
        for (int row = 0; row < rows; ++row)
            sum += order[row] < columns ? worth[row][order[row]] : 0;
        best = std::max(best, sum);
    } while (std::ranges::next_permutation(order).found);
    std::set<std::size_t> taken;
    for (int row = 0; const std::optional<std::size_t> column : bestPairing(worth)) {
        const bool isFree = !column || taken.insert(*column).second;
        RC_ASSERT(isFree);
        best -= column ? worth[row][*column] : 0;
        ++row;
    }
    RC_ASSERT(best == 0);
}

} // namespace

class OwnMarkTest : public QObject {
    Q_OBJECT

private slots:
    void aMoodleRowGetsItsOwnMarkOrANamedRefusal() { QVERIFY(holdsFor(600, checkMoodle)); }
    void iliasAndCanvasStudentsGetTheirOwnMarks() { QVERIFY(holdsFor(300, checkIliasAndCanvas)); }
    void spareProgramsEarnTheMost() { QVERIFY(holdsFor(500, checkPairing)); }
};

QTEST_GUILESS_MAIN(OwnMarkTest)
#include "OwnMarkTest.moc"
