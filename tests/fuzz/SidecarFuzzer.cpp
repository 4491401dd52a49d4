// Sidecars: reading, finding the breakpoints in a program, and saving again.

#include "Fuzzing.h"

#include "files/Sidecar.h"

using namespace tapedeck;
using namespace tapedeck::fuzz;

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size)
{
    Sidecar sidecar;
    try {
        sidecar = Sidecar::parse(QByteArray(reinterpret_cast<const char*>(data), static_cast<qsizetype>(size)), "a");
    } catch (const Refusal&) {
        return 0;
    }
    const LoadedProgram loaded = load(u"++[>+++<-]\n>.,[.,] Ook. Ook.", sidecar.settings.value_or(Settings()));
    std::vector<Problem> dropped;
    const Marks marks = sidecar.marksFor(*loaded.program, dropped);
    require(marks.breakpoints.size() + dropped.size() == sidecar.breakpoints.size(), "no breakpoint vanishes unsaid");
    for (const Breakpoint& breakpoint : marks.breakpoints)
        require(breakpoint.pc < loaded.program->size(), "a breakpoint is on a command");

    sidecar.setMarks(marks, *loaded.program);
    const Sidecar saved = Sidecar::parse(sidecar.toJson(), "a");
    require(saved.settings == sidecar.settings && saved.input == sidecar.input, "machine and input read back");
    require(saved.marksFor(*loaded.program, dropped) == marks, "marks read back");
    return 0;
}
