#include "DebugShell.h"

#include "Messages.h"
#include "WhyReply.h"

#include "debug/OutputText.h"
#include "language/Unicode.h"
#include "machine/Options.h"
#include "screen/Emulator.h"
#include "wording/EditingText.h"

namespace tapedeck::cli {
namespace {

constexpr std::string_view blanks = " \t\r\n";
constexpr std::int64_t anyNumber = std::numeric_limits<std::int64_t>::max();

std::string_view withoutLeadingBlanks(std::string_view text)
{
    return text.substr(std::min(text.find_first_not_of(blanks), text.size()));
}

std::string_view firstWord(std::string_view text)
{
    text = withoutLeadingBlanks(text);
    return text.substr(0, text.find_first_of(blanks));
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
        {"list", "l", "", "show breakpoints, watches and names",
         [](Shell& shell) { return listReply(shell.m_session); }},
        {"last-change", "lc", "CELL", "go back to just before the cell last changed",
         [](Shell& shell) { return shell.move(&Session::goToLastChange, shell.lastCell()); }},
        {"origin", "", "N", "go to the '.' that wrote output byte N, from 0",
         [](Shell& shell) { return shell.move(&Session::goToOrigin, shell.lastNumber("N")); }},
        {"print", "", "EXPRESSION", "show its value",
         [](Shell& shell) { return valueReply(shell.m_session.evaluate(shell.rest("EXPRESSION"))); }},
        {"dump", "", "CELL COUNT", "show so many cells in hex and as text", [](Shell& shell) { return shell.dump(); }},
        {"why", "", "CELL", "say where the cell's value comes from",
         [](Shell& shell) { return whyReply(shell.lastCell(), shell.m_session); }},
        {"reload", "", "FILE", "take a new text, and keep the run as far as it holds",
         [](Shell& shell) { return shell.reload(); }},
        {"set", "", "CELL|ptr VALUE", "change the state, and drop the old future",
         [](Shell& shell) { return shell.set(); }},
        {"name", "", "CELL [NAME]", "name a cell, for use in place of its number",
         [](Shell& shell) { return shell.name(); }},
        {"state", "", "", "show the state", [](Shell&) { return Reply{Reply::State}; }},
        {"output", "", "", "show the output so far", [](Shell& shell) { return shell.output(); }},
        {"screen", "", "[COLUMNS ROWS]", "show the output as a terminal would",
         [](Shell& shell) { return shell.screen(); }},
        {"help", "h", "", "show this list", [](Shell&) { return textReply(help()); }},
        {"quit", "q", "", "leave", [](Shell&) { return Reply{Reply::Quit}; }},
    };
    return all;
}

const DebugShell::Entry* DebugShell::entryNamed(std::string_view name)
{
    for (const Entry& entry : entries()) {
        if (!name.empty() && (name == entry.name || name == entry.alias))
            return &entry;
    }
    return nullptr;
}

std::string DebugShell::help()
{
    std::string text;
    for (const Entry& entry : entries()) {
        std::string usage(entry.alias);
        usage.resize(4, ' ');
        usage.append(entry.name).append(" ").append(entry.arguments).resize(48, ' ');
        text.append(usage).append(entry.help).append("\n");
    }
    return text
        + "A condition or a value uses cell, ptr, step, [INDEX], names, numbers, 'A', + - * / %, comparisons, ! && || "
          "and "
          "( ).\n";
}

bool DebugShell::startsWithCommand(std::string_view line)
{
    return entryNamed(firstWord(line));
}

std::string_view DebugShell::lastWord(std::string_view line)
{
    // Commands have hyphens, which elsewhere are minus signs.
    const std::size_t first = std::min(line.find_first_not_of(blanks), line.size());
    if (line.find_first_of(blanks, first) == line.npos && line.find_first_of("([!+*/%<>=&|") == line.npos)
        return line.substr(first);
    return line.substr(line.find_last_of(" \t([!+-*/%<>=&|") + 1);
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
            return {Reply::State};
        const Entry* entry = entryNamed(name);
        if (!entry)
            return {.error = "There is no command '" + quotable(name) + "'. 'help' lists them"};
        if (entry->arguments.empty())
            expectEnd();
        return entry->action(*this);
    } catch (const Refusal& refusal) {
        return {.error = wordingOf(refusal.problem())};
    }
}

std::string DebugShell::optionalWord()
{
    std::string word(firstWord(m_rest));
    m_rest = withoutLeadingBlanks(withoutLeadingBlanks(m_rest).substr(word.size()));
    return word;
}

std::string DebugShell::word(std::string_view what)
{
    if (m_rest.empty())
        throw usageError(std::string(what) + " is missing");
    return optionalWord();
}

std::string_view DebugShell::rest(std::string_view what)
{
    const std::string_view text = m_rest.substr(0, m_rest.find_last_not_of(blanks) + 1);
    word(what);
    m_rest = {};
    return text;
}

