#include "tools/exercise/Causes.h"

#include <algorithm>
#include <cassert>
#include <set>

namespace tapedeck {
namespace {

using CauseKind = LikelyCause::Kind;

/// What was seen of one case's run.
struct WatchedRun {
    Machine end;
    std::set<Pc> entered = {};
    std::set<Pc> skipped = {};
    std::set<CellIndex> belowZero = {}; ///< The cells that went below 0, and have not been 0 or read into since.
    // At the `.` that wrote the first wrong byte
    bool wroteBelowZero = false;
    std::optional<CellIndex> rightByteAt = {}; ///< A neighbour of the pointer's cell.
};

bool endsByItself(const CaseResult& result)
{
    return result.verdict == Verdict::Passed || result.verdict == Verdict::WrongOutput
        || result.verdict == Verdict::WrongCell || result.verdict == Verdict::WrongPointer;
}

/// The value that was found and the one that was expected, where the failure is about one value.
std::optional<std::pair<Integer, Integer>> wrongValue(const ExerciseCase& expected, const CaseResult& result)
{
    if (result.verdict == Verdict::WrongCell)
        return std::pair(result.found, expected.cells.at(result.wrongCell));
    if (result.verdict != Verdict::WrongOutput || !expected.output
        || result.wrongByte >= std::min(result.output.size(), expected.output->size()))
        return std::nullopt;
    return std::pair<Integer, Integer>(static_cast<unsigned char>(result.output[result.wrongByte]),
                                       static_cast<unsigned char>((*expected.output)[result.wrongByte]));
}

WatchedRun watchRun(const LoadedProgram& loaded, const ExerciseCase& expected, const CaseResult& result)
{
    WatchedRun run{.end = loaded.start()};
    Machine& machine = run.end;
    StoredInput input(expected.input, loaded.settings.newline);
    StringSink output;
    const auto value = wrongValue(expected, result);
    for (StepCount step = 0; step <= result.steps && machine.status() == Status::Paused; ++step) {
        const Pc pc = machine.registers.pc;
        const CommandInfo& command = machine.program->info(pc);
        const CellIndex cell = machine.pointer();
        const Integer before = machine.cell();
        if (command.action == Action::Open)
            (before.isZero() ? run.skipped : run.entered).insert(pc);
        if (value && result.verdict == Verdict::WrongOutput && step == result.stepToShow) {
            run.wroteBelowZero = run.belowZero.contains(cell);
            for (const CellIndex neighbour : {cell - 1, cell + 1}) {
                if (machine.tape.at(neighbour) == value->second && !value->second.isZero())
                    run.rightByteAt = neighbour;
            }
        }
        advance(machine, {input, output}, 1);
        if (command.action == Action::Add && machine.cell() > before && command.amount < 0)
            run.belowZero.insert(cell);
        else if (command.action == Action::Read || machine.cell().isZero())
            run.belowZero.erase(machine.pointer());
    }
    return run;
}

/// What the outputs and values alone give away.
LikelyCause causeInValues(const ExerciseCase& expected, const CaseResult& result)
{
    const bool isOutput = result.verdict == Verdict::WrongOutput;
    const std::string wanted = expected.output.value_or("");
    if (isOutput && !result.output.empty() && result.output + '\n' == wanted)
        return {CauseKind::MissingLineEnd};
    if (isOutput && result.output == wanted + '\n')
        return {CauseKind::ExtraLineEnd};
    if (isOutput && std::equal(wanted.rbegin(), wanted.rend(), result.output.begin(), result.output.end()))
        return {CauseKind::Reversed};
    const auto value = wrongValue(expected, result);
    if (!value)
        return {};
    const auto& [found, right] = *value;
    const auto isDigit = [](const Integer& code) { return code >= '0' && code <= '9'; };
    // A 0 alone could be any empty cell.
    if (isOutput && isDigit(right) && found + '0' == right
        && (!found.isZero() || wanted.size() == result.output.size()))
        return {CauseKind::DigitAsValue};
    if (found == right + '0' && std::ranges::any_of(expected.input.bytes, isDigit) && (!isOutput || isDigit(right)))
        return {CauseKind::DigitAsCode};
    return {};
}

LikelyCause valueInNeighbour(const ExerciseCase& expected, const Machine& end)
{
    for (const auto& [cell, value] : expected.cells) {
        // A 0 or a 1 is found next door by chance.
        if (value <= 1 || end.tape.at(cell) == value)
            continue;
        for (const CellIndex neighbour : {cell - 1, cell + 1}) {
            const std::vector<Integer>& presets = expected.settings.memory;
            const bool wasThere = neighbour >= 0 && neighbour < std::ssize(presets) && presets[neighbour] == value;
            const bool belongsThere = expected.cells.contains(neighbour) && expected.cells.at(neighbour) == value;
            if (end.tape.at(neighbour) == value && !wasThere && !belongsThere)
                return {.kind = CauseKind::ValueInNeighbour, .cell = neighbour, .meantCell = cell};
        }
    }
    return {};
}

/// For a run that has left the tape.
LikelyCause driftingLoop(const Machine& end)
{
    const Program& program = *end.program;
    const std::vector<Pc> loops = program.loopsAround(end.registers.pc, 1);
    if (loops.empty() || program.info(end.registers.pc).action != Action::Move)
        return {};
    std::int64_t shift = 0;
    for (Pc pc = loops.front() + 1; pc < program.partners[loops.front()]; ++pc) {
        if (isBracket(program.commands[pc]))
            return {};
        shift += program.info(pc).action == Action::Move ? program.info(pc).amount : 0;
    }
    return shift == 0 ? LikelyCause()
                      : LikelyCause{.kind = CauseKind::LoopDrifts, .loop = program.placeOf(loops.front())};
}

/// Weighs the runs of all cases, since what one of them suggests another may refute.
class CauseFinder {
public:
    CauseFinder(const Exercise& exercise, const std::u16string& text, const std::vector<CaseResult>& results)
        : m_cases(exercise.cases)
        , m_results(results)
    {
        // Loading costs about a step for each character.
        StepCount budget = 300'000;
        for (std::size_t index = 0; index < results.size(); ++index) {
            const CaseResult& result = results[index];
            const StepCount cost = result.steps + text.size();
            m_runs.emplace_back();
            if (cost <= budget && (endsByItself(result) || result.verdict == Verdict::Fault)) {
                budget -= cost;
                m_runs.back() = watchRun(load(text, m_cases[index].settings), m_cases[index], result);
            }
        }
    }

