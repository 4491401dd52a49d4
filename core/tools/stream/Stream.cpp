#include "tools/stream/Stream.h"

#include "engine/Engine.h"
#include "language/Limits.h"
#include "language/Ook.h"
#include "language/Parser.h"
#include "language/Unicode.h"
#include "tools/stream/Scanner.h"

#include <algorithm>

namespace tapedeck {
namespace {

using streaming::Scanner;

/// However much the source gives, this many bytes are parsed and run at a time.
constexpr std::size_t sliceBytes = 1 << 14;
/// Offsets have 32 bits.
constexpr std::size_t mostHeld = std::size_t{1} << 30;

/// The length of `bytes` without a last character that is cut off.
std::size_t wholeCharacters(std::string_view bytes)
{
    for (std::size_t at = bytes.size() - std::min<std::size_t>(bytes.size(), 3); at < bytes.size(); ++at) {
        if (readUtf8(bytes.substr(at)).status == Utf8Character::Incomplete)
            return at;
    }
    return bytes.size();
}

class Streamer {
public:
    Streamer(CodeSource& code, Io io, const Settings& settings, const StreamOptions& options)
        : m_code(code)
        , m_io(io)
        , m_options(options)
        , m_dialect(settings.dialect)
        , m_scanner(m_dialect)
        , m_result{StreamResult::Finished, Machine(std::make_shared<Program>(), settings)}
        , m_nextCell(m_result.machine.cell().isZero() ? FirstCell::Zero : FirstCell::NotZero)
    {
    }

    StreamResult run() &&
    {
        if (m_dialect.syntax == Syntax::Ook)
            findOokSpelling();
        while (m_scanner.state() == Scanner::State::Reading && m_result.end == StreamResult::Finished) {
            readSlice();
            // Parsed now, while the text before an error is still there to be quoted.
            const bool hasErrors = m_scanner.state() == Scanner::State::Malformed
                || (m_scanner.state() != Scanner::State::Reading && m_scanner.isUnfinished());
            const StreamPiece all = hasErrors ? pieceOf(m_scanner.held()) : StreamPiece{};
            if (!m_scanner.complete().empty() && !runComplete())
                break;
            if (hasErrors)
                endWithErrors(all);
            else if (m_scanner.state() == Scanner::State::EndedAtBang)
                endAtBang();
            else if (m_scanner.held().size() > mostHeld)
                endWithLargeLoop();
        }
        if (m_result.end == StreamResult::Finished && m_owesMark && m_options.onMark)
            m_options.onMark(m_result.machine, m_result.piece);
        return std::move(m_result);
    }

private:
    /// Reads ahead until an exact word settles it, or else the whole text does, if that is within the limit for one.
    void findOokSpelling()
    {
        bool hasExactWord = false;
        while (!hasExactWord && !m_hasSourceEnded && std::ssize(m_readAhead) <= limits::programBytes) {
            const std::size_t from = m_readAhead.size() - std::min<std::size_t>(m_readAhead.size(), ookWordLength);
            const std::string_view more = m_code.read();
            m_hasSourceEnded = more.empty();
            m_readAhead += more;
            hasExactWord = findOokWord(fromUtf8(std::string_view(m_readAhead).substr(from)), 0).has_value();
        }
        m_unread = m_readAhead;
        OokSpelling spelling = OokSpelling::Exact;
        if (!hasExactWord) {
            const std::u16string text = fromUtf8(m_unread.substr(m_unread.starts_with("\xEF\xBB\xBF") ? 3 : 0));
            const StreamPiece whole{.program = std::make_shared<Program>(parse(text, m_dialect)), .origin = {2, 1}};
            spelling = whole.program->sections.ookSpelling;
            warn(whole, ProblemKind::OokWithoutCommands);
        }
        m_dialect.ookSpelling = spelling;
        m_scanner = Scanner(m_dialect);
    }

    void readSlice()
    {
        if (m_unread.empty() && !m_hasSourceEnded)
            m_unread = m_code.read();
        if (m_unread.empty()) {
            m_scanner.feed(fromUtf8(m_bytes));
            return m_scanner.finish();
        }
        m_bytes += m_unread.substr(0, sliceBytes);
        m_unread.remove_prefix(std::min(sliceBytes, m_unread.size()));
        const std::size_t length = wholeCharacters(m_bytes);
        m_scanner.feed(fromUtf8(std::string_view(m_bytes).substr(0, length)));
        m_bytes.erase(0, length);
    }

    /// The extra first line carries a `#` over from the piece before, and keeps the text from starting with `#!/`.
    [[nodiscard]] StreamPiece pieceOf(std::u16string_view text) const
    {
        Dialect dialect = m_dialect;
        dialect.bang = dialect.inlineBang = false;
        std::u16string whole = m_owesMark ? u"#\n" : u"\n";
        whole += text;
        return {std::make_shared<Program>(parse(std::move(whole), dialect, m_nextCell)), m_nextPc, m_nextPlace};
    }

