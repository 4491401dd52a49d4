#include "engine/Interpreter.h"

#include "engine/Scan.h"
#include "platform/Compiler.h"

namespace tapedeck::ir {
namespace {

/// A scan of more rounds is left to a shortcut, which does it in pieces.
constexpr std::int64_t longestScan = 1 << 14;

// The frequent operations, each of which is a lambda in `execute`. Every one has a handler of its own, and one for each
// that goes straight on before it, so two of them take one dispatch.
// clang-format off
#define TAPEDECK_STRAIGHT(apply, with) \
    apply(add, with) apply(set, with) apply(clear, with) apply(move, with) apply(copy, with) apply(checkedMove, with) \
    apply(flag, with) apply(endIf, with) apply(guard, with)
#define TAPEDECK_FREQUENT(apply) \
    apply(add) apply(set) apply(clear) apply(move) apply(copy) apply(checkedMove) apply(flag) apply(endIf) \
    apply(guard) apply(checkedCopy) apply(open) apply(close) apply(guardedClose) apply(scan)
#define TAPEDECK_NAME(name) name,
#define TAPEDECK_PAIR_ADDRESS(first, second) &&first##_##second,
// NOLINTNEXTLINE(bugprone-macro-parentheses): a label takes none
#define TAPEDECK_ADDRESSES(name) &&name, TAPEDECK_STRAIGHT(TAPEDECK_PAIR_ADDRESS, name)
#define TAPEDECK_HANDLER(label, succeeds) label: if (succeeds) [[likely]] goto* at->handler; goto leave;
#define TAPEDECK_PAIR_HANDLER(first, second) TAPEDECK_HANDLER(first##_##second, first() && second())
#define TAPEDECK_HANDLERS(name) TAPEDECK_HANDLER(name, name()) TAPEDECK_STRAIGHT(TAPEDECK_PAIR_HANDLER, name)
// clang-format on

enum class Frequent { TAPEDECK_FREQUENT(TAPEDECK_NAME) };
constexpr int straightCount = static_cast<int>(Frequent::guard) + 1;

/// `Mask` is what a cell wraps at, or -1 if leaving its range is left to the stepper.
template <typename Cell, std::int64_t Mask>
class Interpreter : public Backend {
public:
    Interpreter(const Code& code, const Settings& settings)
        : m_code(code)
        , m_format(CellFormat::of(settings.cellBits))
    {
        const void* const* handlers = nullptr;
        execute(nullptr, nullptr, &handlers);
        m_program.resize(code.ops.size());
        std::uint64_t multiplier = 0;
        for (std::size_t index = 0; index < code.ops.size(); ++index) {
            Instruction& instruction = m_program[index];
            instruction.op = code.ops[index];
            instruction.handler = handlers[handlerFor(index)];
            instruction.target = &m_program[instruction.op.jump];
            if (instruction.op.kind == Kind::Scan)
                instruction.lanes = ScanLanes::of(16, sizeof(Cell), instruction.op.move);
            if (instruction.op.kind == Kind::Guard || instruction.op.kind == Kind::Linear
                || instruction.op.kind == Kind::Once)
                checkBothSides(instruction.op);
            if (instruction.op.kind == Kind::Linear)
                multiplier = instruction.op.value;
            instruction.factor = static_cast<std::uint64_t>(instruction.op.value) * multiplier;
        }
    }

    std::uint32_t run(Context& context, std::uint32_t entry) const override
    {
        return execute(&context, &m_program[m_code.entries[entry].op], nullptr);
    }

private:
    struct Instruction {
        const void* handler = nullptr;
        const Instruction* target = nullptr;
        std::uint64_t factor = 0; ///< What a Linear's Target gains for each unit of the counter.
        Op op{};
        ScanLanes lanes;
    };

    /// The handlers after those for the kinds.
    static constexpr int talliedEnd = static_cast<int>(Kind::Cycle) + 1;
    static constexpr int firstFrequent = talliedEnd + 1;

    static void checkBothSides(Op& op)
    {
        const std::int32_t givenSide = op.low == none ? op.high : op.low;
        const std::int32_t fallback = op.kind == Kind::Guard ? givenSide : op.offset;
        op.low = op.low == none ? fallback : op.low;
        op.high = op.high == none ? fallback : op.high;
    }

