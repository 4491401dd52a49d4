// The part of PseudoCode that puts statements and comments on lines.

#include "tools/pseudo/PseudoCode.h"

#include <algorithm>

namespace tapedeck {

PseudoCode::PseudoCode(const LoadedProgram& loaded)
    : m_loaded(loaded)
    , m_map(*loaded.program, loaded.settings)
{
}

std::optional<PseudoCode> PseudoCode::of(const LoadedProgram& loaded, const std::stop_token& stop)
{
    static_cast<void>(loaded.start()); // Refuses errors, and presets that do not fit.
    PseudoCode code(loaded);
    const std::vector<pseudo::Comment> comments = pseudo::findComments(loaded);
    auto statements = pseudo::decompile(loaded, code.m_map, comments, stop);
    if (!statements)
        return std::nullopt;
    code.m_statements = std::move(*statements);
    code.layOut(comments);
    return code;
}

void PseudoCode::layOut(const std::vector<pseudo::Comment>& comments)
{
    using pseudo::Statement;
    const Pc size = m_loaded.program->size();
    const auto beginOf = [&](std::size_t index) {
        return index < m_statements.size() ? m_statements[index].begin : size;
    };
    const auto lengthOfLine = [&](std::uint32_t index) -> std::uint32_t {
        if (!m_statements[index].opens())
            return 1;
        if (m_statements[index + 1].closes())
            return 2;
        return !m_statements[index + 1].isBlockLine() && m_statements[index + 2].closes() ? 3 : 1;
    };
    m_lines.reserve(m_statements.size() + comments.size());
    std::vector<Row> group;
    std::uint32_t depth = 0;
    auto comment = comments.begin();
    for (std::uint32_t index = 0; index < m_statements.size();) {
        const Statement& statement = m_statements[index];
        Row row;
        row.first = index;
        row.count = lengthOfLine(index);
        row.isStop = group.empty() && statement.kind != Statement::EndIf && statement.kind != Statement::Else;
        depth -= statement.closes() || statement.kind == Statement::Else ? 1 : 0;
        row.depth = depth;
        depth += (statement.opens() && row.count == 1) || statement.kind == Statement::Else ? 1 : 0;
        group.push_back(row);
        index += row.count;
        const Pc end = beginOf(index);
        if (end == statement.begin)
            continue;
        for (Row& member : group)
            member.commands = {statement.begin, end};
        // What comes after the last statement stays after it.
        const auto later = std::find_if(comment, comments.end(), [&](const pseudo::Comment& each) {
            return each.pc >= end || (end == size && !each.trails && statement.closes() && each.pc > statement.bracket);
        });
        addGroup(group, {comment, later});
        comment = later;
        group.clear();
    }
    for (; comment != comments.end(); ++comment) {
        Row& row = m_lines.emplace_back();
        row.commands = {size, size};
        row.comment = comment->text;
    }
}

/// A comment that trails an addition goes beside the store into that cell. What finds no free line goes above.
void PseudoCode::addGroup(std::vector<Row>& group, std::span<const pseudo::Comment> comments)
{
    constexpr std::ptrdiff_t mostSearched = 32;
    const Row first = group.front();
    const pseudo::Statement& statement = m_statements[first.first];
    for (const pseudo::Comment& comment : comments) {
        auto beside = group.begin();
        if (comment.trails && m_loaded.program->info(comment.pc).action == Action::Add) {
            const auto last = group.begin() + std::min(std::ssize(group), mostSearched);
            beside = std::find_if(group.begin(), last, [&](const Row& row) {
                return m_statements[row.first].cell == m_map.offsetAt(comment.pc);
            });
            beside = beside == last ? group.begin() : beside;
        }
        if (comment.trails && beside->comment.length() == 0) {
            beside->comment = comment.text;
            continue;
        }
        Row& row = m_lines.emplace_back();
        row.commands = {first.commands.begin, first.commands.begin};
        row.depth = first.depth + (statement.isBlockLine() && !statement.opens() ? 1 : 0);
        row.comment = comment.text;
    }
    m_lines.insert(m_lines.end(), group.begin(), group.end());
}

std::optional<std::size_t> PseudoCode::lineOf(Pc pc) const
{
    const auto row = std::ranges::partition_point(m_lines, [pc](const Row& each) { return each.commands.end <= pc; });
    if (row == m_lines.end() || row->count == 0)
        return std::nullopt;
    return row - m_lines.begin();
}

std::optional<Pc> PseudoCode::stopOf(std::size_t number) const
{
    const std::optional<Pc> pc = firstStopFrom(m_lines[number].commands.begin).pc;
    return pc < m_loaded.program->size() ? pc : std::nullopt;
}

} // namespace tapedeck