    bool runComplete()
    {
        m_result.piece = pieceOf(m_scanner.complete());
        m_scanner.dropComplete();
        const Program& program = *m_result.piece.program;
        m_owesMark = !program.hashMarks.empty() && program.hashMarks.back() == program.size();
        m_hasRead = m_hasRead || std::ranges::count(program.commands, Command::Input) > 0;
        if (program.size() > 0)
            m_nextCell = program.commands.back() == Command::Close ? FirstCell::Zero : FirstCell::NotZero;
        m_nextPc += program.size();
        m_nextPlace = m_result.piece.placeOf(program.source.size());
        warn(m_result.piece, ProblemKind::Lookalike);

        Machine& machine = m_result.machine;
        machine.program = m_result.piece.program;
        machine.registers.pc = 0;
        if (!execute(machine)) {
            m_result.end = StreamResult::Cancelled;
        } else if (const auto problem = machine.problem()) {
            m_result.end = machine.status() == Status::Fault ? StreamResult::Fault : StreamResult::Limit;
            m_result.problems = {*problem};
        }
        return m_result.end == StreamResult::Finished;
    }

    /// Only the kind that this piece can vouch for: signs of BF2, for one, mean something only in a whole text.
    void warn(const StreamPiece& piece, ProblemKind kind)
    {
        for (const Problem& problem : piece.program->problems) {
            if (problem.kind == kind && m_options.onWarning && m_warnings++ < limits::listedProblems)
                m_options.onWarning(problem, piece);
        }
    }

    /// A piece is compiled only once stepping has cost about as much as compiling would. False if cancelled.
    bool execute(Machine& machine)
    {
        constexpr StepCount stepsWorthOneCommand = 256;
        constexpr StepCount stepsWorthAnEngine = 1 << 15;
        const StepCount stepsBefore = machine.registers.step;
        const StepCount slowSteps = stepsWorthAnEngine + stepsWorthOneCommand * machine.program->size();
        Probes probes;
        for (const Pc pc : machine.program->hashMarks)
            probes.addTrap({pc});
        Engine engine({.kind = EngineKind::Step});
        bool isSlow = true;

        for (bool isAtMark = isTrapped(machine, probes); machine.status() == Status::Paused;) {
            if (isAtMark && m_options.onMark)
                m_options.onMark(machine, m_result.piece);
            if (isSlow && machine.registers.step - stepsBefore >= slowSteps) {
                engine = Engine(m_options.engine);
                isSlow = false;
            }
            const Budget budget{.slice = isSlow ? std::min<StepCount>(slowSteps, 1 << 20) : 1 << 26};
            isAtMark = engine.advance(machine, m_io, budget, probes) == StopReason::Breakpoint;
            m_result.fastestUsed = std::max(m_result.fastestUsed, engine.fastestUsed());
            if (m_options.keepGoing && !m_options.keepGoing())
                return false;
        }
        return true;
    }

    void endWithErrors(const StreamPiece& piece)
    {
        // Loops that are open at another error might yet have been closed.
        const bool sawAll = m_scanner.state() != Scanner::State::Malformed;
        m_result.end = StreamResult::Malformed;
        m_result.piece = piece;
        std::ranges::copy_if(piece.program->problems, std::back_inserter(m_result.problems),
                             [&](const Problem& problem) {
                                 const bool isAboutOpenLoops = problem.kind == ProblemKind::UnmatchedOpen
                                     || problem.kind == ProblemKind::MoreErrors;
                                 return !problem.isWarning() && (sawAll || !isAboutOpenLoops);
                             });
    }

    void endAtBang()
    {
        if (!m_hasRead) {
            // Only what has arrived is looked at: the run is over, and must not wait for more.
            const std::u16string text = u"\n!\n" + m_scanner.takeRest() + fromUtf8(m_unread.substr(0, sliceBytes));
            warn({std::make_shared<Program>(parse(text, m_dialect)), m_nextPc, m_nextPlace}, ProblemKind::BangCutsCode);
        }
        const Registers& registers = m_result.machine.registers;
        if (m_options.inputIsGiven || registers.inputRead + registers.readsPastEnd == 0)
            return;
        m_result.end = StreamResult::Refused;
        endAtHeldText(ProblemKind::StreamWithBang, {});
    }

    void endWithLargeLoop()
    {
        m_result.end = StreamResult::Malformed;
        endAtHeldText(ProblemKind::OpenLoopTooLarge, {std::to_string(mostHeld)});
    }

    void endAtHeldText(ProblemKind kind, std::vector<std::string> values)
    {
        constexpr std::size_t enoughToQuote = 100;
        m_owesMark = false;
        m_result.piece = pieceOf(m_scanner.held().substr(0, enoughToQuote));
        m_result.problems = {{kind, std::move(values), TextRange{1, 2}}};
    }

    CodeSource& m_code;
    Io m_io;
    const StreamOptions& m_options;
    Dialect m_dialect;
    Scanner m_scanner;
    StreamResult m_result;
    FirstCell m_nextCell; ///< Zero only where a loop would be dead.
    std::string m_readAhead;
    std::string_view m_unread;
    bool m_hasSourceEnded = false;
    std::string m_bytes; ///< Between slices, the start of a character.
    std::uint64_t m_nextPc = 0;
    Place m_nextPlace;
    bool m_owesMark = false;
    bool m_hasRead = false; ///< Whether the text so far has a `,`.
    std::int64_t m_warnings = 0;
};

} // namespace

Place StreamPiece::placeOf(Offset offset) const
{
    const Place own = program->source.placeOf(offset);
    return {origin.line + own.line - 2, own.line == 2 ? origin.column + own.column - 1 : own.column};
}

StreamResult runStream(CodeSource& code, Io io, const Settings& settings, const StreamOptions& options)
{
    if (settings.dialect.bf2)
        throw Refusal(ProblemKind::StreamWithBf2);
    return Streamer(code, io, settings, options).run();
}

} // namespace tapedeck
