#pragma once

#include "language/Problem.h"

#include <QString>

namespace tapedeck {

/// Throws a Refusal with a sentence that is worded already.
[[noreturn]] inline void refuseWith(const QString& reason)
{
    throw Refusal(ProblemKind::Message, {reason.toStdString()});
}

/// For what one can do without. False if it throws a Refusal.
template <typename Action>
bool tryTo(const Action& action)
{
    try {
        action();
        return true;
    } catch (const Refusal&) {
        return false;
    }
}

} // namespace tapedeck
