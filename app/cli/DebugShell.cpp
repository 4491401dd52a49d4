#include "DebugShell.h"

#include "Messages.h"

#include "debug/Condition.h"
#include "language/Unicode.h"
#include "machine/Options.h"

namespace tapedeck::cli {
namespace {

constexpr std::string_view blanks = " \t\r\n";
constexpr std::int64_t anyNumber = std::numeric_limits<std::int64_t>::max();

Reply moved(StopReason reason)
{
    return {Reply::Moved, reason};
}

} // namespace

struct DebugShell::Entry {
    std::string_view name;
    std::string_view alias;
    std::string_view arguments;
    std::string_view help;
    Reply (*action)(DebugShell&);
};

std::span<const DebugShell::Entry> DebugShell::entries()
{
    using Shell = DebugShell;
    static const Entry all[] = {
        {"step", "s", "[N]", "go N steps forwards",
         [](Shell& shell) {
             const StepCount at = shell.m_debugger.step();
             return shell.go(at + std::min(shell.lastNumber("N", 1), Budget::unlimited - at));
         }},
        {"back", "p", "[N]", "go N steps backwards",
         [](Shell& shell) {
             const StepCount at = shell.m_debugger.step();
             return shell.go(at - std::min(shell.lastNumber("N", 1), at));
         }},
        {"goto", "g", "STEP", "go to that step", [](Shell& shell) { return shell.go(shell.lastNumber("STEP")); }},
        {"next", "n", "", "run the whole loop, or the row of equal commands",
         [](Shell& shell) { return shell.run(shell.m_debugger.goalOfNext()); }},
        {"reverse-next", "rn", "", "go back over a loop or a row",
         [](Shell& shell) { return moved(shell.m_debugger.backOver(shell.m_monitor)); }},
        {"out", "o", "", "run until the innermost loop is left",
         [](Shell& shell) { return shell.run(shell.m_debugger.goalOfOut()); }},
        {"until", "u", "LINE:COLUMN", "run to that command", [](Shell& shell) { return shell.run({shell.command()}); }},
        {"continue", "c", "", "run to the next pause", [](Shell& shell) { return shell.run({}); }},
        {"reverse-continue", "rc", "", "go back to the previous pause",
         [](Shell& shell) { return moved(shell.m_debugger.reverseContinue(shell.m_monitor)); }},
        {"break", "b", "LINE:COLUMN [skip N] [if CONDITION]", "pause before that command",
         [](Shell& shell) { return shell.addBreakpoint(); }},
        {"watch", "w", "CELL", "pause after each change of that cell", [](Shell& shell) { return shell.addWatch(); }},
        {"delete", "d", "[ID]", "remove one breakpoint or watch, or all", [](Shell& shell) { return shell.remove(); }},
        {"list", "l", "", "show breakpoints, watches and names", [](Shell&) { return Reply{Reply::List}; }},
        {"last-change", "lc", "CELL", "go back to just before the cell last changed",
         [](Shell& shell) { return moved(shell.m_debugger.goToLastChange(shell.lastCell(), shell.m_monitor)); }},
        {"origin", "", "N", "go to the '.' that wrote output byte N, from 0",
         [](Shell& shell) { return moved(shell.m_debugger.goToOrigin(shell.lastNumber("N"), shell.m_monitor)); }},
        {"set", "", "CELL|ptr VALUE", "change the state, and drop the old future",
         [](Shell& shell) { return shell.set(); }},
        {"name", "", "CELL [NAME]", "name a cell, for use in place of its number",
         [](Shell& shell) { return shell.name(); }},
        {"state", "", "", "show the state", [](Shell&) { return Reply{Reply::State}; }},
        {"output", "", "", "show the output so far", [](Shell&) { return Reply{Reply::Output}; }},
        {"help", "h", "", "show this list", [](Shell&) { return Reply{Reply::Help}; }},
        {"quit", "q", "", "leave", [](Shell&) { return Reply{Reply::Quit}; }},
    };
    return all;
}

DebugShell::DebugShell(Debugger& debugger, Monitor monitor)
    : m_debugger(debugger)
    , m_monitor(std::move(monitor))
    , m_lastId(static_cast<int>(debugger.marks().breakpoints.size() + debugger.marks().watches.size()))
{
}

std::string DebugShell::help()
{
    std::string text;
    for (const Entry& entry : entries()) {
        std::string usage = std::string(entry.alias)
                                .append(4 - entry.alias.size(), ' ')
                                .append(entry.name)
                                .append(" ")
                                .append(entry.arguments);
        usage.resize(48, ' ');
        text.append(usage).append(entry.help).append("\n");
    }
    return text
        + "A condition uses cell, ptr, step, [INDEX], names, numbers, 'A', + - %, comparisons, ! && || and ( ).\n";
}

Reply DebugShell::execute(std::string_view line)
{
    m_line = m_rest = line;
    try {
        const std::string name = optionalWord();
        if (name.empty())
            return {};
        for (const Entry& entry : entries()) {
            if (name != entry.name && name != entry.alias)
                continue;
            if (entry.arguments.empty())
                expectEnd();
            return entry.action(*this);
        }
        return {.error = "There is no command '" + quotable(name) + "'. 'help' lists them"};
    } catch (const Refusal& refusal) {
        return {.error = wordingOf(refusal.problem())};
    } catch (const UsageError& error) {
        return {.error = error.message};
    }
}

std::string DebugShell::optionalWord()
{
    m_rest.remove_prefix(std::min(m_rest.find_first_not_of(blanks), m_rest.size()));
    std::string word(m_rest.substr(0, m_rest.find_first_of(blanks)));
    m_rest.remove_prefix(word.size());
    return word;
}

std::string DebugShell::word(std::string_view what)
{
    std::string word = optionalWord();
    if (word.empty())
        throw UsageError{std::string(what) + " is missing"};
    return word;
}

void DebugShell::expectEnd()
{
    if (const std::string extra = optionalWord(); !extra.empty())
        throw UsageError{"'" + quotable(extra) + "' is not expected here"};
}

StepCount DebugShell::lastNumber(std::string_view what, std::optional<StepCount> fallback)
{
    const std::string text = fallback ? optionalWord() : word(what);
    expectEnd();
    return text.empty() ? fallback.value_or(0) : stepNumber(what, text);
}

CellIndex DebugShell::cellFrom(const std::string& word) const
{
    const Machine& machine = m_debugger.machine();
    const auto named = word == "cell" ? machine.pointer() : cellNamed(m_debugger.marks().names, word);
    if (!named && isNameCharacter(fromUtf8(word)[0], true))
        throw Refusal(ProblemKind::UnknownName, {quotable(word)});
    const CellIndex index = named ? *named : numberInRange("CELL", word, -limits::tapeCells, limits::tapeCells);
    if (!machine.tape.canReach(index))
        throw Refusal(ProblemKind::CellOffTape, {std::to_string(index), std::to_string(machine.settings.tapeSize)});
    return index;
}

CellIndex DebugShell::lastCell()
{
    const CellIndex index = cellFrom(word("CELL"));
    expectEnd();
    return index;
}

Pc DebugShell::command()
{
    const std::string text = word("LINE:COLUMN");
    const std::size_t colon = text.find(':');
    const Place place{numberInRange("LINE", text.substr(0, colon), 1, anyNumber),
                      colon == text.npos ? 1 : numberInRange("COLUMN", text.substr(colon + 1), 1, anyNumber)};
    const Program& program = *m_debugger.machine().program;
    const auto offset = program.source.offsetOf(place);
    const auto pc = offset ? program.commandFrom(*offset) : std::nullopt;
    if (!pc)
        throw Refusal(ProblemKind::NoCommandThere, {std::to_string(place.line), std::to_string(place.column)});
    return *pc;
}

Reply DebugShell::moveWithInput(const std::function<StopReason()>& move)
{
    StopReason reason = move();
    while (reason == StopReason::NeedsInput && m_requestInput)
        reason = m_requestInput() ? move() : StopReason::Interrupted;
    return moved(reason);
}

Reply DebugShell::go(StepCount step)
{
    return moveWithInput([&] { return m_debugger.goTo(step, m_monitor); });
}

Reply DebugShell::run(const Goal& goal)
{
    expectEnd();
    return moveWithInput([&] { return m_debugger.run(goal, m_monitor); });
}

Reply DebugShell::addBreakpoint()
{
    Marks marks = m_debugger.marks();
    Breakpoint breakpoint{m_lastId + 1, command()};
    std::string keyword = optionalWord();
    if (keyword == "skip") {
        breakpoint.skip = stepNumber("N", word("N"));
        keyword = optionalWord();
    }
    if (!keyword.empty() && keyword != "if")
        throw UsageError{"'" + quotable(keyword) + "' is not expected here; a condition starts with 'if'"};
    if (!keyword.empty() && m_rest.find_first_not_of(blanks) == m_rest.npos)
        throw UsageError{"CONDITION is missing"};
    try {
        parseCondition(m_rest, marks.names);
    } catch (const Refusal& refusal) {
        const auto base = static_cast<Offset>(fromUtf8(m_line.substr(0, m_line.size() - m_rest.size())).size());
        const TextRange range = refusal.problem().range.value_or(TextRange{});
        return {.error = wordingOf(refusal.problem()) + " (column " + std::to_string(base + range.begin + 1) + ")",
                .mistake = TextRange{base + range.begin, base + range.end}};
    }
    breakpoint.condition = m_rest.substr(std::min(m_rest.find_first_not_of(blanks), m_rest.size()));
    marks.breakpoints.push_back(breakpoint);
    m_debugger.setMarks(marks);
    const Place place = m_debugger.machine().program->placeOf(breakpoint.pc);
    return {.kind = Reply::Message,
            .message = "Breakpoint " + std::to_string(breakpoint.id) + " at " + std::to_string(place.line) + ':'
                + std::to_string(place.column),
            .id = ++m_lastId};
}

Reply DebugShell::addWatch()
{
    Marks marks = m_debugger.marks();
    const Watch watch{m_lastId + 1, lastCell()};
    marks.watches.push_back(watch);
    m_debugger.setMarks(marks);
    return {.kind = Reply::Message,
            .message = "Watch " + std::to_string(watch.id) + " on cell " + std::to_string(watch.cell),
            .id = ++m_lastId};
}

Reply DebugShell::remove()
{
    const std::string text = optionalWord();
    expectEnd();
    const std::int64_t id = text.empty() ? 0 : numberInRange("ID", text, 1, anyNumber);
    Marks marks = m_debugger.marks();
    const auto isMeant = [id](const auto& mark) { return id == 0 || mark.id == id; };
    const std::size_t removed = std::erase_if(marks.breakpoints, isMeant) + std::erase_if(marks.watches, isMeant);
    if (removed == 0 && id != 0)
        throw Refusal(ProblemKind::NoSuchBreakpoint, {text});
    m_debugger.setMarks(marks);
    return {.kind = Reply::Message, .message = "Removed " + std::to_string(removed)};
}

Reply DebugShell::set()
{
    const std::string target = word("CELL");
    const std::string text = word("VALUE");
    expectEnd();
    if (target == "ptr") {
        m_debugger.edit({cellFrom(text)});
    } else if (const auto value = Integer::parse(text)) {
        m_debugger.edit({cellFrom(target), value});
    } else {
        throw Refusal(ProblemKind::NotANumber, {quotable(text)});
    }
    return {};
}

Reply DebugShell::name()
{
    Marks marks = m_debugger.marks();
    const CellIndex index = cellFrom(word("CELL"));
    nameCell(marks.names, index, optionalWord());
    expectEnd();
    m_debugger.setMarks(marks);
    return {Reply::List};
}

} // namespace tapedeck::cli
