// Uses what release 3e9f9ec added to the headers. It has to build and give the same result with every later one.
#include <debug/Debugger.h>
#include <debug/Endless.h>
#include <debug/Regions.h>
#include <engine/Engine.h>
#include <files/Bytes.h>
#include <files/Encoding.h>
#include <files/Sidecar.h>
#include <files/SnapshotJson.h>
#include <language/Limits.h>
#include <language/Parser.h>
#include <tools/Handout.h>
#include <tools/compare/Comparison.h>
#include <tools/exercise/Checker.h>
#include <tools/format/Formatter.h>

#include <iostream>

using namespace tapedeck;

namespace {

void useLanguage()
{
    const Program program = parse(u"[dead.] ++- // +++\n.!in", {.comments = true, .inlineBang = true}, FirstCell::Zero);
    std::cout << "language: " << program.size() << " commands, dead " << program.deadLoops.size()
              << program.isInDeadLoop(2) << ", reparsed " << reparse(u"+.", program, FirstCell::NotZero).size()
              << ", kinds " << static_cast<int>(ProblemKind::BangCutsCode) << ' '
              << static_cast<int>(ProblemKind::WorksheetNoMatch) << ", rows of " << limits::rowWidth << '\n';
}

void useDebugger()
{
    const LoadedProgram loaded = load(u"++++++++[>++++++++<-]>+.+.+.", {}, load(u"+"));
    Debugger debugger(loaded.start(), StoredInput());
    debugger.setMarks({.outputBreaks = {OutputBreak{.id = 7, .bytes = "AB"}}, .rowWidth = 4});
    const bool isReached = debugger.run() == StopReason::OutputReached;
    Debugger copy(debugger);
    copy.play(Budget::unlimited, {});
    std::cout << "debugger: break " << (isReached ? debugger.lastOutputBreak() : 0) << " at step " << debugger.step()
              << ", the copy at " << copy.step() << ", edits " << copy.history().edits().size() << '\n';

    Passes passes{.left = 2};
    Machine machine = loaded.start();
    StoredInput input;
    NullSink output;
    Engine().advance(machine, {input, output}, {}, {.traps = {{.pc = 9, .passes = &passes}}});
    std::cout << "engine: third hit at step " << machine.registers.step << '\n';

    const Handout handout = makeHandout(debugger, 0, 3, Handout::Blanks::Values).value_or(Handout());
    std::cout << "handout: " << handout.answerSheet().rows.size() << " rows, landscape " << handout.isLandscape()
              << '\n';
}

void useTools()
{
    Exercise exercise;
    exercise.cases = {{.settings = {.maxSteps = 10'000}, .output = "\3"},
                      {.settings = {.maxSteps = 10'000}, .output = "\3", .points = 2.5, .hidden = true}};
    const Endless endless = checkSubmission(exercise, u"+[>+<]").cases.at(0).endless.value_or(Endless());
    std::cout << "exercise: " << checkSubmission(exercise, u"+++.").points(exercise) << " of " << exercise.maxPoints()
              << ", for students " << exercise.forStudents().cases.size() << ", untouched "
              << (endless.cause == Endless::Untouched) << ", " << verdictName(Verdict::Missing) << '\n';

    const DerivedCase derived = deriveCase(u">+++", {}, {}, {.chosenCells = {1}}, Patience());
    const Program tidied = tidy(load(u"[dead]++-><."));
    const Comparison comparison = compareMachines(u"+.", {}, {}).value_or(Comparison());
    std::cout << "tools: cell " << derived.exerciseCase.cells.at(1).toString() << ", tidied "
              << tidied.symbols(0, tidied.size()) << ", needs another machine "
              << (comparison.machineThatFinishes() != nullptr) << '\n';
}

void useFiles()
{
    const Sidecar sidecar = Sidecar::parse(R"({"format": "tapedeck-setup", "version": 1, "exercise": "a.json",
        "regions": [{"first": 2, "count": 3, "name": "word", "show": "hex"}], "output-breaks": [{"text": "A"}],
        "pinned-cells": [5], "row-width": 8})",
                                           "setup");
    const CellRegion& region = sidecar.regions.at(0);
    std::cout << "files: " << sidecar.exercise.toStdString() << ", " << region.name << " to " << region.last()
              << ", hex " << (region.format == CellRegion::Format::Hex) << ", " << sidecar.outputBreaks.at(0).bytes
              << ' ' << sidecar.pinnedCells.at(0) << ' ' << sidecar.rowWidth << ", wide " << isWideEncoding("UTF-16")
              << ", " << diskPath(":a.b").toStdString();
    StringSink snapshot;
    writeEndlessSnapshot(snapshot, load(u"+[]").start());
    std::cout << ", endless " << (snapshot.bytes.find("endless") != std::string::npos);
    try {
        Sidecar::parse(R"({"format": "tapedeck-setup", "version": 1, "row-width": "wide"})", "setup");
    } catch (const Refusal& refusal) {
        std::cout << ", found a value " << (refusal.problem().detail->causes.at(0).kind == ProblemKind::FoundValue);
    }
    std::cout << '\n';
}

} // namespace

int main()
try {
    useLanguage();
    useDebugger();
    useTools();
    useFiles();
} catch (const std::exception&) {
    return 1;
}
