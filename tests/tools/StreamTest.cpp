#include "tools/stream/Stream.h"
#include "engine/Generators.h"
#include "engine/Property.h"
#include "support/Process.h"
#include "tools/Runs.h"
#include "tools/format/Formatter.h"

#include <QStringEncoder>
#include <QTcpServer>
#include <QTcpSocket>
#include <QTest>

#include <future>

using namespace tapedeck;
using namespace tapedeck::test;

namespace {

constexpr int patience = 60'000;

class PiecesOf : public CodeSource {
public:
    PiecesOf(std::string_view text, std::size_t length)
        : m_text(text)
        , m_length(length)
    {
    }

    std::string_view read() override
    {
        const std::string_view piece = m_text.substr(0, m_length);
        m_text.remove_prefix(piece.size());
        return piece;
    }

private:
    std::string_view m_text;
    std::size_t m_length;
};

struct Streamed {
    Streamed(std::string_view text, std::size_t pieceLength, const Settings& settings = {}, InputData data = {},
             const StreamOptions& options = {})
        : code(text, pieceLength)
        , input(std::move(data))
        , result(runStream(code, {input, output}, settings, options))
    {
    }

    [[nodiscard]] QString places() const
    {
        QStringList words;
        for (const Problem& problem : result.problems) {
            const Place place = result.piece.placeOf(problem.range.value_or(TextRange{}).begin);
            words += QString("%1:%2").arg(place.line).arg(place.column);
        }
        return words.join(' ');
    }

    PiecesOf code;
    StoredInput input;
    StringSink output;
    StreamResult result;
};

std::string withComments(const std::string& text, const Dialect& dialect)
{
    std::string result = pickOf<std::string>({"", "#!/bin/x -y [\n", "#! \t/x -\n", "#! ", "#!", "#"});
    for (const char character : text) {
        result += character;
        if (character != 'O' && character != 'o' && character != 'k' && oneIn(6))
            result +=
                pickOf<std::string>({"\n", "\r\n", "\r", "ü", "😀", "#", "#!/", "O", dialect.inlineBang ? "/" : "x!"});
        if (dialect.comments && character != 'O' && character != 'o' && character != 'k' && oneIn(9))
            result += pickOf<std::string>({"//\n", "// ]Ook! #+!\r", "///[\r\n"});
        if (character == '[' && oneIn(4))
            result += "\n!\n";
    }
    return result + pickOf<std::string>({"", "\n ! \n]+.", "\n!", " /!-.", "//-."});
}

/// One HTTP exchange: the body of the request is the code, and the body of the response is the output.
class Exchange : public CodeSource, public OutputSink {
public:
    explicit Exchange(QTcpSocket& socket)
        : m_socket(socket)
    {
        for (QByteArray line; line != "\r\n" && (socket.canReadLine() || socket.waitForReadyRead(patience));) {
            line = socket.canReadLine() ? socket.readLine().toLower() : QByteArray();
            if (line.startsWith("content-length:"))
                m_unread = line.mid(line.indexOf(':') + 1).trimmed().toLongLong();
        }
        socket.write("HTTP/1.1 200 OK\r\nConnection: close\r\n\r\n");
    }

    std::string_view read() override
    {
        m_socket.flush();
        if (m_unread > 0 && m_socket.bytesAvailable() == 0)
            m_socket.waitForReadyRead(patience);
        m_code = m_socket.read(m_unread).toStdString();
        m_unread -= std::ssize(m_code);
        return m_code;
    }

    void write(std::string_view bytes) override { m_socket.write(bytes.data(), std::ssize(bytes)); }

private:
    QTcpSocket& m_socket;
    qint64 m_unread = 0;
    std::string m_code;
};

/// Serves one request on a port of the system's choice; 0 if there is none.
void serveOnce(std::promise<quint16>& port)
{
    QTcpServer server;
    server.listen(QHostAddress::LocalHost);
    port.set_value(server.serverPort());
    if (!server.waitForNewConnection(patience))
        return;
    QTcpSocket& socket = *server.nextPendingConnection();
    Exchange exchange(socket);
    StoredInput noInput;
    runStream(exchange, {noInput, exchange}, settingsOf("max-steps=1000000"));
    socket.flush();
    socket.disconnectFromHost();
}

QByteArray readUpTo(QIODevice& device, const QByteArray& ending)
{
    QByteArray bytes = device.readAll();
    while (!bytes.endsWith(ending) && device.waitForReadyRead(patience))
        bytes += device.readAll();
    return bytes;
}

} // namespace

