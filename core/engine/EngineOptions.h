#pragma once

#include <array>
#include <cstdint>
#include <string_view>

namespace tapedeck {

/// From slowest to fastest. Asking for one means "this, or the fastest below it that can serve".
enum class EngineKind { Step, Ir, Jit };

constexpr std::array<std::string_view, 3> engineNames{"step", "ir", "jit"};

struct EngineOptions {
    EngineKind kind = EngineKind::Jit;
    /// About the most steps that fast code runs between two looks at its budget. The last so many steps before an
    /// exact stop are left to the stepper.
    std::int64_t slack = 1 << 16;
    /// Programs with more commands are compiled on another thread, once they have run as many steps as they are long.
    std::uint32_t backgroundSize = 1 << 16;
    bool allowAvx2 = true;
};

} // namespace tapedeck
