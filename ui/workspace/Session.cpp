#include "workspace/Session.h"

namespace tapedeck {

Session::Session(const QString& name, const DecodedText& content, const Settings& settings)
    : m_document(content, settings)
    , m_file(m_document, m_notices, name)
    , m_run(m_document)
{
    connect(&m_document, &Document::changed, this, &Session::changed);
    connect(&m_file, &DocumentFile::changed, this, &Session::changed);
    connect(&m_run, &RunController::changed, this, &Session::changed);
    connect(&m_run, &RunController::staleChanged, this, &Session::tellOfStaleRun);
}

void Session::tellOfStaleRun()
{
    // Editing after a run has ended is the usual way to work, and needs no banner.
    if (m_run.isStale() && m_run.frame().snapshot.status == Status::Paused)
        m_notices.post({"stale", tr("The program, its input or its machine has changed since this run began."),
                        tr("Restart"), [this] { m_run.restart(); }});
    else
        m_notices.withdraw("stale");
}

} // namespace tapedeck
