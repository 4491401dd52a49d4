#include "submissions/Students.h"

#include "files/Sidecar.h"
#include "tools/exercise/Exercise.h"

#include <QFileInfo>
#include <QHash>

#include <algorithm>
#include <map>

namespace tapedeck {
namespace {

QString lastPart(const QString& path)
{
    return path.section('/', -1, -1, QString::SectionSkipEmpty);
}

/// Moodle's names are recognised in the path too.
Student studentOfFile(const std::string& path)
{
    const QString shown = QString::fromStdString(path);
    Student student{{withoutEndings(lastPart(decodeName(path)))}, shown, {{shown, lastPart(shown)}}};
    for (const QString& part : decodeName(path).split('/')) {
        if (const std::optional<Owner> owner = moodleOwner(part))
            student.identity = owner->identity;
    }
    return student;
}

QString nameWithin(const Entry& entry, const Owner& owner)
{
    QStringList own = entry.path.mid(owner.depth + 1);
    if (!owner.rest.isEmpty())
        own.prepend(owner.rest);
    return own.isEmpty() ? entry.path.last() : own.join('/');
}

/// A program's and its sidecar's differ only by the sidecar's ending, whatever the platform has made of their names.
QString placeOf(const Entry& entry, const std::optional<Owner>& owner)
{
    const bool isRenamed = owner && owner->identity.platform == Identity::Canvas;
    return nameAsHandedIn(isRenamed ? owner->identity.id + '/' + nameWithin(entry, *owner) : entry.path.join('/'));
}

/// The exercises that the sidecars name, by `placeOf` the sidecar.
QHash<QString, QString> readSidecars(const std::vector<Entry>& entries, const std::vector<std::optional<Owner>>& owners)
{
    QHash<QString, QString> named;
    for (std::size_t index = 0; index < entries.size(); ++index) {
        if (const Entry& entry = entries[index]; entry.kind == Entry::Sidecar)
            tryTo([&] { named[placeOf(entry, owners[index])] = Sidecar::parse(entry.bytes, {}).exercise; });
    }
    return named;
}

void addEntry(Student& student, const Entry& entry, const Owner& owner, const QString& root, const QString& exercise)
{
    const QString name = nameWithin(entry, owner);
    if (entry.kind == Entry::Program || entry.problem)
        student.programs.push_back({root + entry.path.join('/'), name, entry.bytes, entry.problem, exercise});
    else if (entry.kind == Entry::Link)
        student.links << name;
    else if (entry.kind != Entry::Folder)
        student.otherFiles << name;
}

/// ILIAS files a team's work under the member who has uploaded it. A team gets a row only if it has no such folder.
std::map<QString, std::map<Identity, QString>> membersOfTeams(const std::vector<Entry>& entries,
                                                              const std::vector<std::optional<Owner>>& owners)
{
    std::map<QString, std::map<Identity, QString>> teams;
    for (std::size_t index = 0; index < entries.size(); ++index) {
        if (const std::optional<Owner>& owner = owners[index]; owner && !owner->team.isEmpty()) {
            if (const QString folder = entries[index].path.first(owner->depth + 1).join('/'); folder != owner->team)
                teams[owner->team][owner->identity] = folder;
        }
    }
    return teams;
}

class RosterReader {
public:
    void addFile(const std::string& path)
    {
        Submission& file = m_roster.students.emplace_back(studentOfFile(path)).programs.front();
        file.exercise = exerciseNamedBeside(file.path);
        try {
            file.bytes = readSubmittedFile(path, limits::submissionBytes);
        } catch (const Refusal& refusal) {
            file.problem = refusal.problem();
        }
    }

