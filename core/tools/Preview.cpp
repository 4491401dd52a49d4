#include "tools/Preview.h"

#include "engine/Drift.h"
#include "language/Limits.h"
#include "machine/Stepper.h"

#include <algorithm>
#include <utility>

namespace tapedeck {
namespace {

/// Remembers what the cells held before one pass through a line wrote to them.
class PassLog {
public:
    void beforeWrite(const Machine& machine)
    {
        const Position position = machine.registers.position;
        static_cast<void>(m_isLogged.visit(position));
        if (m_isLogged.stored(position) != 0)
            return;
        m_isLogged.store(position, 1);
        m_before.emplace_back(position, machine.cell());
    }

    LineEffect effect(const Machine& machine, std::int64_t line)
    {
        LineEffect effect{line, machine.pointer()};
        const auto hasChanged = [&](const Entry& entry) { return machine.tape.value(entry.first) != entry.second; };
        const auto changed = std::span(m_before.begin(), std::partition(m_before.begin(), m_before.end(), hasChanged));
        std::vector<Entry> shown(std::min(changed.size(), LineEffect::mostChanges));
        std::ranges::partial_sort_copy(changed, shown, {}, &Entry::first, &Entry::first);
        for (const auto& [position, before] : shown)
            effect.changes.push_back({machine.tape.indexOf(position), before, machine.tape.value(position)});
        effect.moreChanges = changed.size() - shown.size();
        return effect;
    }

    void clear()
    {
        for (const Entry& entry : m_before)
            m_isLogged.store(entry.first, 0);
        m_before.clear();
    }

private:
    using Entry = std::pair<Position, Integer>;

    Tape m_isLogged{CellBits::Eight, TapeEdge::Grow, 4 * limits::tapeCells};
    std::vector<Entry> m_before;
};

/// Steps a machine, and tells when a pass through a line ends.
class LineWalk {
public:
    /// A line that holds commands.
    struct Line {
        std::int64_t number;
        Region commands;
        std::optional<LineEffect> pass;
        std::optional<LineEffect> chosenPass;
    };

    explicit LineWalk(const Program& program)
    {
        m_lineOf.reserve(program.size());
        for (Pc pc = 0; pc < program.size();) {
            const std::int64_t number = program.placeOf(pc).line;
            const auto end = static_cast<Pc>(std::ranges::upper_bound(program.offsets, program.source.line(number).end)
                                             - program.offsets.begin());
            m_lineOf.resize(end, static_cast<std::uint32_t>(m_lines.size()));
            m_lines.push_back({number, {pc, end}});
            pc = end;
        }
    }

    [[nodiscard]] std::vector<Line>& lines() { return m_lines; }

    /// False if the command faulted or has to wait for input.
    bool step(Machine& machine, InputSource& input)
    {
        if (std::exchange(m_ended, nullptr))
            m_log.clear();
        const Registers& registers = machine.registers;
        Line& line = m_lines[m_lineOf[registers.pc]];
        const Action action = machine.program->info(registers.pc).action;
        if (action == Action::Add || action == Action::Read || action == Action::Pop)
            m_log.beforeWrite(machine);
        if (!executeCommand(machine, {input, m_output}))
            return false;
        // A jump back to the line's first command comes from a loop that opened on an earlier line.
        if (!line.commands.contains(registers.pc) || registers.pc == line.commands.begin)
            m_ended = &line;
        return true;
    }

    /// The line whose pass the last step ended, if it did.
    [[nodiscard]] Line* ended() const { return m_ended; }
    LineEffect effect(const Machine& machine) { return m_log.effect(machine, m_ended->number); }

private:
    std::vector<Line> m_lines;
    std::vector<std::uint32_t> m_lineOf; ///< By pc.
    Line* m_ended = nullptr;
    PassLog m_log;
    NullSink m_output;
};

class Previewer {
public:
    explicit Previewer(const PreviewRequest& request)
        : m_request(request)
        , m_program(*request.loaded.program)
        , m_machine(request.loaded.start())
        , m_input(request.input, request.loaded.settings.newline,
                  request.asksAtEnd ? StoredInput::Afterwards::Wait : StoredInput::Afterwards::End)
        , m_walk(m_program)
    {
        if (const std::vector<Pc> loops = m_program.loopsAround(request.caret, 1); !loops.empty())
            m_loop = {loops.front() + 1, m_program.partners[loops.front()] + 1};
    }