void DebugShell::expectEnd()
{
    if (const std::string extra = optionalWord(); !extra.empty())
        throw usageError("'" + quotable(extra) + "' is not expected here");
}

StepCount DebugShell::lastNumber(std::string_view what, std::optional<StepCount> fallback)
{
    const std::string text = fallback ? optionalWord() : word(what);
    expectEnd();
    return text.empty() ? fallback.value_or(0) : stepNumber(what, text);
}

Pc DebugShell::command()
{
    const std::string text = word("LINE:COLUMN");
    const std::size_t colon = text.find(':');
    const Place place{numberInRange("LINE", text.substr(0, colon), 1, anyNumber),
                      colon == text.npos ? 1 : numberInRange("COLUMN", text.substr(colon + 1), 1, anyNumber)};
    const Program& program = *m_session.loaded().program;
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
        throw usageError("'" + quotable(keyword) + "' is not expected here; a condition starts with 'if'");
    const auto base = static_cast<Offset>(fromUtf8(m_line.substr(0, m_line.size() - m_rest.size())).size());
    if (!keyword.empty())
        breakpoint.condition = rest("CONDITION");
    try {
        breakpoint.id = m_session.marks().add(breakpoint);
    } catch (const Refusal& refusal) {
        const TextRange range = refusal.problem().range.value_or(TextRange{});
        return {.error = wordingOf(refusal.problem()) + " (column " + std::to_string(base + range.begin + 1) + ")",
                .mistake = TextRange{base + range.begin, base + range.end}};
    }
    return newMarkReply("Breakpoint", breakpoint.id, " at " + placeText(*m_session.loaded().program, breakpoint.pc));
}

Reply DebugShell::addWatch()
{
    const CellIndex cell = lastCell();
    return newMarkReply("Watch", m_session.marks().add(Watch{.cell = cell}), " on cell " + std::to_string(cell));
}

Reply DebugShell::addOutputBreak()
{
    // Blanks at the end are part of the text.
    const std::string_view text = m_rest.substr(0, m_rest.size() - (m_rest.ends_with('\r') ? 1 : 0));
    word("TEXT");
    return newMarkReply("Output break", m_session.marks().add(OutputBreak{.bytes = parseOutputText(text)}));
}

Reply DebugShell::output()
{
    StringSink output;
    if (!m_session.copyOutput(output))
        return {.error = "Interrupted"};
    return outputReply(convertOutput(output.bytes, m_session.loaded().settings.newline));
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
    if (!m_session.copyOutput(terminal))
        return {.error = "Interrupted"};
    return screenReply(terminal.screen());
}

Reply DebugShell::remove()
{
    const std::string text = optionalWord();
    expectEnd();
    std::optional<int> id;
    if (!text.empty())
        id = static_cast<int>(numberInRange("ID", text, 1, std::numeric_limits<int>::max()));
    const std::size_t removed = m_session.marks().remove(id);
    if (removed == 0 && id)
        throw Refusal(ProblemKind::NoSuchBreakpoint, {text});
    return {.text = "Removed " + std::to_string(removed) + '\n'};
}

Reply DebugShell::set()
{
    const std::string target = word("CELL");
    const std::string_view value = rest("VALUE");
    if (target == "ptr")
        m_session.setPointer(value);
    else
        m_session.setCell(m_session.cellIndex(target), value);
    return {Reply::State};
}

Reply DebugShell::name()
{
    const CellIndex index = m_session.cellIndex(word("CELL"));
    const std::string name = optionalWord();
    expectEnd();
    m_session.marks().nameCell(index, name);
    return listReply(m_session);
}

Reply DebugShell::dump()
{
    constexpr std::int64_t mostCells = 1 << 20;
    // CELL may be an expression with blanks in it.
    const std::string_view text = rest("CELL");
    const std::size_t gap = text.find_last_of(blanks);
    if (gap == text.npos)
        throw usageError("COUNT is missing");
    const CellIndex first = m_session.cellIndex(text.substr(0, gap));
    const std::int64_t count = numberInRange("COUNT", std::string(text.substr(gap + 1)), 0, mostCells);
    const Machine& machine = m_session.machine();
    std::vector<Integer> values;
    for (CellIndex cell = first; cell < first + count; ++cell)
        values.push_back(machine.tape.at(cell));
    return dumpReply(first, values, machine.settings);
}

Reply DebugShell::reload()
{
    const std::string path(rest("FILE"));
    if (path == "-" || !m_load)
        return {.error = "A program cannot be reloaded from there"};
    LoadedProgram loaded = m_load(path);
    refuseErrorsIn(path, *loaded.program);
    m_session.reload(std::move(loaded));
    const QString reloaded = EditingText::reload(m_session.frame().reloaded.value_or(ReloadResult()));
    return {.kind = Reply::State, .text = reloaded.toStdString() + '\n'};
}

} // namespace tapedeck::cli
