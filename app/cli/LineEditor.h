#pragma once

#include "DebugKeyboard.h"
#include "DebugShell.h"

namespace tapedeck::cli {

constexpr const char* debugPrompt = "(tapedeck) ";

using LineReader = std::function<DebugKeyboard::Typed(std::string& line)>;

/// The prompt of `debug` in a terminal, with editing and history. Tab completes commands and names. It is null in a
/// build without libedit.
LineReader makeLineEditor(DebugKeyboard& keyboard, const DebugShell& shell);

} // namespace tapedeck::cli
