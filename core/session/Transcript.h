#pragma once

#include "session/Frame.h"

namespace tapedeck {

/// What a console shows of one run: the end of its output, and the typed input in between.
struct Transcript {
    struct Moment {
        StepCount step;
        std::uint64_t input; ///< The byte's number among the input's values.
    };

    std::uint64_t begin = 0; ///< The number of the first byte that is kept.
    std::string output;
    std::string typed;
    std::vector<std::uint64_t> typedAt; ///< For each typed byte, how much output came before it.
    std::vector<Moment> typedWhen;
    std::optional<std::uint64_t> cutAt; ///< Where the output will end once the frame after a `cut` has come.
    bool hasInputEnded = false;
    std::uint64_t rewrites = 0; ///< Counts the changes that were not at the end.

    [[nodiscard]] std::uint64_t end() const { return begin + output.size(); }
    void apply(const OutputPiece& piece);
    void echo(std::string_view bytes, Moment first = {});
    /// Drops the typed input that is not read in this state. Frames may be under way, so the output is left to them.
    void cut(const Registers& registers);
    /// How many bytes had been typed by the frame's step.
    [[nodiscard]] std::size_t typedBy(const Frame& frame) const;
    /// Without what lies ahead of the frame.
    [[nodiscard]] Transcript upTo(const Frame& frame) const;
    void clear() { *this = {.rewrites = rewrites + 1}; }

    // A terminal gets the output and the typed bytes as one stream, whose places count both.
    [[nodiscard]] std::uint64_t streamBegin() const;
    [[nodiscard]] std::string streamFrom(std::uint64_t place) const;
    /// Nothing for a typed byte.
    [[nodiscard]] std::optional<std::uint64_t> outputByteAt(std::uint64_t place) const;

private:
    [[nodiscard]] std::size_t typedBefore(std::uint64_t place) const;
    void keepTyped(std::size_t count);
};

} // namespace tapedeck
