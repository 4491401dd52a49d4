#pragma once

#include "debug/Reload.h"
#include "tools/Hints.h"
#include "tools/PointerMap.h"
#include "tools/Preview.h"

#include <QCoreApplication>

namespace tapedeck {

/// What is said while a program is being written: hints, the preview and reloads. All of it is plain text.
class EditingText {
    Q_DECLARE_TR_FUNCTIONS(EditingText)
public:
    static QString hint(const Hint& hint, const Program& program);
    /// The label of a menu entry; empty if the hint has no fix.
    static QString fix(const Hint& hint, const Program& program);

    /// What the preview shows, or why it did not get to the caret.
    static QString preview(const Preview& preview);
    /// `ptr 1 · [0] 3→0 · sum 0→6`
    /// How a loop that is not balanced moves the pointer, in a few words. Empty for any other.
    static QString movement(const LoopBalance& loop);
    static QString inlay(const LineEffect& effect, const CellNames& names);

    static QString reload(const ReloadResult& reloaded);
};

} // namespace tapedeck
