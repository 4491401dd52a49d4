#include "support/Process.h"
#include "support/Scenarios.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QTest>

using namespace tapedeck::test;

namespace {

QString commandFor(const Act& act)
{
    const QString at = QString::number(act.at);
    if (act.kind == Act::Break)
        return "break 1:" + at + (act.text.isEmpty() ? "" : " if " + act.text);
    if (act.kind == Act::Watch)
        return "watch " + at;
    if (act.kind == Act::BreakOutput)
        return "break-output " + act.text;
    if (act.kind == Act::Set || act.kind == Act::SetRefused)
        return "set " + at + ' ' + act.text;
    return QStringList{"continue", "reverse-continue", "step", "back", "next", "out"}[act.kind - Act::Continue];
}

/// A client of `tapedeck-cli dap` that waits for each answer.
class AdapterClient {
public:
    explicit AdapterClient(const QString& path, const QByteArray& input)
        : m_path(path)
    {
        m_process.start(TAPEDECK_CLI, {"dap"});
        ask("initialize");
        ask("launch", {{"program", path}, {"input", QString(input)}, {"stopOnEntry", true}, {"stopAtEnd", true}});
        move("configurationDone");
    }
    ~AdapterClient()
    {
        m_process.closeWriteChannel();
        m_process.waitForFinished();
    }

    /// False if it is refused.
    bool perform(const Act& act)
    {
        const QString cell = QString("[%1]").arg(act.at);
        m_stop = {};
        if (act.kind == Act::Break) {
            m_breakpoints.append(QJsonObject{{"line", 1}, {"column", act.at}, {"condition", act.text}});
            return ask("setBreakpoints", {{"source", QJsonObject{{"path", m_path}}}, {"breakpoints", m_breakpoints}});
        }
        if (act.kind == Act::Watch) {
            ask("dataBreakpointInfo", {{"name", cell}});
            m_watches.append(QJsonObject{{"dataId", m_answer.value("dataId")}});
            return ask("setDataBreakpoints", {{"breakpoints", m_watches}});
        }
        if (act.kind == Act::BreakOutput)
            return ask("evaluate", {{"expression", commandFor(act)}, {"context", "repl"}});
        if (act.kind == Act::Set || act.kind == Act::SetRefused)
            return ask("setVariable", {{"variablesReference", 2}, {"name", cell}, {"value", act.text}});
        const QStringList moves{"continue", "reverseContinue", "stepIn", "stepBack", "next", "stepOut"};
        return move(moves[act.kind - Act::Continue]);
    }

    int valueOf(const QString& expression)
    {
        return ask("evaluate", {{"expression", expression}}) ? m_answer.value("result").toString().toInt() : -1;
    }

    [[nodiscard]] QString cause() const
    {
        const QString reason = m_stop["reason"].toString();
        if (m_stop["description"].toString().contains("output break"))
            return "output";
        if (reason == "data breakpoint")
            return "watch";
        return reason == "step" ? QString() : reason;
    }

private:
    bool ask(const QString& command, const QJsonObject& arguments = {})
    {
        const QJsonObject request{
            {"seq", ++m_sent}, {"type", "request"}, {"command", command}, {"arguments", arguments}};
        const QByteArray content = QJsonDocument(request).toJson();
        m_process.write("Content-Length: " + QByteArray::number(content.size()) + "\r\n\r\n" + content);
        const QJsonObject response = waitFor("type", "response");
        m_answer = response["body"].toObject();
        return response["success"].toBool();
    }

    bool move(const QString& command)
    {
        if (ask(command))
            m_stop = waitFor("event", "stopped").value("body").toObject();
        return !m_stop.isEmpty();
    }

    /// Empty if the adapter falls silent.
    QJsonObject waitFor(const QString& key, const QString& value)
    {
        while (true) {
            const qsizetype begin = m_unread.indexOf("\r\n\r\n") + 4;
            const qsizetype length = m_unread.left(begin).mid(qstrlen("Content-Length:")).trimmed().toInt();
            if (length > 0 && m_unread.size() >= begin + length) {
                QJsonObject message = QJsonDocument::fromJson(m_unread.mid(begin, length)).object();
                m_unread.remove(0, begin + length);
                if (message.value(key) == value)
                    return message;
            } else if (m_process.waitForReadyRead(60'000)) {
                m_unread += m_process.readAll();
            } else {
                return {};
            }
        }
    }

    QString m_path;
    QProcess m_process;
    QByteArray m_unread;
    int m_sent = 0;
    QJsonObject m_answer;
    QJsonObject m_stop;
    QJsonArray m_breakpoints;
    QJsonArray m_watches;
};

} // namespace

/// The scenarios through `debug` and `dap`. The window goes through them in `tests/ui`.
class FacesTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase_data()
    {
        QTest::addColumn<FaceScenario>("scenario");
        for (const FaceScenario& scenario : faceScenarios())
            QTest::newRow(scenario.name) << scenario;
    }

    void inDebug()
    {
        QFETCH_GLOBAL(FaceScenario, scenario);
        QByteArray commands;
        for (const Act& act : scenario.acts)
            commands += commandFor(act).toUtf8() + '\n';
        const Outcome outcome =
            runCli({"debug", "--json", "-e", scenario.program, "--input", scenario.input}, commands);
        const QByteArrayList replies = outcome.out.trimmed().split('\n');
        QCOMPARE(replies.size(), scenario.acts.size());
        for (qsizetype index = 0; index < replies.size(); ++index)
            QCOMPARE(replies[index].contains("\"error\""), scenario.acts[index].kind == Act::SetRefused);

        const QJsonObject last = QJsonDocument::fromJson(replies.back()).object();
        QCOMPARE(last["cause"].toString(), scenario.cause);
        if (scenario.step)
            QCOMPARE(last["step"].toInt(-1), scenario.step);
        QCOMPARE(last["ptr"].toInt(-1), scenario.pointer);
        for (qsizetype cell = 0; cell < scenario.cells.size(); ++cell)
            QCOMPARE(last["cells"][cell].toInt(), scenario.cells[cell]);
    }

    void inDap()
    {
        QFETCH_GLOBAL(FaceScenario, scenario);
        const QTemporaryDir folder;
        AdapterClient client(writeFile(folder, "program.b", scenario.program), scenario.input);
        for (const Act& act : scenario.acts)
            QCOMPARE(client.perform(act), act.kind != Act::SetRefused);

        QCOMPARE(client.cause(), scenario.cause);
        if (scenario.step)
            QCOMPARE(client.valueOf("step"), scenario.step);
        QCOMPARE(client.valueOf("ptr"), scenario.pointer);
        for (qsizetype cell = 0; cell < scenario.cells.size(); ++cell)
            QCOMPARE(client.valueOf(QString("[%1]").arg(cell)), scenario.cells[cell]);
    }
};

QTEST_GUILESS_MAIN(FacesTest)
#include "FacesTest.moc"
