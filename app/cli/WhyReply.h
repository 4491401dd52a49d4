#pragma once

#include "DebugReplies.h"

namespace tapedeck::cli {

/// The base and the parts, and the first levels of the tree.
Reply whyReply(CellIndex cell, const Session& session);

} // namespace tapedeck::cli
