#pragma once

#include "tools/explain/WhyTree.h"

#include <QCoreApplication>

namespace tapedeck {

/// Says why a cell holds its value, as plain text. `program` gives the places, and must have the run's commands.
class WhyText {
    Q_DECLARE_TR_FUNCTIONS(WhyText)
public:
    /// `Cell 1 holds 71 at step 140.`
    static QString headline(const Why& why, const CellNames& names);
    /// One line of the tree: `42 = 6 × 7, added by the loop at 2:3`, or `6 from input byte 0, read at 1:1`.
    static QString line(const WhyNode& node, const Program& program, const CellNames& names);
    /// `3 = 254 + 6 − 1 − 256`, or for a leaf its value.
    static QString equation(const WhyNode& node);

private:
    static QString pattern(const WhyNode& node);
};

} // namespace tapedeck
