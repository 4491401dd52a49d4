#pragma once

#include <QString>

// Only Paths.cpp knows where the checkout is, so the compiler cache serves all other files to any checkout.
namespace tapedeck::test {

const char* cliPath();

/// The full path of a file that is named from the top of the checkout, such as "tests/released".
QString sourcePath(const QString& name);

} // namespace tapedeck::test

#define TAPEDECK_CLI tapedeck::test::cliPath()
// NOLINTNEXTLINE(bugprone-macro-parentheses): a literal that starts with "/" follows.
#define TAPEDECK_SOURCE_DIR tapedeck::test::sourcePath({}).chopped(1) +
