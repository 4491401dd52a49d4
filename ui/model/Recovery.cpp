#include "model/Recovery.h"

#include "files/Bytes.h"
#include "files/Json.h"
#include "model/Logging.h"
#include "wording/ProblemText.h"

#include <QDateTime>
#include <QUuid>

namespace tapedeck {
namespace {

constexpr JsonFormat format{"tapedeck-recovery", 1};
constexpr JsonFormat draftFormat{"tapedeck-exercise-draft", 1};
constexpr JsonFormat markingCopyFormat{"tapedeck-marking-recovery", 1};
/// JSON can take six bytes for a character.
constexpr std::int64_t largestCopy = 8 * (limits::programBytes + limits::jsonBytes);

constexpr std::chrono::seconds heartbeat(30);

/// Gives the file's content when it is called.
std::function<QByteArray()> copyOf(Tab& tab)
{
    const Document& document = tab.document();
    const QJsonObject allButText{
        {"name", tab.file().name()},
        {"path", tab.file().path()},
        {"base", tab.file().baseVersion()},
        {"exercise", tab.task() ? tab.task()->path() : QString()},
        {"encoding", document.format().encoding},
        {"bom", document.format().byteOrderMark},
        {"line-end", document.format().lineEnd},
        {"setup", QString::fromUtf8(document.sidecar(settingsForFile(tab.file().name().toStdString())).toJson())}};
    return [allButText, text = document.text()] {
        QJsonObject all = allButText;
        all.insert("text", text);
        return jsonFile(all, format);
    };
}

std::function<QByteArray()> copyOf(const Marking& marking)
{
    return [stored = marking.stored(), file = marking.onDisk()] {
        return jsonFile({{"marking", QString::fromUtf8(markingToJson(stored, QDir::rootPath()))},
                         {"path", file.path()},
                         {"modified", file.known().modified},
                         {"size", file.known().size}},
                        markingCopyFormat);
    };
}

} // namespace

Recovery::Recovery(Workspace& workspace, const QString& folder)
    : m_workspace(workspace)
    , m_all(folder)
    , m_own(m_all.filePath(QUuid::createUuid().toString(QUuid::Id128)))
    , m_lock(m_own.filePath("lock"))
{
    m_all.mkpath(m_own.absolutePath());
    m_lock.tryLock();
    m_heartbeat.callOnTimeout([this] {
        if (QFile lock(m_lock.fileName()); lock.open(QIODevice::ReadOnly))
            lock.setFileTime(QDateTime::currentDateTime(), QFile::FileModificationTime);
    });
    m_heartbeat.start(heartbeat);
    m_delay.setSingleShot(true);
    connect(&m_delay, &QTimer::timeout, this, &Recovery::startWriting);
    for (const auto& tab : workspace.tabs())
        watch(tab.get());
    connect(&workspace, &Workspace::added, this, &Recovery::watch);
    connect(&workspace, &Workspace::closing, this, [this](Tab* tab) {
        tab->document().disconnect(this);
        tab->file().disconnect(this);
        outdate(
            pathOf(tab), [] { return Copy(); }, 0);
    });
    connect(&workspace.marking(), &Marking::edited, this, [this, &marking = workspace.marking()] {
        outdate(pathOf(&marking, ".marking"), [&marking] { return marking.isModified() ? copyOf(marking) : nullptr; });
    });
    connect(&workspace, &Workspace::exerciseDrafted, this, [this](const QObject* editor, const QJsonObject& draft) {
        const Copy copy = [draft] { return jsonFile(draft, draftFormat); };
        outdate(pathOf(editor, ".draft"), [copy = draft.isEmpty() ? nullptr : copy] { return copy; });
    });
}

Recovery::~Recovery()
{
    m_writing.cancel();
    const std::lock_guard lock(*m_whileWriting);
    m_lock.unlock();
    m_own.removeRecursively();
}

QString Recovery::pathOf(const QObject* owner, const QString& ending) const
{
    return m_own.filePath(QString::number(reinterpret_cast<quintptr>(owner), 16) + ending);
}

void Recovery::watch(Tab* tab)
{
    const auto schedule = [this, tab] {
        outdate(
            pathOf(tab), [tab] { return tab->file().isModified() ? copyOf(*tab) : nullptr; },
            tab->document().text().size() > 200'000 ? 5000 : 500);
    };
    connect(&tab->document(), &Document::changed, this, schedule);
    connect(&tab->file(), &DocumentFile::changed, this, schedule);
}

void Recovery::outdate(const QString& path, std::function<Copy()> takeCopy, int delay)
{
    m_outdated[path] = std::move(takeCopy);
    if (!m_delay.isActive() || m_delay.remainingTime() > delay)
        m_delay.start(delay);
}

std::function<Recovery::Failures(const std::stop_token&)> Recovery::takeOutdated()
{
    std::map<QString, Copy> copies;
    for (const auto& [path, takeCopy] : m_outdated)
        copies[path] = takeCopy();
    m_outdated.clear();
    return [copies, folder = m_own.absolutePath(), whileWriting = m_whileWriting](const std::stop_token& stop) {
        const std::lock_guard lock(*whileWriting);
        Failures failures;
        if (stop.stop_requested())
            return failures;
        QDir().mkpath(folder); // Another host takes it away if this one has slept.
        for (const auto& copy : copies) {
            failures[copy.first] = problemIn([&] {
                if (copy.second)
                    saveFile(copy.first, copy.second());
                else
                    QFile::remove(copy.first);
            });
        }
        return failures;
    };
}

void Recovery::startWriting()
{
    if (m_writing.isRunning())
        return m_delay.start(100);
    m_writing = m_workspace.jobs().start<Failures>(
        [write = takeOutdated()](const JobControl& control) { return write(control.stop); },
        [this](const JobResult<Failures>& result) { report(result.value.value_or(Failures())); });
}

bool Recovery::report(const Failures& failures)
{
    for (const auto& [path, failure] : failures)
        m_workspace.notices().report(path, tr("Unsaved work will not survive a crash. %1."), failure);
    return std::ranges::none_of(failures, [](const auto& entry) { return entry.second.has_value(); });
}

void Recovery::recover(const std::function<void(const JsonNode&)>& openDraft)
{
    for (const QFileInfo& entry : m_all.entryInfoList(QDir::Dirs | QDir::NoDotAndDotDot)) {
        const QDir folder(entry.absoluteFilePath());
        QLockFile lock(folder.filePath("lock"));
        lock.setStaleLockTime(4 * heartbeat);
        // On a full disk there is no room for a lock, which does not mean that someone has it.
        if (folder == m_own || (!lock.tryLock() && lock.error() == QLockFile::LockFailedError))
            continue;
        for (const QFileInfo& copy : folder.entryInfoList({"*.json", "*.draft", "*.marking"}, QDir::Files)) {
            const QString path = copy.filePath();
            const std::optional<Problem> problem = problemIn([&] {
                if (copy.suffix() == "draft")
                    openDraft(JsonNode::parse(readFile(path, largestCopy), path, draftFormat));
                else if (copy.suffix() == "marking")
                    recoverMarking(path);
                else
                    recoverText(path);
            });
            const auto remove = [&notices = m_workspace.notices(), path] {
                QFile::remove(path);
                notices.withdraw(path);
            };
            // The old copy stays until this process has its own.
            if (problem)
                m_workspace.notices().post({path,
                                            fillIn(tr("Unsaved work could not be recovered, and its copy is kept. %1."),
                                                   {ProblemText::of(*problem)}),
                                            tr("Delete the Copy"), remove});
            else if (report(takeOutdated()({})))
                remove();
        }
        lock.unlock();
        m_all.rmdir(entry.fileName());
    }
}

void Recovery::recoverMarking(const QString& path)
{
    constexpr std::int64_t largest = std::int64_t{1} << 53;
    Marking& marking = m_workspace.marking();
    if (marking.isModified())
        refuseWith(tr("It is a second marking, which opens at the next start once the first is saved"));
    const JsonNode copy = JsonNode::parse(readFile(path, largestCopy), path, markingCopyFormat);
    KnownFile file(copy["path"].text());
    file.know({copy["modified"].integer(-largest, largest), copy["size"].integer(-1, largest)});
    marking.adopt(parseMarking(copy["marking"].text().toUtf8(), path, QDir::rootPath()), file, true);
    m_workspace.notices().post(
        {.topic = "marking", .text = tr("An unsaved marking was recovered after Tapedeck ended unexpectedly.")});
    connect(
        &marking, &Marking::edited, this, [this] { m_workspace.notices().withdraw("marking"); },
        Qt::SingleShotConnection);
}

void Recovery::recoverText(const QString& path)
{
    qCInfo(fileLog) << "recovering" << path;
    const JsonNode copy = JsonNode::parse(readFile(path, largestCopy), path, format);
    const QString text = copy["text"].text();
    const TextFormat textFormat{copy["encoding"].text(), copy["bom"].flag(false), copy["line-end"].text()};
    const Sidecar setup = Sidecar::parse(copy["setup"].text().toUtf8(), path);
    Tab* tab = nullptr;
    try {
        tab = &m_workspace.open(copy["path"].text(), textFormat.encoding);
    } catch (const Refusal&) {
        // It never had a file, or that is gone.
    }
    if (!tab || tab->file().isModified())
        tab = &m_workspace.add(copy["name"].text(), {});
    tab->document().buffer().replaceAll(text);
    tab->document().setFormat(textFormat);
    tab->document().applySidecar(setup);
    tab->document().buffer().setModified(true);
    const QString exercise = copy["exercise"].text();
    if (const auto problem =
            exercise.isEmpty() ? std::nullopt : problemIn([&] { Lesson::attach(m_workspace, *tab, exercise); }))
        tab->notices().post({"exercise", ProblemText::of(*problem) + '.'});
    if (!tab->file().path().isEmpty())
        tab->file().setBaseVersion(copy["base"].text());
    tab->notices().post({.topic = "recovery",
                         .text = tr("This unsaved text was recovered after Tapedeck ended unexpectedly."),
                         .holds = [tab] { return tab->file().isModified(); }});
}

} // namespace tapedeck
