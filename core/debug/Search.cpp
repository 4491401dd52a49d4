#include "debug/Search.h"

#include "debug/OutputScanner.h"

// A run can only be replayed forwards. So the search cuts the past into windows, replays them from the latest to the
// earliest, and takes the last hit of the first window that has one. That is the latest hit of all, since the windows
// leave no gap and every later one was replayed whole without a hit. Step 0 lies in no window, and is looked at last.
//
// Windows begin at checkpoints and widen with the distance, so a far hit is found with few restarts. What the last
// window holds before the hit is replayed in vain, and that is at most a quarter of the way.

namespace tapedeck {
namespace {

/// The steps after `begin`, up to and with `end`.
struct Window {
    StepCount begin;
    StepCount end;
};

/// Stopping at every hit is slow where there are many. So after a few hits the search jumps close to the end of the
/// window, and comes back to the part that it skipped only if it finds nothing.
Hit findInWindow(History& history, Machine& scratch, const Probes& probes, Window whole, const Monitor& monitor,
                 OutputScanner* scanner)
{
    constexpr int enoughHits = 16;
    Hit best;
    for (std::vector<Window> windows{whole}; !windows.empty();) {
        const Window window = windows.back();
        windows.pop_back();
        StopReason reason = history.seek(scratch, window.begin, monitor);
        if (scanner && reason != StopReason::Interrupted) {
            const bool isReady = scanner->catchUp(scratch.registers.outputWritten, history, scratch, monitor);
            reason = isReady ? history.seek(scratch, window.begin, monitor) : StopReason::Interrupted;
        }
        for (int hits = 0; reason != StopReason::Interrupted && hits < enoughHits; ++hits) {
            reason = history.play(scratch, window.end, probes, monitor, nullptr, scanner);
            if (reason != StopReason::Breakpoint && reason != StopReason::Watch && reason != StopReason::OutputReached)
                break;
            best = {scratch.registers.step, reason};
            windows.clear();
        }
        if (reason == StopReason::Interrupted)
            return {0, reason};
        if (const StepCount at = scratch.registers.step; at == best.step && at < window.end) {
            const StepCount split = window.end - (window.end - at) / 8 - 1;
            windows = {{at, split}, {split, window.end}};
        }
    }
    return best;
}

} // namespace

Hit findLastHit(History& history, Machine& scratch, const Probes& probes, StepCount last, const Monitor& monitor,
                OutputScanner* scanner)
{
    const bool canHit = !probes.traps.empty() || !probes.watched.empty() || scanner;
    for (const StepCount from = last; last > 0 && canHit;) {
        const StepCount width = (from - last) / 4 + 1;
        const StepCount begin = history.checkpointUpTo(last - std::min(last, width));
        if (const Hit hit = findInWindow(history, scratch, probes, {begin, last}, monitor, scanner);
            hit.reason != StopReason::BudgetSpent)
            return hit;
        last = begin;
    }
    history.rewind(scratch, 0);
    return {0, isTrapped(scratch, probes) ? StopReason::Breakpoint : StopReason::BudgetSpent};
}

} // namespace tapedeck
