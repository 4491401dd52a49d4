#pragma once

#include "model/Tab.h"

namespace tapedeck {

/// A program's own cases and how they fare, with the links `debug:INDEX` and `remove:INDEX`.
QString caseListHtml(Tab& tab);

} // namespace tapedeck
