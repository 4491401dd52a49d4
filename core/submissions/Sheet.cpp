#include "submissions/Sheet.h"

#include "files/Bytes.h"
#include "files/Encoding.h"
#include "files/ExerciseFile.h"
#include "wording/MarkingText.h"

#include <QDir>
#include <QRegularExpression>

#include <algorithm>

namespace tapedeck {
namespace {

/// What the exercise editor adds to the names of the two copies, in either language.
const QRegularExpression& copyEnding()
{
    static const QRegularExpression ending(R"((?<=.)-(?:(teacher|lehrkraft)|students|studierende)$)",
                                           QRegularExpression::CaseInsensitiveOption);
    return ending;
}

QString stemOf(const QString& path)
{
    const QString name = path.section('/', -1).normalized(QString::NormalizationForm_C);
    return name.endsWith(".json", Qt::CaseInsensitive) ? name.chopped(5) : withoutEndings(name);
}

/// The higher, the more surely this copy is the teacher's.
int copyRank(const QString& path)
{
    const QRegularExpressionMatch ending = copyEnding().match(stemOf(path));
    if (!ending.hasMatch())
        return 0;
    return ending.capturedLength(1) > 0 ? 1 : -1;
}

QString taskOrder(const QString& path)
{
    static const QRegularExpression pieces(R"((\d+)|\D+)");
    QString key;
    for (const QRegularExpressionMatch& piece : pieces.globalMatch(sortKey(stemOf(path).remove(copyEnding()))))
        key += piece.capturedLength(1) > 0 ? piece.captured().rightJustified(20, '0') : piece.captured();
    return key;
}

/// The names that a file may have had before the platform added to it, the likeliest first.
QStringList earlierNames(const QString& path, Identity::Platform platform)
{
    static const QRegularExpression iliasCopy(R"( \(\d+\)$)");
    static const QRegularExpression canvasCopy(R"(-\d+$)");
    const QString name = path.section('/', -1);
    QString stem = withoutEndings(name);
    if (platform == Identity::Canvas)
        return {name, stem.remove(canvasCopy)};
    if (platform != Identity::Ilias)
        return {name};
    stem.remove(iliasCopy);
    // A late file gets words and a dash in front, and one without any ending gets `.sec` too.
    return {name, stem, stem.section(" - ", 1), name.endsWith(".sec") ? name.chopped(4) : name};
}

} // namespace

QString Task::name() const
{
    return stemOf(path).remove(copyEnding());
}

bool Task::isTeachersCopy() const
{
    return copyRank(path) > 0 || exercise != exercise.forStudents();
}

QString Task::answerName() const
{
    return name() + (exercise.machine.dialect.bf2 ? ".bf2" : ".b");
}

QString Sheet::title() const
{
    return isFolder ? QDir(QDir(path).absolutePath()).dirName() : tasks.front().title();
}

double Sheet::maxPoints() const
{
    double sum = 0;
    for (const Task& task : tasks)
        sum += task.exercise.maxPoints();
    return roundPoints(sum);
}

std::optional<std::size_t> Sheet::taskOf(const Submission& program, Identity::Platform platform) const
{
    for (const QString& name : earlierNames(program.name, platform) + QStringList(program.exercise)) {
        const QString key = taskKey(name);
        const auto found = std::ranges::find(tasks, key, [](const Task& task) { return taskKey(task.path); });
        if (!key.isEmpty() && found != tasks.end())
            return found - tasks.begin();
    }
    return {};
}

QString taskKey(const QString& fileName)
{
    QString key = stemOf(fileName).remove(copyEnding()).toLower();
    key.replace(u'ä', "ae").replace(u'ö', "oe").replace(u'ü', "ue").replace(u'ß', "ss"); // As ILIAS does.
    return key.removeIf([](QChar one) { return one.isSpace() || one == '_' || one == '-'; });
}

QString formatNamedIn(const QByteArray& json)
{
    static const QRegularExpression key(R"re((?<!\\)"format"\s*:\s*"([^"]*)")re");
    QString text;
    tryTo([&] { text = decode(json, {}).text; });
    return key.match(text).captured(1);
}

QString formatOfFile(const QString& path)
{
    QString format;
    if (QFileInfo(path).isFile())
        tryTo([&] { format = formatNamedIn(readFile(path, limits::classBytes)); });
    return format;
}

QStringList exerciseFilesIn(const QString& folder)
{
    QStringList paths;
    const QDir dir(diskPath(folder));
    for (const QString& name : dir.entryList({"*.json"}, QDir::Files, QDir::Name)) {
        // One that names no format may be a damaged task, which must not drop out of the total unnoticed.
        if (const QString format = formatOfFile(dir.filePath(name)); format.isEmpty() || format == "tapedeck-exercise")
            paths << dir.filePath(name);
    }
    std::ranges::stable_sort(paths, {}, taskOrder);
    return paths;
}

Sheet readTasks(const QString& folder)
{
    Sheet sheet{.path = folder, .isFolder = true};
    const QStringList paths = exerciseFilesIn(folder);
    for (const QString& path : paths) {
        bool isTask = true;
        for (const QString& other : paths) {
            if (other == path || taskKey(other) != taskKey(path))
                continue;
            if (copyRank(other) == copyRank(path))
                refuseWith(MarkingText::sameTask(path, other));
            isTask = isTask && copyRank(path) > copyRank(other);
        }
        if (isTask)
            sheet.tasks.push_back({path, readExercise(path)});
    }
    return sheet;
}

Sheet readSheet(const QString& path)
{
    Sheet sheet{.path = path};
    if (QFileInfo(diskPath(path)).isDir())
        sheet = readTasks(path);
    else
        sheet.tasks.push_back({path, readExercise(path)});
    if (sheet.tasks.empty())
        refuseWith(MarkingText::noTasks(path));
    return sheet;
}

} // namespace tapedeck
