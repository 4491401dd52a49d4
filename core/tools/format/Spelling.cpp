#include "tools/format/Spelling.h"

#include "language/Parser.h"
#include "language/Sections.h"
#include "language/Unicode.h"

namespace tapedeck::formatting {

void refuseErrors(const Program& program)
{
    for (const Problem& problem : program.problems) {
        if (!problem.isWarning())
            throw Refusal(problem);
    }
}

void appendCommand(std::u16string& text, const Program& program, Pc pc, Syntax syntax)
{
    const CommandInfo& command = program.info(pc);
    if (syntax == Syntax::Brainfuck)
        return text.push_back(command.symbol);
    if (command.ook.empty())
        throw Refusal(ProblemKind::NotInOok, {std::string(1, command.symbol)}, program.rangeOf(pc));
    for (const char mark : command.ook) {
        text += text.empty() || isBlank(text.back()) ? u"Ook" : u" Ook";
        text.push_back(mark);
    }
}

Program headerOf(const Program& program)
{
    const TextRange range = program.sections.header.value();
    return parse(std::u16string(program.source.text({range.begin + 1, range.end - 1})), program.dialect);
}

std::u16string_view commentBeforeBang(const Program& program, Syntax syntax)
{
    return syntax == Syntax::Ook && program.commands.empty() && program.sections.bang ? u"_\n" : u"";
}

void avoidShebang(std::u16string& text, const Program& program)
{
    if (!program.sections.shebang && startsWithShebang(text))
        text.insert(0, u"\n");
}

} // namespace tapedeck::formatting
