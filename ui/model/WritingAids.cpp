#include "model/WritingAids.h"

namespace tapedeck {
namespace {

/// Each job goes through the whole program, which in a large one would take the processor from the next key.
bool isQuickToLookAt(const Program& program)
{
    return program.source.size() <= 200'000;
}

} // namespace

WritingAids::WritingAids(Document& document)
    : m_document(document)
{
    for (QTimer* pause : {&m_typingPause, &m_notePause}) {
        pause->setSingleShot(true);
        pause->setInterval(250);
    }
    connect(&m_notePause, &QTimer::timeout, this, &WritingAids::noteRun);
    connect(&document.session(), &SessionModel::frameArrived, this, &WritingAids::followRun);
    connect(&m_typingPause, &QTimer::timeout, this, &WritingAids::lookAtProgram);
    connect(&document, &Document::programChanged, this, &WritingAids::followProgram);
    connect(&document, &Document::inputChanged, this, &WritingAids::startPreview);
    connect(&document.session(), &SessionModel::runStateChanged, this, [this] {
        if (wantsPreview() != m_wasWanted)
            startPreview();
        followRun();
    });
    lookForHints();
}

void WritingAids::followProgram()
{
    m_typingPause.stop();
    m_pointerMap.reset();
    // The lines of a run's notes may have moved.
    if (std::exchange(m_noted, std::nullopt) || !isQuickToLookAt(m_document.program()))
        setNotes({});
    m_noteJob.cancel();
    followRun();
    if (isQuickToLookAt(m_document.program()))
        return lookAtProgram();
    m_typingPause.start();
    m_hintJob.cancel();
    if (!std::exchange(m_hints, {}).empty())
        emit hintsChanged();
    startPreview();
}

void WritingAids::lookAtProgram()
{
    lookForHints();
    startPreview();
}

void WritingAids::lookForHints()
{
    m_hints.clear();
    emit hintsChanged();
    using Findings = std::pair<std::vector<Hint>, std::shared_ptr<const PointerMap>>;
    const auto work = [loaded = m_document.loaded()](const JobControl&) {
        return Findings(findHints(loaded, limits::listedProblems),
                        std::make_shared<PointerMap>(*loaded.program, loaded.settings));
    };
    m_hintJob = m_document.session().jobs().start<Findings>(work, [this](JobResult<Findings> result) {
        std::tie(m_hints, m_pointerMap) = std::move(result.value).value_or(Findings());
        emit hintsChanged();
        emit caretFactsChanged();
    });
}

std::optional<CellIndex> WritingAids::cellAt(Offset offset) const
{
    const Program& program = m_document.program();
    if (!m_pointerMap || !m_isOn || program.size() == 0)
        return {};
    return m_pointerMap->cellAt(program.commandFrom(offset).value_or(program.size()));
}

const Hint* WritingAids::hintAt(Offset offset) const
{
    const auto found = std::ranges::find_if(
        m_hints, [offset](const Hint& hint) { return hint.range.begin <= offset && offset <= hint.range.end; });
    return found == m_hints.end() ? nullptr : &*found;
}

void WritingAids::fix(Hint hint)
{
    if (hint.fix)
        m_document.buffer().replace(hint.fix->range, QString::fromStdU16String(hint.fix->replacement));
}

bool WritingAids::wantsPreview() const
{
    const SessionModel& session = m_document.session();
    return m_isOn && (!session.isActive() || (session.isStale() && session.state() == RunState::Ended));
}

void WritingAids::setPreviewOn(bool isOn)
{
    if (std::exchange(m_isOn, isOn) == isOn)
        return;
    startPreview();
    followRun();
}

void WritingAids::setSelection(TextRange range)
{
    const auto sum = range.length() > 0 ? std::optional(sumOf(m_document.program(), range)) : std::nullopt;
    if (std::exchange(m_selectionSum, sum) != sum)
        emit caretFactsChanged();
}

void WritingAids::setNotes(std::vector<LineEffect> notes)
{
    if (m_notes == notes)
        return;
    m_notes = std::move(notes);
    emit lineNotesChanged();
}

void WritingAids::followRun()
{
    const SessionModel& session = m_document.session();
    if (!m_isOn || !session.isLive()) {
        m_noteJob.cancel();
        if (std::exchange(m_noted, std::nullopt) || !wantsPreview())
            setNotes({});
    } else if (session.state() != RunState::Running
               && m_noted != std::pair(session.revision(), session.frame().step())) {
        // A long run has much to copy and to replay, so its notes wait until the steps rest.
        if (isQuickToLookAt(m_document.program()) && session.frame().step() < 10'000)
            noteRun();
        else
            m_notePause.start();
    }
}

void WritingAids::noteRun()
{
    SessionModel& session = m_document.session();
    if (!m_isOn || !session.isLive() || session.state() == RunState::Running)
        return;
    m_noted = {session.revision(), session.frame().step()};
    m_noteJob = session.replay<std::vector<LineEffect>>(
        [text = m_document.loaded().program](Debugger& run, const Monitor& monitor) {
            // A request that was still waiting may have given the run other commands.
            return run.machine().program->commands == text->commands ? linesOfRun(run, *text, monitor) : std::nullopt;
        },
        [this](JobResult<std::vector<LineEffect>> result) {
            setNotes(std::move(result.value).value_or(std::vector<LineEffect>()));
        });
}

void WritingAids::setCaret(Offset offset)
{
    const Program& program = m_document.program();
    const auto loopAt = [&](Offset place) {
        return program.hasErrors() ? std::vector<Pc>()
                                   : program.loopsAround(program.commandFrom(place).value_or(program.size()), 1);
    };
    const Offset before = std::exchange(m_caret, offset);
    if (cellAt(before) != cellAt(offset))
        emit caretFactsChanged();
    if (!wantsPreview() || program.commandFrom(before) == program.commandFrom(offset))
        return;
    if (m_round > 1 && loopAt(before) != loopAt(offset))
        m_round = 1;
    startPreview();
}

void WritingAids::setRound(std::uint64_t round)
{
    m_round = std::max<std::uint64_t>(round, 1);
    startPreview();
}

void WritingAids::startPreview()
{
    const Program& program = m_document.program();
    m_previewJob.cancel();
    m_wasWanted = wantsPreview();
    if (!m_wasWanted || program.size() == 0 || m_document.inputProblem() || m_typingPause.isActive()) {
        if (std::exchange(m_preview, std::nullopt))
            emit previewChanged();
        if (m_wasWanted)
            setNotes({});
        return;
    }
    const PreviewRequest request{.loaded = m_document.loaded(),
                                 .input = m_document.effectiveInput(),
                                 .asksAtEnd = m_document.input().asksAtEnd,
                                 .caret = program.commandFrom(m_caret).value_or(program.size()),
                                 .round = m_round};
    m_previewJob = m_document.session().jobs().start<Preview>(
        [request](const JobControl& control) { return previewAt(request, control.stop); },
        [this](JobResult<Preview> result) {
            m_preview = std::move(result.value);
            setNotes(m_preview ? m_preview->lines : std::vector<LineEffect>());
            // An edit has left the loop with fewer rounds.
            if (m_preview && m_preview->arrivals > 0 && m_preview->arrivals < m_round)
                setRound(m_preview->arrivals);
            buildFrame();
            emit previewChanged();
        });
}

void WritingAids::setTapeViewport(const Viewport& viewport)
{
    m_document.session().setViewport(viewport);
    if (std::exchange(m_viewport, viewport) == viewport)
        return;
    buildFrame();
    if (m_preview)
        emit previewChanged();
}

void WritingAids::buildFrame()
{
    if (m_preview)
        m_frame = m_builder.buildBrief(m_preview->machine, StoredInput(), m_viewport);
    m_viewport.tapeScroll.reset();
}

} // namespace tapedeck
