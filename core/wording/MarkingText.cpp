#include "wording/MarkingText.h"

#include "wording/GradeText.h"
#include "wording/ProblemText.h"
#include "wording/ValueText.h"

namespace tapedeck {
namespace {

/// Empty without any. The teacher has to act on each, so none is left out.
QString aboutAll(const QString& pattern, const QStringList& names)
{
    return names.isEmpty() ? QString() : fillIn(pattern, {listText(names, names.size())});
}

} // namespace

QString MarkingText::noTasks(const QString& folder)
{
    return fillIn(tr("%1 is no sheet, since it holds no exercise file"), {folder});
}

QString MarkingText::sameTask(const QString& one, const QString& other)
{
    return fillIn(tr("The names %1 and %2 are too alike to tell which task a program answers. Rename one of them"),
                  {one, other});
}

QString MarkingText::onlyHiddenCases(const QString& task)
{
    return fillIn(tr("%1 has only hidden cases, and students need at least one"), {task});
}

QString MarkingText::namedCounts(const QString& counted, const QStringList& others)
{
    return fillIn(tr("%1 counts, since it was handed in for this task. Also handed in: %2."),
                  {counted, listText(others)});
}

QString MarkingText::bestFit(const QString& program)
{
    return fillIn(tr("%1 is named after no task, and counts here, where it earns most."), {program});
}

QString MarkingText::unused(const QStringList& programs)
{
    return programs.isEmpty() ? QString() : fillIn(tr("Counted for no task: %1."), {listText(programs)});
}

QString MarkingText::team(const QString& name)
{
    return name.isEmpty() ? name : fillIn(tr("This is the work of %1."), {name});
}

QString MarkingText::overridden(double automatic)
{
    return fillIn(tr("The points were set by hand; the cases give %1."), {GradeText::points(automatic)});
}

QString MarkingText::comment(const QString& text)
{
    return text.isEmpty() ? text : fillIn(tr("Comment: %1"), {text});
}

QString MarkingText::changedSinceOverride()
{
    return tr("The program or its task's points have changed since the points were set.");
}

QString MarkingText::changedSinceComment()
{
    return tr("A program has changed since the comment was written.");
}

QString MarkingText::withoutRow(const QStringList& students)
{
    return aboutAll(tr("Kept, but without effect, since the student or the task is gone: points or comments for %1."),
                    students);
}

QString MarkingText::otherName(const QString& student, const QString& number, const QString& listed)
{
    return fillIn(tr("No grade for “%1”: the worksheet has the number %2 for “%3”. Download the worksheet and the zip "
                     "from the same assignment, or enter this grade by hand."),
                  {student, number, listed});
}

QString MarkingText::alikeTeams(const QString& folder, const QStringList& teams)
{
    return fillIn(tr("No grade for “%1”: Moodle gives that name to the folders of %2. Rename a team and download both "
                     "files again, or enter these grades by hand."),
                  {folder, listText(teams)});
}

QString MarkingText::severalClaims(const QString& row, const QStringList& folders)
{
    return fillIn(tr("No grade for “%1”: the work of %2 fits it equally. Enter this grade by hand."),
                  {row, listText(folders)});
}

QString MarkingText::earlierComments(const QStringList& students)
{
    return aboutAll(tr("Older feedback could not be told from your own words, and is kept. Read the comments for %1."),
                    students);
}

QString MarkingText::noCommentColumn()
{
    return tr("No column for feedback comments was recognised, so only the grades are filled in.");
}

QString MarkingText::uploadOrder()
{
    return tr("In Moodle, upload the worksheet first and the feedback zip second. After the zip, Moodle takes the "
              "worksheet's rows for outdated and skips them.");
}

QString MarkingText::teamsInFeedback()
{
    return tr("Older versions of Moodle take a team's number in a feedback zip for a participant's. Check the names "
              "that Moodle lists before you confirm that upload.");
}

} // namespace tapedeck
