#include "tools/translate/MachineFacts.h"

#include "language/Limits.h"
#include "machine/Options.h"

#include <algorithm>

namespace tapedeck::translation {
namespace {

using Conditions = std::initializer_list<std::pair<const char*, bool>>;

void addConditions(Facts& facts, Conditions conditions)
{
    for (const auto& [name, holds] : conditions) {
        if (holds)
            facts[name];
    }
}

void addMachine(Facts& facts, const Settings& settings)
{
    for (const char* option : {"cell-bits", "overflow", "tape-edge", "eof", "newline"}) {
        facts[option] = optionValue(settings, option);
        facts[option + ("=" + facts[option])];
    }
    const std::int64_t largest = CellFormat::of(settings.cellBits).largest;
    facts["tapeSize"] = std::to_string(settings.tapeSize);
    facts["cellMax"] = std::to_string(largest);
    facts["stackSize"] = std::to_string(limits::stackValues);
    facts["pointer"] = std::to_string(settings.pointer);
    facts["index"] = settings.tapeEdge == TapeEdge::Grow ? "position" : "ptr";
    facts["lastPreset"] = std::to_string(std::max<std::int64_t>(std::ssize(settings.memory) - 1, 0));
    if (settings.maxSteps != 0)
        facts["maxSteps"] = std::to_string(std::min(settings.maxSteps, limits::steps - 1));
    addConditions(facts,
                  {{"bounded", settings.cellBits != CellBits::Unbounded},
                   {"wraps", settings.wraps()},
                   {"asciiOnly", settings.asciiOnly},
                   {"inputAdds", settings.dialect.bf2},
                   {"hasPreset", !settings.memory.empty()},
                   {"hasPointer", settings.pointer != 0}});
}

void addUses(Facts& facts, const Settings& settings, const std::vector<Statement>& statements)
{
    const auto uses = [&](Action action) {
        return std::ranges::any_of(statements, [&](const Statement& statement) { return statement.does(action); });
    };
    addConditions(facts,
                  {{"moves", uses(Action::Move) || settings.pointer != 0},
                   {"callsAdd", uses(Action::Add) && !wrapsNatively(settings)},
                   {"writes", uses(Action::Write)},
                   {"reads", uses(Action::Read)},
                   {"pushes", uses(Action::Push)},
                   {"pops", uses(Action::Pop)},
                   {"hasStack", uses(Action::Push) || uses(Action::Pop)},
                   {"dumps", std::ranges::count(statements, Statement::Mark, &Statement::kind) > 0}});
}

} // namespace

Facts factsOf(const Settings& settings, const std::optional<InputData>& input, const std::vector<Statement>& statements)
{
    Facts facts;
    addMachine(facts, settings);
    addUses(facts, settings, statements);
    addConditions(facts,
                  {{"hasInput", input.has_value()},
                   {"hasNumbers", input && !input->numbers.empty()},
                   {"repeats", input && input->repeat && input->size() > 0}});
    facts["inputSize"] = std::to_string(input ? input->size() : 0);
    return facts;
}

bool wrapsNatively(const Settings& settings)
{
    return settings.wraps() && settings.cellBits != CellBits::Seven;
}

} // namespace tapedeck::translation