    void addClass(const std::string& path, bool isAlone, const std::stop_token& stop)
    {
        std::vector<Entry> entries = readEntries(path, stop);
        if (stop.stop_requested())
            return;
        std::ranges::sort(entries, [](const Entry& left, const Entry& right) { return left.path < right.path; });
        const QString shown = decodeName(path);
        const QString name = lastPart(shown);
        // A shell pattern such as download/* names the students' own folders.
        const std::optional<Owner> whole = ownerOfWhole(name, isAlone);
        const std::vector<std::optional<Owner>> owners =
            whole ? std::vector<std::optional<Owner>>(entries.size(), whole) : findOwners(entries, name);
        const QString root = shown.endsWith('/') ? shown : shown + '/';
        const auto first = std::ssize(m_roster.students);
        if (whole)
            studentFor(whole->identity, shown);
        const QHash<QString, QString> sidecars = readSidecars(entries, owners);
        const auto teams = membersOfTeams(entries, owners);
        for (std::size_t index = 0; index < entries.size() && !stop.stop_requested(); ++index) {
            const Entry& entry = entries[index];
            const std::optional<Owner>& owner = owners[index];
            const QString exercise = sidecars.value(Sidecar::pathFor(placeOf(entry, owner)));
            if (owner && teams.contains(owner->team)) {
                for (const auto& [member, folder] : teams.at(owner->team)) {
                    Student& student = studentFor(member, root + folder);
                    student.team = lastPart(owner->team);
                    addEntry(student, entry, *owner, root, exercise);
                }
            } else if (owner) {
                Student& student = studentFor(owner->identity, root + entry.path.mid(0, owner->depth + 1).join('/'));
                addEntry(student, entry, *owner, root, exercise);
            } else if (entry.kind != Entry::Folder && entry.kind != Entry::Zip && entry.kind != Entry::Sidecar) {
                m_roster.leftOut << entry.path.join('/');
            }
        }
        std::stable_sort(m_roster.students.begin() + first, m_roster.students.end(),
                         [](const Student& left, const Student& right) {
                             return sortKey(left.identity.name) < sortKey(right.identity.name);
                         });
        // A mere name is no proof that a student in another download is the same.
        m_known.clear();
        for (std::size_t index = 0; index < m_roster.students.size(); ++index) {
            if (const Identity& identity = m_roster.students[index].identity; !identity.id.isEmpty())
                m_known[{identity.name, identity.id}] = index;
        }
        if (!whole && std::ranges::none_of(owners, [](const auto& owner) { return owner.has_value(); }))
            throw Refusal(ProblemKind::NoSubmissions, {path});
    }

    void addUnreadable(const std::string& path, const Problem& problem)
    {
        m_roster.students.emplace_back(studentOfFile(path)).programs.front().problem = problem;
    }

    [[nodiscard]] Roster& roster() { return m_roster; }

private:
    static std::optional<Owner> ownerOfWhole(const QString& name, bool isAlone)
    {
        std::optional<Owner> owner = moodleOwner(name);
        if (!owner && !isAlone)
            owner = iliasOwner(name);
        if (owner)
            *owner = {owner->identity, -1};
        return owner;
    }

    Student& studentFor(const Identity& identity, const QString& path)
    {
        const auto [known, isNew] = m_known.try_emplace({identity.name, identity.id}, m_roster.students.size());
        if (isNew)
            m_roster.students.push_back({identity, path});
        return m_roster.students[known->second];
    }

    Roster m_roster;
    std::map<std::pair<QString, QString>, std::size_t> m_known;
};

} // namespace

QString exerciseNamedBeside(const QString& program)
{
    QString named;
    if (const QString sidecar = Sidecar::pathFor(program); QFileInfo(sidecar).isFile())
        tryTo([&] { named = Sidecar::read(sidecar).exercise; });
    return named;
}

Roster readStudents(const std::vector<std::string>& paths, const std::stop_token& stop)
{
    RosterReader reader;
    for (const std::string& path : paths) {
        try {
            if (isFolderOrZip(path))
                reader.addClass(path, paths.size() == 1, stop);
            else
                reader.addFile(path);
        } catch (const Refusal& refusal) {
            if (paths.size() == 1)
                throw;
            reader.addUnreadable(path, refusal.problem());
        }
    }
    return std::move(reader.roster());
}

} // namespace tapedeck
