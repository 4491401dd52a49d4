#include "tools/pseudo/Decompiler.h"

#include "language/Unicode.h"
#include "tools/translate/Statements.h"

#include <algorithm>

namespace tapedeck::pseudo {
namespace {

TextRange bareComment(const SourceText& source, TextRange range)
{
    if (source.text(range).starts_with(u"//"))
        range.begin += 2;
    while (range.length() > 0 && isBlank(source.text()[range.begin]))
        ++range.begin;
    while (range.length() > 0 && isBlank(source.text()[range.end - 1]))
        --range.end;
    return range;
}

void addDeadLoop(std::vector<Comment>& comments, const Program& program, Pc open)
{
    const Offset end = program.rangeOf(program.partners[open]).end;
    if (program.source.text({program.offsets[open], end}) == u"[-]")
        return;
    for (Offset begin = program.offsets[open]; begin < end;) {
        const Offset length = std::min<std::size_t>(program.source.text({begin, end}).find('\n'), end - begin);
        comments.push_back({.text = bareComment(program.source, {begin, begin + length}), .pc = open});
        begin += length + 1;
    }
}

} // namespace

std::vector<Comment> findComments(const LoadedProgram& loaded)
{
    const Program& program = *loaded.program;
    std::vector<Comment> comments;
    if (program.source.size() == program.size() && program.deadLoops.empty())
        return comments;
    Offset done = 0;
    Pc next = 0;
    for (const translation::Statement& statement : translation::statementsOf(loaded, false)) {
        if (statement.count > 0)
            next = statement.pc + statement.count;
        const TextRange range = statement.comment;
        if (range.length() == 0 || program.isInDeadLoop(range.begin))
            continue;
        // Moves belong to the statement after them, but words after a move are mostly about what came before it.
        Pc about = next;
        while (about > 0 && program.info(about - 1).action == Action::Move && program.offsets[about - 1] >= done)
            --about;
        const bool trails = about > 0 && program.offsets[about - 1] >= done
            && program.source.text({program.offsets[about - 1], range.begin}).find('\n') == std::u16string_view::npos;
        comments.push_back({bareComment(program.source, range), trails ? about - 1 : next, trails});
        done = range.end;
    }
    const std::ptrdiff_t living = std::ssize(comments);
    for (const Pc open : program.deadLoops)
        addDeadLoop(comments, program, open);
    std::ranges::inplace_merge(comments, comments.begin() + living, {},
                               [](const Comment& comment) { return comment.text.begin; });
    std::erase_if(comments, [](const Comment& comment) { return comment.text.length() == 0; });
    return comments;
}

} // namespace tapedeck::pseudo
