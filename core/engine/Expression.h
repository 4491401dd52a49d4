#pragma once

#include "machine/Tape.h"

namespace tapedeck {

/// An integer expression over a machine's state, in postfix order. Comparisons and logic give 0 or 1.
struct Expression {
    enum class Kind : std::uint8_t {
        // No operand
        Number,
        Cell,
        Pointer,
        Step,
        // One operand
        CellAt,
        Negate,
        Not,
        // Two operands
        Add,
        Subtract,
        Remainder,
        Equal,
        NotEqual,
        Less,
        LessOrEqual,
        Greater,
        GreaterOrEqual,
        And,
        Or,
        Multiply,
        Divide,
    };

    struct Term {
        Kind kind;
        std::int64_t number = 0;

        bool operator==(const Term&) const = default;
        [[nodiscard]] int operands() const { return int(kind >= Kind::CellAt) + int(kind >= Kind::Add); }
    };

    std::vector<Term> terms;

    bool operator==(const Expression&) const = default;

    /// Whether the value is not zero. An empty expression always holds.
    [[nodiscard]] bool holds(const Tape& tape, Position pointer, StepCount step) const;
    /// 1 for an empty expression.
    [[nodiscard]] Integer value(const Tape& tape, Position pointer, StepCount step) const;
};

} // namespace tapedeck
