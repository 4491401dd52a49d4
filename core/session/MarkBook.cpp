#include "session/MarkBook.h"

#include "debug/NameIndex.h"
#include "debug/OutputText.h"
#include "language/Unicode.h"
#include "session/Jobs.h"

#include <algorithm>

namespace tapedeck {

namespace {

template <typename Visitor>
void forEachList(Marks& marks, Visitor visit)
{
    visit(marks.breakpoints);
    visit(marks.watches);
    visit(marks.outputBreaks);
}

std::string withNameReplaced(const std::string& condition, const std::string& name, const std::string& replacement)
{
    const std::u16string text = fromUtf8(condition);
    std::string result;
    for (std::size_t begin = 0, end = 1; begin < text.size(); begin = end++) {
        // A character in quotes is no name.
        if (text[begin] == '\'')
            end = begin + (text.substr(end, 1) == u"\\" && text.find('\'', begin + 3) == begin + 3 ? 4 : 3);
        while (isNameCharacter(text[begin], false) && end < text.size() && isNameCharacter(text[end], false))
            ++end;
        const std::string word = toUtf8(text.substr(begin, end - begin));
        result += word == name ? replacement : word;
    }
    return result;
}

} // namespace

const Breakpoint* MarkBook::breakpointAt(Pc pc) const
{
    const auto found = std::ranges::lower_bound(m_marks.breakpoints, pc, {}, &Breakpoint::pc);
    return found != m_marks.breakpoints.end() && found->pc == pc ? &*found : nullptr;
}

bool MarkBook::isWatched(CellIndex cell) const
{
    return std::ranges::count(m_marks.watches, cell, &Watch::cell) > 0;
}

void MarkBook::set(Marks marks)
{
    const NameIndex names(marks.names);
    for (const Breakpoint& breakpoint : marks.breakpoints)
        static_cast<void>(names.parseCondition(breakpoint.condition));
    for (const OutputBreak& outputBreak : marks.outputBreaks)
        parseOutputText(escapeOutputText(outputBreak.bytes));
    forEachList(marks, [this](const auto& list) {
        for (const auto& mark : list)
            m_lastId = std::max(m_lastId, mark.id);
    });
    forEachList(marks, [this](auto& list) {
        for (auto& mark : list)
            mark.id = mark.id == 0 ? ++m_lastId : mark.id;
    });
    std::ranges::stable_sort(marks.breakpoints, {}, &Breakpoint::pc);
    m_marks = std::move(marks);
    m_onChange();
}

void MarkBook::change(const std::function<void(Marks&)>& edit)
{
    Marks marks = m_marks;
    edit(marks);
    set(std::move(marks));
}

std::size_t MarkBook::remove(std::optional<int> id)
{
    std::size_t count = 0;
    forEachList(m_marks, [&](auto& list) {
        count += std::erase_if(list, [id](const auto& mark) { return !id || mark.id == id; });
    });
    m_onChange();
    return count;
}

void MarkBook::setEnabled(int id, bool isEnabled)
{
    forEachList(m_marks, [&](auto& list) {
        for (auto& mark : list)
            mark.enabled = mark.id == id ? isEnabled : mark.enabled;
    });
    m_onChange();
}

void MarkBook::toggleBreakpoint(Pc pc)
{
    change([pc](Marks& marks) {
        if (std::erase_if(marks.breakpoints, [pc](const Breakpoint& mark) { return mark.pc == pc; }) == 0)
            marks.breakpoints.push_back({.pc = pc});
    });
}

void MarkBook::toggleWatch(CellIndex cell)
{
    change([cell](Marks& marks) {
        if (std::erase_if(marks.watches, [cell](const Watch& mark) { return mark.cell == cell; }) == 0)
            marks.watches.push_back({.cell = cell});
    });
}

void MarkBook::nameCell(CellIndex cell, const std::string& name)
{
    Marks marks = m_marks;
    tapedeck::nameCell(marks.names, cell, name);
    if (const auto old = m_marks.names.find(cell); old != m_marks.names.end()) {
        const std::string replacement = name.empty() ? '[' + std::to_string(cell) + ']' : name;
        for (Breakpoint& breakpoint : marks.breakpoints)
            breakpoint.condition = withNameReplaced(breakpoint.condition, old->second, replacement);
    }
    set(std::move(marks));
}

bool MarkBook::follow(std::vector<Breakpoint> breakpoints)
{
    if (breakpoints == m_marks.breakpoints)
        return false;
    // One that Undo brought back may use a name that is gone by now.
    const NameIndex names(m_marks.names);
    for (Breakpoint& breakpoint : breakpoints) {
        if (problemIn([&] { static_cast<void>(names.parseCondition(breakpoint.condition)); }))
            breakpoint.condition.clear();
    }
    std::ranges::stable_sort(breakpoints, {}, &Breakpoint::pc);
    m_marks.breakpoints = std::move(breakpoints);
    return true;
}

} // namespace tapedeck
