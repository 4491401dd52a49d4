#pragma once

#include "debug/Breakpoints.h"
#include "debug/Regions.h"

#include <QJsonArray>
#include <QString>

namespace tapedeck {

/// The input that a user has prepared for a program.
struct PreparedInput {
    InputData data;
    std::string fileName;  ///< For display, if the data came from a file. The file is never opened again.
    bool asksAtEnd = true; ///< When it is used up, the IDE asks in the console.

    bool operator==(const PreparedInput&) const = default;
};

/// A breakpoint with what it takes to find its command in a text that has changed.
struct AnchoredBreakpoint {
    Breakpoint breakpoint;
    Place place;
    std::string before; ///< The commands that precede it.
    std::string from;   ///< Its own and the following ones.
};

/// What is kept beside a program, in `NAME.b.tapedeck`.
struct Sidecar {
    std::optional<Settings> settings; ///< Nothing if the file's ending decides.
    PreparedInput input;
    std::vector<AnchoredBreakpoint> breakpoints;
    std::vector<Watch> watches;
    CellNames names;
    std::vector<CellRegion> regions;
    std::vector<OutputBreak> outputBreaks;
    int rowWidth = 0; ///< Of the tape's grid; 0 to fit the panel.
    std::vector<CellIndex> pinnedCells;
    QString exercise; ///< The file of the exercise that the program answers, from the program's folder.
    QJsonArray cases; ///< The program's own tests, as they are stored: their meaning depends on its machine.

    static QString pathFor(const QString& programPath) { return programPath + ".tapedeck"; }
    /// These throw a Refusal if the file is damaged, too large or of a later version.
    static Sidecar read(const QString& path);
    static Sidecar parse(const QByteArray& bytes, const QString& name);

    [[nodiscard]] bool isEmpty() const;
    [[nodiscard]] QByteArray toJson() const;

    void setMarks(const Marks& marks, const Program& program);
    /// The marks on today's text, numbered from 1. A breakpoint whose command is gone adds a warning to `dropped`.
    [[nodiscard]] Marks marksFor(const Program& program, std::vector<Problem>& dropped) const;
};

} // namespace tapedeck
