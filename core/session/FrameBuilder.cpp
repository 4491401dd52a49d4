#include "session/FrameBuilder.h"

#include <utility>

namespace tapedeck {
namespace {

/// `count` cells from about `first` on, moved or cut to stay on the tape.
CellRange windowFrom(const Machine& machine, CellIndex first, std::int64_t count, std::int64_t width = 1)
{
    const Settings& settings = machine.settings;
    if (settings.tapeEdge != TapeEdge::Grow && settings.tapeSize <= count)
        return {0, settings.tapeSize - 1};
    if (settings.tapeEdge != TapeEdge::Error)
        return {first, first + count - 1};
    first = std::clamp<CellIndex>(first, 0, (settings.tapeSize - count + width - 1) / width * width);
    return {first, std::min(first + count, settings.tapeSize) - 1};
}

/// Where a window must begin to show the pointer: a little further if that is near, else centred on it, but without
/// negative cells that it has not been to.
CellIndex following(const Machine& machine, CellIndex first, std::int64_t count, std::int64_t width,
                    std::int64_t margin)
{
    const Position pointer = machine.registers.position;
    const CellIndex nudged = std::clamp(first, pointer + margin - count + width, pointer - margin);
    const CellIndex leftmost = std::min<CellIndex>(machine.tape.visited().first, 0);
    return std::abs(nudged - first) > count / 2 ? std::max(pointer - count / 2, leftmost) : nudged;
}

} // namespace

Frame FrameBuilder::buildBrief(const Machine& machine, const StoredInput& input, const Viewport& viewport)
{
    const Registers& registers = machine.registers;
    const int count = std::max(viewport.tapeCells, 1);
    const int width = std::max(viewport.tapeRowWidth, 1);
    CellIndex first = m_firstCell;
    // A grid that has just been given room is filled with cells that are in use.
    if (const CellRange visited = machine.tape.visited(); width > 1 && m_cellCount != count && m_cellCount > 0)
        first = std::max(std::min(first, visited.last - count + width), visited.first);
    const std::pair place{registers.step, registers.position};
    if (viewport.tapeScroll)
        first = *viewport.tapeScroll;
    else if (viewport.followsPointer && (m_followed != place || m_cellCount != count))
        first = following(machine, first, count, width, 0);
    first -= (first % width + width) % width;
    m_followed = viewport.followsPointer ? std::optional(place) : std::nullopt;
    m_cellCount = count;
    const CellRange cells = windowFrom(machine, first, count, width);
    m_firstCell = cells.first;

    constexpr std::uint64_t inputAround = 24;
    Frame frame{.settings = machine.settings, .snapshot = Snapshot::of(machine, cells), .cell = machine.cell()};
    frame.stack =
        CellWindow::of(machine.stack, {std::max<std::int64_t>(registers.stackDepth - 8, 0), registers.stackDepth - 1})
            .values;
    for (const CellIndex cell : viewport.pinnedCells)
        frame.pinned[cell] = machine.tape.canReach(cell) ? machine.tape.at(cell) : Integer();
    frame.inputSize = input.size();
    frame.inputFirst = registers.inputRead - std::min(registers.inputRead, inputAround);
    for (std::uint64_t number = frame.inputFirst;
         number < registers.inputRead + inputAround && input.peek(number).kind == Input::Value; ++number)
        frame.input.push_back(input.peek(number).value);
    return frame;
}

Frame FrameBuilder::build(Debugger& debugger, const Viewport& viewport, bool isRunning, const Monitor& monitor)
{
    const History& history = debugger.history();
    const Machine& machine = debugger.machine();
    Frame frame = buildBrief(machine, history.input(), viewport);
    frame.furthest = viewport.hidesFuture ? frame.step() : history.furthest();
    frame.isInPast = frame.step() < history.furthest();
    Events events = history.events();
    events.dropAfter(frame.furthest);
    frame.events = events.overview(frame.furthest);
    frame.output = newOutput(history.output(), isRunning);
    if (isRunning)
        return frame;

    if (m_pause != frame.step())
        m_pauseBefore = std::exchange(m_pause, frame.step());
    if (const Machine* before = m_pauseBefore ? debugger.inspect(*m_pauseBefore, monitor) : nullptr)
        frame.cellsBefore = CellWindow::of(before->tape, frame.snapshot.cells.range());
    frame.loops = activeLoops(debugger, 64, monitor);
    debugger.replay(
        frame.step(), frame.step(), [&](const Machine&, const Transition& transition) { frame.lastStep = transition; },
        monitor);
    addTrace(frame, debugger, viewport, monitor);
    const bool knowsRound = !frame.loops.empty() && frame.loops.front().isExact;
    frame.explanation = explain(machine, history.input().peek(machine.registers.inputRead),
                                knowsRound ? std::optional(frame.loops.front().round) : std::nullopt);
    return frame;
}

void FrameBuilder::forgetFuture(std::uint64_t byte)
{
    m_outputSent = std::min(m_outputSent, byte);
    m_folds = {};
    m_pause = m_pauseBefore = std::nullopt;
}

std::vector<TraceSpan> FrameBuilder::linesAround(StepCount step, Debugger& debugger, const Viewport& viewport,
                                                 const Monitor& monitor)
{
    std::vector<TraceSpan> lines;
    if (viewport.foldsTrace)
        return m_folds.lookAround(debugger, step, monitor) ? m_folds.lines(debugger.step(), viewport.openedSpans)
                                                           : lines;
    const StepCount reach = 2 * static_cast<StepCount>(viewport.traceRows);
    for (StepCount at = step - std::min(step, reach); at <= std::min(step + reach, debugger.history().furthest()); ++at)
        lines.push_back({at - std::min<StepCount>(at, 1), at});
    return lines;
}

void FrameBuilder::addTrace(Frame& frame, Debugger& debugger, const Viewport& viewport, const Monitor& monitor)
{
    const Machine& machine = debugger.machine();
    const StepCount anchor = std::min(viewport.traceScroll.value_or(frame.step()), frame.furthest);
    std::vector<TraceSpan> lines = linesAround(anchor, debugger, viewport, monitor);
    std::erase_if(lines, [&](const TraceSpan& line) { return line.to > frame.furthest; });
    if (lines.empty())
        return;
    const std::int64_t rows = std::max(viewport.traceRows, 1);
    const std::int64_t anchored = std::ranges::lower_bound(lines, anchor, {}, &TraceSpan::to) - lines.begin();
    const std::int64_t size = std::ssize(lines);
    const std::int64_t end = std::min(std::max(anchored + (viewport.traceScroll ? rows : rows / 3 + 1), rows), size);
    const std::int64_t begin = std::max<std::int64_t>(end - rows, 0);
    for (std::int64_t index = std::max<std::int64_t>(begin - rows, 0); index < std::min(end + rows, size); ++index)
        frame.traceSteps.push_back(lines[index].to);
    const StepCount first = lines[begin].to;
    const StepCount last = lines[end - 1].to;

    const Machine* focus = frame.step() >= first && frame.step() <= last ? &machine : debugger.inspect(first, monitor);
    if (!focus)
        return;
    const int count = std::max(viewport.traceColumns, 1);
    const CellRange visited = focus->tape.visited();
    m_firstColumn = visited.size() <= count
        ? visited.first
        : std::clamp(following(*focus, m_firstColumn, count, 1, count / 4), visited.first, visited.last - count + 1);
    const CellRange columns = windowFrom(*focus, m_firstColumn, count);
    for (std::int64_t index = std::max<std::int64_t>(begin - 1, 0); index < end; ++index) {
        const auto keep = [&](const Machine& state, const Transition& transition) {
            TraceLine line{lines[index], TraceRow::of(state, transition, columns), state.registers.outputWritten,
                           state.registers.inputRead};
            if (index < begin)
                frame.lineAbove = std::move(line);
            else
                frame.trace.push_back(std::move(line));
        };
        if (!debugger.replay(lines[index].to, lines[index].to, keep, monitor))
            return;
    }
}

// Nobody can read a flood while it goes by, so only its end is sent; the rest follows at the next pause.
OutputPiece FrameBuilder::newOutput(const OutputLog& log, bool isRunning)
{
    constexpr std::uint64_t mostWhileRunning = 1 << 17;
    std::uint64_t begin = std::clamp(m_outputSent, log.begin(), log.end());
    if (isRunning && log.end() - begin > mostWhileRunning) {
        begin = log.end() - mostWhileRunning;
        m_hasSkippedOutput = true;
    } else if (!isRunning && std::exchange(m_hasSkippedOutput, false)) {
        begin = log.begin();
    }
    m_outputSent = log.end();
    return {begin, std::string(log.bytes().substr(begin - log.begin()))};
}

} // namespace tapedeck
