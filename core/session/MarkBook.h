#pragma once

#include "debug/Breakpoints.h"

#include <functional>
#include <tuple>

namespace tapedeck {

/// Keeps a session's marks valid: each has an id, every condition can be read, and breakpoints are in the order of
/// their commands. A change that would spoil this throws a Refusal and changes nothing.
class MarkBook {
public:
    explicit MarkBook(std::function<void()> onChange)
        : m_onChange(std::move(onChange))
    {
    }

    [[nodiscard]] const Marks& all() const { return m_marks; }
    [[nodiscard]] const Breakpoint* breakpointAt(Pc pc) const;
    [[nodiscard]] bool isWatched(CellIndex cell) const;

    /// Gives an id to the marks that have none.
    void set(Marks marks);
    void change(const std::function<void(Marks&)>& edit);
    /// One that no mark has had.
    [[nodiscard]] int newId() { return ++m_lastId; }
    /// Takes a Breakpoint, a Watch or an OutputBreak, and gives its new id.
    template <typename Mark>
    int add(const Mark& mark)
    {
        change([&](Marks& marks) {
            std::get<std::vector<Mark>&>(std::tie(marks.breakpoints, marks.watches, marks.outputBreaks))
                .push_back(mark);
        });
        return m_lastId;
    }
    /// Removes the mark with this id, or all that can pause the run, and says how many that were.
    std::size_t remove(std::optional<int> id = {});
    void setEnabled(int id, bool isEnabled);
    void toggleBreakpoint(Pc pc);
    void toggleWatch(CellIndex cell);
    /// Conditions follow the new name, or use the cell's number if it is empty.
    void nameCell(CellIndex cell, const std::string& name);

    /// Takes the breakpoints as an edit has moved them, and says whether they differ. It tells nobody else.
    bool follow(std::vector<Breakpoint> breakpoints);

private:
    Marks m_marks;
    int m_lastId = 0;
    std::function<void()> m_onChange;
};

} // namespace tapedeck
