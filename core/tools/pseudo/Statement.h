#pragma once

#include "language/Program.h"

#include <limits>

namespace tapedeck::pseudo {

/// A cell, by its `PointerMap::offsetAt`.
using Cell = std::int32_t;
constexpr Cell noCell = std::numeric_limits<Cell>::min();

/// `factor * rounds * cell * other`. The two numbers are kept apart so that a counted loop still shows as a product.
struct Term {
    std::int64_t factor = 1;
    std::int32_t rounds = 1;
    Cell cell = noCell;
    Cell other = noCell; ///< Only beside a `cell`.

    [[nodiscard]] std::int64_t number() const { return factor * rounds; }
    [[nodiscard]] bool reads(Cell wanted) const { return cell == wanted || other == wanted; }
};

struct Sum {
    std::int64_t constant = 0;
    std::vector<Term> terms;

    static Sum of(Cell cell, std::int64_t constant = 0) { return {constant, {{.cell = cell}}}; }

    void add(Term term);
    void add(const Sum& more, std::int64_t times = 1);
    /// Takes out the term that is just this cell. False if there is none, or the cell is read in another way.
    bool removePlain(Cell cell);
    [[nodiscard]] bool reads(Cell cell) const;
    /// Nothing if it reads a cell.
    [[nodiscard]] std::optional<std::int64_t> value() const;
    /// Whether no number in it is larger than `bound`, and no term has more than `cells` cells.
    [[nodiscard]] bool isWithin(std::int64_t bound, int cells) const;
};

/// Numbers up to this can be multiplied by two known values and added up without overflow.
constexpr std::int64_t largestFactor = 1 << 28;
constexpr std::int64_t largestKnown = 1 << 16;

struct Statement {
    enum Kind : std::uint8_t {
        Store,
        WriteText,
        Write,
        Read,
        Push,
        Pop,
        SetPointer,  ///< To `cell`.
        MovePointer, ///< By the constant.
        While,
        If,
        Else,
        EndWhile,
        EndIf,
    };

    Kind kind = Store;
    bool isKept = false; ///< Nothing that follows may be merged into it.
    /// Its first command. Statements with the same one are a *group*: they do together what the commands up to the next
    /// group do, and between two groups the cells are exactly the machine's.
    Pc begin = 0;
    Pc bracket = 0; ///< Of a block's line. For `Else` it is the `[` of the second loop.
    Pc close = 0;   ///< The `]` that ends a block, also on an `Else`.
    Cell cell = noCell;
    Cell pointer = noCell;              ///< Where `ptr` stands; `noCell` while cells go by index.
    std::optional<std::int32_t> before; ///< What the cell is known to hold before a `Store`.
    Sum value;
    std::string text;

    [[nodiscard]] bool opens() const { return kind == While || kind == If; }
    [[nodiscard]] bool closes() const { return kind == EndWhile || kind == EndIf; }
    [[nodiscard]] bool isBlockLine() const { return kind >= While; }
};

} // namespace tapedeck::pseudo
