#include "tools/exercise/Checker.h"

#include "language/Limits.h"
#include "machine/Snapshot.h"
#include "tools/exercise/Causes.h"
#include "tools/exercise/EndlessRun.h"
#include "tools/exercise/OwnCases.h"
#include "tools/exercise/Punctuation.h"

#include <algorithm>

namespace tapedeck {
namespace {

/// Keeps the output, and asks for a stop once it departs from the expected one.
struct ComparingSink : OutputSink {
    void write(std::string_view more) override
    {
        // A line end of another kind does not count, so that the report can tell if that is all.
        for (const char byte : more) {
            const auto isLineEnd = [](char any) { return any == '\r' || any == '\n'; };
            if (!expected || isLineEnd(byte))
                continue;
            while (!expected->empty() && isLineEnd(expected->front()))
                expected->remove_prefix(1);
            if (expected->starts_with(byte))
                expected->remove_prefix(1);
            else
                departure.request_stop();
        }
        bytes += more;
    }

    std::string bytes;
    std::optional<std::string_view> expected; ///< What is left of it.
    std::stop_source departure;
};

enum class Purpose { Marking, OwnCases };

/// A submission on one case's machine.
class CaseRun {
public:
    /// Throws a Refusal if the program is malformed or the case's cells do not fit the tape that its header asks for.
    CaseRun(const LoadedProgram& loaded, const InputData& input)
        : m_machine(loaded.start())
        , m_input(input, loaded.settings.newline)
    {
    }

    /// Stops before the `.` that would write more than `outputLimit` bytes.
    CaseResult run(std::uint64_t outputLimit, const StopCondition& until)
    {
        Engine engine;
        const auto [reason, endless] =
            runOrProveEndless(engine, m_machine, {m_input, m_output}, until, {.outputByte = outputLimit});
        const Registers& registers = m_machine.registers;
        return {.verdict = verdictOf(reason, until),
                .steps = registers.step,
                .stepToShow = registers.step,
                .place =
                    m_machine.isFinished() ? std::nullopt : std::optional(m_machine.program->placeOf(registers.pc)),
                .problem = m_machine.problem(),
                .output = convertOutput(m_output.bytes, m_machine.settings.newline),
                .endless = endless};
    }

    /// The same, but it is cancelled soon after its first wrong byte.
    CaseResult runWhileRight(std::string_view expected, std::uint64_t outputLimit, const std::stop_token& stop)
    {
        m_output.expected = expected;
        const std::stop_callback passOn(stop, [this] { m_output.departure.request_stop(); });
        return run(outputLimit, {m_output.departure.get_token()});
    }

    [[nodiscard]] const Machine& machine() const { return m_machine; }

    /// Where a byte of the converted output stands among those that the program wrote.
    [[nodiscard]] std::size_t writtenIndexOf(std::size_t converted) const
    {
        if (m_machine.settings.newline != Newline::Crlf)
            return converted;
        std::size_t written = 0;
        for (; converted > 0; --converted)
            written += m_output.bytes.compare(written, 2, "\r\n") == 0 ? 2 : 1;
        return written;
    }

private:
    static Verdict verdictOf(StopReason reason, const StopCondition& until)
    {
        switch (reason) {
        case StopReason::Finished:
            return Verdict::Passed;
        case StopReason::Limit:
            return Verdict::StepLimit;
        case StopReason::OutputReached:
            return Verdict::OutputLimit;
        case StopReason::Interrupted:
            return until.stop.stop_requested() ? Verdict::Cancelled : Verdict::TimeLimit;
        default:
            return Verdict::Fault;
        }
    }

