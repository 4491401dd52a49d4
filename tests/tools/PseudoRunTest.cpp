#include "debug/Condition.h"
#include "engine/Generators.h"
#include "engine/Property.h"
#include "language/Unicode.h"
#include "tools/pseudo/PseudoCode.h"

#include <QTest>

using namespace tapedeck;
using namespace tapedeck::test;

namespace {

/// Follows the text of pseudo-code line by line. It knows nothing of how that was made.
class Reader {
public:
    Reader(const PseudoCode& code, const Scenario& scenario)
        : m_machine(load(u",", scenario.settings).start())
        , m_pointer(scenario.settings.pointer)
        , m_input(scenario.input)
    {
        for (std::size_t number = 0; number < code.size(); ++number) {
            const QString line = QString::fromStdString(code.text(number)).trimmed();
            m_stop = code.line(number).isStop ? std::optional(code.line(number).commands.begin) : std::nullopt;
            const qsizetype brace = line.indexOf('{');
            if (line.startsWith("//"))
                continue;
            if (line.startsWith("write") || brace < 0 || !line.endsWith('}')) {
                add(line);
                continue;
            }
            add(line.left(brace + 1));
            add(line.mid(brace + 1).chopped(1).trimmed());
            add("}");
        }
        RC_ASSERT(m_open.empty());
    }

    /// Up to the next line that is a stop, whose pc it gives.
    std::optional<Pc> advance()
    {
        for (int fuel = 1'000'000; m_at < m_lines.size(); --fuel) {
            RC_ASSERT(fuel > 0);
            if (m_lines[m_at].stop && !std::exchange(m_hasStopped, true))
                return m_lines[m_at].stop;
            m_hasStopped = false;
            execute(m_lines[m_at++]);
        }
        return std::nullopt;
    }

    void compareWith(const Debugger& debugger) const
    {
        const Machine& expected = debugger.machine();
        CellRange cells = expected.tape.visited();
        cells.include(m_machine.tape.visited());
        for (CellIndex cell = cells.first; cell <= cells.last; ++cell) {
            if (m_machine.tape.at(cell) != expected.tape.at(cell))
                RC_FAIL("Cell " + std::to_string(cell) + " differs at step " + std::to_string(debugger.step()));
        }
        RC_ASSERT(m_machine.registers.inputRead == expected.registers.inputRead);
        RC_ASSERT(m_machine.registers.readsPastEnd == expected.registers.readsPastEnd);
        RC_ASSERT(m_output.bytes == debugger.history().output().bytes().substr(0, expected.registers.outputWritten));
    }

private:
    struct Line {
        QString text;
        std::optional<Pc> stop;
        std::size_t partner = 0;
    };

    void add(const QString& text)
    {
        m_lines.push_back({text, std::exchange(m_stop, std::nullopt)});
        if (text.startsWith('}')) {
            m_lines.back().partner = m_open.back();
            m_lines[m_open.back()].partner = m_lines.size() - 1;
            m_open.pop_back();
        }
        if (text.endsWith('{'))
            m_open.push_back(m_lines.size() - 1);
    }

    [[nodiscard]] Integer valueOf(QString text) const
    {
        text.replace("ptr", '(' + QString::number(m_pointer) + ')');
        return parseCondition(text.toStdString()).value(m_machine.tape, 0, 0);
    }

    [[nodiscard]] CellIndex indexOf(const QString& cell) const
    {
        const CellIndex index = valueOf(cell.mid(1).chopped(1)).toInt64().value_or(0);
        const std::int64_t size = m_machine.settings.tapeSize;
        return m_machine.settings.tapeEdge == TapeEdge::Wrap ? (index % size + size) % size : index;
    }

    void store(CellIndex cell, Integer value)
    {
        if (m_machine.settings.wraps())
            value = value.lowBits() & m_machine.tape.format().largest;
        // A loop that is skipped still has its assignments, which may name a cell that is off the tape.
        if (value != m_machine.tape.at(cell))
            m_machine.setCell(cell, value);
    }

    void writeText(const std::string& text)
    {
        for (std::size_t at = 1; at + 1 < text.size(); ++at) {
            char byte = text[at];
            if (byte == '\\' && text[++at] == 'x') {
                byte = static_cast<char>(std::stoi(text.substr(at + 1, 2), nullptr, 16));
                at += 2;
            } else if (byte == '\\') {
                byte = "\n\t\r\\\""[std::string_view("ntr\\\"").find(text[at])];
            }
            m_output.bytes += byte;
        }
    }

