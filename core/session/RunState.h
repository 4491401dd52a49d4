#pragma once

#include <cassert>

namespace tapedeck {

enum class RunState {
    Idle, ///< There is no run.
    Paused,
    Running,
    AwaitingInput,
    Ended, ///< Finished, at a fault or at the step limit. One can go back from there.
};

enum class RunChange { Start, Move, AwaitInput, Pause, End };

/// All the transitions that there are. A run that is stopped is thrown away, which leaves `Idle`.
inline RunState stateAfter(RunChange change, RunState state)
{
    switch (change) {
    case RunChange::Start:
    case RunChange::Move:
        assert((state == RunState::Idle) == (change == RunChange::Start));
        return RunState::Running;
    case RunChange::AwaitInput:
        assert(state == RunState::Running);
        return RunState::AwaitingInput;
    case RunChange::Pause:
        assert(state == RunState::Running || state == RunState::AwaitingInput);
        return RunState::Paused;
    case RunChange::End:
        assert(state == RunState::Running);
    }
    return RunState::Ended;
}

/// How the run relates to the program, the machine and the input as they are now.
enum class TextState {
    Current,           ///< It is their run, or there is none.
    Reloading,         ///< It follows an edit, and the frame is still that of the old commands.
    Stale,             ///< It can be looked at, and the next forward request starts a new one.
    Suspended,         ///< Stale for now: it is reloaded once other commands, free of errors, are all that differs.
    SuspendedInReload, ///< The same, but its reload was cut short, so undoing the edit needs one too.
};

enum class TextChange { Reload, CatchUp, Outdate, Suspend, Restore };

inline TextState stateAfter(TextChange change, TextState state)
{
    switch (change) {
    case TextChange::Reload:
        assert(state != TextState::Stale);
        return TextState::Reloading;
    case TextChange::Outdate:
        assert(state == TextState::Current);
        return TextState::Stale;
    case TextChange::Suspend:
        assert(state == TextState::Current || state == TextState::Reloading);
        return state == TextState::Current ? TextState::Suspended : TextState::SuspendedInReload;
    case TextChange::CatchUp:
        assert(state == TextState::Reloading);
        break;
    case TextChange::Restore:
        assert(state == TextState::Stale || state == TextState::Suspended);
    }
    return TextState::Current;
}

} // namespace tapedeck
