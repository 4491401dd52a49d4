// The part of Lesson for a program's own cases.

#include "model/Lesson.h"

#include "files/CaseJson.h"
#include "files/ProgramCases.h"
#include "model/Tab.h"
#include "tools/exercise/OwnCases.h"

namespace tapedeck {

void Lesson::loadOwnCases(Tab& tab, Preferences& preferences)
{
    if (tab.task())
        return;
    Exercise own = readOwnCases(tab.file().path(), tab.document().cases(), tab.document().ownSettings());
    own.texts.names = tab.document().marks().names;
    tab.setLesson(std::make_unique<Lesson>(tab, preferences, std::move(own), QString()));
}

void Lesson::keepCase(Tab& tab, const QString& name)
{
    const auto refuse = [](const QString& reason) { throw Refusal(ProblemKind::Message, {reason.toStdString()}); };
    const SessionModel& session = tab.session();
    const Transcript& transcript = session.transcript();
    if (!session.isLive() || session.frame().snapshot.status != Status::Finished)
        refuse(tr("Run the program to its end first. The case then expects the output of that run."));
    if (transcript.begin > 0 || std::ssize(transcript.output) > limits::mebibyte)
        refuse(tr("This output is too long to be kept here. Save it beside the program, with the ending .out."));
    if (tab.document().cases().size() >= static_cast<qsizetype>(limits::exerciseCases))
        refuse(tr("A program can have at most %1 cases.").arg(limits::exerciseCases));

    ExerciseCase kept{.settings = tab.document().settings(), .input = session.input()};
    kept.output = convertOutput(transcript.output, kept.settings.newline);
    kept.settings.maxSteps = generousLimit(session.frame().step());
    if (kept.input.numbers.empty())
        kept.input.bytes += transcript.typed;
    else
        std::ranges::transform(transcript.typed, std::back_inserter(kept.input.numbers),
                               [](unsigned char byte) { return byte; });
    QJsonObject stored = caseToJson(kept, tab.document().ownSettings());
    if (!name.isEmpty())
        stored["name"] = name;
    tab.document().setCases(tab.document().cases() + stored);
}

} // namespace tapedeck
