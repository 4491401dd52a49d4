#pragma once

#include "machine/Io.h"
#include "machine/Snapshot.h"

namespace tapedeck {

/// What one step did. For step 0 it is all empty.
struct Transition {
    std::optional<Pc> pc;
    std::optional<CellIndex> changed;
    Integer before; ///< The current cell's value before the step.
    std::optional<std::int64_t> read;
    std::optional<unsigned char> written;

    bool operator==(const Transition&) const = default;
};

/// Looks at a machine before a step, in order to tell afterwards what the step did.
class StepObserver {
public:
    StepObserver(const Machine& before, InputSource& input);
    [[nodiscard]] Transition transitionTo(const Machine& after) const;

private:
    Registers m_registers;
    Integer m_cell;
    InputSource& m_input;
};

/// The state after one step, as a trace shows it.
struct TraceRow {
    StepCount step = 0;
    char symbol = ' ';
    Transition transition;
    CellIndex pointer = 0;
    CellWindow cells;
    bool isCutLeft = false;
    bool isCutRight = false;
    std::vector<Integer> stack; ///< The top of it, topmost last.
    std::int64_t stackDepth = 0;

    static TraceRow of(const Machine& machine, const Transition& transition, CellRange cells);
    /// A fixed tape of up to 32 cells whole, else the used range, cut to 32 cells around the pointer.
    static TraceRow of(const Machine& machine, const Transition& transition);

    /// `   2->   ,   [0, (65), 0]   <= 65`
    [[nodiscard]] std::string text() const;
};

/// The byte itself from 32 to 126, else `\n`, `\t`, `\r` or `\x1b`.
std::string shownByte(unsigned char byte);

} // namespace tapedeck