    std::optional<Preview> run(const std::stop_token& stop)
    {
        constexpr StepCount stepsBetweenLooks = 1 << 10;
        const Registers& registers = m_machine.registers;
        const StepCount limit = std::min(m_request.budget, m_machine.settings.stepLimit());
        std::optional<Machine> atCaret;
        std::uint64_t arrivals = 0;
        do {
            if (registers.step % stepsBetweenLooks == 0 && stop.stop_requested())
                return std::nullopt;
            if (registers.pc == m_request.caret && ++arrivals == m_request.round)
                atCaret = m_machine;
        } while (!m_machine.isFinished() && registers.step < limit && step());

        Preview::Outcome outcome = registers.step < limit ? Preview::NeedsInput : Preview::BudgetSpent;
        if (m_machine.isFinished() || m_machine.fault)
            outcome = m_machine.fault ? Preview::Fault : Preview::NotReached;
        const bool hasEnded = m_machine.status() != Status::Paused;
        if (atCaret)
            return Preview{Preview::Reached, std::move(*atCaret), m_request.round, arrivals, hasEnded, effects()};
        return Preview{outcome, std::move(m_machine), m_request.round, arrivals, hasEnded, effects()};
    }

private:
    bool step()
    {
        const Pc pc = m_machine.registers.pc;
        if (!m_walk.step(m_machine, m_input))
            return false;
        if (m_loop.contains(pc)) {
            m_rounds += pc == m_loop.begin ? 1 : 0;
            m_isPassChosen = m_isPassChosen || m_rounds == m_request.round;
        }
        if (LineWalk::Line* line = m_walk.ended()) {
            if (!line->pass)
                line->pass = m_walk.effect(m_machine);
            if (std::exchange(m_isPassChosen, false) && !line->chosenPass)
                line->chosenPass = m_walk.effect(m_machine);
        }
        return true;
    }

    std::vector<LineEffect> effects()
    {
        std::vector<LineEffect> effects;
        for (LineWalk::Line& line : m_walk.lines()) {
            const bool isInLoop = line.commands.begin < m_loop.end && m_loop.begin < line.commands.end;
            const bool showsRound = isInLoop && m_rounds >= m_request.round;
            if (std::optional<LineEffect>& effect = showsRound ? line.chosenPass : line.pass)
                effects.push_back(std::move(*effect));
        }
        return effects;
    }

    const PreviewRequest& m_request;
    const Program& m_program;
    Machine m_machine;
    StoredInput m_input;
    LineWalk m_walk;
    Region m_loop; ///< The body and the `]` of the loop around the caret. Each round arrives there once.
    std::uint64_t m_rounds = 0;
    bool m_isPassChosen = false;
};

} // namespace

std::optional<Preview> previewAt(const PreviewRequest& request, const std::stop_token& stop)
{
    return Previewer(request).run(stop);
}

std::optional<std::vector<LineEffect>> linesOfRun(Debugger& run, const Program& text, const Monitor& monitor,
                                                  StepCount reach)
{
    constexpr StepCount stepsBetweenLooks = 1 << 10;
    const StepCount present = run.step();
    const Machine* start = run.inspect(present - std::min(present, reach), monitor);
    if (!start)
        return std::nullopt;
    Machine machine = *start;
    const StepCount& step = machine.registers.step;
    const StepCount limit = std::min(present + reach, machine.settings.stepLimit());
    LineWalk walk(text);
    std::size_t linesLeft = walk.lines().size();
    StepCount passBegan = step;
    bool isPassWhole = step == 0;
    while (!machine.isFinished() && step < limit && (passBegan <= present || linesLeft > 0)
           && walk.step(machine, run.input())) {
        if (step % stepsBetweenLooks == 0 && monitor && !monitor(step))
            return std::nullopt;
        if (LineWalk::Line* line = walk.ended()) {
            if (std::exchange(isPassWhole, true) && (passBegan <= present || !line->pass)) {
                linesLeft -= line->pass ? 0 : 1;
                line->pass = walk.effect(machine);
            }
            passBegan = step;
        }
        for (auto [edit, end] = run.history().edits().equal_range(step); edit != end; ++edit) {
            const auto& [index, value] = edit->second;
            value ? machine.setCell(index, *value) : machine.setPointer(index);
        }
    }
    std::vector<LineEffect> effects;
    for (LineWalk::Line& line : walk.lines()) {
        if (line.pass)
            effects.push_back(std::move(*line.pass));
    }
    return effects;
}

} // namespace tapedeck
