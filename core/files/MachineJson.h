#pragma once

#include "debug/CellNames.h"
#include "files/Json.h"
#include "language/InputData.h"

/// The parts that stored formats share. The readers throw a Refusal that names the key.
namespace tapedeck {

/// `{"profile": "ring", "tape-size": "32"}`: a profile, and the options that differ from it.
QJsonObject settingsToJson(const Settings& settings);
Settings settingsFromJson(const JsonNode& node);

/// One of the keys `text`, `hex` and `numbers`, and `repeat`. A plain string is read as `text`.
QJsonObject inputToJson(const InputData& input);
InputData inputFromJson(const JsonNode& node);

/// `{"0": "count", "2": "sum"}`
QJsonObject namesToJson(const CellNames& names);
CellNames namesFromJson(const JsonNode& node);

} // namespace tapedeck
