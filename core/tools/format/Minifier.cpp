#include "language/Unicode.h"
#include "tools/format/Formatter.h"
#include "tools/format/Spelling.h"

namespace tapedeck {
namespace {

std::u16string commandsAndList(const Program& program)
{
    std::u16string text;
    auto mark = program.hashMarks.begin();
    for (Pc pc = 0; pc < program.size(); ++pc) {
        if (mark != program.hashMarks.end() && *mark == pc) {
            text += '#';
            ++mark;
        }
        formatting::appendCommand(text, program, pc, program.dialect.syntax);
    }
    if (mark != program.hashMarks.end())
        text += '#';
    if (program.sections.list && program.input) {
        std::string list;
        for (const std::int64_t number : program.input->numbers)
            list += (list.empty() ? "(" : " ") + std::to_string(number);
        text += fromUtf8(list + ")");
    }
    return text;
}

} // namespace

std::u16string minify(const Program& program)
{
    formatting::refuseErrors(program);
    std::u16string text;
    if (program.sections.header) {
        const Program header = formatting::headerOf(program);
        text =
            header.hasErrors() ? program.source.text(*program.sections.header) : u"%" + commandsAndList(header) + u"%";
    }
    text += commandsAndList(program) + u"\n";
    text += formatting::commentBeforeBang(program, program.dialect.syntax);
    if (program.sections.bang)
        text += program.source.text(*program.sections.bang);
    return text;
}

} // namespace tapedeck
