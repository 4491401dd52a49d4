#include "model/Document.h"

#include "files/ProgramFile.h"

#ifdef __GLIBC__
#include <malloc.h>
#endif

namespace tapedeck {
namespace {

/// Each keystroke makes a program and frees one. If that memory went back to the system, having it cleared and mapped
/// again would take a third of the parse's time.
void keepFreedMemory()
{
#ifdef __GLIBC__
    mallopt(M_MMAP_THRESHOLD, 32 * limits::mebibyte);
    mallopt(M_TRIM_THRESHOLD, 64 * limits::mebibyte);
#endif
}

} // namespace

Document::Document(Jobs& jobs, const DecodedText& content, const Settings& settings)
    : m_buffer(content.text)
    , m_format(content.format)
    , m_settings(settings)
    , m_session(jobs)
{
    keepFreedMemory();
    setInput({});
    reload();
    connect(&m_session, &SessionModel::marksChanged, this, [this] {
        m_tracker.track(marks().breakpoints, program());
        emit changed();
    });
    connect(&m_buffer, &TextBuffer::textChanged, this, &Document::reload);
}

void Document::reload()
{
    LoadedProgram after = loadText(text(), m_format, m_settings, loaded());
    std::vector<Breakpoint> breakpoints = marks().breakpoints;
    m_tracker.follow(breakpoints, program(), *after.program);
    m_session.setProgram(std::move(after), std::move(breakpoints));
    m_tracker.track(marks().breakpoints, program());
    emit programChanged();
    emit changed();
}

void Document::swap(TextRange first, TextRange second)
{
    if (m_buffer.isReadOnly())
        return;
    const QString firstText = text().mid(first.begin, first.length());
    const QString secondText = text().mid(second.begin, second.length());
    m_tracker.expectSwap(first, second);
    const QString between = text().mid(first.end, second.begin - first.end);
    if (firstText + between + secondText == secondText + between + firstText)
        reload();
    else
        m_buffer.apply({{first, secondText}, {second, firstText}});
}

void Document::setFormat(const TextFormat& format)
{
    m_format = format;
    reload();
}

void Document::setSettings(const Settings& settings)
{
    if (m_settings == settings)
        return;
    m_ownSettings.reset();
    m_settings = settings;
    reload();
}

void Document::setInput(const PreparedInput& input, const std::optional<Problem>& problem)
{
    m_ownInput.reset();
    m_input = input;
    passInputOn(problem);
}

void Document::passInputOn(const std::optional<Problem>& problem)
{
    ++m_inputRevision;
    m_session.setInput({.data = m_input.data.size() > 0 ? std::optional(m_input.data) : std::nullopt,
                        .asksAtEnd = m_input.asksAtEnd,
                        .problem = problem});
    emit inputChanged();
    emit changed();
}

void Document::borrow(const Settings& settings, const PreparedInput& input)
{
    if (const Settings own = ownSettings(); m_settings != settings) {
        m_ownSettings = own == settings ? std::nullopt : std::optional(own);
        m_settings = settings;
        reload();
    }
    if (const PreparedInput own = ownInput(); m_input != input || inputProblem()) {
        m_ownInput = own == input ? std::nullopt : std::optional(own);
        m_input = input;
        passInputOn({});
    }
}

void Document::endBorrowing()
{
    if (borrowsSettings() || borrowsInput())
        borrow(ownSettings(), ownInput());
}

void Document::setCases(const QJsonArray& cases)
{
    m_cases = cases;
    emit changed();
}

QString Document::nameOf(CellIndex cell) const
{
    const auto found = marks().names.find(cell);
    return found == marks().names.end() ? QString() : QString::fromStdString(found->second);
}

Sidecar Document::sidecar(const Settings& usual) const
{
    Sidecar sidecar{.settings = ownSettings() == usual ? std::nullopt : std::optional(ownSettings()),
                    .input = ownInput(),
                    .cases = m_cases};
    sidecar.setMarks(marks(), program());
    return sidecar;
}

std::vector<Problem> Document::applySidecar(const Sidecar& sidecar)
{
    endBorrowing();
    setSettings(sidecar.settings.value_or(m_settings));
    m_cases = sidecar.cases;
    setInput(sidecar.input);
    std::vector<Problem> dropped;
    markBook().set(sidecar.marksFor(program(), dropped));
    return dropped;
}

} // namespace tapedeck
