#include "DebugShell.h"

#include "Messages.h"

#include "debug/OutputText.h"
#include "language/Unicode.h"
#include "machine/Options.h"
#include "screen/Emulator.h"
#include "wording/EditingText.h"

namespace tapedeck::cli {
namespace {

constexpr std::string_view blanks = " \t\r\n";
constexpr std::int64_t anyNumber = std::numeric_limits<std::int64_t>::max();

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
             const StepCount at = shell.m_session.frame().step();
             return shell.move(&Session::goTo, at + std::min(shell.lastNumber("N", 1), Budget::unlimited - at));
         }},
        {"back", "p", "[N]", "go N steps backwards",
         [](Shell& shell) {
             const StepCount at = shell.m_session.frame().step();
             return shell.move(&Session::goTo, at - std::min(shell.lastNumber("N", 1), at));
         }},
        {"goto", "g", "STEP", "go to that step",
         [](Shell& shell) { return shell.move(&Session::goTo, shell.lastNumber("STEP")); }},
        {"next", "n", "", "run the whole loop, or the row of equal commands",
         [](Shell& shell) { return shell.move(&Session::stepOver); }},
        {"reverse-next", "rn", "", "go back over a loop or a row",
         [](Shell& shell) { return shell.move(&Session::stepBackOver); }},
        {"out", "o", "", "run until the innermost loop is left",
         [](Shell& shell) { return shell.move(&Session::stepOut); }},
        {"until", "u", "LINE:COLUMN", "run to that command",
         [](Shell& shell) { return shell.move(&Session::run, {shell.command()}); }},
        {"continue", "c", "", "run to the next pause", [](Shell& shell) { return shell.move(&Session::run, {}); }},
        {"reverse-continue", "rc", "", "go back to the previous pause",
         [](Shell& shell) { return shell.move(&Session::reverseContinue); }},
        {"break", "b", "LINE:COLUMN [skip N] [if CONDITION]", "pause before that command",
         [](Shell& shell) { return shell.addBreakpoint(); }},
        {"watch", "w", "CELL", "pause after each change of that cell", [](Shell& shell) { return shell.addWatch(); }},
        {"break-output", "bo", "TEXT", "pause when the output ends in that text",
         [](Shell& shell) { return shell.addOutputBreak(); }},
        {"delete", "d", "[ID]", "remove one breakpoint or watch, or all", [](Shell& shell) { return shell.remove(); }},
        {"list", "l", "", "show breakpoints, watches and names", [](Shell&) { return Reply{Reply::List}; }},
        {"last-change", "lc", "CELL", "go back to just before the cell last changed",
         [](Shell& shell) { return shell.move(&Session::goToLastChange, shell.lastCell()); }},
        {"origin", "", "N", "go to the '.' that wrote output byte N, from 0",
         [](Shell& shell) { return shell.move(&Session::goToOrigin, shell.lastNumber("N")); }},
        {"why", "", "CELL", "say where the cell's value comes from", [](Shell& shell) { return shell.why(); }},
        {"reload", "", "FILE", "take a new text, and keep the run as far as it holds",
         [](Shell& shell) { return shell.reload(); }},
        {"set", "", "CELL|ptr VALUE", "change the state, and drop the old future",
         [](Shell& shell) { return shell.set(); }},
        {"name", "", "CELL [NAME]", "name a cell, for use in place of its number",
         [](Shell& shell) { return shell.name(); }},
        {"state", "", "", "show the state", [](Shell&) { return Reply{Reply::State}; }},
        {"output", "", "", "show the output so far", [](Shell&) { return Reply{Reply::Output}; }},
        {"screen", "", "[COLUMNS ROWS]", "show the output as a terminal would",
         [](Shell& shell) { return shell.screen(); }},
        {"help", "h", "", "show this list", [](Shell&) { return Reply{Reply::Help}; }},
        {"quit", "q", "", "leave", [](Shell&) { return Reply{Reply::Quit}; }},
    };
    return all;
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