    Machine m_machine;
    StoredInput m_input;
    ComparingSink m_output;
};

CaseResult refused(const LoadedProgram& loaded, const Problem& problem)
{
    return {.verdict = Verdict::Malformed,
            .place = problem.range ? std::optional(loaded.program->source.placeOf(problem.range->begin)) : std::nullopt,
            .problem = problem};
}

void compareState(CaseResult& result, const Machine& machine, const ExerciseCase& expected)
{
    for (const auto& [index, value] : expected.cells) {
        if (machine.tape.at(index) != value) {
            result.verdict = Verdict::WrongCell;
            result.wrongCell = index;
            result.found = machine.tape.at(index);
            return;
        }
    }
    if (expected.pointer && machine.pointer() != *expected.pointer) {
        result.verdict = Verdict::WrongPointer;
        result.found = machine.pointer();
    }
}

CaseResult runCase(const LoadedProgram& loaded, const ExerciseCase& expected, const StopCondition& until,
                   Purpose purpose)
{
    // With CRLF line ends, a right answer may write two bytes for each expected one.
    const std::size_t expectedBytes =
        (expected.output ? expected.output->size() : 0) * (loaded.settings.newline == Newline::Crlf ? 2 : 1);
    CaseRun caseRun(loaded, expected.input);
    const bool isStrict = purpose == Purpose::OwnCases && expected.output;
    const std::uint64_t outputLimit = expectedBytes + limits::surplusOutput;
    CaseResult result =
        isStrict ? caseRun.runWhileRight(*expected.output, outputLimit, until.stop) : caseRun.run(outputLimit, until);
    if (isStrict && !expected.output->starts_with(result.output))
        result = {.steps = result.steps, .output = std::move(result.output)};
    if (result.verdict != Verdict::Passed)
        return result;
    if (!expected.output || result.output == *expected.output) {
        compareState(result, caseRun.machine(), expected);
        return result;
    }
    result.verdict = Verdict::WrongOutput;
    result.wrongByte = std::ranges::mismatch(result.output, *expected.output).in1 - result.output.begin();
    const CaseResult replay = CaseRun(loaded, expected.input).run(caseRun.writtenIndexOf(result.wrongByte), until);
    if (replay.verdict == Verdict::OutputLimit) {
        result.stepToShow = replay.steps;
        result.place = replay.place;
    }
    return result;
}

bool couldExplain(const Problem& warning, const CaseResult& result, const Settings& settings)
{
    if (!warning.isWarning() || !warning.range || result.verdict == Verdict::Passed
        || result.verdict == Verdict::Cancelled)
        return false;
    // BF2's header gives only the tape's length, which makes no difference unless the run reaches the end.
    const bool isAboutHeader = warning.kind >= ProblemKind::HeaderMissing && warning.kind <= ProblemKind::HeaderWraps;
    return !isAboutHeader || result.verdict == Verdict::Fault || settings.tapeEdge == TapeEdge::Wrap;
}

void addWarnings(CaseResult& result, const LoadedProgram& loaded)
{
    constexpr std::size_t mostWarnings = 3;
    for (const Problem& problem : loaded.program->problems) {
        const bool isNew = std::ranges::none_of(result.warnings, [&](const PlacedWarning& known) {
            return known.problem.kind == problem.kind && known.problem.values == problem.values;
        });
        if (isNew && result.warnings.size() < mostWarnings && couldExplain(problem, result, loaded.settings))
            result.warnings.push_back({problem, loaded.program->source.placeOf(problem.range->begin)});
    }
}

CaseResult checkCase(const std::u16string& text, const ExerciseCase& expected, std::uint32_t maxCommands,
                     const StopCondition& until, Purpose purpose = Purpose::Marking)
{
    const LoadedProgram loaded = load(text, expected.settings);
    if (maxCommands != 0 && loaded.program->size() > maxCommands && !loaded.program->hasErrors())
        return {.verdict = Verdict::TooLong, .found = loaded.program->size()};
    CaseResult result;
    try {
        result = runCase(loaded, expected, until, purpose);
    } catch (const Refusal& refusal) {
        result = refused(loaded, refusal.problem());
    }
    addWarnings(result, loaded);
    return result;
}

void expectState(ExerciseCase& exerciseCase, const Machine& machine, const Expectations& expectations)
{
    constexpr CellIndex mostCells = 1000;
    if (expectations.pointer)
        exerciseCase.pointer = machine.pointer();
    for (const CellIndex index : expectations.chosenCells)
        exerciseCase.cells[index] = machine.tape.at(index);
    if (!expectations.cells)
        return;
    const CellRange used = usedRange(machine);
    const CellIndex first = std::max(used.first, -mostCells / 2);
    for (CellIndex index = first; index <= used.last && index < first + mostCells; ++index)
        exerciseCase.cells[index] = machine.tape.at(index);
}

} // namespace

std::string_view verdictName(Verdict verdict)
{
    constexpr std::string_view names[] = {"passed",     "wrong-output", "wrong-cell", "wrong-pointer", "fault",
                                          "step-limit", "output-limit", "time-limit", "too-long",      "malformed",
                                          "unreadable", "cancelled",    "missing"};
    return names[static_cast<std::size_t>(verdict)];
}

double ExerciseResult::points(const Exercise& exercise) const
{
    double sum = 0;
    for (std::size_t index = 0; index < cases.size(); ++index)
        sum += cases[index].verdict == Verdict::Passed ? exercise.cases.at(index).points : 0;
    return roundPoints(sum);
}

std::size_t ExerciseResult::passedCount() const
{
    return std::ranges::count(cases, Verdict::Passed, &CaseResult::verdict);
}

std::optional<std::size_t> ExerciseResult::firstFailure() const
{
    for (std::size_t index = 0; index < cases.size(); ++index) {
        if (cases[index].verdict != Verdict::Passed)
            return index;
    }
    return std::nullopt;
}

Verdict ExerciseResult::verdict() const
{
    const auto failure = firstFailure();
    return failure ? cases[*failure].verdict : Verdict::Passed;
}

ExerciseResult checkSubmission(const Exercise& exercise, const std::u16string& text, const std::stop_token& stop,
                               std::chrono::milliseconds time)
{
    const auto end = StopCondition::Clock::now() + time;
    ExerciseResult result;
    for (const ExerciseCase& expected : exercise.cases) {
        const auto now = StopCondition::Clock::now();
        const StopCondition until{stop, now + (end - now) / (std::ssize(exercise.cases) - std::ssize(result.cases))};
        if (stop.stop_requested() || now >= end)
            result.cases.push_back({stop.stop_requested() ? Verdict::Cancelled : Verdict::TimeLimit});
        else
            result.cases.push_back(checkCase(text, expected, exercise.maxCommands, until));
    }
    if (const auto failure = result.firstFailure()) {
        const auto passes = [&](const std::u16string& mended) {
            const StopCondition until{stop, end};
            const auto passesCase = [&](const ExerciseCase& expected) {
                return !until.isOver()
                    && checkCase(mended, expected, exercise.maxCommands, until).verdict == Verdict::Passed;
            };
            return passesCase(exercise.cases[*failure]) && std::ranges::all_of(exercise.cases, passesCase);
        };
        result.punctuation = punctuationToBlame(*load(text, exercise.cases[*failure].settings).program, passes);
        if (result.punctuation.empty())
            findCauses(exercise, text, result.cases);
    }
    return result;
}

StepCount generousLimit(StepCount steps)
{
    StepCount limit = 100'000;
    while (limit / 100 < steps && limit <= limits::steps / 10)
        limit *= 10;
    return std::max(limit, steps);
}

ExerciseResult checkOwnCases(const Exercise& cases, const std::u16string& text, const std::stop_token& stop)
{
    ExerciseResult result;
    for (const ExerciseCase& expected : cases.cases)
        result.cases.push_back(checkCase(text, expected, 0, {stop}, Purpose::OwnCases));
    return result;
}

DerivedCase deriveCase(const std::u16string& text, const Settings& settings, const InputData& input,
                       const Expectations& expectations, const StopCondition& until)
{
    constexpr StepCount mostSteps = 1'000'000'000;
    DerivedCase derived{.exerciseCase = {settings, input}};
    ExerciseCase& exerciseCase = derived.exerciseCase;
    exerciseCase.settings.maxSteps = settings.maxSteps == 0 ? mostSteps : settings.maxSteps;
    exerciseCase.settings.tapeSize = std::min(settings.tapeSize, limits::exerciseTapeCells);
    const LoadedProgram loaded = load(text, exerciseCase.settings);
    try {
        CaseRun caseRun(loaded, input);
        derived.run = caseRun.run(limits::mebibyte, until);
        expectState(exerciseCase, caseRun.machine(), expectations);
    } catch (const Refusal& refusal) {
        derived.run = refused(loaded, refusal.problem());
    }
    if (expectations.output)
        exerciseCase.output = derived.run.output;
    exerciseCase.settings.maxSteps = generousLimit(derived.run.steps);
    return derived;
}

} // namespace tapedeck