    [[nodiscard]] LikelyCause causeOf(std::size_t index) const
    {
        const ExerciseCase& expected = m_cases[index];
        const CaseResult& result = m_results[index];
        const std::optional<WatchedRun>& run = m_runs[index];
        if (result.verdict == Verdict::Fault && run)
            return driftingLoop(run->end);
        if (result.verdict == Verdict::WrongPointer)
            return {result.found > expected.pointer.value_or(0) ? CauseKind::PointerTooFarRight
                                                                : CauseKind::PointerTooFarLeft};
        if (result.verdict != Verdict::WrongOutput && result.verdict != Verdict::WrongCell)
            return {};
        if (!run)
            return causeInValues(expected, result);
        const bool isOutput = result.verdict == Verdict::WrongOutput;
        const std::vector<Command>& commands = run->end.program->commands;
        if (expected.input.size() > 0 && std::ranges::count(commands, Command::Input) == 0)
            return {CauseKind::InputNeverRead};
        if (isOutput && std::ranges::count(commands, Command::Output) == 0)
            return {CauseKind::NothingWrites};
        if (const std::optional<Place> loop = loopNeverEntered(*run))
            return {.kind = CauseKind::LoopNeverEntered, .loop = *loop};
        if (isOutput ? run->wroteBelowZero : run->belowZero.contains(result.wrongCell))
            return {CauseKind::WrappedBelowZero};
        const LikelyCause plain = causeInValues(expected, result);
        const auto value = wrongValue(expected, result);
        // The 0 of an empty cell beside the right digit is no digit's value.
        if (run->rightByteAt && value && (plain.kind == CauseKind::Unknown || value->first.isZero()))
            return {.kind = CauseKind::WroteNeighbour, .cell = *run->rightByteAt};
        if (plain.kind != CauseKind::Unknown)
            return plain;
        if (const LikelyCause cause = valueInNeighbour(expected, run->end);
            !isOutput && cause.kind != CauseKind::Unknown)
            return cause;
        if (isAlwaysOffBy(1, result) || isAlwaysOffBy(-1, result))
            return {isAlwaysOffBy(1, result) ? CauseKind::OneTooHigh : CauseKind::OneTooLow};
        return {isAlwaysTheSame(index) ? CauseKind::AlwaysTheSame : CauseKind::Unknown};
    }

private:
    /// In any case at all, and unless it is one of those that people write comments in.
    [[nodiscard]] std::optional<Place> loopNeverEntered(const WatchedRun& run) const
    {
        const Program& program = *run.end.program;
        for (const Pc open : run.skipped) {
            const auto mayEnter = [open](const auto& other) { return !other || other->entered.contains(open); };
            const auto body = program.source.text().substr(
                program.offsets[open], program.offsets[program.partners[open]] - program.offsets[open]);
            const bool isComment = (program.isInDeadLoop(program.offsets[open]) || program.partners[open] == open + 1)
                && std::ranges::any_of(body, [](char16_t unit) { return unit >= u'a'; });
            const bool onlyClears = program.partners[open] == open + 2 && program.info(open + 1).action == Action::Add;
            if (!isComment && !onlyClears && std::ranges::none_of(m_runs, mayEnter))
                return program.placeOf(open);
        }
        return std::nullopt;
    }

