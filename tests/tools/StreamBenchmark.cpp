// Pipes generated code into `tapedeck-cli run - --stream`, checks its output, and gives its time and peak memory.
// Usage: stream-benchmark [MEGABYTES]

#include "bench/Suite.h"
#include "support/Paths.h"

#include <QCoreApplication>
#include <QProcess>

#include <random>
#include <sys/resource.h>

using namespace tapedeck::bench;

namespace {

constexpr qsizetype megabyte = 1'000'000;

/// A megabyte of rows, small loops and comments, and one long loop. It adds to cell 1, prints that, and ends on cell 0.
QByteArray makeBlock(std::minstd_rand& random, std::uint8_t& sum)
{
    QByteArray code = "-[>>-[>+>+<<-]>[-]>[-]<<<<-]";
    while (code.size() < megabyte - 100) {
        const qsizetype rounds = 1 + random() % 5;
        const qsizetype amount = 1 + random() % 9;
        code.append(rounds, '+').append("[>").append(amount, '+').append("<-]");
        code.append(random() % 4 == 0 ? " and so on\n" : ">>+<<");
        sum += rounds * amount;
    }
    return code.append(">.<").leftJustified(megabyte);
}

void stream(int megabytes)
{
    QProcess process;
    process.setProcessChannelMode(QProcess::ForwardedErrorChannel);
    process.start(tapedeck::test::cliPath(), {"run", "-", "--stream", "--stats"});

    std::minstd_rand random;
    std::uint8_t sum = 0;
    QByteArray expected;
    for (int block = 0; block < megabytes; ++block) {
        process.write(makeBlock(random, sum));
        expected += static_cast<char>(sum);
        while (process.bytesToWrite() > 0 && process.waitForBytesWritten(-1)) { }
    }
    process.closeWriteChannel();
    if (!process.waitForFinished(-1) || process.exitCode() != 0 || process.readAllStandardOutput() != expected)
        throw std::runtime_error("The run failed, or its output is wrong.");
}

} // namespace

int main(int argc, char** argv)
{
    Suite suite(argc, argv);
    const QCoreApplication application(argc, argv);
    const int megabytes = QCoreApplication::arguments().value(1, "1000").toInt();
    suite.add(std::to_string(megabytes) + " MB of code", [=](State& state) {
        timed(state, [=] { stream(megabytes); });
        rusage usage{};
        getrusage(RUSAGE_CHILDREN, &usage);
        state.counters["peak_MB"] = static_cast<double>(usage.ru_maxrss) * 1024 / megabyte;
    });
    return suite.run();
}
