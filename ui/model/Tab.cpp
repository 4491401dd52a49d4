#include "model/Tab.h"

#include "files/Bytes.h"
#include "wording/ComparisonText.h"
#include "wording/EndlessText.h"
#include "wording/ProblemText.h"
#include "wording/ValueText.h"

namespace tapedeck {

Tab::Tab(Jobs& jobs, const QString& name, const DecodedText& content, const Settings& settings)
    : m_document(jobs, content, settings)
    , m_file(m_document, m_notices, name)
{
    connect(&session(), &SessionModel::runStateChanged, this, &Tab::tellOfRun);
    connect(&session(), &SessionModel::frameArrived, this, &Tab::tellOfRun);
    connect(&session(), &SessionModel::frameArrived, this, &Tab::offerAnotherMachine);
    connect(&session(), &SessionModel::runStateChanged, this, &Tab::offerAnotherMachine);
    connect(&m_document, &Document::programChanged, this, &Tab::tellOfRun);
    connect(&m_document, &Document::changed, this, &Tab::tellOfBorrowing);
    connect(&m_document, &Document::programChanged, this, [this] { m_pointedAt.reset(); });
    connect(&m_why, &WhyAnswer::changed, this, [this] {
        if (!m_why.isAsked())
            pointAt({});
    });
    connect(&m_document, &Document::changed, &m_notices, &Notices::review);
    connect(&m_file, &DocumentFile::changed, &m_notices, &Notices::review);
    connect(&m_document.buffer(), &TextBuffer::readOnlyChanged, this, &Tab::tellOfSize);
    tellOfSize();
}

void Tab::tellOfSize()
{
    if (!m_document.buffer().isReadOnly())
        return m_notices.withdraw("size");
    m_notices.post({"size",
                    tr("This program is larger than %1 MiB, so it cannot be typed in. All else works.")
                        .arg(limits::editorBytes / limits::mebibyte)});
}

void Tab::pointAt(std::optional<Region> commands)
{
    m_pointedAt = commands && commands->begin < commands->end ? commands : std::nullopt;
    assert(!m_pointedAt || m_pointedAt->end <= m_document.program().size());
    emit pointedAtChanged();
}

void Tab::setLesson(std::unique_ptr<Lesson> lesson)
{
    m_lesson = std::move(lesson);
    emit lessonChanged();
}

void Tab::exportTo(const QString& path, Writer write)
{
    const auto work = [path, write = std::move(write)](Debugger& debugger, const Monitor& monitor) {
        return std::optional(saveFile(path, [&](OutputSink& file) { return write(debugger, monitor, file); }));
    };
    const auto report = [this, path](const JobResult<bool>& result) {
        if (result.problem)
            m_notices.post({path, ProblemText::of(*result.problem) + '.'});
        else if (!result.value.value_or(false))
            m_notices.post({path, fillIn(tr("%1 was not written, because the export was interrupted."), {path})});
    };
    m_notices.withdraw(path);
    m_exports.keep(fillIn(tr("Writing %1"), {path}), session().replay<bool>(work, report));
}

void Tab::makeText(const QString& activity, std::function<QString()> make, std::function<void(const QString&)> use)
{
    const auto finish = [this, use = std::move(use),
                         program = m_document.loaded().program](const JobResult<QString>& result) {
        std::optional<Problem> problem = result.problem;
        if (m_document.loaded().program != program)
            problem = {ProblemKind::Message, {tr("The program was changed in the meantime").toStdString()}};
        if (problem || (problem = problemIn([&] { use(*result.value); })))
            m_notices.post({.topic = "text",
                            .text = ProblemText::of(*problem) + '.',
                            .holds = [this, failed = m_document.loaded().program] {
                                return m_document.loaded().program == failed;
                            }});
    };
    m_notices.withdraw("text");
    m_texts.keep(
        activity,
        session().jobs().start<QString>([make = std::move(make)](const JobControl&) { return make(); }, finish));
}

void Tab::tellOfRun()
{
    const Frame& frame = session().frame();
    Notice notice{"run"};
    // Editing after a run has ended is the usual way to work, and needs no banner. Nor do brackets that are being
    // typed.
    if (session().isStale() && frame.state != RunState::Ended && !m_document.program().hasErrors())
        notice = {"run", tr("The program, its input or its machine has changed since this run began."), tr("Restart"),
                  [this] { session().restart(); }};
    else if (session().isLive() && frame.pause.proof)
        notice = {"run", EndlessText::of(*frame.pause.proof, m_document.marks().names), tr("Run On"),
                  [this] { session().resume(); }};
    else if (session().isLive() && frame.snapshot.problem && frame.snapshot.problem->kind == ProblemKind::TapeLimit
             && frame.settings.tapeSize < limits::tapeCells && !frame.settings.tapeSizeFromHeader && !task())
        notice = largerTapeOffer();
    else if (session().canGoOn() && frame.printsForEver)
        notice = {"run",
                  fillIn(tr("The loop at line %1, column %2 prints for ever. %3"),
                         {QString::number(frame.printsForEver->place.line),
                          QString::number(frame.printsForEver->place.column),
                          EndlessText::of(*frame.printsForEver, m_document.marks().names)}),
                  tr("Stop the Run"), [this] { session().stop(); }};
    if (std::exchange(m_toldOfRun, notice.text) == notice.text)
        return;
    if (notice.text.isEmpty())
        m_notices.withdraw("run");
    else
        m_notices.post(notice);
}

Notice Tab::largerTapeOffer()
{
    Settings larger = m_document.settings();
    larger.tapeSize = std::min(8 * larger.tapeSize, limits::tapeCells);
    return {"run",
            tr("The program needs more than the %1 cells that the tape may grow to.")
                .arg(grouped(m_document.settings().tapeSize)),
            tr("Allow %1 and Run Again").arg(grouped(larger.tapeSize)), [this, larger] {
                m_document.setSettings(larger);
                session().resume();
            }};
}

void Tab::borrow(const Settings& settings, const PreparedInput& input, const QString& lender)
{
    m_lender = lender;
    m_document.borrow(settings, input);
    tellOfBorrowing();
}

void Tab::tellOfBorrowing()
{
    if (!m_document.borrowsInput() && !m_document.borrowsSettings())
        return m_notices.withdraw("borrowed");
    QString text = tr("Runs now use the input and machine of “%1”.");
    if (!m_document.borrowsSettings())
        text = tr("Runs now use the input of “%1”.");
    if (!m_document.borrowsInput())
        text = tr("Runs now use the machine of “%1”.");
    m_notices.post({.topic = "borrowed",
                    .text = fillIn(text, {m_lender}),
                    .buttonText = tr("Back to My Own"),
                    .action = [this] { m_document.endBorrowing(); },
                    .canBeDismissed = false});
}

void Tab::offerAnotherMachine()
{
    const Frame& frame = session().frame();
    if (!session().isLive() || m_comparedRevision != session().revision()) {
        m_comparison.cancel();
        m_notices.withdraw("machine");
        m_comparedRevision = 0;
    }
    if (!session().isLive() || !(frame.snapshot.problem || frame.pause.proof) || task()
        || std::exchange(m_comparedRevision, session().revision()) != 0)
        return;
    Settings settings = m_document.settings();
    if (settings.maxSteps == 0)
        settings.maxSteps = std::clamp<StepCount>(4 * frame.step(), 10'000'000, Comparison::defaultSteps);
    InputData input = m_document.effectiveInput();
    input.bytes += session().transcript().typed;
    const auto work = [settings, input, text = m_document.text().toStdU16String()](const JobControl& control) {
        return compareMachines(text, settings, input, control.stop);
    };
    m_comparison = session().jobs().start<Comparison>(work, [this](const JobResult<Comparison>& result) {
        if (const MachineOutcome* other = result.value ? result.value->machineThatFinishes() : nullptr)
            m_notices.post(
                {"machine", ComparisonText::advice(*result.value), ComparisonText::switchTo(*other),
                 [this, wanted = other->settingsInPlaceOf(m_document.settings())] { m_document.setSettings(wanted); }});
    });
}

} // namespace tapedeck
