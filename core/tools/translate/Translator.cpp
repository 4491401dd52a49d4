#include "tools/translate/Translator.h"

#include "tools/translate/CommentText.h"
#include "tools/translate/Language.h"
#include "tools/translate/MachineFacts.h"

#include <algorithm>

namespace tapedeck {
namespace {

using namespace translation;

std::string filledIn(std::string_view pattern, std::string_view amount, char sign)
{
    std::string text;
    for (const char character : pattern) {
        if (character == '$')
            text += amount;
        else
            text += character == '~' ? sign : character;
    }
    return text;
}

class Writer {
public:
    Writer(const LoadedProgram& loaded, const Language& language, bool literal, OutputSink& text)
        : m_program(*loaded.program)
        , m_settings(loaded.settings)
        , m_language(language)
        , m_spelling(language.spelling(m_settings))
        , m_statements(statementsOf(loaded, literal))
        , m_parts(splitIntoParts(m_statements, language.limits))
        , m_text(text)
        , m_lines(m_program.size())
    {
    }

    std::vector<std::uint32_t> run(const std::optional<InputData>& input) &&
    {
        Facts facts = factsOf(m_settings, input, m_statements);
        m_language.addFacts(facts, m_settings, input.value_or(InputData{}));
        addPartFacts(facts);
        append(expand(m_language.prologue, facts));
        for (std::size_t number = 0; number < m_parts.size(); ++number) {
            if (number > 0)
                append(expand(m_language.nextPart, headingFacts(number)));
            writePart(number);
        }
        append(expand(m_language.epilogue, facts));
        return std::move(m_lines);
    }

private:
    [[nodiscard]] std::size_t groupOf(std::size_t part) const
    {
        return m_language.partsPerGroup == 0 ? 0 : part / m_language.partsPerGroup;
    }

    void addPartFacts(Facts& facts) const
    {
        constexpr std::size_t depthOfAnyStack = 500;
        if (const std::size_t depth = callDepth(m_parts); depth > depthOfAnyStack)
            facts["callDepth"] = std::to_string(depth);
        if (groupOf(m_parts.size() - 1) > 0)
            facts["inGroup"];
        for (std::size_t number = 1; number < m_parts.size(); ++number)
            facts["parts"] += (number == 1 ? "part" : ",\n    part") + std::to_string(number) + "(void)";
    }

    [[nodiscard]] Facts headingFacts(std::size_t part) const
    {
        Facts facts{{"number", std::to_string(part)}};
        if (groupOf(part) != groupOf(part - 1))
            facts["group"] = std::to_string(groupOf(part));
        if (groupOf(part - 1) > 0)
            facts["inGroup"];
        return facts;
    }

    void append(std::string_view text)
    {
        m_text.write(text);
        m_nextLine += std::count(text.begin(), text.end(), '\n');
    }

    void writeLine(std::string_view code, TextRange comment = {})
    {
        if (code.empty() && comment.length() == 0)
            return;
        m_line.assign(4 * std::size_t(m_language.indent + m_depth), ' ').append(code);
        if (comment.length() > 0) {
            m_line.append(code.empty() ? "" : "  ").append(m_language.commentStart);
            m_line += m_language.comment(printable(m_program.source.text(comment)));
        }
        append(m_line += '\n');
        m_blockIsEmpty = m_blockIsEmpty && code.empty();
    }

    void endBlock()
    {
        if (m_blockIsEmpty)
            writeLine(m_language.emptyBlock);
        m_blockIsEmpty = false;
    }

    void writePart(std::size_t number)
    {
        m_blockIsEmpty = true;
        auto inner = m_parts.begin() + number + 1;
        for (std::size_t index = m_parts[number].begin; index < m_parts[number].end;) {
            if (inner == m_parts.end() || inner->begin != index) {
                writeStatement(m_statements[index++]);
                continue;
            }
            const std::size_t callee = inner - m_parts.begin();
            const std::string group = groupOf(callee) > 0 ? "Parts" + std::to_string(groupOf(callee)) + "." : "";
            writeLine(ended(group + "part" + std::to_string(callee) + "()"));
            index = inner->end;
            inner = std::partition_point(inner, m_parts.end(), [&](const Part& part) { return part.begin < index; });
        }
        endBlock();
    }