class StreamTest : public QObject {
    Q_OBJECT
private slots:
    void agreesWithAWholeRun()
    {
        QVERIFY(holdsFor(500, [] {
            Scenario scenario = *scenarios();
            Settings& settings = scenario.settings;
            settings.dialect.bf2 = false;
            settings.dialect.hash = oneIn(3);
            settings.dialect.comments = oneIn(3);
            settings.dialect.inlineBang = oneIn(3);
            settings.maxSteps = settings.maxSteps == 0 ? 100'000 : settings.maxSteps;
            if (oneIn(3)) {
                settings.dialect.syntax = Syntax::Ook;
                scenario.text = toUtf8(convert(*load(fromUtf8(scenario.text)).program, Syntax::Ook));
            }
            const std::string text = withComments(scenario.text, settings.dialect);
            const LoadedProgram loaded = load(fromUtf8(text), settings);
            RC_PRE(!loaded.program->hasErrors());
            const PlainRun whole(loaded, scenario.input);
            const Streamed streamed(text, pickOf({1, 2, 7, 1000}), settings, scenario.input, {.inputIsGiven = true});

            RC_ASSERT(streamed.output.bytes == whole.output);
            Machine machine = streamed.result.machine;
            machine.registers.pc += streamed.result.piece.firstPc;
            if (machine.fault && whole.machine.fault)
                machine.fault->range = whole.machine.fault->range;
            RC_ASSERT(difference(machine, whole.machine) == "");
            RC_ASSERT((streamed.result.end == StreamResult::Finished) == whole.machine.isFinished());
            if (!whole.machine.isFinished()) {
                const Place place = loaded.program->placeOf(whole.machine.registers.pc);
                RC_ASSERT(streamed.places().toStdString()
                          == std::to_string(place.line) + ':' + std::to_string(place.column));
            }
        }));
    }

    void readsEachSpellingOfOokAsAWholeRunDoes()
    {
        for (const char* text :
             {"\uFEFF.. !? !\n!\n?! .. !.", "oook. OOK. ook! ook?\n!\nook! ook! ook? ook! ook. ook. ook! ook.",
              "ook. ook. Ook. Ook. ook. ook. Ook! Ook. ook! ook."}) {
            for (const int pieceLength : {1, 1000}) {
                const Streamed streamed(text, pieceLength, settingsOf("syntax=ook"));
                QCOMPARE(streamed.result.end, StreamResult::Finished);
                QCOMPARE(streamed.output.bytes, "\1");
            }
        }
    }

    void runsWhatPrecedesAnError_data()
    {
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("settings");
        QTest::addColumn<QString>("places");
        QTest::newRow("close") << "+.\r\nü😀].]"
                               << ""
                               << "2:3";
        QTest::newRow("open") << "+.[.\n[[-]"
                              << ""
                              << "1:3 2:1";
        QTest::newRow("open after a bang") << "+.[.\n!\n"
                                           << ""
                                           << "1:3";
        QTest::newRow("too deep") << "+." + QString(1'000'001, '[') << ""
                                  << "1:1000003";
        QTest::newRow("lone word") << "Ook. Ook. Ook! Ook. Ook!"
                                   << "syntax=ook"
                                   << "1:21";
        QTest::newRow("no command") << "Ook. Ook. Ook! Ook. Ook! Ook? Ook? Ook?"
                                    << "syntax=ook"
                                    << "1:31";
    }

    void runsWhatPrecedesAnError()
    {
        QFETCH(QString, text);
        QFETCH(QString, settings);
        QFETCH(QString, places);
        const std::string code = text.toStdString();
        for (const int pieceLength : {1, 1000}) {
            const Streamed streamed(code, pieceLength, settingsOf(settings));
            QCOMPARE(streamed.result.end, StreamResult::Malformed);
            QCOMPARE(streamed.output.bytes, "\1");
            QCOMPARE(streamed.places(), places);
        }
    }

    void marksSurviveACut()
    {
        std::vector<StepCount> steps;
        const auto note = [&](const Machine& machine, const StreamPiece&) { steps.push_back(machine.registers.step); };
        const Streamed streamed("# ++ # x[#-]#", 1, settingsOf("extensions=hash"), {}, {.onMark = note});
        QCOMPARE(steps, (std::vector<StepCount>{0, 2, 3, 5, 7}));
    }

    void warnsAsForAWholeText()
    {
        for (const char* text : {"+\n !\n-.", "[ 3+−2 ]+[-][.…]+[−-]"}) {
            const Outcome whole = runCli({"run", "-e", text});
            QCOMPARE(whole.err.count("warning"), 1);
            QCOMPARE(runCli({"run", "--stream", "-e", text}).err.split('\n').front(), whole.err.split('\n').front());
        }
    }

