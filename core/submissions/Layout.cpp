#include "submissions/Layout.h"

#include <QRegularExpression>
#include <QSet>

#include <algorithm>

// The platforms name what they hand out like this:
//
//   Moodle   NAME_ID_assignsubmission_PLUGIN/FILE; before 4.1 with _ after PLUGIN; without folders with _ for the /
//   ILIAS    ASSIGNMENT/Submissions/[Team ID/][LAST_FIRST_LOGIN_ID/]FILE, with _ for each letter that ASCII lacks
//   Canvas   name_[LATE_]ID_UPLOAD_FILE, name_[LATE_]ID_text.html, or [LATE_]anon_CODE in place of name and id

namespace tapedeck {
namespace {

using Owners = std::vector<std::optional<Owner>>;

bool isFileAt(const Entry& entry, qsizetype depth)
{
    return depth == entry.path.size() - 1 && entry.kind != Entry::Folder;
}

/// The outermost part of each path, from `depth` on, that `ownerOf` knows.
Owners ownersBy(const std::vector<Entry>& entries, qsizetype depth, std::optional<Owner> (*ownerOf)(const QString&),
                bool knowsFiles)
{
    Owners owners;
    for (const Entry& entry : entries) {
        std::optional<Owner> owner;
        for (qsizetype at = depth; !owner && at < entry.path.size() && (knowsFiles || !isFileAt(entry, at)); ++at) {
            owner = ownerOf(entry.path[at]);
            if (owner)
                owner->depth = at;
        }
        owners.push_back(owner);
    }
    return owners;
}

bool hasAny(const Owners& owners)
{
    return std::ranges::any_of(owners, [](const auto& owner) { return owner.has_value(); });
}

Owners canvasOwners(const std::vector<Entry>& entries, qsizetype depth)
{
    static const QRegularExpression pattern(
        R"(^(?:(?:LATE_)?(anon)_([[:alnum:]]+)|([^\p{Lu}\s.]+?)_(?:LATE_)?(\d+))_(?:(\d+)_(.+)|((?:text|link)\.html))$)");
    Owners owners;
    QHash<QString, QString> uploads;
    for (const Entry& entry : entries) {
        const QString name = entry.path.value(depth);
        const QRegularExpressionMatch match = pattern.match(name);
        if (!match.hasMatch() || (!isFileAt(entry, depth) && kindOfFile(name) != Entry::Zip)) {
            owners.emplace_back();
            continue;
        }
        // Canvas numbers each upload, so files such as hw_1_2_a.b and hw_1_2_b.b are not from there.
        const QString upload = match.captured(2) + match.captured(4) + '_' + match.captured(5);
        if (match.capturedLength(5) > 0 && uploads.value(upload, name) != name)
            return Owners(entries.size());
        uploads[upload] = name;
        const Identity identity{match.captured(1) + match.captured(3), match.captured(2) + match.captured(4),
                                Identity::Canvas};
        owners.push_back(Owner{identity, depth, match.captured(6) + match.captured(7)});
    }
    return owners;
}

bool hasLoneFolder(const std::vector<Entry>& entries)
{
    return !entries.empty() && std::ranges::all_of(entries, [&](const Entry& entry) {
        return entry.path.first() == entries.front().path.first() && (!isFileAt(entry, 0) || entry.kind == Entry::Zip);
    });
}

/// A lone folder may be the only student, or may hold the class.
bool isWrapped(const std::vector<Entry>& entries, const QString& zipName)
{
    if (!hasLoneFolder(entries))
        return false;
    QSet<QString> subfolders;
    for (const Entry& entry : entries) {
        if (entry.path.size() > 1 && !isFileAt(entry, 1))
            subfolders << entry.path[1];
    }
    return subfolders.size() > 1 || entries.front().path.first() == withoutEndings(zipName);
}

bool isSubmissionsFolder(const QString& name)
{
    return name == "Abgaben" || name == "Submissions";
}

/// Those in a folder that ILIAS has named as the one for submissions, which `rootName` may be.
Owners ownersInSubmissions(const std::vector<Entry>& entries, const QString& rootName)
{
    static const QRegularExpression teamName(R"(^Team (\d+)$)");
    Owners owners;
    for (const Entry& entry : entries) {
        const auto folderAt = [&](qsizetype at) { return isFileAt(entry, at) ? QString() : entry.path.value(at); };
        std::optional<Owner> owner;
        for (qsizetype at = 0; !owner && at < entry.path.size(); ++at) {
            if (!isSubmissionsFolder(at == 0 ? rootName : entry.path[at - 1]))
                continue;
            const QRegularExpressionMatch team = teamName.match(folderAt(at));
            const qsizetype own = team.hasMatch() ? at + 1 : at;
            owner = iliasOwner(folderAt(own));
            if (owner)
                owner->depth = own;
            else if (team.hasMatch())
                owner = Owner{{team.captured(), team.captured(1), Identity::Ilias}, at};
            if (owner && team.hasMatch())
                owner->team = entry.path.first(at + 1).join('/');
        }
        owners.push_back(owner);
    }
    return owners;
}

qsizetype leastDepth(const Owners& owners)
{
    qsizetype depth = std::numeric_limits<qsizetype>::max();
    for (const std::optional<Owner>& owner : owners)
        depth = owner ? std::min(depth, owner->depth) : depth;
    return depth;
}

/// Any folder could be named as ILIAS does. So that counts only if it accounts for every program in a folder, and no
/// two folders have one number. Gives how many students there are then, and else 0.
qsizetype countOfIlias(const std::vector<Entry>& entries, const Owners& owners, qsizetype depth)
{
    QHash<QString, QStringList> folders;
    for (std::size_t index = 0; index < entries.size(); ++index) {
        const Entry& entry = entries[index];
        if (const std::optional<Owner>& owner = owners[index]) {
            const QStringList folder = entry.path.first(owner->depth + 1);
            if (folders.value(owner->identity.id, folder) != folder)
                return 0;
            folders[owner->identity.id] = folder;
        } else if (entry.kind == Entry::Program && !isFileAt(entry, depth)) {
            return 0;
        }
    }
    return folders.size();
}

/// Nothing but empty ones if the names are not a platform's.
Owners platformOwners(const std::vector<Entry>& entries, qsizetype depth, const QString& rootName)
{
    // What lies further in was named by a student.
    Owners moodle = ownersBy(entries, 0, moodleOwner, true);
    if (Owners ilias = ownersInSubmissions(entries, rootName); leastDepth(ilias) < leastDepth(moodle))
        return ilias;
    if (hasAny(moodle))
        return moodle;
    if (Owners canvas = canvasOwners(entries, hasLoneFolder(entries) ? 1 : 0); hasAny(canvas))
        return canvas;
    Owners ilias = ownersBy(entries, depth, iliasOwner, false);
    const qsizetype count = countOfIlias(entries, ilias, depth);
    if (count == 1) {
        // An assignment's title may look like a student's folder.
        const qsizetype inside = leastDepth(ilias) + 1;
        if (Owners inner = ownersBy(entries, inside, iliasOwner, false); countOfIlias(entries, inner, inside) > 1)
            return inner;
    }
    return count > 0 ? ilias : Owners(entries.size());
}

/// How many folders lie around the whole class.
qsizetype depthOfClass(const std::vector<Entry>& entries, const QString& name)
{
    const auto program = std::ranges::find(entries, Entry::Program, &Entry::kind);
    const QStringList path = program == entries.end() ? QStringList() : program->path;
    if (const auto folder = std::ranges::find_if(path, isSubmissionsFolder); folder != path.end()) {
        const QStringList around = path.first(folder - path.begin() + 1);
        const auto fits = [&](const Entry& entry) {
            return entry.kind != Entry::Program
                || (entry.path.size() > around.size() + 1 && entry.path.first(around.size()) == around);
        };
        if (hasLoneFolder(entries) && std::ranges::all_of(entries, fits))
            return around.size();
    }
    return isWrapped(entries, kindOfFile(name) == Entry::Zip ? name : QString()) ? 1 : 0;
}

/// A subfolder or a loose program is a student of that name.
std::optional<Owner> plainOwner(const Entry& entry, qsizetype depth)
{
    if (depth >= entry.path.size())
        return {};
    const QString& name = entry.path[depth];
    const bool isFile = isFileAt(entry, depth);
    if (isFile && (kindOfFile(name) == Entry::Other || kindOfFile(name) == Entry::Sidecar))
        return {};
    return Owner{{withoutEndings(name)}, depth, isFile || kindOfFile(name) == Entry::Zip ? name : QString()};
}

} // namespace

std::optional<Owner> moodleOwner(const QString& name)
{
    // The default team has no number.
    static const QRegularExpression pattern(R"(^(.*?)(?:_(\d+))?_assignsubmission_[a-z0-9]+(?:_(.*))?$)");
    const QRegularExpressionMatch match = pattern.match(name);
    if (!match.hasMatch())
        return {};
    return Owner{{match.captured(1), match.captured(2), Identity::Moodle}, 0, match.captured(3)};
}

std::optional<Owner> iliasOwner(const QString& name)
{
    static const QRegularExpression pattern(R"(^(.+_.+_.+)_(\d+)$)");
    static const QRegularExpression loneUnderscore("(?<=[^_])_(?=[^_])");
    const QRegularExpressionMatch match = pattern.match(name);
    if (!match.hasMatch())
        return {};
    // Where it is unclear which _ stand between the names, the folder's own words are shown.
    const QStringList parts = match.captured(1).split(loneUnderscore);
    const bool isClear = parts.size() == 3
        || (parts.size() > 3 && parts[0].size() > 1 && parts[1].size() > 1 && parts[1].front().isUpper());
    return Owner{{isClear ? parts[1] + ' ' + parts[0] : match.captured(1), match.captured(2), Identity::Ilias}};
}

std::vector<std::optional<Owner>> findOwners(const std::vector<Entry>& entries, const QString& name)
{
    const qsizetype depth = depthOfClass(entries, name);
    Owners owners = platformOwners(entries, depth, withoutEndings(name));
    QSet<QStringList> aroundClass;
    for (std::size_t index = 0; index < entries.size(); ++index) {
        const Entry& entry = entries[index];
        const qsizetype plainDepth = std::min(depth, entry.path.size() - (entry.kind == Entry::Folder ? 0 : 1));
        for (qsizetype length = owners[index].value_or(Owner{.depth = plainDepth}).depth; length > 0; --length)
            aroundClass << entry.path.mid(0, length);
    }
    for (std::size_t index = 0; index < entries.size(); ++index) {
        const QStringList& path = entries[index].path;
        qsizetype at = 0;
        while (at < path.size() && aroundClass.contains(path.mid(0, at + 1)))
            ++at;
        if (!owners[index])
            owners[index] = plainOwner(entries[index], at);
    }
    return owners;
}

} // namespace tapedeck