bool DebugShell::startsWithCommand(std::string_view line)
{
    line.remove_prefix(std::min(line.find_first_not_of(blanks), line.size()));
    const std::string_view word = line.substr(0, line.find_first_of(blanks));
    return std::ranges::any_of(
        entries(), [word](const Entry& entry) { return !word.empty() && (entry.name == word || entry.alias == word); });
}

std::string_view DebugShell::lastWord(std::string_view line)
{
    // Commands have hyphens, which elsewhere are minus signs.
    const std::size_t first = std::min(line.find_first_not_of(blanks), line.size());
    if (line.find_first_of(blanks, first) == line.npos && line.find_first_of("([!+%<>=&|") == line.npos)
        return line.substr(first);
    return line.substr(line.find_last_of(" \t([!+-%<>=&|") + 1);
}

std::vector<std::string> DebugShell::completions(std::string_view line, bool mayBeExpression) const
{
    const std::string_view start = lastWord(line);
    std::vector<std::string> words;
    const bool isFirst = line.find_first_not_of(blanks) >= line.size() - start.size();
    if (isFirst) {
        for (const Entry& entry : entries())
            words.emplace_back(entry.name);
    }
    if (!isFirst || mayBeExpression) {
        words.insert(words.end(), {"cell", "ptr", "step"});
        for (const auto& [cell, name] : m_session.marks().all().names)
            words.push_back(name);
    }
    std::erase_if(words, [start](const std::string& word) { return !word.starts_with(start); });
    std::ranges::sort(words);
    words.erase(std::unique(words.begin(), words.end()), words.end());
    return words;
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
        throw Refusal(ProblemKind::Message, {std::string(what) + " is missing"});
    return word;
}

void DebugShell::expectEnd()
{
    if (const std::string extra = optionalWord(); !extra.empty())
        throw Refusal(ProblemKind::Message, {"'" + quotable(extra) + "' is not expected here"});
}

StepCount DebugShell::lastNumber(std::string_view what, std::optional<StepCount> fallback)
{
    const std::string text = fallback ? optionalWord() : word(what);
    expectEnd();
    return text.empty() ? fallback.value_or(0) : stepNumber(what, text);
}

CellIndex DebugShell::cellFrom(const std::string& word) const
{
    const Machine& machine = m_session.debugger().machine();
    const auto named = word == "cell" ? machine.pointer() : cellNamed(m_session.marks().all().names, word);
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
    const Program& program = *m_session.debugger().machine().program;
    const auto offset = program.source.offsetOf(place);
    const auto pc = offset ? program.commandFrom(*offset) : std::nullopt;
    if (!pc)
        throw Refusal(ProblemKind::NoCommandThere, {std::to_string(place.line), std::to_string(place.column)});
    return *pc;
}

Reply DebugShell::addBreakpoint()
{
    Breakpoint breakpoint{.pc = command()};
    std::string keyword = optionalWord();
    if (keyword == "skip") {
        breakpoint.skip = stepNumber("N", word("N"));
        keyword = optionalWord();
    }
    if (!keyword.empty() && keyword != "if")
        throw Refusal(ProblemKind::Message,
                      {"'" + quotable(keyword) + "' is not expected here; a condition starts with 'if'"});
    if (!keyword.empty() && m_rest.find_first_not_of(blanks) == m_rest.npos)
        throw Refusal(ProblemKind::Message, {"CONDITION is missing"});
    m_rest.remove_prefix(std::min(m_rest.find_first_not_of(blanks), m_rest.size()));
    breakpoint.condition = m_rest;
    try {
        breakpoint.id = m_session.marks().add(breakpoint);
    } catch (const Refusal& refusal) {
        const auto base = static_cast<Offset>(fromUtf8(m_line.substr(0, m_line.size() - m_rest.size())).size());
        const TextRange range = refusal.problem().range.value_or(TextRange{});
        return {.error = wordingOf(refusal.problem()) + " (column " + std::to_string(base + range.begin + 1) + ")",
                .mistake = TextRange{base + range.begin, base + range.end}};
    }
    const Place place = m_session.debugger().machine().program->placeOf(breakpoint.pc);
    return {.kind = Reply::Message,
            .message = "Breakpoint " + std::to_string(breakpoint.id) + " at " + std::to_string(place.line) + ':'
                + std::to_string(place.column),
            .id = breakpoint.id};
}

