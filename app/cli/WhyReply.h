#pragma once

#include "DebugReplies.h"

namespace tapedeck::cli {

/// The base and the parts, and with `mayGoOn` the first levels of the tree, which are a job of the session's.
Reply whyReply(CellIndex cell, Session& session, const Monitor& mayGoOn);

} // namespace tapedeck::cli
