#include "debug/Condition.h"

#include "debug/NameIndex.h"
#include "language/Limits.h"
#include "language/Problem.h"
#include "language/Unicode.h"

#include <charconv>
#include <span>

namespace tapedeck {
namespace {

using Kind = Expression::Kind;
using CellsByName = std::unordered_map<std::string, CellIndex>;

struct Operator {
    std::u16string_view symbol;
    Kind kind;
    int precedence; ///< 0 for an open bracket.
};

// Longer symbols come before their prefixes.
constexpr Operator binaryOperators[] = {
    {u"||", Kind::Or, 1},       {u"&&", Kind::And, 2},         {u"==", Kind::Equal, 3},
    {u"!=", Kind::NotEqual, 3}, {u"<=", Kind::LessOrEqual, 4}, {u">=", Kind::GreaterOrEqual, 4},
    {u"<", Kind::Less, 4},      {u">", Kind::Greater, 4},      {u"+", Kind::Add, 5},
    {u"-", Kind::Subtract, 5},  {u"%", Kind::Remainder, 6},    {u"*", Kind::Multiply, 6},
    {u"/", Kind::Divide, 6},
};
constexpr Operator prefixes[] = {
    {u"-", Kind::Negate, 7}, {u"!", Kind::Not, 7}, {u"(", Kind::Number, 0}, {u"[", Kind::CellAt, 0}};

/// The shunting-yard algorithm: operators wait on a stack until one that binds less tightly arrives.
class ConditionParser {
public:
    ConditionParser(std::u16string text, const CellsByName& cells)
        : m_text(std::move(text))
        , m_cells(cells)
    {
    }

    Expression run() &&
    {
        if (m_text.size() > limits::conditionLength)
            throw Refusal(ProblemKind::ConditionTooLong, {std::to_string(limits::conditionLength)});
        if (!skipBlanks())
            return {};
        do {
            while (skipBlanks() && readOperator(prefixes, false)) { }
            readValue();
            while (skipBlanks() && (rest()[0] == ')' || rest()[0] == ']'))
                closeBracket();
        } while (readBinaryOperator());
        emitDownTo(1);
        if (!m_waiting.empty())
            refuse(ProblemKind::NeverClosed, m_waiting.back().at, 1);
        return std::move(m_expression);
    }

private:
    struct Waiting {
        Operator what;
        Offset at;
    };

    [[nodiscard]] std::u16string_view rest() const { return std::u16string_view(m_text).substr(m_at); }

    [[noreturn]] void refuse(ProblemKind kind, Offset at, Offset length) const
    {
        throw Refusal(kind, {quotable(m_text.substr(at, length))}, TextRange{at, at + length});
    }

    /// Whether anything follows.
    bool skipBlanks()
    {
        while (m_at < m_text.size() && isBlank(m_text[m_at]))
            ++m_at;
        return m_at < m_text.size();
    }

    [[nodiscard]] Offset wordLength() const
    {
        Offset length = 0;
        while (length < rest().size() && isNameCharacter(rest()[length], false))
            ++length;
        return length;
    }

    void emitDownTo(int precedence)
    {
        for (; !m_waiting.empty() && m_waiting.back().what.precedence >= precedence; m_waiting.pop_back())
            m_expression.terms.push_back({m_waiting.back().what.kind});
    }

    bool readOperator(std::span<const Operator> candidates, bool isBinary)
    {
        for (const Operator& candidate : candidates) {
            if (!rest().starts_with(candidate.symbol))
                continue;
            if (isBinary)
                emitDownTo(candidate.precedence);
            m_waiting.push_back({candidate, m_at});
            m_at += candidate.symbol.size();
            return true;
        }
        return false;
    }

    bool readBinaryOperator()
    {
        if (!skipBlanks())
            return false;
        if (!readOperator(binaryOperators, true))
            refuse(rest()[0] == '=' ? ProblemKind::SingleEquals : ProblemKind::ExpectedOperator, m_at,
                   std::max<Offset>(wordLength(), 1));
        return true;
    }

    void closeBracket()
    {
        emitDownTo(1);
        const bool isIndex = rest()[0] == ']';
        if (m_waiting.empty())
            refuse(ProblemKind::NeverOpened, m_at, 1);
        if (isIndex != (m_waiting.back().what.kind == Kind::CellAt))
            refuse(ProblemKind::NeverClosed, m_waiting.back().at, 1);
        if (isIndex)
            m_expression.terms.push_back({Kind::CellAt});
        m_waiting.pop_back();
        ++m_at;
    }

    void readValue()
    {
        if (rest().starts_with('\''))
            return readCharacter();
        const Offset length = wordLength();
        const std::string word = toUtf8(rest().substr(0, length));
        std::vector<Expression::Term>& terms = m_expression.terms;
        if (length == 0)
            refuse(ProblemKind::ExpectedValue, m_at, rest().empty() ? 0 : 1);
        if (!isNameCharacter(rest()[0], true))
            terms.push_back({Kind::Number, numberIn(word, length)});
        else if (word == "cell" || word == "ptr")
            terms.push_back({word == "cell" ? Kind::Cell : Kind::Pointer});
        else if (word == "step")
            terms.push_back({Kind::Step});
        else if (m_cells.contains(word))
            terms.insert(terms.end(), {{Kind::Number, m_cells.at(word)}, {Kind::CellAt}});
        else
            refuse(ProblemKind::UnknownName, m_at, length);
        m_at += length;
    }

    [[nodiscard]] std::int64_t numberIn(std::string_view word, Offset length) const
    {
        const bool isHex = word.starts_with("0x") || word.starts_with("0X");
        const char* const end = word.data() + word.size();
        std::int64_t number = 0;
        const auto [stop, error] = std::from_chars(word.data() + (isHex ? 2 : 0), end, number, isHex ? 16 : 10);
        if (stop != end || error == std::errc::invalid_argument)
            refuse(ProblemKind::NotANumber, m_at, length);
        if (error != std::errc())
            refuse(ProblemKind::NumberTooLarge, m_at, length);
        return number;
    }

    void readCharacter()
    {
        constexpr std::u16string_view escapes = u"ntr0\\'";
        constexpr char16_t meanings[] = {'\n', '\t', '\r', 0, '\\', '\''};
        const std::u16string_view text = rest();
        const std::size_t escape =
            text.size() > 3 && text[1] == '\\' && text[3] == '\'' ? escapes.find(text[2]) : text.npos;
        if (escape == text.npos && (text.size() < 3 || text[2] != '\''))
            refuse(ProblemKind::BadCharacterLiteral, m_at, 1);
        m_expression.terms.push_back({Kind::Number, escape == text.npos ? text[1] : meanings[escape]});
        m_at += escape == text.npos ? 3 : 4;
    }

    std::u16string m_text;
    const CellsByName& m_cells;
    Offset m_at = 0;
    std::vector<Waiting> m_waiting;
    Expression m_expression;
};

} // namespace

Expression parseCondition(std::string_view text, const CellNames& names)
{
    return NameIndex(names).parseCondition(text);
}

Expression NameIndex::parseCondition(std::string_view text) const
{
    return ConditionParser(fromUtf8(text), m_cells).run();
}

} // namespace tapedeck
