#pragma once

#include <QCoreApplication>
#include <QStringList>

namespace tapedeck {

/// What is said about sheets, about whose work is whose, and about a teacher's corrections, as plain text.
class MarkingText {
    Q_DECLARE_TR_FUNCTIONS(MarkingText)
public:
    // Why a sheet is refused
    static QString noTasks(const QString& folder);
    static QString sameTask(const QString& one, const QString& other);
    static QString onlyHiddenCases(const QString& task);

    // Which program answers which task
    static QString namedCounts(const QString& counted, const QStringList& others);
    static QString bestFit(const QString& program);
    static QString unused(const QStringList& programs);
    static QString team(const QString& name);

    // A teacher's corrections
    static QString overridden(double automatic);
    static QString comment(const QString& text);
    static QString changedSinceOverride();
    static QString changedSinceComment();
    static QString withoutRow(const QStringList& students);

    // Moodle's worksheet
    static QString otherName(const QString& student, const QString& number, const QString& listed);
    static QString alikeTeams(const QString& folder, const QStringList& teams);
    static QString severalClaims(const QString& row, const QStringList& folders);
    static QString earlierComments(const QStringList& students);
    static QString noCommentColumn();
    static QString uploadOrder();
    static QString teamsInFeedback();
};

} // namespace tapedeck
