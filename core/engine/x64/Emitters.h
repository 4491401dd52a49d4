#pragma once

#include "engine/Formulas.h"
#include "engine/x64/Bounds.h"

/// The operations that take more than a few instructions. Each has a file of its own.
namespace tapedeck::ir::x64 {

/// Emits a test that jumps to `mayHold` unless the condition is certainly false at `point`. It reads cells from memory
/// and overwrites the value registers. What does not fit those registers or 64 bits is left to the exact evaluation.
/// A certain hit that `skips` allows is counted there, and does not jump.
void emitCondition(Assembly& a, const Expression& condition, Point point, const Settings& settings, SkipCount* skips,
                   const Label& mayHold);

/// The most rounds that fast code takes at once on unbounded cells.
constexpr std::int32_t mostUnboundedRounds = std::numeric_limits<std::int32_t>::max();

/// Jumps if the change may take a cell that does not wrap out of its range. If it `repeats`, it is made as often as rax
/// says; it may then jump although that is 0. Overwrites rcx and rdx.
void emitHeadroom(Assembly& a, const asmjit::Operand& cell, const Change& change, bool repeats, const Label& tooLittle);

/// Runs a cycle of the loop whose cell is at `offset`, if it applies. Works on the cells in memory, and overwrites the
/// value and scratch registers.
void emitCycle(Assembly& a, Bounds& bounds, const Cycle& cycle, std::int32_t offset);

/// Emits a Scan whose exit is at `leave`. It overwrites the value registers; vector register 0 must be zero.
void emitScan(Assembly& a, Bounds& bounds, const Op& op, bool hasAvx2, const Label& leave);

/// Works on the cells in memory, and overwrites all value and scratch registers.
void emitFormulas(Assembly& a, const Formulas& formulas);

} // namespace tapedeck::ir::x64
