#include "run/Worker.h"
#include "console/ConsoleRows.h"
#include "machine/Loader.h"

#include <QTest>

#include <random>

using namespace tapedeck;

namespace {

/// Plays the GUI thread's part.
class Client {
public:
    explicit Client(const std::u16string& code)
        : m_worker(load(code).start(), StoredInput({}, Newline::Raw, StoredInput::Afterwards::Wait), {}, [this] {
            const std::lock_guard lock(m_mutex);
            ++m_calls;
            m_called.notify_one();
        })
    {
    }

    Worker* operator->() { return &m_worker; }
    void resume()
    {
        m_worker.move([](Debugger& debugger, const Monitor& monitor) { return debugger.run({}, monitor); },
                      Worker::Pace::Run);
    }
    void goTo(StepCount step)
    {
        m_worker.move([step](Debugger& debugger, const Monitor& monitor) { return debugger.goTo(step, monitor); },
                      Worker::Pace::Search);
    }

    /// Waits for the next frame, and says whether it reflects every request.
    bool collect()
    {
        std::unique_lock lock(m_mutex);
        m_called.wait(lock, [this] { return m_calls > 0; });
        --m_calls;
        lock.unlock();
        Worker::Results results = m_worker.collect();
        frame = results.frame.value();
        transcript.apply(frame.output);
        refusals.insert(refusals.end(), results.refusals.begin(), results.refusals.end());
        return results.isComplete;
    }

    void settle()
    {
        while (!collect() || frame.activity == Activity::Running) { }
    }

    Frame frame;
    Transcript transcript;
    std::vector<Problem> refusals;

private:
    std::mutex m_mutex;
    std::condition_variable m_called;
    int m_calls = 0;
    Worker m_worker;
};

QString textOf(const ConsoleRows& rows)
{
    QStringList lines;
    for (int row = 0; row < rows.count(); ++row) {
        lines << QString();
        for (const Glyph& glyph : rows.glyphs(row))
            lines.back() += glyph.text;
    }
    return lines.join('|');
}

} // namespace

class WorkerTest : public QObject {
    Q_OBJECT

private slots:
    void goesOnWhenInputArrives()
    {
        Client client(u",+.");
        client.resume();
        client.settle();
        QCOMPARE(client.frame.activity, Activity::WaitingForInput);
        client->change([](Debugger& debugger) { debugger.input().append("a"); });
        client.settle();
        QCOMPARE(client.transcript.output, "b");
    }

    void aRefusalLeavesTheRunUsable()
    {
        Client client(u"++");
        client->edit({0, 256});
        client.goTo(2);
        client.settle();
        QCOMPARE(client.refusals.size(), 1);
        QCOMPARE(client.frame.snapshot.cells[0], 2);
    }

    void survivesAStormOfRequests()
    {
        Client client(u"+[>+.<]");
        std::mt19937 random(7);
        for (int request = 0; request < 400; ++request) {
            switch (random() % 5) {
            case 0:
                client.resume();
                break;
            case 1:
                client->cancel();
                break;
            case 2:
                client.goTo(random() % 100'000);
                break;
            case 3:
                client->setViewport({.tapeCells = static_cast<int>(random() % 30)});
                break;
            default:
                client->setViewport({});
                client.collect();
            }
        }
        client->cancel();
        client->setViewport({});
        client.goTo(2 + 5 * 77);
        client.settle();
        QCOMPARE(client.frame.snapshot.cells[1], 77);
    }

    void aFloodStaysBoundedAndWhole()
    {
        Client client(u"+[>+.<]");
        client.resume();
        while (client.frame.snapshot.registers.outputWritten < limits::consoleBytes + 2 * limits::mebibyte)
            client.collect();
        client->cancel();
        client.settle();
        const Transcript& transcript = client.transcript;
        QCOMPARE(transcript.end(), client.frame.snapshot.registers.outputWritten);
        QVERIFY(std::ssize(transcript.output) >= limits::consoleBytes);
        QVERIFY(std::ssize(transcript.output) <= limits::consoleBytes + limits::mebibyte);
        for (std::size_t index = 0; index < transcript.output.size(); index += 4099)
            QCOMPARE(transcript.output[index], static_cast<char>(transcript.begin + index + 1));
    }

    void theConsoleLosesNothingOfALongOutput()
    {
        const QString line = QString("ä€x").repeated(1500);
        Transcript transcript;
        transcript.apply({0, (line + '\n').repeated(10).toStdString()});
        transcript.echo("typed\n");
        transcript.apply({transcript.end(), (line + '\n').repeated(10).toStdString()});
        ConsoleRows rows;
        rows.update(transcript, false, ConsoleRows::widest);
        QCOMPARE(textOf(rows).remove('|'), (line + ' ').repeated(10) + "typed " + (line + ' ').repeated(10));
    }

    void theConsoleDecodesAcrossWrites()
    {
        const std::string bytes = "abcdefg\xe2\x82\xac\xff\r\nx\r\xf0\x9f\x99\x82";
        Transcript transcript;
        ConsoleRows rows;
        for (const char byte : bytes) {
            transcript.apply({transcript.end(), {byte}});
            rows.update(transcript, false, 8);
        }
        QCOMPARE(textOf(rows), "abcdefg€|\\xff |x\\r🙂");
    }
};

QTEST_GUILESS_MAIN(WorkerTest)
#include "WorkerTest.moc"
