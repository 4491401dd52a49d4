#pragma once

#include <QStringList>

#include <string>
#include <vector>

namespace tapedeck::cli {

/// Rows as lines with aligned columns. Control characters in a field are made visible.
std::string alignedTable(const std::vector<QStringList>& rows);

} // namespace tapedeck::cli
