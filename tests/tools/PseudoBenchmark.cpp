// The time from a parsed program of 2 MB to the whole text of its pseudo-code.

#include "bench/Suite.h"
#include "tools/pseudo/PseudoCode.h"

using namespace tapedeck;
using namespace tapedeck::bench;

namespace {

std::u16string filledWith(std::u16string_view piece, std::size_t size = 2'000'000)
{
    std::u16string text;
    while (text.size() < size)
        text += piece;
    return text;
}

} // namespace

int main(int argc, char** argv)
{
    Suite suite(argc, argv);
    const std::pair<std::string, std::u16string> programs[] = {
        {"products, blocks and comments", filledWith(u",>,<[>[->+>+<<]>>[-<<+>>]<<<-]>>[.[-]]+++. and so on\n")},
        {"scans", filledWith(u"+[>>]<+[-<<]")},
        {"a store for each cell", filledWith(u"+>")},
        {"text", filledWith(u"+.")},
        {"a line for each command", filledWith(u",.")},
        {"nesting at the limit", u"," + filledWith(u"[", limits::loopNesting) + filledWith(u"]", limits::loopNesting)},
    };
    for (const auto& [name, text] : programs) {
        suite.add("2 MB, " + name, [&text = text](State& state) {
            const LoadedProgram loaded = load(text);
            NullSink sink;
            timed(state, [&] {
                if (const auto code = PseudoCode::of(loaded))
                    code->write(sink);
            });
        });
    }
    return suite.run();
}