    void compilesOnlyWhatRunsLong()
    {
        QCOMPARE(Streamed(repeated("+++[>+<-]", 5000), 9).result.fastestUsed, EngineKind::Step);
        const Streamed slow("-[-]", 1, settingsOf("cell-bits=32"));
        QCOMPARE(slow.result.machine.registers.step, StepCount{1} << 33);
        QVERIFY(Streamed("-[>-[.-]<-]", 1).result.fastestUsed != EngineKind::Step);
    }

    void canBeCancelled()
    {
        QCOMPARE(Streamed("+[]", 1, {}, {}, {.keepGoing = [calls = 0]() mutable { return ++calls < 3; }}).result.end,
                 StreamResult::Cancelled);
    }

    void refusesWhatNeedsTheWholeText()
    {
        const Outcome bf2 = runCli({"run", "--stream", "--profile", "bf2", "-e", ",.(3)"});
        QCOMPARE(bf2.exitCode, 2);
        QVERIFY(bf2.err.contains("trailing list"));
        const Outcome bang = runCli({"run", "--stream", "-"}, ",.\n !\nx");
        QCOMPARE(bang.exitCode, 2);
        QVERIFY(bang.err.startsWith("<stdin>:2:2: error: A ! section"));
        QCOMPARE(runCli({"run", "--stream", "-", "--input", "y"}, ",.\n!\nx.").out, "y");
    }

    void commandLineReportsAsForAWholeFile()
    {
        const QTemporaryDir folder;
        const QString text = QString("+>-ü😀 <\r\n").repeated(9000) + "😀+−.<";
        for (const char* encoding : {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE"}) {
            const QString file =
                writeFile(folder, "p.b", QStringEncoder(encoding, QStringEncoder::Flag::WriteBom)(text));
            const QStringList arguments{"run", file, "--profile", "classic", "--dump-state", folder.filePath("state")};
            const Outcome whole = runCli(arguments);
            const QByteArray state = contentOf(folder.filePath("state"));
            const Outcome streamed = runCli(arguments + QStringList{"--stream"});
            QCOMPARE(streamed.exitCode, 1);
            QCOMPARE(streamed.out, whole.out);
            QCOMPARE(streamed.err, whole.err);
            QCOMPARE(contentOf(folder.filePath("state")), state);
        }
        QCOMPARE(runCli({"run", "-", "--stream"}, QByteArray("+\0\x2B\x4E.\0", 6)).out, "\1");
        QCOMPARE(runCli({"run", "-", "--stream", "--encoding", "Shift_JIS"}, "+\x83\x5B.").out, "\1");
        const QByteArray legacy = runCli({"run", "-", "--stream"}, "\xE4\xF6]").err;
        QVERIFY(legacy.startsWith("<stdin>:1:3: error:") && legacy.contains("--encoding"));
    }

    void outputAppearsBeforeTheTextEnds()
    {
        QProcess process;
        process.start(TAPEDECK_CLI, {"run", "-", "--stream"});
        process.write("++++++++[>++++++++<-]>+.[");
        QCOMPARE(readUpTo(process, "A"), "A");
        process.write("+.>]");
        QCOMPARE(readUpTo(process, "B"), "B");
        process.closeWriteChannel();
        QVERIFY(process.waitForFinished(patience));
        QCOMPARE(process.exitCode(), 0);
    }

    void servesHttpOnLoopback()
    {
        std::promise<quint16> port;
        const auto server = std::async(std::launch::async, serveOnce, std::ref(port));
        const quint16 ownPort = port.get_future().get();
        QVERIFY(ownPort != 0);
        QTcpSocket client;
        client.connectToHost(QHostAddress::LocalHost, ownPort);
        QVERIFY(client.waitForConnected(patience));

        const QByteArray first = "++++++++[>+++++++++<-]>.";
        const QByteArray second = "+.";
        client.write("POST / HTTP/1.1\r\nHost: localhost\r\nContent-Length: "
                     + QByteArray::number((first + second).size()) + "\r\n\r\n" + first);
        QCOMPARE(readUpTo(client, "\r\n\r\nH"), "HTTP/1.1 200 OK\r\nConnection: close\r\n\r\nH");
        client.write(second);
        QCOMPARE(readUpTo(client, "I"), "I");
    }
};

QTEST_GUILESS_MAIN(StreamTest)
#include "StreamTest.moc"
