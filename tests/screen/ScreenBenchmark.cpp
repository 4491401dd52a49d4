// What it costs to show the screen after any of 8 MiB of output, in processor time. docs/screen.md explains the rows.

#include "bench/Suite.h"
#include "language/Limits.h"
#include "screen/Samples.h"
#include "screen/ScreenHistory.h"

using namespace tapedeck;
using namespace tapedeck::bench;

namespace {

constexpr std::size_t size = limits::consoleBytes;

std::string animation()
{
    std::mt19937 random(1);
    const auto number = [&](unsigned first, unsigned count) { return std::to_string(first + random() % count); };
    std::string bytes;
    while (bytes.size() < size)
        bytes += "\x1b[" + number(1, 24) + ';' + number(1, 70) + "H\x1b[" + number(31, 7) + "m######";
    return bytes;
}

void addOutput(Suite& suite, const std::string& name, const std::string& bytes)
{
    suite.add(name + ": first pass", [=](State& state) {
        ScreenHistory history;
        history.replaceFrom(0, bytes);
        timed(state, [&] { history.screenAt(history.end()); });
    });
    const auto shown = suite.fixture([=] {
        auto history = std::make_unique<ScreenHistory>();
        history->replaceFrom(0, bytes);
        history->screenAt(history->end());
        return history;
    });
    constexpr int pixels = 499;
    suite.addSampled(name + ": a move", 2 * pixels, [=, move = -pixels](State& state) mutable {
        ScreenHistory& history = shown();
        timed(state, [&] { history.screenAt(bytes.size() * std::abs(move++) / pixels); });
    });
    suite.add(name + ": a page of scrollback", [=](State& state) {
        ScreenHistory& history = shown();
        const Screen last = history.screenAt(history.end());
        timed(state, [&] { history.scrollback(last.scrolledRows / 2, last.size.rows); });
    });
    suite.addFigure(name + ": first pass / a move",
                    [=, &suite] { return suite.median(name + ": first pass") / suite.median(name + ": a move"); });
}

} // namespace

int main(int argc, char** argv)
{
    Suite suite(argc, argv);
    addOutput(suite, "animation", animation());
    addOutput(suite, "lines", test::numberedLines(size, " is the number of this line, which fills most of a row\n"));
    addOutput(suite, "empty lines", std::string(size, '\n'));
    addOutput(suite, "random pieces", test::randomOutput(size, 1));
    return suite.run();
}
