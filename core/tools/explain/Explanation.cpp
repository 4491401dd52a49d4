#include "tools/explain/Explanation.h"

#include "language/Limits.h"
#include "machine/Stepper.h"

namespace tapedeck {
namespace {

struct OneInput : InputSource {
    Input next;
    Input read(std::uint64_t) override { return next; }
};

/// A machine with only what a command can touch apart from the pointer: the current cell and the top of the stack.
Machine oneCellCopyOf(const Machine& machine)
{
    const Settings& settings = machine.settings;
    Machine miniature(machine.program,
                      {.cellBits = settings.cellBits,
                       .overflow = settings.overflow,
                       .endOfInput = settings.endOfInput,
                       .asciiOnly = settings.asciiOnly,
                       .memory = {machine.cell()},
                       .dialect = settings.dialect});
    miniature.registers.pc = machine.registers.pc;
    if (machine.registers.stackDepth > 0) {
        miniature.stack.setValue(0, machine.stack.value(machine.registers.stackDepth - 1));
        miniature.registers.stackDepth = 1;
    }
    return miniature;
}

void addFault(Explanation& explanation, const Machine& machine, ProblemKind kind, std::vector<std::string> values = {})
{
    explanation.event = Explanation::Faults;
    explanation.problem = Problem{kind, std::move(values), machine.program->rangeOf(machine.registers.pc)};
}

void explainMove(Explanation& explanation, const Machine& machine)
{
    const Settings& settings = machine.settings;
    const int distance = infoOf(explanation.command).amount;
    const CellIndex target = explanation.pointer + distance;
    if (machine.tape.canReach(target)) {
        explanation.pointerAfter = target;
        if (settings.tapeEdge == TapeEdge::Grow && !machine.tape.visited().contains(target))
            explanation.event = Explanation::TapeGrows;
    } else if (settings.tapeEdge == TapeEdge::Wrap) {
        explanation.pointerAfter = (target + settings.tapeSize) % settings.tapeSize;
        explanation.event = Explanation::RingWraps;
    } else if (settings.tapeEdge == TapeEdge::Grow) {
        addFault(explanation, machine, ProblemKind::TapeLimit, {std::to_string(settings.tapeSize)});
    } else if (distance < 0) {
        addFault(explanation, machine, ProblemKind::LeftOfTape);
    } else {
        addFault(explanation, machine, ProblemKind::RightOfTape, {std::to_string(settings.tapeSize - 1)});
    }
}

Explanation::Event eventOfExecuted(const Explanation& explanation, Input next)
{
    const CommandInfo& command = infoOf(explanation.command);
    Integer exact = explanation.valueAfter;
    if (command.action == Action::Add)
        exact = explanation.value + command.amount;
    else if (command.action == Action::Read && next.kind == Input::End)
        return Explanation::ReadsPastEnd;
    else if (command.action == Action::Read)
        exact = explanation.readAdds ? explanation.value + next.value : next.value;
    return exact == explanation.valueAfter ? Explanation::None : Explanation::CellWraps;
}

/// The stepper itself runs the command, so that an explanation cannot disagree with it.
void explainByTrial(Explanation& explanation, const Machine& machine, Input next)
{
    Machine trial = oneCellCopyOf(machine);
    const std::int64_t hiddenDepth = machine.registers.stackDepth - trial.registers.stackDepth;
    OneInput input;
    input.next = next;
    NullSink output;
    if (executeCommand(trial, {input, output})) {
        explanation.valueAfter = trial.cell();
        explanation.stackDepthAfter = hiddenDepth + trial.registers.stackDepth;
        explanation.event = eventOfExecuted(explanation, next);
    } else if (auto& fault = trial.fault) {
        if (fault->kind == ProblemKind::CellOverflow || fault->kind == ProblemKind::CellUnderflow)
            fault->values[0] = std::to_string(explanation.pointer);
        addFault(explanation, machine, fault->kind, fault->values);
    } else {
        explanation.event = Explanation::WaitsForInput;
    }
}

void explainBracket(Explanation& explanation, const Machine& machine)
{
    const Program& program = *machine.program;
    explanation.jumps = explanation.value.isZero() == (explanation.command == Command::Open);
    const Pc next = (explanation.jumps ? program.partners[machine.registers.pc] : machine.registers.pc) + 1;
    if (next < program.size())
        explanation.destination = program.placeOf(next);
}

} // namespace

Explanation explain(const Machine& machine, Input next, std::optional<std::uint64_t> round)
{
    const Registers& registers = machine.registers;
    if (machine.isFinished())
        return {.event = Explanation::Finished, .step = registers.step};
    const Command command = machine.program->commands[registers.pc];
    Explanation explanation{.step = registers.step,
                            .command = command,
                            .pointer = machine.pointer(),
                            .pointerAfter = machine.pointer(),
                            .value = machine.cell(),
                            .valueAfter = machine.cell(),
                            .input = command == Command::Input ? next.value : 0,
                            .readAdds = machine.settings.dialect.bf2,
                            .endOfInput = machine.settings.endOfInput,
                            .stackDepthAfter = registers.stackDepth,
                            .round = command == Command::Open ? std::nullopt : round};
    if (const auto open = nearbyLoop(*machine.program, registers.pc))
        explanation.loop = progressInLoop(machine, *open);

    if (machine.status() == Status::Limit)
        explanation.event = Explanation::AtLimit;
    else if (infoOf(command).action == Action::Move)
        explainMove(explanation, machine);
    else if (isBracket(command))
        explainBracket(explanation, machine);
    else if (command == Command::Push && registers.stackDepth == limits::stackValues)
        addFault(explanation, machine, ProblemKind::StackFull, {std::to_string(limits::stackValues)});
    else
        explainByTrial(explanation, machine, next);
    return explanation;
}

CommandDescription describeCommand(const Program& program, Pc pc)
{
    CommandDescription description{.command = program.commands[pc], .readAdds = program.dialect.bf2};
    if (program.partners[pc] != Program::noPartner)
        description.partner = program.placeOf(program.partners[pc]);
    if (const auto open = nearbyLoop(program, pc)) {
        description.loop = recogniseLoop(program, *open);
        description.offsetInLoop = roundSoFar(program, *description.loop, pc).offset;
    }
    return description;
}

} // namespace tapedeck