    void execute(const Line& line)
    {
        const QString word = line.text.section(' ', 0, 0);
        const QString rest = line.text.section(' ', 1);
        if (word == "while" || word == "if") {
            m_at = valueOf(rest.chopped(1)).isZero() ? line.partner + 1 : m_at;
        } else if (line.text == "} else {") {
            m_at = line.partner + 1;
        } else if (word == "}") {
            const QString& header = m_lines[line.partner].text;
            if (header.startsWith("while") && !valueOf(header.mid(6).chopped(1)).isZero())
                m_at = line.partner + 1;
        } else if (word == "write" && rest.startsWith('"')) {
            writeText(rest.toStdString());
        } else if (word == "write") {
            m_output.bytes += static_cast<char>(valueOf(rest).lowBits());
        } else if (word == "read") {
            m_machine.setPointer(indexOf(rest));
            m_machine.registers.pc = 0;
            RC_ASSERT(executeCommand(m_machine, {m_input, m_output}));
        } else if (word == "push") {
            m_stack.push_back(valueOf(rest));
        } else if (word == "pop") {
            store(indexOf(rest), m_stack.back());
            m_stack.pop_back();
        } else if (!word.isEmpty()) {
            assign(line.text);
        }
    }

    void assign(const QString& text)
    {
        const qsizetype equals = text.indexOf('=');
        const QString target = text.left(equals - 1).trimmed();
        const QString right = text.mid(equals + 1);
        const Integer value = valueOf(text[equals - 1] == ' ' ? right : target + text[equals - 1] + '(' + right + ')');
        if (target == "ptr")
            m_pointer = value.toInt64().value_or(0);
        else
            store(indexOf(target), value);
    }

    Machine m_machine; ///< Its program is one `,`.
    CellIndex m_pointer;
    StoredInput m_input;
    StringSink m_output;
    std::vector<Integer> m_stack;
    std::vector<Line> m_lines;
    std::vector<std::size_t> m_open;
    std::optional<Pc> m_stop;
    std::size_t m_at = 0;
    bool m_hasStopped = false;
};

/// Idioms on a few cells, so that there is much to fold.
std::string crowdedProgram()
{
    std::string text;
    std::int64_t at = 0;
    const auto put = [&](std::int64_t cell, std::string_view code) {
        text.append(std::abs(cell - at), cell < at ? '<' : '>') += code;
        at = cell;
    };
    std::vector<std::pair<std::int64_t, std::int64_t>> open;
    for (auto pieces = pick(1, 16); pieces > 0 || !open.empty(); --pieces) {
        const std::int64_t cell = pick(0, 4);
        const std::int64_t other = (cell + pick(1, 4)) % 5;
        const std::int64_t kind = pieces > 0 ? pick(0, 9) : 9;
        if (kind < 4) {
            put(cell, pickOf({"+", "+++", "-", ",", ",", ".", "[-]", "++.--", "+.", "[>]<"}));
        } else if (kind < 7) {
            put(cell, pickOf({"[-", "[-", "[-", "[+"}));
            put(other, pickOf({"+", "+", "++", "-"}));
            put((cell + pick(1, 4)) % 5, pickOf({"", "+"}));
            put(cell, "]");
            if (kind == 6) {
                put(other, "[-");
                put(cell, "+");
                put(other, "]");
            }
        } else if (kind < 9) {
            const bool hasElse = oneIn(3);
            put(other, hasElse ? "[-]+" : "");
            put(cell, "[");
            open.emplace_back(cell, hasElse ? other : -1);
        } else if (!open.empty()) {
            const auto [own, flag] = open.back();
            open.pop_back();
            if (flag >= 0)
                put(flag, "-");
            put(own, flag >= 0 || oneIn(3) ? "[-]]" : "-]");
            if (flag >= 0) {
                put(flag, "[.");
                open.emplace_back(flag, -1);
            }
        }
    }
    return text;
}

} // namespace

class PseudoRunTest : public QObject {
    Q_OBJECT

private slots:
    /// At each stop and at the end, and there are no stops but those that a step by statement finds in both directions.
    void agreesWithTheStepper()
    {
        int finished = 0;
        QVERIFY(holdsFor(4000, [&] {
            Scenario scenario = *scenarios();
            if (!oneIn(3)) {
                scenario.text = crowdedProgram();
                scenario.settings.memory.resize(oneIn(3) ? scenario.settings.memory.size() : 0);
            }
            RC_LOG() << scenario << '\n';
            Debugger debugger(scenario.start(), StoredInput(scenario.input), {.engine = {EngineKind::Step}});
            if (debugger.goTo(5000) != StopReason::Finished)
                return;
            ++finished;
            const PseudoCode code = PseudoCode::of(load(fromUtf8(scenario.text), scenario.settings)).value();
            Reader reader(code, scenario);
            debugger.goTo(0);
            std::vector<StepCount> stops;
            for (std::optional<Pc> stop = reader.advance(); stop; stop = reader.advance()) {
                RC_ASSERT(debugger.machine().registers.pc == *stop);
                reader.compareWith(debugger);
                stops.push_back(debugger.step());
                debugger.run(code.goalOfStep(debugger.machine()));
            }
            if (stops.empty())
                debugger.run();
            RC_ASSERT(debugger.machine().isFinished());
            reader.compareWith(debugger);
            for (int count = 0; count < 12 && !stops.empty(); ++count, stops.pop_back()) {
                code.stepBack(debugger);
                RC_ASSERT(debugger.step() == stops.back());
            }
        }));
        QVERIFY2(finished > 1000, QByteArray::number(finished));
    }
};

QTEST_APPLESS_MAIN(PseudoRunTest)
#include "PseudoRunTest.moc"