    /// In each case that expects something there. A 1 in place of a 0 is a wrong decision, and no slip in counting.
    [[nodiscard]] bool isAlwaysOffBy(int amount, const CaseResult& like) const
    {
        bool isCount = false;
        for (std::size_t index = 0; index < m_cases.size(); ++index) {
            const ExerciseCase& expected = m_cases[index];
            const CaseResult& result = m_results[index];
            if (like.verdict == Verdict::WrongCell ? !expected.cells.contains(like.wrongCell)
                                                   : expected.output.value_or("").empty())
                continue;
            const auto value = wrongValue(expected, result);
            if (value && value->second.isZero() && amount < 0)
                continue;
            if (!value || result.verdict != like.verdict || result.wrongCell != like.wrongCell
                || value->first != value->second + amount)
                return false;
            isCount |= value->second > 1;
        }
        return isCount;
    }

    [[nodiscard]] bool isAlwaysTheSame(std::size_t failing) const
    {
        const CaseResult& like = m_results[failing];
        const bool isOutput = like.verdict == Verdict::WrongOutput;
        bool shouldDiffer = false;
        for (std::size_t index = 0; index < m_cases.size(); ++index) {
            const ExerciseCase& expected = m_cases[index];
            const std::optional<WatchedRun>& run = m_runs[index];
            if (!run || !endsByItself(m_results[index])
                || (isOutput ? m_results[index].output != like.output : run->end.tape.at(like.wrongCell) != like.found))
                return false;
            if (isOutput)
                shouldDiffer |= expected.output && expected.output != m_cases[failing].output;
            else if (expected.cells.contains(like.wrongCell))
                shouldDiffer |= expected.cells.at(like.wrongCell) != m_cases[failing].cells.at(like.wrongCell);
        }
        return shouldDiffer;
    }

    const std::vector<ExerciseCase>& m_cases;
    const std::vector<CaseResult>& m_results;
    std::vector<std::optional<WatchedRun>> m_runs;
};

} // namespace

void findCauses(const Exercise& exercise, const std::u16string& text, std::vector<CaseResult>& results)
{
    assert(results.size() == exercise.cases.size());
    const CauseFinder finder(exercise, text, results);
    for (std::size_t index = 0; index < results.size(); ++index)
        results[index].cause = finder.causeOf(index);
}

} // namespace tapedeck
