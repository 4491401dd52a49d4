#include "workspace/Workspace.h"

#include "files/ProgramFile.h"

#include <QFileInfo>

namespace tapedeck {

Workspace::Workspace(Preferences& preferences)
    : m_preferences(preferences)
{
    connect(&preferences, &Preferences::changed, this, [this] {
        for (const auto& session : m_sessions)
            session->run().setSpeed(m_preferences[preference::speed]);
        emit changed();
    });
    addEmpty();
}

void Workspace::setCurrent(Session& session)
{
    m_current = &session;
    emit currentChanged();
    emit changed();
}

Session& Workspace::addEmpty()
{
    const QString name = ++m_untitledCount == 1 ? tr("untitled.b") : tr("untitled-%1.b").arg(m_untitledCount);
    return adopt(std::make_unique<Session>(name, DecodedText(), Settings()), false);
}

Session& Workspace::add(const QString& name, const DecodedText& content, const Sidecar& setup)
{
    auto session =
        std::make_unique<Session>(name, content, setup.settings.value_or(settingsForFile(name.toStdString())));
    session->document().applySidecar(setup);
    return adopt(std::move(session), true);
}

Session* Workspace::sessionOf(const QString& path) const
{
    const QFileInfo info(path);
    for (const auto& session : m_sessions) {
        if (info.exists() && QFileInfo(session->file().path()) == info)
            return session.get();
    }
    return nullptr;
}

Session& Workspace::open(const QString& path, const QString& encoding)
{
    if (Session* session = sessionOf(path)) {
        setCurrent(*session);
        return *session;
    }
    const QFileInfo info(path);
    const DecodedText content =
        readProgram(path == "-" ? info.absoluteFilePath() : path, encoding, limits::editorBytes);
    auto session = std::make_unique<Session>(info.fileName(), content, settingsForFile(path.toStdString()));
    session->file().attach(path);
    remember(path);
    return adopt(std::move(session), true);
}

Session& Workspace::openExample(const QString& fileName)
{
    const QString path = ":/examples/" + fileName;
    return add(fileName, readProgram(path),
               QFileInfo::exists(Sidecar::pathFor(path)) ? Sidecar::read(Sidecar::pathFor(path)) : Sidecar());
}

Session& Workspace::adopt(std::unique_ptr<Session> owned, bool replacesBlank)
{
    const auto isBlank = [](Session& session) {
        return session.file().path().isEmpty() && session.document().text().isEmpty() && !session.file().isModified()
            && session.document().sidecar({}).isEmpty() && session.exercisePath().isEmpty();
    };
    Session* blank = replacesBlank && m_sessions.size() == 1 && isBlank(*m_current) ? m_current : nullptr;
    Session* session = m_sessions.emplace_back(std::move(owned)).get();
    session->run().setSpeed(m_preferences[preference::speed]);
    connect(session, &Session::changed, this, [this, session] {
        if (session == m_current)
            emit changed();
    });
    connect(session, &Session::cellWanted, this, &Workspace::cellWanted);
    connect(&session->run(), &RunController::refused, this, &Workspace::refused);
    emit added(session);
    setCurrent(*session);
    if (blank)
        remove(*blank);
    return *session;
}

void Workspace::close(Session& session)
{
    if (m_sessions.size() == 1)
        addEmpty();
    remove(session);
}

void Workspace::remove(Session& session)
{
    const auto found =
        std::find_if(m_sessions.begin(), m_sessions.end(), [&](const auto& other) { return other.get() == &session; });
    const std::unique_ptr<Session> closed = std::move(*found);
    const auto next = m_sessions.erase(found);
    if (m_current == &session)
        setCurrent(next == m_sessions.end() ? *m_sessions.back() : **next);
    emit closing(&session);
}

void Workspace::remember(const QString& path)
{
    QStringList recent = m_preferences[preference::recentFiles];
    recent.prepend(QFileInfo(path).absoluteFilePath());
    recent.removeDuplicates();
    m_preferences.set(preference::recentFiles, recent.mid(0, 10));
}

void Workspace::setMagnification(double factor)
{
    m_magnification = factor;
    emit changed();
}

} // namespace tapedeck
