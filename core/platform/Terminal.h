#pragma once

namespace tapedeck::platform {

/// From now on a write to a closed pipe, or past the limit on the size of files, throws and does not end the process.
void surviveClosedPipes();
/// From now on Ctrl+C does not end the process.
void catchControlC();
/// Whether it was pressed since this last told so.
bool takeControlC();
/// How many columns a terminal gives to a character.
int columnsOf(char32_t character);

} // namespace tapedeck::platform
