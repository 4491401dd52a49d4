#pragma once

#include "machine/Loader.h"
#include "tools/pseudo/KnownCells.h"

namespace tapedeck::pseudo {

/// What each round of a counted loop adds to a cell.
struct Addition {
    Cell cell;
    Sum amount;
};

/// Collects statements, and folds each into the few before it where that reads as well. `end` is always the pc after
/// the commands that are being added.
class Folder {
public:
    explicit Folder(const LoadedProgram& loaded);

    std::vector<Statement> statements;
    KnownCells known;
    Cell pointer = noCell; ///< For the statements to come.
    Pc begin = 0;          ///< Of the next statement. The commands since then have changed no cell.

    /// As it is.
    void append(Statement statement, Pc end);
    void add(Cell cell, std::int64_t amount, Pc end);
    void write(Cell cell, Pc end);
    /// A loop that counts `counter` down to zero.
    void multiply(Cell counter, std::vector<Addition> additions, Pc end);
    /// Keeps the text written so far apart from what follows.
    void endText();

private:
    using Index = std::size_t;

    [[nodiscard]] Index reach() const;
    [[nodiscard]] std::optional<Index> unreadStore(Cell cell) const;
    [[nodiscard]] std::vector<Index> storesAfter(Index index, const Sum& sum) const;
    [[nodiscard]] Sum withKnown(const Sum& sum, Cell except) const;
    [[nodiscard]] KnownCells::Value stored(const Sum& sum) const;
    void join(Index index);
    Sum take(Index index);
    void put(Cell cell, Sum value);
    void finish(Pc end);
    bool foldIntoWrite(Cell cell, std::int64_t amount);
    std::optional<Sum> takeCount(Cell counter, std::vector<Addition>& additions, std::optional<Sum>& lastBase);

    const Settings& m_settings;
    bool m_reads;
};

} // namespace tapedeck::pseudo
