#include "submissions/SheetFiles.h"

#include "files/ExerciseFile.h"
#include "wording/MarkingText.h"

#include <QDir>
#include <QRegularExpression>
#include <QSet>

namespace tapedeck {

QByteArray sheetForStudents(const Sheet& sheet)
{
    std::vector<NamedFile> files;
    for (const Task& task : sheet.tasks) {
        const Exercise copy = task.exercise.forStudents();
        if (copy.cases.empty())
            refuseWith(MarkingText::onlyHiddenCases(task.title()));
        files.push_back({sheet.title() + '/' + task.name() + ".json", exerciseToJson(copy)});
    }
    return makeZip(files, sheet.title());
}

std::vector<NamedFile> tasksInZip(const QString& path)
{
    std::vector<NamedFile> files;
    QSet<QStringList> folders;
    std::int64_t room = limits::ownZipBytes;
    bool isSheet = true;
    const bool isRead = tryTo([&] {
        for (ZipReader zip(QFile::encodeName(path).toStdString()); isSheet && zip.next();) {
            QStringList parts = partsOfZipPath(zip.path());
            if (zip.isFolder() || parts.isEmpty() || std::ranges::any_of(parts, isClutter))
                continue;
            const QString name = parts.takeLast();
            folders << parts;
            isSheet = folders.size() == 1 && name.endsWith(".json") && !moodleOwner(parts.value(0) + name);
            if (!isSheet)
                break;
            files.push_back({name, zip.read(name.toStdString(), room, {})});
            room -= files.back().content.size();
            isSheet = room > 0 && formatNamedIn(files.back().content) == "tapedeck-exercise";
        }
    });
    return isSheet && isRead ? files : std::vector<NamedFile>();
}

bool looksLikeSheet(const QString& folder)
{
    QSet<QString> tasks;
    for (const QString& path : exerciseFilesIn(folder)) {
        if (!formatOfFile(path).isEmpty())
            tasks << taskKey(path);
    }
    // A class's folder may well hold the one exercise that it is marked with.
    const auto isOthersWork = [&](const QFileInfo& entry) {
        return entry.isDir()
            || (kindOfFile(entry.fileName()) == Entry::Program && !tasks.contains(taskKey(entry.fileName())));
    };
    const auto isFromPlatform = [](const QFileInfo& entry) {
        return moodleOwner(entry.fileName()) || (entry.isDir() && iliasOwner(entry.fileName()));
    };
    const QFileInfoList entries = QDir(folder).entryInfoList(QDir::AllEntries | QDir::NoDotAndDotDot);
    if (tasks.empty() || std::ranges::any_of(entries, isFromPlatform))
        return false;
    return tasks.size() > 1 || std::ranges::none_of(entries, isOthersWork);
}

QMap<QString, QString> numberTasks(const QString& folder, const QStringList& paths)
{
    static const QRegularExpression number(R"(^\d+-(?!(teacher|lehrkraft)\.))");
    QStringList keys;
    for (const QString& path : paths)
        keys << taskKey(path);
    QMap<QString, QString> renamed;
    for (const QString& path : exerciseFilesIn(folder)) {
        const qsizetype place = keys.indexOf(taskKey(path)) + 1;
        const QString target =
            QDir(folder).filePath(QString::number(place) + '-' + QFileInfo(path).fileName().remove(number));
        if (place > 0 && target != path)
            renamed[path] = target;
    }
    // Two tasks may swap their names, so all step aside first.
    std::vector<std::pair<QString, QString>> moves;
    for (const auto& [from, to] : renamed.asKeyValueRange())
        moves.emplace_back(from, from + ".moving");
    for (const auto& [from, to] : renamed.asKeyValueRange())
        moves.emplace_back(from + ".moving", to);
    for (auto move = moves.begin(); move != moves.end(); ++move) {
        if (QFile file(move->first); !file.rename(move->second)) {
            const Problem problem{ProblemKind::CannotWrite,
                                  {move->second.toStdString(), file.errorString().toStdString()}};
            while (move != moves.begin()) {
                --move;
                QFile::rename(move->second, move->first);
            }
            throw Refusal(problem);
        }
    }
    return renamed;
}

QString answerInFolder(const Sheet& sheet, std::size_t task)
{
    for (const QFileInfo& file : QDir(sheet.path).entryInfoList(QDir::Files, QDir::Time)) {
        if (kindOfFile(file.fileName()) == Entry::Program
            && sheet.taskOf({.name = file.fileName(), .exercise = exerciseNamedBeside(file.filePath())}) == task)
            return file.filePath();
    }
    return {};
}

} // namespace tapedeck
