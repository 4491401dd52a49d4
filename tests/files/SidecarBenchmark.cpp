// The processor time that reading a sidecar takes, as its names and conditions grow up to their limit.

#include "bench/Suite.h"
#include "files/Sidecar.h"
#include "language/Limits.h"
#include "language/Parser.h"

using namespace tapedeck;
using namespace tapedeck::bench;

namespace {

void timeReading(State& state, int count)
{
    const Program program = parse(std::u16string(count, '+'));
    Marks marks;
    for (int index = 0; index < count; ++index) {
        const std::string name = "name" + std::to_string(index);
        marks.names[index] = name;
        marks.breakpoints.push_back({index + 1, static_cast<Pc>(index), name + " > 1"});
    }
    Sidecar sidecar;
    sidecar.setMarks(marks, program);
    const QByteArray file = sidecar.toJson();

    std::vector<Problem> dropped;
    Marks loaded;
    timed(state, [&] { loaded = Sidecar::parse(file, "benchmark").marksFor(program, dropped); });
    if (loaded != marks)
        throw std::runtime_error("The marks did not read back.");
}

} // namespace

int main(int argc, char** argv)
{
    Suite suite(argc, argv);
    for (int count = limits::marks / 8; count <= limits::marks; count *= 2)
        suite.add(std::to_string(count) + " names and conditions", [=](State& state) { timeReading(state, count); });
    return suite.run();
}
