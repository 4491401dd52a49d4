#pragma once

#include "machine/Tape.h"

namespace tapedeck {

/// A frozen copy of a tape, in pages that it shares with an earlier image wherever they are the same.
class TapeImage {
public:
    /// The memory of the pages is added to `bytesInUse` for as long as they live, so that must outlive them.
    TapeImage(const Tape& tape, const TapeImage* similar, std::int64_t& bytesInUse);

    void restore(Tape& tape) const;

    /// What an image needs if it shares nothing.
    static std::int64_t bytesFor(const Tape& tape);

private:
    using Page = std::vector<std::byte>;

    CellRange m_visited;
    std::int64_t m_firstPage = 0;
    std::shared_ptr<const std::vector<std::shared_ptr<const Page>>> m_pages;
    std::shared_ptr<const Tape::LargeValues> m_large;
};

} // namespace tapedeck
