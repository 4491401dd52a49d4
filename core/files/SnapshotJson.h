#pragma once

#include "tools/stream/Stream.h"

namespace tapedeck {

/// Writes the state as one line of JSON, in pieces, since a tape can be larger than any document should be.
/// `moreMembers` is appended as it is: `,"key":value`.
void writeSnapshot(OutputSink& sink, const Machine& machine, std::string_view moreMembers = {});
/// The same with the status `endless`.
void writeEndlessSnapshot(OutputSink& sink, const Machine& machine);
/// The same for a machine that is in `piece`, with the pc and the place that it has in the whole text.
void writeStreamSnapshot(OutputSink& sink, const Machine& machine, const StreamPiece& piece);

/// A JSON string with its quotes.
std::string jsonString(std::string_view utf8);

} // namespace tapedeck
