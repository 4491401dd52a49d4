#include "Commands.h"
#include "Messages.h"
#include "ProgramOptions.h"
#include "Streams.h"

#include "files/Bytes.h"
#include "files/ProgramCases.h"
#include "files/ProgramFile.h"
#include "tools/exercise/OwnCases.h"
#include "wording/VerdictText.h"

#include <QDirIterator>
#include <iostream>

namespace tapedeck::cli {
namespace {

QStringList programsIn(const QString& folder)
{
    QStringList programs;
    for (QDirIterator files(diskPath(folder), QDir::Files, QDirIterator::Subdirectories); files.hasNext();) {
        if (const QString path = files.next(); isProgramName(path))
            programs << QDir::cleanPath(path);
    }
    programs.sort();
    return programs;
}

class TestCommand : public Subcommand {
public:
    [[nodiscard]] std::string name() const override { return "test"; }
    [[nodiscard]] std::string summary() const override { return "Run programs on their own cases"; }

    void declare(Arguments& arguments) override
    {
        arguments.list("PATH", "Programs, and folders of them", m_paths);
        arguments.option("--encoding", "NAME", "The programs' encoding, if it is not detected", m_encoding);
        m_options.declareMachine(arguments);
    }

    ExitStatus run() override
    {
        std::string lack;
        for (const std::string& argument : m_paths) {
            const QString path = QString::fromStdString(argument);
            if (QFileInfo(diskPath(path)).isDir()) {
                for (const QString& program : programsIn(path))
                    test(program);
            } else if (!test(path)) {
                readProgram(path, textOf(m_encoding)); // It may not be there at all.
                lack = QFileInfo(path).completeBaseName().toStdString();
                std::cerr << printable(argument) << ": warning: It has no case\n";
            }
        }
        if (m_passed + m_failed == 0) {
            const std::string name = lack.empty() ? "NAME" : lack;
            throw usageError("No case was found. Put the expected output in " + name + ".out and any input in " + name
                             + ".in, or keep a case in the IDE");
        }
        print(std::to_string(m_passed) + " passed, " + std::to_string(m_failed) + " failed\n");
        return m_failed == 0 ? Success : RunFault;
    }

private:
    /// False if it has no case.
    bool test(const QString& path)
    {
        const QString sidecarPath = Sidecar::pathFor(path);
        const Sidecar sidecar = QFileInfo::exists(diskPath(sidecarPath)) ? Sidecar::read(sidecarPath) : Sidecar();
        Exercise own = readOwnCases(path, sidecar.cases, settingsFor(path.toStdString(), sidecar, {}));
        if (own.cases.empty())
            return false;
        for (ExerciseCase& one : own.cases) {
            // A case's own cells and limit outlive the choice of a profile.
            Settings settings = m_options.overriding(one.settings);
            if (settings.memory.empty())
                settings.memory = one.settings.memory;
            if (!m_options.setsStepLimit())
                settings.maxSteps = one.settings.maxSteps;
            one.settings = settings;
        }
        const ExerciseResult result = checkOwnCases(own, readProgram(path, textOf(m_encoding)).text.toStdU16String());
        for (std::size_t index = 0; index < own.cases.size(); ++index) {
            const CaseResult& outcome = result.cases[index];
            if (outcome.verdict == Verdict::Passed) {
                ++m_passed;
                continue;
            }
            ++m_failed;
            const QString text = VerdictText::caseTitle(own.texts, index) + ": "
                + VerdictText::ownFailure(own, index, outcome, sidecar.names, Reader::CommandLine);
            print(printable(fileAndPlace(path.toStdString(), outcome.place) + ": " + text.toStdString()) + '\n');
        }
        return true;
    }

    ProgramOptions m_options;
    std::vector<std::string> m_paths;
    Argument m_encoding;
    int m_passed = 0;
    int m_failed = 0;
};

} // namespace

std::unique_ptr<Subcommand> makeTestCommand()
{
    return std::make_unique<TestCommand>();
}

} // namespace tapedeck::cli
