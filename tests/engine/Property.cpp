#include "engine/Property.h"

#include <rapidcheck.h>

#include <iostream>

namespace tapedeck::test {
namespace {

std::string describe(const Machine& machine)
{
    const Registers& registers = machine.registers;
    std::ostringstream text;
    text << "step " << registers.step << ", pc " << registers.pc << ", position " << registers.position << ", stack "
         << registers.stackDepth << ", read " << registers.inputRead << '+' << registers.readsPastEnd << ", written "
         << registers.outputWritten << ", visited " << machine.tape.visited().first << ".."
         << machine.tape.visited().last << ", fault " << (machine.fault ? static_cast<int>(machine.fault->kind) : -1);
    return text.str();
}

std::string differentCell(const Tape& actual, const Tape& expected, CellRange range)
{
    for (Position cell = range.first; cell <= range.last; ++cell) {
        if (actual.value(cell) != expected.value(cell)) {
            return "position " + std::to_string(cell) + " holds " + actual.value(cell).toString() + " instead of "
                + expected.value(cell).toString();
        }
    }
    return {};
}

} // namespace

bool holdsFor(int cases, const std::function<void()>& property)
{
    rc::detail::TestParams parameters = rc::detail::configuration().testParams;
    if (!std::getenv("RC_PARAMS")) {
        parameters.seed = 1;
        parameters.maxSuccess = cases;
    }
    const auto result = rc::detail::checkTestable([&] { property(); }, rc::detail::TestMetadata(), parameters);
    if (result.is<rc::detail::SuccessResult>())
        return true;
    rc::detail::printResultMessage(result, std::cerr);
    std::cerr << '\n';
    return false;
}

std::string difference(const Machine& actual, const Machine& expected)
{
    const CellRange visited = expected.tape.visited();
    if (actual.registers != expected.registers || actual.tape.visited() != visited || actual.fault != expected.fault)
        return describe(actual) + " instead of " + describe(expected);
    // The cells beyond the visited ones must have stayed zero.
    const std::string onTape = differentCell(actual.tape, expected.tape, {visited.first - 64, visited.last + 64});
    const std::string onStack = differentCell(actual.stack, expected.stack, {0, expected.registers.stackDepth - 1});
    return onStack.empty() ? onTape : "on the stack, " + onStack;
}

} // namespace tapedeck::test
