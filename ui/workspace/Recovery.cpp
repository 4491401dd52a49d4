#include "workspace/Recovery.h"

#include "files/Bytes.h"
#include "files/Json.h"
#include "wording/ProblemText.h"

#include <QUuid>

namespace tapedeck {
namespace {

constexpr JsonFormat format{"tapedeck-recovery", 1};
/// JSON can take six bytes for a character.
constexpr std::int64_t largestCopy = 8 * (limits::editorBytes + limits::jsonBytes);

QByteArray copyOf(Session& session)
{
    const Document& document = session.document();
    return jsonFile(
        {{"name", session.file().name()},
         {"path", session.file().path()},
         {"base", session.file().baseVersion()},
         {"exercise", session.exercisePath()},
         {"text", document.text()},
         {"encoding", document.format().encoding},
         {"bom", document.format().byteOrderMark},
         {"line-end", document.format().lineEnd},
         {"setup", QString::fromUtf8(document.sidecar(settingsForFile(session.file().name().toStdString())).toJson())}},
        format);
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
    m_delay.setSingleShot(true);
    m_delay.setInterval(500);
    connect(&m_delay, &QTimer::timeout, this, &Recovery::writeCopies);
    for (const auto& session : workspace.sessions())
        watch(session.get());
    connect(&workspace, &Workspace::added, this, &Recovery::watch);
    connect(&workspace, &Workspace::closing, this, [this](Session* session) {
        m_outdated.remove(session);
        QFile::remove(copyPath(session));
    });
}

Recovery::~Recovery()
{
    m_lock.unlock();
    m_own.removeRecursively();
}

QString Recovery::copyPath(const Session* session) const
{
    return m_own.filePath(QString::number(reinterpret_cast<quintptr>(session), 16) + ".json");
}

void Recovery::watch(Session* session)
{
    const auto schedule = [this, session] {
        m_outdated.insert(session);
        if (!m_delay.isActive())
            m_delay.start(session->document().text().size() > 200'000 ? 5000 : 500);
    };
    connect(&session->document(), &Document::changed, this, schedule);
    connect(&session->file(), &DocumentFile::changed, this, schedule);
}

bool Recovery::writeCopies()
{
    bool isComplete = true;
    for (Session* session : std::exchange(m_outdated, {})) {
        try {
            if (session->file().isModified())
                saveFile(copyPath(session), copyOf(*session));
            else
                QFile::remove(copyPath(session));
        } catch (const Refusal& refusal) {
            isComplete = false;
            if (!std::exchange(m_hasWarned, true))
                session->notices().post(
                    {"recovery",
                     fillIn(tr("Unsaved text will not survive a crash. %1."), {ProblemText::of(refusal.problem())})});
        }
    }
    return isComplete;
}

int Recovery::recover()
{
    int count = 0;
    for (const QFileInfo& entry : m_all.entryInfoList(QDir::Dirs | QDir::NoDotAndDotDot)) {
        const QDir folder(entry.absoluteFilePath());
        QLockFile lock(folder.filePath("lock"));
        lock.setStaleLockTime(0); // Only a dead process makes a lock stale, never its age.
        if (folder == m_own || !lock.tryLock())
            continue;
        for (const QFileInfo& copy : folder.entryInfoList({"*.json"}, QDir::Files)) {
            try {
                recoverFile(copy.filePath());
                ++count;
                if (writeCopies())
                    QFile::remove(copy.filePath());
            } catch (const Refusal& refusal) {
                m_workspace.current().notices().post(
                    {"recovery",
                     fillIn(tr("Unsaved text could not be recovered. %1."), {ProblemText::of(refusal.problem())})});
            }
        }
        lock.unlock();
        m_all.rmdir(entry.fileName());
    }
    return count;
}

void Recovery::recoverFile(const QString& path)
{
    const JsonNode copy = JsonNode::parse(readFile(path, largestCopy), path, format);
    const QString text = copy["text"].text();
    const TextFormat textFormat{copy["encoding"].text(), copy["bom"].flag(false), copy["line-end"].text()};
    const Sidecar setup = Sidecar::parse(copy["setup"].text().toUtf8(), path);
    Session* session = nullptr;
    try {
        session = &m_workspace.open(copy["path"].text(), textFormat.encoding);
    } catch (const Refusal&) {
        // It never had a file, or that is gone.
    }
    if (!session || session->file().isModified())
        session = &m_workspace.add(copy["name"].text(), {});
    session->document().buffer().replaceAll(text);
    session->document().setFormat(textFormat);
    session->document().applySidecar(setup);
    session->document().buffer().textDocument()->setModified(true);
    session->setExercisePath(copy["exercise"].text());
    if (!session->file().path().isEmpty())
        session->file().setBaseVersion(copy["base"].text());
    session->notices().post({"recovery", tr("This unsaved text was recovered after Tapedeck ended unexpectedly.")});
}

} // namespace tapedeck
