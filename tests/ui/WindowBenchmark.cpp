// Usage: window-benchmark [LONG-RUNNING-PROGRAM]
// Times the real window from a key or a request to the painted result. It uses the display if there is one.
// The CPU time is that of the window's thread.

#include "User.h"

#include "bench/Suite.h"

#include <QApplication>

#include <cstdio>

using namespace tapedeck;
using namespace tapedeck::bench;
using namespace tapedeck::test;

namespace {

void timeStart(State& state)
{
    QProcess child;
    timed(state, [&] {
        child.start(QCoreApplication::applicationFilePath(), {"--start-only"});
        child.waitForReadyRead();
    });
    child.waitForFinished();
}

void addLargeFile(Suite& suite, const std::string& shape, const QByteArray& text)
{
    const auto empty = suite.fixture([] { return std::make_unique<User>(""); });
    suite.addSampled("Open " + shape, 3, [=](State& state) {
        User& user = empty();
        user.workspace().close(user.workspace().current());
        user.settle();
        const QString path = writeFile(user.folder, "large.b", text);
        timed(state, [&] {
            user.workspace().open(path);
            user.settle();
        });
    });
    const auto opened = suite.fixture([=] {
        auto user = std::make_unique<User>(text);
        const auto middle = static_cast<Offset>(text.size() / 2);
        user->editor().select({middle, middle});
        user->settle();
        return user;
    });
    suite.addSampled("A keystroke, " + shape, 101, [=](State& state) {
        User& user = opened();
        timed(state, [&] { user.type("+"); });
    });
    suite.addSampled("A step, " + shape, 101, [=, isFirst = true](State& state) mutable {
        User& user = opened();
        if (isFirst)
            user.press("Ctrl+F10");
        isFirst = false;
        timed(state, [&] { user.press("F11"); });
    });
}

void addPause(Suite& suite, const QByteArray& program)
{
    const auto opened = suite.fixture([=] {
        auto user = std::make_unique<User>(program);
        if (!program.contains('.'))
            user->press("F5");
        return user;
    });
    suite.addSampled("Pause " + program.toStdString(), 15, [=](State& state) {
        User& user = opened();
        User::tap("F5");
        QTest::qWait(300);
        timed(state, [&] { user.press("F6"); });
    });
}

void addRun(Suite& suite, const QString& path)
{
    const auto opened = suite.fixture([=] { return std::make_unique<User>(contentOf(path)); });
    const Body plain = [=](State& state) { timed(state, [&] { runCli({"run", path}); }); };
    const Body inWindow = [=](State& state) {
        User& user = opened();
        timed(state, [&] { user.press("F5"); });
        state.SetLabel(user.status().toStdString());
    };
    suite.addInTurn({{"tapedeck-cli run", plain}, {"the IDE", inWindow}}, 7);
    suite.addFigure("the IDE / tapedeck-cli run",
                    [&suite] { return suite.median("the IDE", "wall") / suite.median("tapedeck-cli run", "wall"); });
}

} // namespace

int main(int argc, char** argv)
{
    if (qEnvironmentVariableIsEmpty("DISPLAY"))
        User::useVirtualScreen();
    const QApplication application(argc, argv);
    Suite suite(argc, argv, Suite::CpuTime::OfThread);
    const QString argument = argc > 1 ? QString::fromLocal8Bit(argv[1]) : QString();
    if (argument == "--start-only") {
        const User user;
        return std::puts("shown") < 0 || std::fflush(stdout) != 0 ? 1 : 0;
    }
    suite.addSampled("Start to the first window", 7, timeStart);
    const QByteArray line = "++++[->+++>++<<]>>[-<+>]<[-]<++[->+<]>[-]<+++[->++<]>[-]<>+<+>-<-++--";
    addLargeFile(suite, "2 MB in lines", (line + '\n').repeated(30'000));
    addLargeFile(suite, "2 MB in one line", line.repeated(30'400));
    addLargeFile(suite, "16 MiB in lines", (line + '\n').repeated(235'000));
    for (const char* program : {"+[]", "+[+.-]"})
        addPause(suite, program);
    if (!argument.isEmpty())
        addRun(suite, argument);
    return suite.run();
}
