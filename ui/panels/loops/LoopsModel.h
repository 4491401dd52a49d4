#pragma once

#include "session/Counts.h"
#include "session/Frame.h"

#include <QAbstractTableModel>
#include <QColor>

namespace tapedeck {

/// The tree of a program's loops, as a table with indented rows. Qt's tree view lays out every row, and recurses for
/// each level, so it would not take a large program.
class LoopsModel : public QAbstractTableModel {
    Q_OBJECT
public:
    enum Column { Loop, Where, Now, Rounds, Share, OwnShare, ColumnCount };
    using QAbstractTableModel::QAbstractTableModel;

    /// Counts without any `byCommand` give the tree alone. Null gives no rows.
    void setLoops(std::shared_ptr<const Program> program, std::shared_ptr<const ExecutionCounts> counts);
    [[nodiscard]] const std::shared_ptr<const Program>& program() const { return m_program; }
    /// Null while there are no figures.
    [[nodiscard]] const ExecutionCounts* counts() const;
    /// Marks the loops around the next command. Gives the row of the innermost one that has a row, or -1.
    int setPlace(std::optional<Pc> next, const std::vector<ActiveLoop>& rounds, const QColor& wash);
    /// In place of the tree, lists the loops with the most steps of their own.
    void setHottestFirst(bool isOn);
    [[nodiscard]] const LoopNode& loopAt(int row) const { return m_counts->loops[m_rows[row]]; }
    [[nodiscard]] bool isFolded(int row) const { return m_folded.contains(loopAt(row).open); }
    void setFolded(int row, bool isFolded);
    /// The start of a row's first column: its indent and its handle.
    [[nodiscard]] QString handleOf(int row) const;

    [[nodiscard]] int rowCount(const QModelIndex& = {}) const override { return static_cast<int>(m_rows.size()); }
    [[nodiscard]] int columnCount(const QModelIndex& = {}) const override { return ColumnCount; }
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    void listRows();
    void touchAll();
    [[nodiscard]] bool holdsRun(const LoopNode& loop) const;
    [[nodiscard]] QString textAt(int row, int column) const;

    std::shared_ptr<const Program> m_program;
    std::shared_ptr<const ExecutionCounts> m_counts;
    std::vector<std::uint32_t> m_rows; ///< Indices of loops.
    std::set<Pc> m_folded;
    bool m_isHottestFirst = false;
    std::optional<Pc> m_next;
    std::vector<ActiveLoop> m_rounds;
    QColor m_wash;
};

} // namespace tapedeck