    [[nodiscard]] std::optional<Frequent> frequentAt(std::size_t index) const
    {
        const Op& op = m_code.ops[index];
        if (op.tally != none && op.kind != Kind::Scan)
            return std::nullopt;
        switch (op.kind) {
        case Kind::Add:
            return Frequent::add;
        case Kind::Set:
            return Frequent::set;
        case Kind::Scan:
            return Frequent::scan;
        case Kind::Open:
            return Frequent::open;
        case Kind::Close:
            return m_code.ops[op.jump].kind == Kind::Guard ? Frequent::guardedClose : Frequent::close;
        case Kind::EndIf:
            return Frequent::endIf;
        case Kind::Guard:
            return Frequent::guard;
        default:
            break;
        }
        if (op.kind == Kind::Once && op.count == 1 && op.low == none && op.high == none)
            return Frequent::flag;
        if (op.kind != Kind::Linear || op.usesReserve || op.count > 2
            || m_code.ops[index + op.count + 1].kind == Kind::Count)
            return std::nullopt;
        if (op.low == none && op.high == none)
            return std::array{Frequent::clear, Frequent::move, Frequent::copy}[op.count];
        if (op.count == 0)
            return std::nullopt;
        return op.count == 1 ? Frequent::checkedMove : Frequent::checkedCopy;
    }

    [[nodiscard]] int handlerFor(std::size_t index) const
    {
        const Op& op = m_code.ops[index];
        const auto first = frequentAt(index);
        if (!first)
            return op.kind == Kind::Close || op.kind == Kind::EndIf ? talliedEnd : static_cast<int>(op.kind);
        const auto rowOf = [](Frequent last) { return firstFrequent + static_cast<int>(last) * (straightCount + 1); };
        const int number = static_cast<int>(*first);
        const auto second = number < straightCount ? frequentAt(index + op.count + 1) : std::nullopt;
        return second ? rowOf(*second) + 1 + number : rowOf(*first);
    }

    static void addTo(Cell& cell, std::uint64_t amount) { cell = static_cast<Cell>((cell + amount) & Mask); }
    static std::uint64_t roundsOf(const Cell* base, const Op& op)
    {
        return (static_cast<std::uint64_t>(base[op.offset]) * op.value) & Mask;
    }

    [[nodiscard]] bool hasHeadroom(const Cell* base, const Op& op) const
    {
        std::int64_t drift = 0;
        if (op.multiplier != 0) {
            const std::int64_t rounds = base[op.counter] * op.multiplier;
            if (rounds == 0)
                return true;
            if (rounds < 0 || rounds > std::int64_t{1} << 36)
                return false;
            drift = (rounds - 1) * op.value;
        }
        return staysInRange(base[op.offset], drift, op.low, op.high);
    }

    /// For a change that goes from `low` to `high` on its way, and whose last round starts `drift` from its first.
    [[nodiscard]] bool staysInRange(std::int64_t value, std::int64_t drift, std::int32_t low, std::int32_t high) const
    {
        return value != Tape::largeMark && value + std::max<std::int64_t>(drift, 0) + high <= m_format.largest
            && value + std::min<std::int64_t>(drift, 0) + low >= m_format.smallest;
    }

    /// `cell` is the loop's own.
    TAPEDECK_NOINLINE void runCycle(Context& context, Cell* cell, const Cycle& cycle) const
    {
        if (cell + cycle.reach.first < reinterpret_cast<Cell*>(context.first)
            || cell + cycle.reach.last > reinterpret_cast<Cell*>(context.last))
            return;
        for (const Cycle::Test& test : cycle.tests) {
            if ((cell[test.offset] == test.value) != test.isEqual)
                return;
        }
        std::uint64_t rounds = std::numeric_limits<std::uint32_t>::max();
        for (const Cycle::Limit& limit : cycle.limits) {
            const std::uint64_t gap = limit.value - static_cast<std::uint64_t>(cell[limit.offset]);
            const std::uint64_t distance = (limit.delta < 0 ? -gap : gap) & Mask;
            rounds = std::min(rounds, std::abs(limit.delta) == 1 ? distance : distance / std::abs(limit.delta));
        }
        if (rounds == 0 || rounds * cycle.cost > context.reserve)
            return;
        for (const Change& change : cycle.changes) {
            if ((Mask == -1
                 && !staysInRange(cell[change.offset], (rounds - 1) * change.delta, change.lowest, change.highest))
                || (cycle.mindsWatches && reinterpret_cast<char*>(cell + change.offset)[context.watchMarks] != 0))
                return;
        }
        context.reserve -= rounds * cycle.cost;
        for (const Change& change : cycle.changes)
            addTo(cell[change.offset], rounds * change.delta);
    }

