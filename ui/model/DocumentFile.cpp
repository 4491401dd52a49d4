#include "model/DocumentFile.h"

#include "files/Bytes.h"
#include "files/ProgramFile.h"
#include "model/Logging.h"
#include "wording/ProblemText.h"

#include <QDateTime>
#include <QDir>
#include <QFileInfo>

namespace tapedeck {
namespace {

bool isResource(const QString& path)
{
    return path.startsWith(":/");
}

template <typename Mark>
bool isSameMark(Mark one, const Mark& other)
{
    one.id = other.id;
    return one == other;
}

bool isSameSetup(const Sidecar& left, const Sidecar& right)
{
    const auto isSame = [](const AnchoredBreakpoint& one, const AnchoredBreakpoint& other) {
        return isSameMark(one.breakpoint, other.breakpoint);
    };
    return left.settings == right.settings && left.input == right.input && left.exercise == right.exercise
        && left.cases == right.cases && std::ranges::equal(left.watches, right.watches, isSameMark<Watch>)
        && left.names == right.names && left.regions == right.regions && left.pinnedCells == right.pinnedCells
        && left.rowWidth == right.rowWidth
        && std::ranges::equal(left.outputBreaks, right.outputBreaks, isSameMark<OutputBreak>)
        && std::equal(left.breakpoints.begin(), left.breakpoints.end(), right.breakpoints.begin(),
                      right.breakpoints.end(), isSame);
}

} // namespace

DocumentFile::DocumentFile(Document& document, Notices& notices, QString name)
    : m_document(document)
    , m_notices(notices)
    , m_name(std::move(name))
{
    // Other programs save in several moves, so look only once they are through.
    m_settling.setSingleShot(true);
    m_settling.setInterval(150);
    connect(&m_watcher, &QFileSystemWatcher::fileChanged, &m_settling, qOverload<>(&QTimer::start));
    connect(&m_watcher, &QFileSystemWatcher::directoryChanged, this, [this] {
        if (!m_settling.isActive())
            m_settling.start();
    });
    connect(&document, &Document::changed, this, &DocumentFile::compareSetup);
    connect(&m_settling, &QTimer::timeout, this, &DocumentFile::lookAtDisk);
    connect(document.buffer().textDocument(), &QTextDocument::modificationChanged, this, &DocumentFile::changed);
}

QString DocumentFile::name() const
{
    return path().isEmpty() ? m_name : QFileInfo(path()).fileName();
}

QString DocumentFile::siblingPath(const QString& ending) const
{
    return QFileInfo(path()).dir().filePath(QFileInfo(name()).completeBaseName() + ending);
}

QString DocumentFile::suggestedPath() const
{
    if (!path().isEmpty())
        return path();
    return m_exercisePath.isEmpty() || isResource(m_exercisePath) ? m_name
                                                                  : QFileInfo(m_exercisePath).dir().filePath(m_name);
}

void DocumentFile::setExercisePath(const QString& path)
{
    m_exercisePath = path;
    compareSetup();
}

bool DocumentFile::isTextModified() const
{
    return m_document.buffer().isModified();
}

Sidecar DocumentFile::setup() const
{
    Sidecar sidecar = m_document.sidecar(settingsForFile(name().toStdString()));
    const bool staysWhole = m_exercisePath.isEmpty() || isResource(m_exercisePath);
    sidecar.exercise = staysWhole ? m_exercisePath : QFileInfo(path()).dir().relativeFilePath(m_exercisePath);
    return sidecar;
}

void DocumentFile::compareSetup()
{
    const bool differs = m_document.inputProblem() || !isSameSetup(m_storedSetup, setup());
    if (std::exchange(m_isSetupModified, differs) != differs)
        emit changed();
}

void DocumentFile::forgetStoredSetup()
{
    m_storedSetup = {};
    compareSetup();
}

QString DocumentFile::baseVersion() const
{
    const auto text = [](const KnownFile& file) {
        return QString("%1 %2").arg(file.known().modified).arg(file.known().size);
    };
    return text(m_program) + ' ' + text(m_sidecar);
}

void DocumentFile::setBaseVersion(const QString& version)
{
    const QStringList numbers = version.split(' ');
    m_program.know({numbers.value(0).toLongLong(), numbers.value(1).toLongLong()});
    if (numbers.size() == 4)
        m_sidecar.know({numbers[2].toLongLong(), numbers[3].toLongLong()});
    lookAtDisk();
}

void DocumentFile::setPath(const QString& newPath)
{
    if (const QString whole = QFileInfo(newPath).absoluteFilePath(); whole != path()) {
        m_program = KnownFile(whole);
        m_sidecar = KnownFile(Sidecar::pathFor(whole));
    }
    m_program.knowPresent();
    qCDebug(fileLog) << "in step with" << path() << baseVersion();
    if (const QStringList watched = m_watcher.files() + m_watcher.directories(); !watched.isEmpty())
        m_watcher.removePaths(watched);
    m_watcher.addPaths({path(), m_sidecar.path(), QFileInfo(path()).absolutePath()});
    m_notices.withdraw("disk");
    m_document.buffer().setModified(false);
}

void DocumentFile::attach(const QString& path)
{
    setPath(path);
    markSetupStored();
    readSidecar();
}

void DocumentFile::markSetupStored()
{
    m_storedSetup = setup();
    m_isSetupModified = m_document.inputProblem().has_value();
    emit changed();
}

void DocumentFile::readSidecar()
{
    m_sidecar.hasNews();
    m_notices.withdraw("sidecar");
    if (!QFileInfo(m_sidecar.path()).isFile())
        return;
    try {
        Sidecar stored = Sidecar::read(m_sidecar.path());
        stored.settings = stored.settings.value_or(settingsForFile(name().toStdString()));
        reportDropped(m_document.applySidecar(stored));
        if (!stored.exercise.isEmpty())
            m_exercisePath = QDir::cleanPath(QFileInfo(path()).dir().filePath(stored.exercise));
        m_sidecar.knowPresent();
        markSetupStored();
    } catch (const Refusal& refusal) {
        m_notices.post(
            {"sidecar",
             fillIn(tr("%1. That file is not used, and is left as it is."), {ProblemText::of(refusal.problem())})});
    }
}

void DocumentFile::reportDropped(const std::vector<Problem>& dropped)
{
    if (dropped.empty())
        return;
    const QString text = dropped.size() == 1
        ? ProblemText::of(dropped.front()) + '.'
        : tr("%1 breakpoints were dropped, because their commands are gone.").arg(dropped.size());
    const std::size_t before = m_document.marks().breakpoints.size() + dropped.size();
    m_notices.post({.topic = "dropped", .text = text, .holds = [this, before] {
                        return m_document.marks().breakpoints.size() < before;
                    }});
}

void DocumentFile::save(const QString& path)
{
    saveFile(path, encode(m_document.text(), m_document.format()));
    if (const Settings usual = settingsForFile(path.toStdString());
        !setup().settings && usual != settingsForFile(name().toStdString())) {
        m_document.endBorrowing();
        m_document.setSettings(usual);
    }
    setPath(path);
    lookAtSidecar();
    compareSetup();
    writeSidecar();
    emit saved();
    emit changed();
}

void DocumentFile::writeSidecar()
{
    assert(!path().isEmpty());
    const QString& sidecarPath = m_sidecar.path();
    const Sidecar sidecar = setup();
    const QString notSaved = tr("The program is saved, but its breakpoints, input and machine are not. %1.");
    if (const std::optional<Problem> conflict = m_sidecar.conflict()) {
        if (sidecar.isEmpty())
            return markSetupStored();
        const Problem reason = problemIn([&] { Sidecar::read(sidecarPath); }).value_or(*conflict);
        forgetStoredSetup();
        return m_notices.post({"sidecar", fillIn(notSaved, {ProblemText::of(reason)}), tr("Replace That File"), [this] {
                                   m_sidecar.knowPresent();
                                   writeSidecar();
                               }});
    }
    try {
        const QByteArray json = sidecar.toJson();
        if (json.size() > limits::jsonBytes)
            throw Refusal(ProblemKind::FileTooLarge,
                          {sidecarPath.toStdString(), std::to_string(limits::jsonBytes / limits::mebibyte)});
        // A sidecar that came with a handout may be a link, which must not lead the write to another file.
        if (sidecar.isEmpty() || QFileInfo(sidecarPath).isSymLink())
            QFile::remove(sidecarPath);
        if (!sidecar.isEmpty())
            saveFile(sidecarPath, json);
        m_sidecar.knowPresent();
        m_notices.withdraw("sidecar");
        if (const std::optional<Problem>& problem = m_document.inputProblem())
            m_notices.post(
                {"sidecar",
                 fillIn(tr("The input is saved as it was before its mistake. %1."), {ProblemText::of(*problem)})});
        markSetupStored();
    } catch (const Refusal& refusal) {
        forgetStoredSetup();
        m_notices.post({"sidecar", fillIn(notSaved, {ProblemText::of(refusal.problem())})});
    }
}

void DocumentFile::reload(const QString& encoding)
{
    const DecodedText content = readProgram(path(), encoding);
    const bool wasSetupStored = !m_isSetupModified;
    const Sidecar before = setup();
    m_document.buffer().replaceAll(content.text);
    m_document.setFormat(content.format);
    reportDropped(m_document.applySidecar(before));
    setPath(path());
    if (wasSetupStored)
        markSetupStored();
    emit changed();
}

void DocumentFile::reloadReporting()
{
    try {
        const TextFormat& format = m_document.format();
        reload(format.isGuess || format.encoding.startsWith("UTF") ? QString() : format.encoding);
    } catch (const Refusal& refusal) {
        m_notices.post({"disk", ProblemText::of(refusal.problem()) + '.'});
    }
}

void DocumentFile::lookAtSidecar()
{
    if (!m_sidecar.hasNews())
        return;
    forgetStoredSetup();
    if (!QFileInfo::exists(m_sidecar.path()))
        return m_notices.withdraw("sidecar");
    m_notices.post(
        {"sidecar",
         fillIn(tr("%1 was written by another program. Loading it replaces the breakpoints, input and machine here."),
                {QFileInfo(m_sidecar.path()).fileName()}),
         tr("Load"), [this] { readSidecar(); }});
}

void DocumentFile::lookAtDisk()
{
    if (path().isEmpty())
        return;
    lookAtSidecar();
    // A file that was replaced is no longer watched.
    m_watcher.addPaths({path(), m_sidecar.path()});
    if (!m_program.hasNews())
        return;
    qCInfo(fileLog) << "changed by another program:" << path();
    if (!QFileInfo::exists(path())) {
        m_document.buffer().setModified(true);
        m_notices.post({"disk", fillIn(tr("%1 was deleted or moved by another program. Save to keep it."), {name()})});
    } else {
        const QString text = isTextModified()
            ? tr("%1 was changed by another program. Reloading replaces your edits; Undo brings them back.")
            : tr("%1 was changed by another program.");
        m_notices.post({"disk", fillIn(text, {name()}), tr("Reload"), [this] { reloadReporting(); }});
    }
}

} // namespace tapedeck