Reply DebugShell::addWatch()
{
    const CellIndex cell = lastCell();
    const int id = m_session.marks().add(Watch{.cell = cell});
    return {.kind = Reply::Message,
            .message = "Watch " + std::to_string(id) + " on cell " + std::to_string(cell),
            .id = id};
}

Reply DebugShell::addOutputBreak()
{
    std::string_view text = m_rest.substr(std::min(m_rest.find_first_not_of(blanks), m_rest.size()));
    text.remove_suffix(text.ends_with('\r') ? 1 : 0);
    if (text.empty())
        throw Refusal(ProblemKind::Message, {"TEXT is missing"});
    const int id = m_session.marks().add(OutputBreak{.bytes = parseOutputText(text)});
    return {.kind = Reply::Message, .message = "Output break " + std::to_string(id), .id = id};
}

Reply DebugShell::screen()
{
    ScreenSize size;
    if (const std::string columns = optionalWord(); !columns.empty()) {
        size.columns = static_cast<int>(numberInRange("COLUMNS", columns, 1, ScreenSize::largest));
        size.rows = static_cast<int>(numberInRange("ROWS", word("ROWS"), 1, ScreenSize::largest));
    }
    expectEnd();
    Emulator terminal(size);
    if (!m_session.debugger().copyOutput(terminal, m_session.foreground()))
        throw Refusal(ProblemKind::Message, {"Interrupted"});
    return {.kind = Reply::Terminal, .screen = terminal.screen()};
}

Reply DebugShell::remove()
{
    const std::string text = optionalWord();
    expectEnd();
    std::optional<int> id;
    if (!text.empty())
        id = static_cast<int>(
            std::min<std::int64_t>(numberInRange("ID", text, 1, anyNumber), std::numeric_limits<int>::max()));
    const std::size_t removed = m_session.marks().remove(id);
    if (removed == 0 && id)
        throw Refusal(ProblemKind::NoSuchBreakpoint, {text});
    return {.kind = Reply::Message, .message = "Removed " + std::to_string(removed)};
}

Reply DebugShell::set()
{
    const std::string target = word("CELL");
    const std::string text = word("VALUE");
    expectEnd();
    if (target == "ptr") {
        m_session.edit({cellFrom(text)});
    } else if (const auto value = Integer::parse(text)) {
        m_session.edit({cellFrom(target), value});
    } else {
        throw Refusal(ProblemKind::NotANumber, {quotable(text)});
    }
    return {};
}

Reply DebugShell::name()
{
    const CellIndex index = cellFrom(word("CELL"));
    const std::string name = optionalWord();
    expectEnd();
    m_session.marks().nameCell(index, name);
    return {Reply::List};
}

Reply DebugShell::why()
{
    const Debugger& debugger = m_session.debugger();
    std::optional<Why> why = explainValue(debugger, {lastCell(), debugger.step()}, m_surroundings.monitor);
    if (!why)
        throw Refusal(ProblemKind::Message, {"Interrupted"});
    return {.why = std::move(why)};
}

Reply DebugShell::reload()
{
    const std::size_t begin = m_rest.find_first_not_of(blanks);
    if (begin == m_rest.npos)
        throw Refusal(ProblemKind::Message, {"FILE is missing"});
    const std::string path(m_rest.substr(begin, m_rest.find_last_not_of(blanks) + 1 - begin));
    if (path == "-" || !m_surroundings.load)
        throw Refusal(ProblemKind::Message, {"A program cannot be reloaded from there"});
    LoadedProgram loaded = m_surroundings.load(path);
    const Program& program = *loaded.program;
    for (const Problem& problem : program.problems) {
        if (problem.isWarning())
            continue;
        const auto place = problem.range ? std::optional(program.source.placeOf(problem.range->begin)) : std::nullopt;
        throw Refusal(ProblemKind::Message, {fileAndPlace(path, place) + ": " + wordingOf(problem)});
    }
    m_session.reload(std::move(loaded));
    return {.message = EditingText::landing(m_session.frame().landing.value_or(Landing())).toStdString()};
}

} // namespace tapedeck::cli
