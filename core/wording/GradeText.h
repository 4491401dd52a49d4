#pragma once

#include "tools/exercise/Checker.h"

#include <QCoreApplication>

namespace tapedeck {

/// What is said about a checked answer beyond its verdicts, as plain text.
class GradeText {
    Q_DECLARE_TR_FUNCTIONS(GradeText)
public:
    /// What a case gives, what it wants and what it got, to be shown side by side. The last is empty without a run.
    struct Sides {
        QString given;
        QString expected;
        QString actual;
    };
    static Sides sides(const ExerciseCase& expected, const CaseResult& result, const CellNames& names);

    /// Names the punctuation that is to blame; empty if there is none.
    static QString punctuation(const ExerciseResult& result);
    /// `2.5`, with the interface's decimal sign.
    static QString points(double points);
    /// `Points: 2.5 of 4.`
    static QString score(double points, double most);

    /// For a student without a program.
    static QString found(QStringList files, const QStringList& links);
    static QString others(const QString& counted, const QStringList& others, const QStringList& untried);
    static QString leftOut(const QStringList& files);

    // For a feedback file
    static QString heading(const QString& student, const QString& file);
    static QString given(const QString& input);
    static QString hiddenCases(std::size_t passed, std::size_t all);

    /// What filling in a worksheet has done, a line for each point.
    static QString worksheet(int filled, int replaced, const QStringList& leftEmpty, const QStringList& notListed);
};

} // namespace tapedeck