    void writeStatement(const Statement& statement)
    {
        const bool closes = statement.does(Action::Close);
        if (closes) {
            endBlock();
            --m_depth;
        }
        const std::uint32_t line =
            closes && m_spelling.loopClose.empty() ? m_lines[m_program.partners[statement.pc]] : m_nextLine;
        std::fill_n(m_lines.begin() + statement.pc, statement.count, line);
        writeLine(codeOf(statement), statement.comment);
        if (statement.does(Action::Open)) {
            ++m_depth;
            m_blockIsEmpty = true;
        }
    }

    [[nodiscard]] std::string ended(std::string code) const { return std::move(code.append(m_language.statementEnd)); }

    [[nodiscard]] std::string codeOf(const Statement& statement) const
    {
        if (statement.kind == Statement::Commands)
            return codeOfCommands(m_program.info(statement.pc), statement.count);
        if (statement.kind == Statement::Clear)
            return ended("data[ptr] = 0");
        return statement.kind == Statement::Mark ? ended("dump()") : "";
    }

    [[nodiscard]] std::string codeOfCommands(const CommandInfo& command, Pc count) const
    {
        switch (command.action) {
        case Action::Move:
            return change("move(~$)", command, count);
        case Action::Add:
            return change(m_spelling.add, command, count);
        case Action::Write:
            return call("output");
        case Action::Read:
            return call("input");
        case Action::Open:
            return std::string(m_spelling.loopOpen);
        case Action::Close:
            return std::string(m_spelling.loopClose);
        case Action::Push:
            return call("push");
        case Action::Pop:
            return call("pop");
        }
        return {};
    }

    [[nodiscard]] std::string call(const std::string& function) const
    {
        return ended((m_settings.maxSteps == 0 ? "" : "steps(1); ") + function + "()");
    }

    /// Under a step limit, `steps(n)` gives how many of n commands may still run.
    [[nodiscard]] std::string change(std::string_view pattern, const CommandInfo& command, Pc count) const
    {
        const std::int64_t each = std::abs(command.amount);
        std::string amount = std::to_string(each * count);
        if (m_settings.maxSteps != 0)
            amount = (each == 1 ? "" : std::to_string(each) + " * ") + "steps(" + std::to_string(count) + ")";
        std::string code = filledIn(pattern, amount, command.amount < 0 ? '-' : '+');
        if (const std::size_t plus = code.find("(+"); plus != std::string::npos)
            code.erase(plus + 1, 1);
        return ended(std::move(code));
    }

    const Program& m_program;
    const Settings& m_settings;
    const Language& m_language;
    const Spelling m_spelling;
    const std::vector<Statement> m_statements;
    const std::vector<Part> m_parts;
    OutputSink& m_text;
    std::string m_line;
    std::vector<std::uint32_t> m_lines;
    std::uint32_t m_nextLine = 1;
    int m_depth = 0;
    bool m_blockIsEmpty = false;
};

} // namespace

Translation translate(const LoadedProgram& loaded, const TranslationOptions& options)
{
    StringSink text;
    std::vector<std::uint32_t> lines = translate(loaded, options, text);
    return {std::move(text.bytes), std::move(lines)};
}

std::vector<std::uint32_t> translate(const LoadedProgram& loaded, const TranslationOptions& options, OutputSink& text)
{
    static_cast<void>(loaded.start()); // Refuses errors, and presets that do not fit.
    std::optional<InputData> input = options.input ? options.input : loaded.program->input;
    if (input)
        input->bytes = InputNewlines(loaded.settings.newline).convert(input->bytes, true);
    const Language* const languages[] = {&cLanguage, &javaLanguage, &pythonLanguage};
    return Writer(loaded, *languages[static_cast<std::size_t>(options.target)], options.literal, text).run(input);
}

} // namespace tapedeck