    [[nodiscard]] TAPEDECK_NOINLINE bool isTrapped(const Context& context, const Cell* base, std::int64_t fuel,
                                                   const Op& op) const
    {
        const Position pointer = base + op.offset - reinterpret_cast<const Cell*>(context.origin);
        const StepCount step = context.stepAt(m_code.exits[op.exit], fuel);
        SkipCount* const passes = m_code.passes[op.count];
        return m_code.conditions[op.count].holds(*context.tape, pointer, step) && !(passes && passes->allow(step));
    }

    std::uint32_t execute(Context* context, const Instruction* at, const void* const** handlersOut) const;

    const Code& m_code;
    CellFormat m_format;
    std::vector<Instruction> m_program;
};

// Threaded code: each handler jumps straight to the next, so the processor predicts each of these jumps on its own.
// Called with `handlersOut`, it only gives the handlers' addresses.
template <typename Cell, std::int64_t Mask>
// NOLINTNEXTLINE(readability-function-size): labels cannot be shared between functions
TAPEDECK_NOINLINE TAPEDECK_FLATTEN std::uint32_t
Interpreter<Cell, Mask>::execute(Context* context, const Instruction* at, const void* const** handlersOut) const
{
    static const void* const handlers[] = {
        &&leave,    &&leave,     &&linear, &&leave,  &&leave, &&leave,      &&leave,
        &&leave,    &&settle,    &&leave,  &&output, &&leave, &&steady,     &&trap,
        &&headroom, &&unwatched, &&count,  &&once,   &&cycle, &&talliedEnd, TAPEDECK_FREQUENT(TAPEDECK_ADDRESSES)};
    if (handlersOut) {
        *handlersOut = handlers;
        return 0;
    }
    Cell* base = reinterpret_cast<Cell*>(context->base);
    std::int64_t fuel = context->fuel;
    const Cell* const first = reinterpret_cast<Cell*>(context->first);
    const Cell* const last = reinterpret_cast<Cell*>(context->last);
    const auto isOutside = [&](const Op& op) { return base + op.low < first || base + op.high > last; };
    std::uint64_t lastRounds = 0;

    // Each moves `at` on, or gives false to leave there.
    const auto next = [&](int distance = 1) { return at += distance, true; };
    const auto jumpIf = [&](bool jumps) { return jumps ? (at = at->target, true) : next(); };
    const auto transfer = [&](int targets) {
        const std::uint64_t counter = base[at->op.offset];
        fuel -= static_cast<std::int64_t>(roundsOf(base, at->op)) * at->op.cost;
        base[at->op.offset] = static_cast<Cell>(at->op.after);
        for (int target = 1; target <= targets; ++target)
            addTo(base[at[target].op.offset], counter * at[target].factor);
        return next(targets + 1);
    };
    const auto mayTransfer = [&] { return !isOutside(at->op) || base[at->op.offset] == 0; };
    const auto pay = [&] { return base += at->op.move, (fuel -= at->op.cost) >= 0; };
    const auto add = [&] { return addTo(base[at->op.offset], at->op.value), next(); };
    const auto set = [&] { return base[at->op.offset] = static_cast<Cell>(at->op.value), next(); };
    const auto clear = [&] { return transfer(0); };
    const auto move = [&] { return transfer(1); };
    const auto copy = [&] { return transfer(2); };
    const auto checkedMove = [&] { return mayTransfer() && move(); };
    const auto checkedCopy = [&] { return mayTransfer() && copy(); };
    const auto flag = [&] {
        const bool isSet = base[at->op.offset] != 0;
        fuel -= isSet * at->op.cost;
        addTo(base[at[1].op.offset], isSet * at[1].op.value);
        return next(2);
    };
    const auto endIf = [&] { return pay(), next(); };
    const auto guard = [&] { return !isOutside(at->op) && next(); };
    const auto open = [&] { return jumpIf(base[at->op.offset] == 0); };
    const auto close = [&] { return pay() && jumpIf(base[at->op.offset] != 0); };
    const auto guardedClose = [&] { return pay() && (base[at->op.offset] == 0 ? next() : jumpIf(true) && guard()); };
    const auto scan = [&] {
        Cell* const start = base + at->op.offset;
        if (*start == 0)
            return next();
        const Cell* const end = findZero(start + at->op.move, at->op.move, at->lanes, longestScan);
        const std::int64_t rounds = static_cast<std::int32_t>(end - start) / at->op.move;
        if (end < first || end > last || *end != 0 || rounds * at->op.cost > fuel) [[unlikely]]
            return pay(), false;
        fuel -= rounds * at->op.cost;
        base += end - start;
        if (at->op.tally != none) [[unlikely]]
            context->closings[at->op.tally] += rounds;
        return next();
    };
    goto * at->handler;

    TAPEDECK_FREQUENT(TAPEDECK_HANDLERS)
linear : {
    const Op& op = at->op;
    lastRounds = roundsOf(base, op);
    if (const std::uint64_t rounds = lastRounds) {
        const StepCount cost = rounds * op.cost;
        if (isOutside(op) || (op.usesReserve && cost > context->reserve))
            goto leave;
        if (op.usesReserve)
            context->reserve -= cost;
        else
            fuel -= static_cast<std::int64_t>(cost);
        if (op.tally != none)
            context->closings[op.tally] += rounds;
        for (const Instruction* target = at + 1; target <= at + op.count; ++target)
            addTo(base[target->op.offset], rounds * target->op.value);
    }
    base[op.offset] = static_cast<Cell>(op.after);
    goto*(at += op.count + 1)->handler;
}
talliedEnd:
    if (at->op.kind == Kind::EndIf || fuel >= at->op.cost)
        ++context->closings[at->op.tally];
    if (at->op.kind == Kind::EndIf)
        goto endIf;
    goto close;
settle:
    if ((fuel -= at->op.cost) < 0)
        goto leave;
    goto*(++at)->handler;
output:
    if (const auto value = static_cast<std::uint64_t>(base[at->op.offset]);
        context->output == context->outputEnd || (at->op.needsAscii && value > 127) || value == Tape::largeMark)
        goto leave;
    *context->output++ = static_cast<char>(base[at->op.offset]);
    goto*(++at)->handler;
steady:
    if (roundsOf(base, at->op) >= at->op.count)
        goto leave;
    goto*(++at)->handler;
trap:
    if (isTrapped(*context, base, fuel, at->op))
        goto leave;
    goto*(++at)->handler;
headroom:
    if (!hasHeadroom(base, at->op))
        goto leave;
    goto*(++at)->handler;
unwatched:
    if (reinterpret_cast<const char*>(base + at->op.offset)[context->watchMarks] != 0
        && (at->op.multiplier == 0 || base[at->op.counter] != 0))
        goto leave;
    goto*(++at)->handler;
count:
    if (reinterpret_cast<const char*>(base + at->op.offset)[context->watchMarks] != 0)
        context->additions[at->op.tally] += at->op.value * (at->op.isPerRound ? lastRounds : 1);
    goto*(++at)->handler;
once:
    if (base[at->op.offset] != 0) {
        if (isOutside(at->op)) [[unlikely]]
            goto leave;
        fuel -= at->op.cost;
        for (const Instruction* target = at + 1; target <= at + at->op.count; ++target)
            addTo(base[target->op.offset], target->op.value);
    }
    goto*(at += at->op.count + 1)->handler;
cycle:
    if (static_cast<std::uint64_t>(base[at->op.offset]) >= Cycle::fewestRounds)
        runCycle(*context, base + at->op.offset, m_code.cycles[at->op.count]);
    goto*(++at)->handler;
leave:
    context->base = reinterpret_cast<std::byte*>(base);
    context->fuel = fuel;
    return at->op.exit;
}

template <typename Cell, std::int64_t Mask>
std::unique_ptr<Backend> make(const Code& code, const Settings& settings)
{
    if (settings.wraps())
        return std::make_unique<Interpreter<Cell, Mask>>(code, settings);
    return std::make_unique<Interpreter<Cell, -1>>(code, settings);
}

} // namespace

std::unique_ptr<Backend> makeInterpreter(const Code& code, const Settings& settings)
{
    switch (settings.cellBits) {
    case CellBits::Seven:
        return make<std::uint8_t, 0x7F>(code, settings);
    case CellBits::Eight:
        return make<std::uint8_t, 0xFF>(code, settings);
    case CellBits::Sixteen:
        return make<std::uint16_t, 0xFFFF>(code, settings);
    case CellBits::ThirtyTwo:
        return make<std::uint32_t, 0xFFFF'FFFF>(code, settings);
    case CellBits::Unbounded:
        break;
    }
    return make<std::int64_t, -1>(code, settings);
}

} // namespace tapedeck::ir
