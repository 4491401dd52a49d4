#pragma once

#include "engine/LoopShape.h"
#include "engine/Probes.h"

/// The intermediate form that the interpreter and the JIT run.
///
/// Two things are known when compiling and so cost nothing at run time: the pointer's *offset* from the register that
/// holds its *base*, and the steps still *owed* to the register that holds the *fuel*. Both registers change only
/// where paths would disagree, which is mostly at the end of a loop's body.
///
/// Fuel stands for work, and running out of it is how a run comes up for air. A loop that is computed at once can be
/// worth billions of steps and next to no work; such a one is paid from a second account, the *reserve*.
///
/// An operation that cannot go on exactly leaves through its `exit`, before it has had any effect.
namespace tapedeck::ir {

enum class Kind : std::uint8_t {
    Add, ///< cell += value
    Set, ///< cell = value
    /// A whole linear loop: rounds = cell × value, at `cost` each; then cell = `after`. It is followed by `count`
    /// Targets. Unless rounds is 0, it leaves if `low` or `high` is not visited or, if it `usesReserve`, that is short.
    Linear,
    Target, ///< cell += rounds × value. If `isKnown`, the cell holds `after` beforehand.
    /// Moves by `move`, at `cost` each time, until the cell is zero. It leaves if it has passed the visited cells, and
    /// may if the fuel is used up. Its exit takes the last round back and lies at the start of the body.
    Scan,
    Open,   ///< Jumps if the cell is zero.
    Close,  ///< Moves and pays; leaves if the fuel is used up; jumps if the cell is not zero.
    EndIf,  ///< Moves and pays, at a `]` that is known to fall through.
    Settle, ///< Pays; leaves if the fuel is used up.
    Guard,  ///< Leaves if `low` or `high` is not visited.
    Output, ///< Leaves if the buffer is full or, if it `needsAscii`, the cell is not ASCII.
    Leave,
    Steady, ///< Leaves if cell × value is at least `count`, so that a shortcut runs the remaining rounds.
    Trap,   ///< Leaves if condition number `count` holds.
    /// Leaves if cell + `low` or cell + `high` is out of range. With a `multiplier` it speaks for a linear loop that
    /// counts at `counter` and adds `value` in each round.
    Headroom,
    Unwatched, ///< Leaves if the cell is watched, unless the cell at `counter` is zero and there is a `multiplier`.
    /// If the cell is watched, additions[tally] += value. If it `isPerRound`, it follows a Linear's Targets, and does
    /// so once for each round.
    Count,
    Once,  ///< A Linear that never uses the reserve, has one round unless the cell is zero, and leaves the cell as it
           ///< is.
    Cycle, ///< At a `]`, runs cycle number `count` if it applies and the reserve suffices. It never leaves.
};

/// The most steps that a Scan takes between two looks at the fuel: a few rounds, and two vectors of cells.
constexpr std::int32_t scanCredit(std::int32_t stride)
{
    return 10 * ((stride < 0 ? -stride : stride) + 1) + 2 * 64;
}

/// Marks a `low` or `high` that needs no check, and a `tally` that is not kept.
constexpr std::int32_t none = std::numeric_limits<std::int32_t>::min();

struct Op {
    Kind kind;
    /// One flag, under the name that it has for each kind.
    union {
        bool usesReserve = false; ///< Linear
        bool isKnown;             ///< Target
        bool needsAscii;          ///< Output
        bool isPerRound;          ///< Count
        [[deprecated("Use the name for the operation's kind")]] bool metered;
    };
    std::int8_t multiplier = 0;
    std::int32_t offset = 0; ///< Of the operation's cell.
    std::int64_t value = 0;
    std::int32_t cost = 0;
    std::int32_t move = 0;
    std::uint32_t jump = 0;
    std::uint32_t count = 0;
    std::int32_t low = none;
    std::int32_t high = none;
    std::uint32_t after = 0;
    std::int32_t counter = 0;
    std::int32_t tally = none; ///< The pc of the `]` whose executions this operation counts.
    std::uint32_t exit = 0;
};

/// Relates the two registers to an exact state of the machine.
struct Point {
    Pc pc = 0;
    std::int32_t offset = 0;
    std::int32_t owed = 0;
};

/// A place where a run can change to fast code, and what that code takes for granted there.
struct Entry {
    Point point;
    std::uint32_t op = 0;
    std::int32_t low = 0; ///< From here to `high`, cells are visited.
    std::int32_t high = 0;
    bool needsZero = false;
    bool isInternal = false; ///< It takes more for granted than is said here, so only jumps may come.
};

/// One path through a loop's body that comes back to its cell, and can be taken many times in a row.
///
/// A round starts with the `]`. Offsets count from the loop's cell, and values are those at the start of a round.
struct Cycle {
    /// The path is taken only if a cell, which it leaves as it is, has this value, or has not.
    struct Test {
        std::int32_t offset;
        std::int64_t value;
        bool isEqual;

        bool operator==(const Test&) const = default;
    };
    /// It is taken until a cell, to which it adds 1 or -1, has this value.
    struct Limit {
        std::int32_t offset;
        std::int64_t value;
        std::int32_t delta;

        bool operator==(const Limit&) const = default;
    };
    /// With fewer left in the loop's own cell, the rounds are simply run.
    static constexpr std::uint32_t fewestRounds = 3;

    std::vector<Test> tests;
    std::vector<Limit> limits; ///< The first is the loop's own cell.
    std::vector<Change> changes;
    CellRange reach;
    std::int32_t cost = 0;
    bool mindsWatches = false; ///< It does not apply if it would change a watched cell.
};

struct Code {
    std::vector<Op> ops;
    std::vector<Point> exits;
    std::vector<Entry> entries; ///< Sorted by pc and by operation. Every jump lands on one.
    std::vector<Expression> conditions;
    /// Fuel is tested only now and then, so a run can take this many steps more than it was given.
    std::int64_t slack = 0;
    /// The most work that one step stands for, in additions: a Linear has its Targets, a Trap its condition.
    std::int64_t weight = 1;
    std::vector<Cycle> cycles;
    std::vector<SkipCount*> passes; ///< For each of the conditions; null if every hit stops.
};

/// The state that fast code works on.
struct Context {
    std::byte* base;
    std::int64_t fuel;
    StepCount reserve;
    std::byte* first; ///< The first and the last visited cell.
    std::byte* last;
    char* output;
    char* outputEnd;
    std::ptrdiff_t watchMarks; ///< From a cell to its mark, which is not zero if it is watched.
    std::uint64_t* closings;
    std::byte* origin;
    StepCount lastStep; ///< The step at which fuel and reserve are both zero.
    const Tape* tape;
    std::uint64_t* additions;

    [[nodiscard]] StepCount stepAt(Point point, std::int64_t fuelLeft) const
    {
        return lastStep - reserve - fuelLeft + point.owed;
    }
};

/// Runs code that was prepared for one machine.
class Backend {
public:
    virtual ~Backend() = default;
    /// Runs from the entry with this index, and returns the index of the exit that it took.
    virtual std::uint32_t run(Context& context, std::uint32_t entry) const = 0;
};

} // namespace tapedeck::ir
