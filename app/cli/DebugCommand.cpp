#include "Commands.h"

#include "DebugKeyboard.h"
#include "DebugReplies.h"
#include "LineEditor.h"
#include "Messages.h"
#include "ProgramOptions.h"
#include "Streams.h"

#include "files/ProgramFile.h"
#include "machine/Options.h"

#include <utility>

namespace tapedeck::cli {
namespace {

class DebugCommand : public Subcommand {
public:
    [[nodiscard]] std::string name() const override { return "debug"; }
    [[nodiscard]] std::string summary() const override { return "Step through a program, forwards and backwards"; }

    void declare(Arguments& arguments) override
    {
        m_options.declareProgram(arguments);
        m_options.declareMachine(arguments);
        m_options.declareRun(arguments);
        arguments.flag("--json", "Answer each command with one line of JSON", m_isJson);
        arguments.option("--history", "MIB", "The memory for going back; 256 by default", m_historySize);
    }

    ExitStatus run() override
    {
        if (m_options.file() == "-")
            throw Refusal(ProblemKind::Message,
                          {"debug reads its commands from standard input, so the program cannot come from there"});
        const auto loaded = m_options.load();
        if (!loaded)
            return Malformed;
        const auto data = m_options.input(*loaded->program);
        HistoryOptions history{.engine = m_options.engine()};
        if (m_historySize)
            history.budget = numberInRange("--history", *m_historySize, 1, 1 << 20) * limits::mebibyte;
        Session session({.foreground = [&](StepCount) { return mayGoOn(session.debugger()); }, .history = history});
        session.setProgram(*loaded);
        session.setInput({.data = data.value_or(InputData{}), .asksAtEnd = !data && !m_isJson});
        session.marks().set(m_options.marks(*loaded->program));
        session.restart();
        DebugKeyboard::catchControlC();
        converse(session);
        return Success;
    }

private:
    bool mayGoOn(const Debugger& debugger)
    {
        showNewOutput(debugger);
        const bool isInterrupted = DebugKeyboard::takeControlC();
        m_isInLine = m_isInLine || (isInterrupted && showsPrompts()); // The terminal has echoed ^C.
        return !isInterrupted;
    }

    void converse(Session& session)
    {
        const auto load = [this](const std::string& path) {
            const auto [text, format] =
                readProgram(QString::fromStdString(path), QString::fromStdString(m_options.encoding().value_or("")));
            return loadText(text, format, m_options.settings());
        };
        DebugShell shell(session, {load, [&](StepCount) { return mayGoOn(session.debugger()); }});
        if (!m_isJson)
            writeReadableReply(m_output, session, {}, {});
        std::optional<LineEditor> editor;
        if (showsPrompts() && platform::File(platform::File::Output).isTerminal())
            editor.emplace(m_keyboard, shell);
        std::string previous;
        for (std::string line; readCommand(editor, line); previous = line) {
            // As in other debuggers, an empty line at the prompt repeats a move.
            line = line.empty() && m_repeats ? previous : line;
            const Reply reply = shell.execute(line);
            while (session.state() == RunState::AwaitingInput)
                askForInput(session);
            m_repeats = showsPrompts() && reply.kind == Reply::Moved;
            showNewOutput(session.debugger());
            endLine();

            if (m_isJson)
                writeJsonReply(m_output, session, reply);
            else
                writeReadableReply(m_output, session, reply, line);
            if (reply.kind == Reply::Quit)
                break;
        }
        m_output.flush();
    }

    [[nodiscard]] bool showsPrompts() const { return !m_isJson && DebugKeyboard::isTerminal(); }

    DebugKeyboard::Typed readLine(std::string_view prompt, std::string& line)
    {
        m_output.write(showsPrompts() ? prompt : "");
        m_output.flush();
        const auto typed = m_keyboard.readLine(line);
        m_output.write(showsPrompts() && typed != DebugKeyboard::Line ? "\n" : "");
        return typed;
    }

    bool readCommand(std::optional<LineEditor>& editor, std::string& line)
    {
        m_output.flush();
        auto typed = DebugKeyboard::ControlC;
        while (typed == DebugKeyboard::ControlC)
            typed = editor ? editor->readLine(line) : readLine(LineEditor::prompt, line);
        return typed == DebugKeyboard::Line;
    }

    void askForInput(Session& session)
    {
        showNewOutput(session.debugger());
        endLine();
        std::string line;
        const auto typed = readLine("(input for the program; Ctrl+D ends it) ", line);
        if (typed == DebugKeyboard::Line)
            session.sendInput(line + '\n');
        else if (typed == DebugKeyboard::End)
            session.endInput();
        else
            session.pause();
    }

    /// At a prompt, output is shown when it is first written.
    void showNewOutput(const Debugger& debugger)
    {
        const std::string_view fresh = takeNewOutput(debugger, m_shown);
        if (m_isJson || fresh.empty())
            return;
        m_output.write(fresh);
        m_output.flush();
        m_isInLine = fresh.back() != '\n';
    }

    void endLine()
    {
        if (std::exchange(m_isInLine, false))
            m_output.write("\n");
    }

    ProgramOptions m_options;
    bool m_isJson = false;
    Argument m_historySize;
    DebugKeyboard m_keyboard;
    FileSink m_output;
    std::uint64_t m_shown = 0;
    bool m_isInLine = false;
    bool m_repeats = false;
};

} // namespace

std::unique_ptr<Subcommand> makeDebugCommand()
{
    return std::make_unique<DebugCommand>();
}

} // namespace tapedeck::cli
