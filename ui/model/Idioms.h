#pragma once

#include "language/Program.h"

#include <QCoreApplication>
#include <QStringList>

namespace tapedeck {

/// A piece of code that most programs need. It starts and ends on the cell that it works on, goes no further left, and
/// needs no cell to wrap.
struct Idiom {
    Q_DECLARE_TR_FUNCTIONS(tapedeck::Idiom)
public:
    /// One of blanks alone is for the user's own code.
    struct Line {
        QString code;
        QString comment; ///< It holds nothing that any dialect reads.
    };

    QString name;
    std::vector<Line> lines;

    /// In the window's language.
    static std::vector<Idiom> all();
    /// Its lines, spelt as `program` is.
    [[nodiscard]] QStringList writtenFor(const Program& program) const;
};

} // namespace tapedeck
