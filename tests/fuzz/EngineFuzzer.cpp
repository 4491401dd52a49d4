// The interpreter and the compiler against the plain stepper, with and without probes.

#include "Fuzzing.h"

#include "engine/Engine.h"

using namespace tapedeck;
using namespace tapedeck::fuzz;

namespace {

/// Every byte is a command, and brackets are made to pair.
std::u16string programFrom(std::string_view bytes)
{
    constexpr std::string_view commands = "><+-[].,{}3";
    std::u16string text;
    int depth = 0;
    for (const char byte : bytes.substr(0, 300)) {
        const char symbol = commands.find(byte) != commands.npos ? byte : commands[static_cast<std::uint8_t>(byte) % 6];
        if (symbol == ']' && depth == 0)
            continue;
        depth += symbol == '[' ? 1 : symbol == ']' ? -1 : 0;
        text += symbol;
    }
    return text.append(depth, ']').append(u".");
}

struct Outcome {
    std::vector<std::pair<StopReason, Snapshot>> stops;
    std::string output;

    bool operator==(const Outcome&) const = default;
};

Outcome run(Machine machine, const EngineOptions& options, StepCount budget, const Probes& probes)
{
    Engine engine(options);
    StoredInput input({"\3\1ab\xFF"});
    StringSink output;
    Outcome outcome;
    for (int leg = 0; leg < 3; ++leg) {
        const StopReason reason = engine.advance(machine, {input, output}, {budget}, probes);
        outcome.stops.emplace_back(reason, wholeState(machine));
    }
    outcome.output = output.bytes;
    return outcome;
}

} // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size)
{
    Bytes bytes(data, size);
    const Settings settings = bytes.machine();
    const std::int64_t slack = bytes.oneOf({1, 8, 40, 600});
    const StepCount budget = 1 + 13 * bytes.below(256);
    const int probing = bytes.below(4);
    const int place = bytes.below(256);
    const Machine start = load(programFrom(bytes.rest()), settings).start();
    Probes probes;
    if (probing == 1)
        probes.addTrap({place % start.program->size()});
    if (probing == 2 && start.tape.canReach(place % 8))
        probes.watched = {place % 8};

    const Outcome expected = run(start, {.kind = EngineKind::Step}, budget, probes);
    require(run(start, {EngineKind::Ir, slack}, budget, probes) == expected, "the interpreter is exact");
    require(run(start, {EngineKind::Jit, slack}, budget, probes) == expected, "compiled code is exact");
    return 0;
}
