#include "Commands.h"

#include "LineEditor.h"
#include "ProgramOptions.h"
#include "Streams.h"

#include "files/ProgramFile.h"
#include "machine/Options.h"
#include "platform/Terminal.h"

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
            throw usageError("debug reads its commands from standard input, so the program cannot come from there");
        const auto loaded = m_options.load();
        if (!loaded)
            return Malformed;
        const auto data = m_options.input(*loaded->program);
        HistoryOptions history{.engine = m_options.engine()};
        if (m_historySize)
            history.budget = numberInRange("--history", *m_historySize, 1, 1 << 20) * limits::mebibyte;
        Session session({.foreground = [this](StepCount) { return mayGoOn(); },
                         .print = [this](std::string_view output) { show(output); },
                         .history = history});
        session.setProgram(*loaded);
        session.setInput({.data = data.value_or(InputData{}), .asksAtEnd = !data && !m_isJson});
        session.marks().set(m_options.marks(*loaded->program));
        session.restart();
        platform::catchControlC();
        converse(session);
        return Success;
    }

private:
    bool mayGoOn()
    {
        const bool isInterrupted = platform::takeControlC();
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
        DebugShell shell(session, load);
        if (!m_isJson)
            m_output.write(readableReply(session, {Reply::State}, {}));
        LineReader editor;
        if (showsPrompts() && platform::File(platform::File::Output).isTerminal())
            editor = makeLineEditor(m_keyboard, shell);
        // As in other debuggers, an empty line at the prompt repeats a move.
        std::string lastMove;
        for (std::string line; readCommand(editor, line);) {
            if (line.empty())
                line = lastMove;
            const Reply reply = shell.execute(line);
            while (session.state() == RunState::AwaitingInput || session.state() == RunState::Running)
                feed(session);
            lastMove = showsPrompts() && reply.kind == Reply::Moved ? line : "";
            endLine();

            if (m_isJson)
                writeJsonReply(m_output, session, reply);
            else
                m_output.write(readableReply(session, reply, line));
            if (reply.kind == Reply::Quit)
                break;
        }
        m_output.flush();
    }

    [[nodiscard]] bool showsPrompts() const { return !m_isJson && m_keyboard.isTerminal(); }

    DebugKeyboard::Typed readLine(std::string_view prompt, std::string& line)
    {
        m_output.write(showsPrompts() ? prompt : "");
        m_output.flush();
        const auto typed = m_keyboard.readLine(line);
        m_output.write(showsPrompts() && typed != DebugKeyboard::Line ? "\n" : "");
        return typed;
    }

    bool readCommand(const LineReader& editor, std::string& line)
    {
        m_output.flush();
        auto typed = DebugKeyboard::ControlC;
        while (typed == DebugKeyboard::ControlC)
            typed = editor ? editor(line) : readLine(debugPrompt, line);
        return typed == DebugKeyboard::Line;
    }

    /// Asks for a line if the program waits for one, and else lets it go on with the last.
    void feed(Session& session)
    {
        if (session.state() == RunState::Running)
            return session.proceed();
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

    void show(std::string_view fresh)
    {
        if (m_isJson || fresh.empty())
            return;
        m_output.write(fresh);
        m_output.flush();
        m_isInLine = fresh.back() != '\n';
    }

    void endLine()
    {
        m_output.write(m_isInLine ? "\n" : "");
        m_isInLine = false;
    }

    ProgramOptions m_options;
    bool m_isJson = false;
    Argument m_historySize;
    DebugKeyboard m_keyboard;
    FileSink m_output;
    bool m_isInLine = false;
};

} // namespace

std::unique_ptr<Subcommand> makeDebugCommand()
{
    return std::make_unique<DebugCommand>();
}

} // namespace tapedeck::cli
