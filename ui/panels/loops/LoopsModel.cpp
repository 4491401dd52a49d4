#include "LoopsModel.h"

#include "widgets/ProgramText.h"
#include "widgets/Theme.h"
#include "wording/ValueText.h"

#include <QApplication>

namespace tapedeck {

void LoopsModel::setLoops(std::shared_ptr<const Program> program, std::shared_ptr<const ExecutionCounts> counts)
{
    if (std::exchange(m_program, std::move(program)) != m_program)
        m_folded.clear();
    m_counts = std::move(counts);
    listRows();
}

const ExecutionCounts* LoopsModel::counts() const
{
    return m_counts && !m_counts->byCommand.empty() ? m_counts.get() : nullptr;
}

void LoopsModel::setHottestFirst(bool isOn)
{
    m_isHottestFirst = isOn;
    listRows();
}

void LoopsModel::setFolded(int row, bool isFolded)
{
    if (isFolded)
        m_folded.insert(loopAt(row).open);
    else
        m_folded.erase(loopAt(row).open);
    listRows();
}

void LoopsModel::listRows()
{
    std::vector<std::uint32_t> rows;
    for (std::uint32_t index = 0; m_counts && index < m_counts->loops.size();) {
        const LoopNode& loop = m_counts->loops[index];
        rows.push_back(index);
        index = !m_isHottestFirst && m_folded.contains(loop.open) ? loop.end : index + 1;
    }
    if (m_isHottestFirst) {
        const auto kept = rows.begin() + std::min<std::ptrdiff_t>(std::ssize(rows), 100);
        std::ranges::partial_sort(
            rows, kept, {}, [this](std::uint32_t index) { return std::pair(~m_counts->loops[index].ownSteps, index); });
        rows.erase(kept, rows.end());
    }
    // New figures for the same rows leave the selection and the scrolling as they are.
    if (rows == m_rows)
        return touchAll();
    beginResetModel();
    m_rows = std::move(rows);
    endResetModel();
}

void LoopsModel::touchAll()
{
    if (!m_rows.empty())
        emit dataChanged(index(0, 0), index(rowCount() - 1, ColumnCount - 1));
}

bool LoopsModel::holdsRun(const LoopNode& loop) const
{
    return m_next && *m_next > loop.open && *m_next <= m_program->partners[loop.open];
}

int LoopsModel::setPlace(std::optional<Pc> next, const std::vector<ActiveLoop>& rounds, const QColor& wash)
{
    m_next = next;
    m_rounds = rounds;
    m_wash = wash;
    touchAll();
    int row = next && !m_isHottestFirst ? rowCount() - 1 : -1;
    while (row >= 0 && !holdsRun(loopAt(row)))
        --row;
    return row;
}

QString LoopsModel::handleOf(int row) const
{
    constexpr std::uint32_t deepestIndent = 8;
    const LoopNode& loop = loopAt(row);
    if (m_isHottestFirst)
        return {};
    const QString indent(2 * static_cast<qsizetype>(std::min(loop.depth, deepestIndent)), ' ');
    const QString depth = loop.depth > deepestIndent ? QString("(%1) ").arg(loop.depth + 1) : QString();
    if (loop.end == m_rows[row] + 1)
        return indent + depth + "  ";
    return indent + depth + (isFolded(row) ? "▸ " : "▾ ");
}

QString LoopsModel::textAt(int row, int column) const
{
    const LoopNode& loop = loopAt(row);
    if (column == Loop)
        return handleOf(row) + loopCode(*m_program, loop.open);
    if (column == Where)
        return placeText(m_program->placeOf(loop.open));
    if (column == Now && holdsRun(loop)) {
        const auto active = std::ranges::find(m_rounds, loop.open, &ActiveLoop::open);
        return active == m_rounds.end() ? "▶" : (active->isExact ? "▶ " : "▶ ≥") + grouped(active->round);
    }
    if (column == Now || !counts())
        return {};
    if (column == Rounds)
        return grouped(loop.rounds);
    const auto steps = static_cast<double>(column == Share ? loop.steps : loop.ownSteps);
    return tr("%L1%").arg(100 * steps / static_cast<double>(std::max<StepCount>(m_counts->step, 1)), 0, 'f', 1);
}

QVariant LoopsModel::data(const QModelIndex& index, int role) const
{
    const LoopNode& loop = loopAt(index.row());
    if (role == Qt::DisplayRole)
        return textAt(index.row(), index.column());
    if (role == Qt::FontRole && index.column() == Loop)
        return monoFont(QApplication::font());
    if (role == Qt::BackgroundRole && holdsRun(loop))
        return m_wash;
    if (role == Qt::ToolTipRole && index.column() >= Share && counts())
        return grouped(index.column() == Share ? loop.steps : loop.ownSteps);
    return role == Qt::TextAlignmentRole ? headerData(index.column(), Qt::Horizontal, role) : QVariant();
}

QVariant LoopsModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (orientation != Qt::Horizontal)
        return {};
    if (role == Qt::TextAlignmentRole)
        return static_cast<int>(Qt::AlignVCenter | (section >= Rounds ? Qt::AlignRight : Qt::AlignLeft));
    if (role == Qt::DisplayRole)
        return QStringList{tr("Loop"), tr("Where"), tr("Now"), tr("Rounds"), tr("Steps"), tr("Own")}[section];
    if (role != Qt::ToolTipRole)
        return {};
    return QStringList{tr("Inner loops are indented. Left and Right fold and unfold them"),
                       tr("Line and column"),
                       tr("The round that the run is in"),
                       tr("All rounds that have been completed"),
                       tr("Its share of the steps, with its inner loops"),
                       tr("Its share of the steps, without its inner loops")}[section];
}

} // namespace tapedeck
