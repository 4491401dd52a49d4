// Conditions: reading them, and the compiled form against the interpreted one.

#include "Fuzzing.h"

#include "debug/Condition.h"
#include "engine/Engine.h"
#include "language/Unicode.h"

using namespace tapedeck;
using namespace tapedeck::fuzz;

namespace {

StepCount firstHit(const Expression& condition, EngineKind kind)
{
    Machine machine = load(u"++++++[>+++>-<<-]").start();
    StoredInput input;
    NullSink output;
    Engine({.kind = kind, .slack = 1}).advance(machine, {input, output}, {}, {.traps = {{11, condition}}});
    return machine.registers.step;
}

} // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size)
{
    const std::string_view text = Bytes(data, size).rest();
    try {
        const Expression condition = parseCondition(text, {{0, "n"}, {-1, "größe"}});
        const StepCount expected = firstHit(condition, EngineKind::Step);
        require(firstHit(condition, EngineKind::Ir) == expected, "the interpreter stops where the stepper does");
        require(firstHit(condition, EngineKind::Jit) == expected, "compiled code stops where the stepper does");
    } catch (const Refusal& refusal) {
        const auto& range = refusal.problem().range;
        require(!range || range->end <= fromUtf8(text).size(), "the mistake lies in the text");
    }
    return 0;
}
