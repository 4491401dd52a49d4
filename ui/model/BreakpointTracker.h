#pragma once

#include "debug/Breakpoints.h"
#include "model/TextBuffer.h"

#include <deque>
#include <map>

namespace tapedeck {

/// Keeps breakpoints on their commands while the text is edited. One whose command is deleted comes back on Undo.
class BreakpointTracker {
public:
    explicit BreakpointTracker(TextBuffer& buffer)
        : m_buffer(buffer)
    {
    }

    /// Remembers where in the text these are.
    void track(const std::vector<Breakpoint>& breakpoints, const Program& program);
    /// The next change has these two ranges change places, and their breakpoints go with them. So does undoing it.
    void expectSwap(TextRange first, TextRange second) { m_expected = {first, second}; }
    /// Moves the tracked breakpoints from the commands of `before` to those of `after`.
    void follow(std::vector<Breakpoint>& breakpoints, const Program& before, const Program& after);

private:
    struct Lost {
        std::size_t textHash;
        std::vector<Breakpoint> breakpoints;
    };

    struct Swap {
        TextRange first;
        TextRange second;
    };

    /// False if the change is no swap.
    bool followSwap(std::vector<Breakpoint>& breakpoints, const Program& before, const Program& after);

    TextBuffer& m_buffer;
    std::optional<Swap> m_expected;
    std::map<std::pair<std::size_t, std::size_t>, Swap> m_swaps; ///< By the hashes of the texts before and after.
    std::vector<QTextCursor> m_cursors;
    std::deque<Lost> m_lost;
};

} // namespace tapedeck
