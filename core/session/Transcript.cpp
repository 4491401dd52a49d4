#include "session/Transcript.h"

#include <algorithm>

namespace tapedeck {

void Transcript::apply(const OutputPiece& piece)
{
    if (piece.begin != end() || piece.begin == cutAt)
        cutAt.reset();
    if (piece.begin != end()) {
        ++rewrites;
        if (piece.begin < begin || piece.begin > end()) {
            begin = piece.begin;
            output.clear();
        }
        output.resize(piece.begin - begin);
        const std::uint64_t newEnd = piece.begin + piece.bytes.size();
        // The input outlives the steps, and now counts as typed ahead.
        std::fill(std::ranges::upper_bound(typedAt, newEnd), typedAt.end(), newEnd);
    }
    output += piece.bytes;
    // Cropping in large bites keeps it rare.
    if (std::ssize(output) > limits::consoleBytes + limits::mebibyte) {
        ++rewrites;
        begin = end() - limits::consoleBytes;
        output.erase(0, output.size() - limits::consoleBytes);
    }
}

void Transcript::echo(std::string_view bytes, Moment first)
{
    if (!typedWhen.empty())
        first.input = std::max(first.input, typedWhen.back().input + 1);
    typed += bytes;
    typedAt.resize(typed.size(), cutAt.value_or(end()));
    for (; typedWhen.size() < typed.size(); ++first.input)
        typedWhen.push_back(first);
}

void Transcript::keepTyped(std::size_t count)
{
    typed.resize(count);
    typedAt.resize(count);
    typedWhen.resize(count);
}

void Transcript::cut(const Registers& registers)
{
    keepTyped(std::ranges::lower_bound(typedWhen, registers.inputRead, {}, &Moment::input) - typedWhen.begin());
    cutAt = registers.outputWritten;
    std::fill(std::ranges::upper_bound(typedAt, *cutAt), typedAt.end(), *cutAt);
    hasInputEnded = false;
    ++rewrites;
}

std::size_t Transcript::typedBy(const Frame& frame) const
{
    const Registers& registers = frame.snapshot.registers;
    std::size_t count = std::ranges::upper_bound(typedAt, registers.outputWritten) - typedAt.begin();
    while (frame.isInPast && count > 0 && typedAt[count - 1] == registers.outputWritten
           && typedWhen[count - 1].step >= registers.step && typedWhen[count - 1].input >= registers.inputRead)
        --count;
    return count;
}

Transcript Transcript::upTo(const Frame& frame) const
{
    Transcript past = *this;
    past.keepTyped(typedBy(frame));
    past.apply({frame.snapshot.registers.outputWritten, {}});
    return past;
}

std::size_t Transcript::typedBefore(std::uint64_t place) const
{
    std::size_t low = 0;
    for (std::size_t high = typed.size(); low < high;) {
        const std::size_t middle = (low + high) / 2;
        if (typedAt[middle] + middle < place)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

std::uint64_t Transcript::streamBegin() const
{
    return begin + (std::ranges::lower_bound(typedAt, begin) - typedAt.begin());
}

std::string Transcript::streamFrom(std::uint64_t place) const
{
    std::string stream;
    std::size_t index = typedBefore(place);
    std::uint64_t byte = place - index;
    for (; index < typed.size(); byte = typedAt[index++])
        stream.append(output, byte - begin, typedAt[index] - byte).push_back(typed[index]);
    return stream.append(output, byte - begin);
}

std::optional<std::uint64_t> Transcript::outputByteAt(std::uint64_t place) const
{
    const std::size_t before = typedBefore(place);
    return before == typedBefore(place + 1) ? std::optional(place - before) : std::nullopt;
}

} // namespace tapedeck
