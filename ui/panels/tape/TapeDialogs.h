#pragma once

#include "model/Document.h"

#include <QWidget>

namespace tapedeck {

/// Asks for the region that holds a cell, or for a new one from there on.
void editRegion(QWidget* parent, Document& document, CellIndex cell);
void askForRowWidth(QWidget* parent, Document& document, const std::function<void()>& onSet);
/// The values that a typed number, list of numbers or text stands for.
std::vector<Integer> valuesToFind(const QString& typed, const Session& session);

} // namespace tapedeck
