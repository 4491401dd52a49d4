#include "tools/generate/Generator.h"

#include "language/Limits.h"
#include "language/Parser.h"
#include "language/Unicode.h"
#include "tools/format/Formatter.h"
#include "tools/generate/Layout.h"

#include <algorithm>

namespace tapedeck {
namespace {

using generation::Cells;

/// One way to have printed the bytes so far.
struct Path {
    Cells cells;
    int cost = 0;
    std::size_t previous = 0; ///< In the list for one byte less.
};

/// The `width` cheapest ways, with different results, to print one more byte.
std::vector<Path> extend(const std::vector<Path>& paths, std::uint8_t byte, std::size_t width)
{
    std::vector<Path> best;
    for (std::size_t previous = 0; previous < paths.size(); ++previous) {
        const Path& from = paths[previous];
        for (int index = 0; index < from.cells.count; ++index) {
            Path path{from.cells, from.cost + from.cells.costOf(index, byte), previous};
            if (best.size() == width && path.cost >= best.back().cost)
                continue;
            path.cells.print(index, byte);
            if (const auto same = std::ranges::find(best, path.cells, &Path::cells); same != best.end()) {
                if (same->cost <= path.cost)
                    continue;
                best.erase(same);
            }
            best.insert(std::ranges::upper_bound(best, path.cost, {}, &Path::cost), path);
            best.resize(std::min(best.size(), width));
        }
    }
    return best;
}

/// A beam search for the cell to print each byte from.
std::vector<int> chooseCells(std::string_view bytes, const Cells& start, std::size_t width)
{
    std::vector<std::vector<Path>> paths{{Path{start}}};
    for (const std::uint8_t byte : bytes)
        paths.push_back(extend(paths.back(), byte, width));
    std::vector<int> choices(bytes.size());
    std::size_t chosen = 0;
    for (std::size_t count = bytes.size(); count > 0; --count) {
        choices[count - 1] = paths[count][chosen].cells.pointer;
        chosen = paths[count][chosen].previous;
    }
    return choices;
}

void appendRow(std::string& code, int amount, char up, char down)
{
    code.append(std::abs(amount), amount > 0 ? up : down);
}

void refuseIfTooLarge(std::size_t size)
{
    if (size > limits::programBytes)
        throw Refusal(ProblemKind::GeneratedTooLarge, {std::to_string(limits::programBytes / limits::mebibyte)});
}

void appendPrinting(std::string& code, std::string_view bytes, Cells cells)
{
    constexpr std::size_t bytesAtOnce = 4096;
    const std::size_t width = std::clamp<std::size_t>((1 << 20) / (bytes.size() + 1), 1, 64);
    for (std::size_t begin = 0; begin < bytes.size(); begin += bytesAtOnce) {
        std::size_t next = begin;
        for (const int index : chooseCells(bytes.substr(begin, bytesAtOnce), cells, width)) {
            const std::uint8_t byte = bytes[next++];
            appendRow(code, index - cells.pointer, '>', '<');
            appendRow(code, byte - cells.values[index], '+', '-');
            code += '.';
            cells.print(index, byte);
        }
        refuseIfTooLarge(code.size());
    }
}

void refuseWhatCannotBeWritten(std::string_view bytes, const Settings& settings, int largestValue)
{
    if (std::ranges::any_of(settings.memory, [](const Integer& value) { return !value.isZero(); }))
        throw Refusal(ProblemKind::NeedsEmptyTape, {"memory"});
    if (settings.pointer != 0)
        throw Refusal(ProblemKind::NeedsEmptyTape, {"pointer"});
    for (std::size_t index = 0; index < bytes.size(); ++index) {
        if (const std::uint8_t byte = bytes[index]; byte > largestValue)
            throw Refusal(ProblemKind::CannotWriteByte, {std::to_string(index + 1), std::to_string(byte)});
    }
}

/// What the program must write for `bytes` to come out: under `crlf` the CR before an LF is dropped, so it needs two.
std::string beforeNewlineSetting(std::string_view bytes, Newline newline)
{
    std::string written;
    for (const char byte : bytes) {
        if (newline == Newline::Crlf && byte == '\n' && written.ends_with('\r'))
            written += '\r';
        written += byte;
    }
    return written;
}

std::u16string inLines(std::string_view code)
{
    constexpr std::size_t lineWidth = 120;
    std::u16string text;
    for (std::size_t begin = 0; begin < code.size(); begin += lineWidth)
        text.append(fromUtf8(code.substr(begin, lineWidth))).append(u"\n");
    return text;
}

} // namespace

std::u16string generate(std::string_view bytes, const Settings& settings)
{
    const int largestValue = settings.asciiOnly || settings.cellBits == CellBits::Seven ? 127 : 255;
    refuseWhatCannotBeWritten(bytes, settings, largestValue);
    const std::string written = beforeNewlineSetting(bytes, settings.newline);
    const bool choosesTapeSize = settings.dialect.bf2 && settings.tapeSizeFromHeader;
    const auto cellCount = choosesTapeSize ? generation::mostCells : static_cast<int>(settings.tapeSize);
    const generation::Layout layout = generation::chooseLayout(written, cellCount, largestValue);

    std::string code = layout.code();
    appendPrinting(code, written, layout.cells());
    std::u16string text = inLines(code);
    if (settings.dialect.bf2)
        text.insert(0, u"%" + std::u16string(layout.cells().count, '+') + u"%\n");
    if (settings.dialect.syntax == Syntax::Ook) {
        refuseIfTooLarge(code.size() * std::string_view("Ook. Ook. ").size());
        text = convert(parse(std::move(text), {.bf2 = settings.dialect.bf2}), Syntax::Ook);
    }
    refuseIfTooLarge(text.size());
    return text;
}

} // namespace tapedeck
