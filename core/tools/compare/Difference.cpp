#include "tools/compare/Difference.h"

#include "tools/exercise/BoundedRun.h"

#include <algorithm>

// Machines that have differed can become equal again, so a bisection would not find the first difference. Instead a
// scout runs at full speed on settings that fault wherever the two machines' rules part. Only there are the two
// brought up to that step and asked what they would do.

namespace tapedeck {
namespace {

Settings scoutSettings(const Settings& first, const Settings& second)
{
    Settings scout = first;
    scout.cellBits = std::min(first.cellBits, second.cellBits);
    if (first.cellBits != second.cellBits || first.overflow != second.overflow)
        scout.overflow = Overflow::Error;
    scout.tapeSize = std::min(first.tapeSize, second.tapeSize);
    if (first.tapeEdge != second.tapeEdge || (first.tapeEdge == TapeEdge::Wrap && first.tapeSize != second.tapeSize))
        scout.tapeEdge = TapeEdge::Error;
    if (first.endOfInput != second.endOfInput
        || (first.endOfInput == EndOfInput::MinusOne && first.cellBits != second.cellBits))
        scout.endOfInput = EndOfInput::Error;
    scout.asciiOnly = first.asciiOnly || second.asciiOnly;
    scout.maxSteps = std::min(first.stepLimit(), second.stepLimit());
    return scout;
}

/// Makes the scout wait at every `,`, for when only one of the machines adds what it reads.
struct NoInputYet : InputSource {
    Input read(std::uint64_t) override { return {Input::NotYet}; }
};

struct Runner {
    Machine machine;
    Engine engine;
};

bool haveSameEffect(const Explanation& first, const Explanation& second)
{
    return first.problem.has_value() == second.problem.has_value() && first.pointerAfter == second.pointerAfter
        && first.valueAfter == second.valueAfter;
}

bool failsOnAscii(const Explanation& explanation)
{
    return explanation.problem
        && (explanation.problem->kind == ProblemKind::InputNotAscii
            || explanation.problem->kind == ProblemKind::OutputNotAscii);
}

class Search {
public:
    Search(const LoadedProgram& first, const LoadedProgram& second, const InputData& input, const std::stop_token& stop)
        : m_first{first.start(), Engine()}
        , m_second{second.start(), Engine()}
        , m_input(input, first.settings.newline)
        , m_until{stop}
    {
    }

    std::optional<Difference> find()
    {
        const Machine& first = m_first.machine;
        const Machine& second = m_second.machine;
        if (first.program->commands != second.program->commands)
            return differenceOfDialects();
        Runner scout{{first.program, scoutSettings(first.settings, second.settings)}, Engine()};
        while (runToSuspect(scout) && catchUp(scout.machine.registers.step)) {
            const Input next = m_input.peek(first.registers.inputRead);
            Difference difference{.step = first.registers.step,
                                  .range = first.program->rangeOf(first.registers.pc),
                                  .first = explain(first, next),
                                  .second = explain(second, next)};
            if (!haveSameEffect(difference.first, difference.second)) {
                difference.reason = reasonOf(difference, next);
                return difference;
            }
            if (difference.first.problem || !catchUp(difference.step + 1))
                break;
            const Position position = scout.machine.registers.position; // A ring counts positions in its own way.
            scout.machine.registers = first.registers;
            scout.machine.registers.position = position;
            scout.machine.setCell(first.pointer(), first.cell());
        }
        return std::nullopt;
    }

private:
    [[nodiscard]] bool commasDiffer() const
    {
        return m_first.machine.settings.dialect.bf2 != m_second.machine.settings.dialect.bf2;
    }

    /// False if the run ends without another step that the machines might take differently.
    bool runToSuspect(Runner& scout)
    {
        NoInputYet gate;
        InputSource& input = commasDiffer() ? static_cast<InputSource&>(gate) : m_input;
        for (;;) {
            const StopReason reason = runBounded(scout.engine, scout.machine, {input, m_output}, m_until);
            if (reason != StopReason::NeedsInput)
                return reason == StopReason::Fault;
            if (!scout.machine.cell().isZero() || !executeCommand(scout.machine, {m_input, m_output}))
                return true;
        }
    }

    bool catchUp(StepCount step)
    {
        for (Runner* runner : {&m_first, &m_second})
            runBounded(runner->engine, runner->machine, {m_input, m_output}, m_until, {}, step);
        return m_first.machine.registers.step == step && m_second.machine.registers.step == step;
    }

    [[nodiscard]] Difference::Reason reasonOf(const Difference& difference, Input next) const
    {
        const Action action = infoOf(difference.first.command).action;
        if (action == Action::Move)
            return Difference::TapeEdge;
        if (failsOnAscii(difference.first) || failsOnAscii(difference.second))
            return Difference::AsciiOnly;
        if (action != Action::Read)
            return Difference::CellWidth;
        if (next.kind == Input::End)
            return difference.first.endOfInput != difference.second.endOfInput ? Difference::EndOfInput
                                                                               : Difference::CellWidth;
        return commasDiffer() && !difference.first.value.isZero() ? Difference::AddingComma : Difference::CellWidth;
    }

    [[nodiscard]] Difference differenceOfDialects() const
    {
        const Program& first = *m_first.machine.program;
        const Program& second = *m_second.machine.program;
        const auto pc =
            static_cast<Pc>(std::ranges::mismatch(first.offsets, second.offsets).in1 - first.offsets.begin());
        const bool isInFirst = pc < first.size() && (pc == second.size() || first.offsets[pc] < second.offsets[pc]);
        const Program& owner = isInFirst ? first : second;
        return {.range = pc < owner.size() ? std::optional(owner.rangeOf(pc)) : std::nullopt};
    }

    Runner m_first;
    Runner m_second;
    StoredInput m_input;
    NullSink m_output;
    StopCondition m_until;
};

} // namespace

std::optional<Difference> firstDifference(const LoadedProgram& first, const LoadedProgram& second,
                                          const InputData& input, const std::stop_token& stop)
{
    return Search(first, second, input, stop).find();
}

} // namespace tapedeck
