#pragma once

#include "debug/CellNames.h"
#include "debug/Debugger.h"
#include "engine/Drift.h"
#include "tools/pseudo/Decompiler.h"

namespace tapedeck {

/// What a program does, for a person to read. Lines count from 0. It holds no names, so renaming a cell costs nothing.
class PseudoCode {
public:
    struct Line {
        /// Lines that do their work together, as those of one counted loop do, share a range. It is empty for a line
        /// that is only a comment, and then begins at the statement that follows.
        Region commands;
        std::uint32_t depth = 0;
        /// A step by statement ends at `commands.begin`. There the machine's cells are those of the pseudo-code.
        bool isStop = false;
    };

    /// Nothing if it is stopped. Throws a Refusal if the program has errors or the presets do not fit.
    static std::optional<PseudoCode> of(const LoadedProgram& loaded, const std::stop_token& stop = {});

    [[nodiscard]] const LoadedProgram& loaded() const { return m_loaded; }
    [[nodiscard]] const PointerMap& pointerMap() const { return m_map; }
    [[nodiscard]] std::size_t size() const { return m_lines.size(); }
    [[nodiscard]] const Line& line(std::size_t number) const { return m_lines[number]; }
    /// In UTF-8, indented, without a line end.
    [[nodiscard]] std::string text(std::size_t number, const CellNames& names = {}) const;
    void write(OutputSink& sink, const CellNames& names = {}) const;

    /// The first line that holds this command. Nothing at the end, or if the program comes to no statement at all.
    [[nodiscard]] std::optional<std::size_t> lineOf(Pc pc) const;
    /// The command that a breakpoint on this line goes on: that of its own stop, or of the next. Nothing after the
    /// last.
    [[nodiscard]] std::optional<Pc> stopOf(std::size_t number) const;

    struct Mention {
        std::string text; ///< As the line spells it.
        CellIndex cell;
    };
    /// The cells that a line speaks of, each once, while the run is at one of its commands with that pointer.
    [[nodiscard]] std::vector<Mention> cellsOf(std::size_t number, Pc pc, CellIndex pointer,
                                               const CellNames& names = {}) const;

    // Moving by statement, for a run of the same commands.
    [[nodiscard]] Goal goalOfStep(const Machine& machine) const;
    /// The same, but on the first line of a block it is the statement after the block.
    [[nodiscard]] Goal goalOfStepOver(const Machine& machine) const;
    /// To the latest stop before the present, else to step 0. Like `Debugger::goTo`, it ignores all marks.
    StopReason stepBack(Debugger& debugger, const Monitor& monitor = {}) const;

private:
    struct Row : Line {
        std::uint32_t first = 0; ///< Of its statements.
        std::uint32_t count = 0; ///< More than one for a block on one line.
        TextRange comment;
    };

    explicit PseudoCode(const LoadedProgram& loaded);
    void layOut(const std::vector<pseudo::Comment>& comments);
    void addGroup(std::vector<Row>& group, std::span<const pseudo::Comment> comments);
    [[nodiscard]] std::string cellText(pseudo::Cell cell, pseudo::Cell pointer, const CellNames& names) const;
    [[nodiscard]] std::string sumText(const pseudo::Sum& sum, pseudo::Cell pointer, const CellNames& names) const;
    [[nodiscard]] std::string storeText(const pseudo::Statement& store, const CellNames& names) const;
    [[nodiscard]] std::string statementText(const pseudo::Statement& statement, const CellNames& names) const;
    void appendLine(std::string& text, const Row& row, const CellNames& names) const;
    [[nodiscard]] const pseudo::Statement* blockLineAt(Pc pc) const;
    [[nodiscard]] Goal firstStopFrom(Pc pc) const;

    LoadedProgram m_loaded;
    PointerMap m_map;
    std::vector<pseudo::Statement> m_statements;
    std::vector<Row> m_lines;
};

} // namespace tapedeck
