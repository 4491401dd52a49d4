#include "tools/translate/Statements.h"

#include "language/Unicode.h"

#include <algorithm>

namespace tapedeck::translation {
namespace {

class Collector {
public:
    Collector(const LoadedProgram& loaded, bool literal)
        : m_program(*loaded.program)
        , m_settings(loaded.settings)
        , m_isLiteral(literal)
    {
    }

    std::vector<Statement> run() &&
    {
        auto mark = m_program.hashMarks.begin();
        Offset done = 0;
        for (Pc pc = 0; pc < m_program.size(); ++pc) {
            const TextRange range = m_program.rangeOf(pc);
            addComments({done, range.begin});
            if (mark != m_program.hashMarks.end() && *mark == pc) {
                m_statements.push_back({.kind = Statement::Mark});
                ++mark;
            }
            addCommand(pc);
            if (m_program.dialect.syntax == Syntax::Ook)
                addComments(m_program.betweenWords(pc));
            done = range.end;
        }
        addComments({done, m_program.source.size()});
        if (mark != m_program.hashMarks.end())
            m_statements.push_back({.kind = Statement::Mark});
        return std::move(m_statements);
    }

private:
    void addComments(TextRange gap)
    {
        for (const TextRange code : m_program.sections.code) {
            const Offset end = std::min(gap.end, code.end);
            for (Offset begin = std::max(gap.begin, code.begin); begin < end;) {
                const Offset length =
                    std::min<std::size_t>(m_program.source.text({begin, end}).find('\n'), end - begin);
                addComment({begin, begin + length}, begin == gap.begin);
                begin += length + 1;
            }
        }
    }

    void addComment(TextRange range, bool followsCommand)
    {
        const auto saysNothing = [&](Offset offset) {
            const char16_t unit = m_program.source.text()[offset];
            return isBlank(unit) || (unit == '#' && m_program.dialect.hash);
        };
        while (range.length() > 0 && saysNothing(range.begin))
            ++range.begin;
        while (range.length() > 0 && saysNothing(range.end - 1))
            --range.end;
        if (range.length() == 0)
            return;
        if (followsCommand && !m_statements.empty() && m_statements.back().comment.length() == 0)
            m_statements.back().comment = range;
        else
            m_statements.push_back({.kind = Statement::Comment, .comment = range});
    }

    /// Whether the statement `back` places from the end is this command, with no comment after it.
    [[nodiscard]] bool isBare(std::size_t back, Command command) const
    {
        if (m_isLiteral || m_statements.size() < back)
            return false;
        const Statement& statement = m_statements[m_statements.size() - back];
        return statement.kind == Statement::Commands && m_program.commands[statement.pc] == command
            && statement.comment.length() == 0;
    }

    [[nodiscard]] bool endsInOpenClearLoop() const
    {
        return m_settings.maxSteps == 0 && m_settings.cellBits != CellBits::Unbounded && isBare(2, Command::Open)
            && (isBare(1, Command::Decrement) || (isBare(1, Command::Increment) && m_settings.wraps()))
            && m_statements.back().count == 1;
    }

    void addCommand(Pc pc)
    {
        const Action action = m_program.info(pc).action;
        if ((action == Action::Add || action == Action::Move) && isBare(1, m_program.commands[pc])) {
            ++m_statements.back().count;
        } else if (action == Action::Close && endsInOpenClearLoop()) {
            m_statements.pop_back();
            m_statements.back() = {.kind = Statement::Clear, .pc = pc - 2, .count = 3};
        } else {
            m_statements.push_back({.action = action, .pc = pc, .count = 1});
        }
    }

    const Program& m_program;
    const Settings& m_settings;
    bool m_isLiteral;
    std::vector<Statement> m_statements;
};

} // namespace

std::vector<Statement> statementsOf(const LoadedProgram& loaded, bool literal)
{
    return Collector(loaded, literal).run();
}

} // namespace tapedeck::translation
