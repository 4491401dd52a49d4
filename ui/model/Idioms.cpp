#include "model/Idioms.h"

#include <algorithm>

namespace tapedeck {
namespace {

/// One word in another spelling would change how all the others are read.
QString inOok(const QString& code, OokSpelling spelling)
{
    QString letters = spelling == OokSpelling::Exact ? "Ook" : "ook";
    if (spelling == OokSpelling::Short)
        letters.clear();
    const Alphabet alphabet({});
    QStringList words;
    for (const QChar symbol : code.trimmed()) {
        for (const char mark : infoOf(*alphabet[symbol.unicode()]).ook)
            words << letters + mark;
    }
    return QString(code.count(' '), ' ') + words.join(' ');
}

} // namespace

std::vector<Idiom> Idiom::all()
{
    //: No comment of an idiom may hold a digit or any of + - < > [ ] . , { } # ! ? % ( ) /
    const QString needsOne = tr("the next cell must hold zero");
    const Line own{"    "};
    return {
        {tr("Clear a Cell"), {{"[-]", tr("count this cell down to zero")}}},
        {tr("Move a Value"), {{"[->+<]", tr("add this cell to the next one and leave zero here")}}},
        {tr("Copy a Value"),
         {{{}, tr("copy this cell to the next one; the next two cells must hold zero")},
          {"[->+>+<<]", tr("move the value into both")},
          {">>[-<<+>>]<<", tr("move one of them back")}}},
        {tr("If"),
         {{"[", tr("if this cell is not zero")},
          own,
          {"    [-]", tr("back on that cell: clear it so that the loop ends")},
          {"]"}}},
        {tr("If-Else"),
         {{">+<", tr("set a flag") + "; " + needsOne},
          {"[", tr("if this cell is not zero")},
          own,
          {"    [-]>-<", tr("back on that cell: clear it and the flag")},
          {"]"},
          {">[-<", tr("otherwise the flag is still set")},
          own,
          {">]<", tr("back on that cell: leave by the cleared flag")}}},
        {tr("Equal"),
         {{{}, tr("compare this cell with the next one; the two cells after them must hold zero")},
          {"[->", tr("count the first down")},
          {"    >+<[->-]", tr("and the second too if it is not zero")},
          {"    >[<+<[-]>>->]<<", tr("otherwise they differ: leave one in the second and stop")},
          {"<]"},
          {"+>[[-]<->]<", tr("this cell becomes one if nothing is left of the second and else zero")}}},
        {tr("Print a Number"),
         {{{}, tr("print this cell in decimal; to its right five cells and one for each digit must hold zero")},
          {"[->+>+<<]>[-<+>]", tr("work on a copy")},
          {">>++++++++++[<", tr("for each digit from the last")},
          {"    [->-", tr("divide by ten: count down from ten")},
          {"        >+<[>-]>[<++++++++++>>>+<<->]<<", tr("at zero start again and raise the quotient")},
          {"    <]"},
          {"    +++++++++++>[-<->]", tr("keep the remainder plus one")},
          {"    >>>[[-<<<+>>>]<<++++++++++>>]<<", tr("go on with the quotient unless it is zero")},
          {"]<<"},
          {"[->++++++[-<++++++++>]<.[-]<]<", tr("print the digits from the first and clear them")}}},
    };
}

QStringList Idiom::writtenFor(const Program& program) const
{
    const bool isOok = program.dialect.syntax == Syntax::Ook;
    const OokSpelling spelling = program.size() == 0 ? OokSpelling::Exact : program.sections.ookSpelling;
    const bool hasComments = !isOok || spelling != OokSpelling::Short;
    qsizetype column = 0;
    for (const Line& line : lines)
        column = std::max(column, line.code.size());
    QStringList written;
    for (const auto& [code, comment] : lines) {
        const QString spelt = isOok ? inOok(code, spelling) : code;
        if (!comment.isEmpty() && hasComments)
            written << (code.isEmpty() ? comment : spelt.leftJustified(column) + "  " + comment);
        else if (!code.isEmpty())
            written << spelt;
    }
    return written;
}

} // namespace tapedeck
