#pragma once

#include <QList>
#include <QString>

#include <optional>

namespace tapedeck::test {

/// Something that a user can do in the window, in `debug` and through `dap`.
struct Act {
    enum Kind { Break, Watch, BreakOutput, Set, SetRefused, Continue, ReverseContinue, Step, Back, Next, Out };
    Kind kind;
    int at = 0;   ///< The column of `Break`, from 1, or the cell of `Watch`, `Set` and `SetRefused`.
    QString text; ///< The condition, the output or the value, as it is typed.
};

/// What every face must make of some acts. The program has one line, and its run is paused at step 0 before them.
struct FaceScenario {
    const char* name;
    QByteArray program;
    QByteArray input;
    QList<Act> acts;

    std::optional<int> step; ///< Nothing where an endless loop is proved, since that is not fixed.
    int pointer = 0;
    QList<int> cells; ///< From cell 0 on.
    QString cause;    ///< Of the last act's pause: `breakpoint`, `watch`, `output`, `endless` or empty.
};

inline QList<FaceScenario> faceScenarios()
{
    using enum Act::Kind;
    const QByteArray product = "++[>+++<-]>.";
    // clang-format off
    return {
        {.name = "steps go both ways", .program = product,
         .acts = {{Step}, {Step}, {Step}, {Step}, {Back}}, .step = 3, .cells = {2, 0}},
        {.name = "next takes a row, and then a loop", .program = product,
         .acts = {{Next}, {Next}}, .step = 17, .cells = {0, 6}},
        {.name = "out leaves the loop", .program = product,
         .acts = {{Next}, {Step}, {Out}}, .step = 17, .cells = {0, 6}},
        {.name = "next stops at a breakpoint", .program = product,
         .acts = {{Break, 8}, {Next}, {Next}}, .step = 7, .pointer = 1, .cells = {2, 3}, .cause = "breakpoint"},
        {.name = "a step passes a breakpoint", .program = product,
         .acts = {{Break, 2}, {Step}}, .step = 1, .cells = {1}},
        {.name = "a condition in hex", .program = product,
         .acts = {{Break, 8, "cell == 0x6"}, {Continue}}, .step = 14, .pointer = 1, .cells = {1, 6}, .cause = "breakpoint"},
        {.name = "back to a breakpoint", .program = product,
         .acts = {{Break, 8}, {Continue}, {Continue}, {ReverseContinue}}, .step = 7, .pointer = 1, .cells = {2, 3},
         .cause = "breakpoint"},
        {.name = "back to the start", .program = product,
         .acts = {{Continue}, {ReverseContinue}}, .step = 0, .cells = {0, 0}},
        {.name = "a watch", .program = product,
         .acts = {{Watch, 1}, {Continue}, {Continue}}, .step = 6, .pointer = 1, .cells = {2, 2}, .cause = "watch"},
        {.name = "an output break", .program = ",[.,]", .input = "abc",
         .acts = {{BreakOutput, 0, "ab"}, {Continue}}, .step = 6, .cells = {98}, .cause = "output"},
        {.name = "a character, hex, -1 and an expression are values", .program = "+>+",
         .acts = {{Set, 0, "'A'"}, {Set, 1, "0x41"}, {Set, 2, "-1"}, {Set, 3, "[0] + 2"}, {Step}}, .step = 1,
         .cells = {66, 65, 255, 67}},
        {.name = "products and quotients", .program = "+",
         .acts = {{Set, 0, "1 + 2 * 3"}, {Set, 1, "-7 / 2"}, {Set, 2, "5 + 7 / 0"},
                  {Set, 3, "0x100000000 * 0x100000000 / 0x4000000000000000"}},
         .step = 0, .cells = {7, 253, 5, 4}},
        {.name = "a bad value changes nothing", .program = "+>+",
         .acts = {{Step}, {SetRefused, 0, "256"}, {SetRefused, 0, "-257"}, {SetRefused, 0, "x"}}, .step = 1, .cells = {1}},
        {.name = "an edit drops the old future", .program = product,
         .acts = {{Next}, {Step}, {Back}, {Set, 0, "1"}, {Next}}, .step = 10, .cells = {0, 3}},
        {.name = "an endless loop", .program = "+++[]",
         .acts = {{Continue}}, .cells = {3}, .cause = "endless"},
        {.name = "next into an endless loop", .program = "+[]",
         .acts = {{Step}, {Next}}, .cells = {1}, .cause = "endless"},
        {.name = "marks that an endless loop never meets", .program = "+[]>+",
         .acts = {{Break, 4}, {Watch, 1}, {BreakOutput, 0, "a"}, {Continue}}, .cells = {1, 0}, .cause = "endless"},
        {.name = "a condition that will hold in an endless loop", .program = "+[]",
         .acts = {{Break, 3, "step == 5000000"}, {Continue}}, .step = 5'000'000, .cells = {1}, .cause = "breakpoint"},
        {.name = "a watch ahead of an endless walk", .program = "+[>+]",
         .acts = {{Watch, 20'000}, {Continue}}, .step = 60'001, .pointer = 20'000, .cells = {1, 1}, .cause = "watch"},
    };
    // clang-format on
}

} // namespace tapedeck::test
