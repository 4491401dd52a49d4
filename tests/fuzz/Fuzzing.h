#pragma once

#include "machine/Loader.h"
#include "machine/Snapshot.h"

#include <cstdio>
#include <cstdlib>

namespace tapedeck::fuzz {

inline void require(bool holds, const char* promise)
{
    if (holds)
        return;
    std::fprintf(stderr, "broken promise: %s\n", promise);
    std::abort();
}

/// The fuzzer's bytes: choices come off the front, and what remains is the text.
class Bytes {
public:
    Bytes(const std::uint8_t* data, std::size_t size)
        : m_rest(reinterpret_cast<const char*>(data), size)
    {
    }

    [[nodiscard]] std::string_view rest() const { return m_rest; }

    /// A number below `count`, which is at most 256.
    int below(int count)
    {
        const int byte = m_rest.empty() ? 0 : static_cast<unsigned char>(m_rest.front());
        m_rest.remove_prefix(m_rest.empty() ? 0 : 1);
        return byte % count;
    }

    template <typename Value>
    Value oneOf(std::initializer_list<Value> choices)
    {
        return choices.begin()[below(static_cast<int>(choices.size()))];
    }

    /// Any machine with a small tape and all commands. It takes five bytes.
    Settings machine()
    {
        return {.cellBits = static_cast<CellBits>(below(5)),
                .overflow = oneOf({Overflow::Wrap, Overflow::Wrap, Overflow::Error}),
                .tapeEdge = static_cast<TapeEdge>(below(3)),
                .tapeSize = oneOf({3000, 40, 7, 2, 1}),
                .endOfInput = static_cast<EndOfInput>(below(4)),
                .dialect = {.bang = false, .digits = true, .stack = true}};
    }

private:
    std::string_view m_rest;
};

inline Snapshot wholeState(const Machine& machine)
{
    return Snapshot::of(machine, machine.tape.visited());
}

} // namespace tapedeck::fuzz
