#pragma once

#include "engine/EngineOptions.h"
#include "machine/Io.h"
#include "machine/Machine.h"

#include <functional>

namespace tapedeck {

/// A program's text in UTF-8, in pieces of any size. A byte that is not UTF-8 counts as one character of a comment.
class CodeSource {
public:
    virtual ~CodeSource() = default;
    /// Waits for more text, which stays valid until the next call. Empty at the end.
    /// All code outside open loops has run by now, so this is the moment to flush the output.
    virtual std::string_view read() = 0;
};

/// A stretch of a stream, parsed as a program of its own. It knows where in the whole text it lies.
struct StreamPiece {
    std::shared_ptr<const Program> program; ///< Its first line is no part of the stream.
    std::uint64_t firstPc = 0;              ///< How many commands came before.
    Place origin;                           ///< Where its second line starts.

    /// The place in the whole text of an offset in this piece.
    [[nodiscard]] Place placeOf(Offset offset) const;
};

struct StreamOptions {
    EngineOptions engine;
    /// The input would replace a `!` section, so it does not matter if the text turns out to have one.
    bool inputIsGiven = false;
    std::function<void(const Problem&, const StreamPiece&)> onWarning;
    /// Called at each `#` of the `hash` extension.
    std::function<void(const Machine&, const StreamPiece&)> onMark;
    /// Called every few milliseconds of work, and whenever the input has no value yet. False ends the run.
    std::function<bool()> keepGoing;
};

struct StreamResult {
    enum End {
        Finished,
        Fault,
        Limit,
        Malformed, ///< All that precedes the error, or the outermost loop around it, has run.
        Refused,   ///< A `!` section came after the program had read other input.
        Cancelled,
    };

    End end;
    Machine machine;               ///< Its counters cover the whole run, but its pc lies in the last piece that ran.
    StreamPiece piece;             ///< That piece, or the one with the errors.
    std::vector<Problem> problems; ///< Why the run did not finish; the ranges lie in `piece`.
    EngineKind fastestUsed = EngineKind::Step;
};

/// Runs code as it arrives, and holds only the outermost open loop. As with any engine, the `newline` setting is the
/// business of `io`. Throws a Refusal for BF2, whose input ends the text, and for presets that do not fit.
StreamResult runStream(CodeSource& code, Io io, const Settings& settings, const StreamOptions& options = {});

} // namespace tapedeck
