#pragma once

#include "language/Problem.h"

#include <QTest>

namespace tapedeck {

// These let QCOMPARE show what differs.

inline char* toString(const Problem& problem)
{
    std::string text = "kind " + std::to_string(static_cast<int>(problem.kind));
    for (const std::string& value : problem.values)
        text += " '" + value + "'";
    if (problem.range)
        text += " at " + std::to_string(problem.range->begin) + ".." + std::to_string(problem.range->end);
    return qstrdup(text.c_str());
}

inline char* toString(const std::optional<Problem>& problem)
{
    return problem ? toString(*problem) : qstrdup("no problem");
}

namespace test {

/// The problem with which `act` is refused, if it is.
template <typename Act>
std::optional<Problem> refusalOf(Act act)
{
    try {
        act();
    } catch (const Refusal& refusal) {
        return refusal.problem();
    }
    return std::nullopt;
}

} // namespace test
} // namespace tapedeck

/// Checks that a statement is refused with exactly this problem: its kind, then its values and range.
#define COMPARE_REFUSAL(statement, ...)                                                                                \
    QCOMPARE(tapedeck::test::refusalOf([&] { statement; }), std::optional(tapedeck::Problem{__VA_ARGS__}))

/// For QCOMPARE, which shows a QByteArray but not a std::string.
#define COMPARE_TEXT(actual, expected) QCOMPARE(QByteArray::fromStdString(std::string(actual)), QByteArray(expected))
