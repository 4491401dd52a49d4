#pragma once

#include "language/Problem.h"

#include <QCoreApplication>

namespace tapedeck {

/// Who reads a message. That decides whether a hint names a flag or a menu.
enum class Reader { CommandLine, Ide };

/// Puts problems into words, as plain text. They are English unless a translator is installed.
class ProblemText {
    Q_DECLARE_TR_FUNCTIONS(ProblemText)
public:
    /// A problem in a stored file starts with `FILE:LINE:COLUMN: `.
    static QString of(const Problem& problem, Reader reader = Reader::Ide);
    static QString withoutPlace(const Problem& problem, Reader reader);
    /// The first sentence alone, for a reader who cannot choose the machine, as in an exercise.
    static QString withoutAdvice(const Problem& problem);

private:
    static QString sentence(const Problem& problem, Reader reader);
    static QString pattern(ProblemKind kind, Reader reader);
};

/// Replaces `%1` to `%9` in one pass, so a value that holds a `%` stays as it is. Unused values are no error.
QString fillIn(const QString& pattern, const QStringList& values);

} // namespace tapedeck
