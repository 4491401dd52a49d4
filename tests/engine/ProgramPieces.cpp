#include "engine/ProgramPieces.h"

namespace tapedeck::test {
namespace {

std::string moves(int distance)
{
    return std::string(std::abs(distance), distance < 0 ? '<' : '>');
}

std::string adds(int amount)
{
    return std::string(std::abs(amount), amount < 0 ? '-' : '+');
}

/// Goes to a cell, does something there and comes back.
std::string at(int offset, const std::string& code)
{
    return moves(offset) + code + moves(-offset);
}

std::string joined(std::initializer_list<std::string> parts)
{
    std::string text;
    for (const std::string& part : parts)
        text += part;
    return text;
}

// Several throws in one expression stand in braces, which fix their order.
class Pieces {
public:
    explicit Pieces(std::uint32_t seed)
        : m_dice(seed)
    {
    }

    std::string any()
    {
        using Maker = std::string (Pieces::*)();
        return (
            this->*m_dice.of<Maker>({&Pieces::straight,    &Pieces::straight,  &Pieces::straight, &Pieces::counter,
                                     &Pieces::counter,     &Pieces::linear,    &Pieces::linear,   &Pieces::linear,
                                     &Pieces::scan,        &Pieces::scan,      &Pieces::nested,   &Pieces::walk,
                                     &Pieces::walk,        &Pieces::ladder,    &Pieces::branch,   &Pieces::nearlyBranch,
                                     &Pieces::opening,     &Pieces::opening,   &Pieces::closing,  &Pieces::closing,
                                     &Pieces::countdown,   &Pieces::countdown, &Pieces::copies,   &Pieces::test,
                                     &Pieces::inputOutput, &Pieces::noise,     &Pieces::strided,  &Pieces::far,
                                     &Pieces::periodic}))();
    }

private:
    int sign() { return m_dice.of({1, -1}); }
    int distance(int most)
    {
        const int direction = sign();
        return direction * m_dice.between(1, most);
    }
    /// Now and then as far as the widest loop that is rewritten, or further.
    int offset() { return m_dice.oneIn(150) ? distance(1100) : distance(m_dice.oneIn(6) ? 40 : 3); }
    std::string decrement() { return m_dice.oneIn(4) ? m_dice.of({"+", "--", "---", "+--", "-+-", "+++"}) : "-"; }
    std::string change() { return m_dice.oneIn(10) ? m_dice.of({"+-", "-+", "7", "--+"}) : adds(distance(3)); }
    std::string somewhere(const std::string& code) { return at(offset(), code); }
    std::string nearby(const std::string& code) { return at(distance(3), code); }

    std::string straight() { return m_dice.oneIn(2) ? moves(offset()) : somewhere(change()); }
    std::string counter() { return joined({m_dice.oneIn(3) ? "[-]" : "", adds(m_dice.of({1, 1, 2, 5, 9, 60, -1}))}); }
    std::string opening() { return m_dice.of({"[", "+[", "+[", "+++[", "[-", "++[->", "-[", "+[<"}); }
    std::string closing() { return m_dice.of({"]", "-]", "-]", "<-]", ">]", "<]", "[-]]", "+]"}); }
    std::string inputOutput() { return m_dice.of({".", ".", ".", ".", ",", ",", "{", "{>}", "}", "[.-]"}); }

    std::string noise()
    {
        std::string text;
        for (int count = m_dice.between(1, 8); count > 0; --count)
            text += "+-<>+-<>[]."[m_dice.between(0, 10)];
        return text;
    }

    std::string linear()
    {
        std::string targets;
        for (int count = m_dice.of({0, 1, 1, 1, 2, 2, 3, 8}); count > 0; --count)
            targets += somewhere(m_dice.oneIn(12) ? "" : change());
        return m_dice.oneIn(2) ? joined({"[", decrement(), targets, "]"}) : joined({"[", targets, decrement(), "]"});
    }

    std::string scan() { return "[" + moves(m_dice.oneIn(3) ? distance(10) : offset()) + "]"; }

    /// A counted loop around linear ones, such as a multiplication.
    std::string nested()
    {
        std::string body;
        for (int count = m_dice.between(1, 3); count > 0; --count) {
            const char* const inner = m_dice.of({"[-]", "[-]+++", "+++[->++<]", "[->+>+<<]>>[-<<+>>]<<", "[->+<]", ""});
            body += at(m_dice.between(1, 4), *inner ? inner : linear());
        }
        return joined({m_dice.of({"", "-", "999999"}), "[", body, decrement(), "]"});
    }

    /// A loop that works its way along the tape.
    std::string walk()
    {
        const std::string work = m_dice.oneIn(2) ? change() : m_dice.oneIn(2) ? nearby(linear()) : linear();
        return joined({"[", work, m_dice.oneIn(3) ? nearby(linear()) : "", moves(distance(4)), "]"});
    }

    /// Loops that each hold the next at their end, as in a switch or a decimal carry.
    std::string ladder()
    {
        const std::string rung = joined({"[", decrement(), nearby(change())});
        const bool isRegular = !m_dice.oneIn(3);
        const int rungs = m_dice.between(1, 6);
        std::string text;
        for (int count = 0; count < rungs; ++count)
            text += isRegular ? rung : joined({"[", decrement(), nearby(change())});
        return joined({text, m_dice.oneIn(2) ? linear() : "[" + nearby(change()) + "[-]]", std::string(rungs, ']')});
    }

    /// A loop that runs at most once.
    std::string branch()
    {
        return joined({"[", m_dice.oneIn(2) ? nearby(linear()) : straight(), m_dice.oneIn(2) ? linear() : scan(), "]"});
    }

    /// A loop whose cell is cleared near its end, but perhaps filled again.
    std::string nearlyBranch()
    {
        const std::string after =
            m_dice.of({",", ",", "}", ".", "{", "+", ">", "+-", ">+<", ">,<", ">[-<+>]<", ",<+>"});
        return joined(
            {m_dice.of({"[", "+[", "+{{["}), nearby(change()), m_dice.oneIn(2) ? "[-]" : linear(), after, "]"});
    }

    /// A counted loop whose inner loops branch by moving, as in division and comparison, on cells that suit it.
    std::string countdown()
    {
        struct Idiom {
            const char* loop;
            /// From the third to the left of the loop's: `n` holds a number, `0` and `1` themselves.
            const char* cells;
        };
        const Idiom idiom = m_dice.of<Idiom>({{"[->-[>+>>]>[+[-<+>]>+>>]<<<<<]", "000nn0000"},
                                              {"[->+>-[>+>>]>[+[-<+>]>+>>]<<<<<<]", "000n0n0000"},
                                              {"[<<<[->]>[<]>>-]", "n01n"},
                                              {"[+>+>+<[>-]>[<<<++>>>->]<<<]", "000nn00"},
                                              {"[->>+<[->-]>[-<<<+>>>>]<<<]", "000nn00"}});
        std::string text = "<<<";
        const std::string_view cells = idiom.cells;
        for (const char cell : cells) {
            const int value = cell == 'n' ? m_dice.of({0, 1, 4, 9, 30, 100, -5}) : cell - '0';
            text += (m_dice.oneIn(12) ? "" : "[-]" + adds(value)) + ">";
        }
        std::string loop = idiom.loop;
        if (m_dice.oneIn(2)) {
            const int place = m_dice.between(1, static_cast<int>(loop.size()) - 1);
            loop.insert(place, m_dice.oneIn(3) ? change() : somewhere(change()));
        }
        return text + moves(3 - static_cast<int>(cells.size())) + loop;
    }

    /// A counted loop whose stride may have no inverse, and whose body may be long.
    std::string strided()
    {
        const std::string padding = m_dice.oneIn(8) ? nearby(adds(distance(700))) : "";
        return joined({m_dice.oneIn(2) ? "[-]" : "", adds(m_dice.of({0, 12, 60, 61, -24})), "[",
                       adds(m_dice.of({-2, -2, 2, -3, -4, -6, 6, -256})), padding, nearby(change()),
                       m_dice.oneIn(5) ? nearby(linear()) : "", "]"});
    }

    /// A linear loop that reaches beyond the tape's margin, alone or carrying a counter along.
    std::string far()
    {
        if (!m_dice.oneIn(4))
            return linear();
        const int reach = sign() * m_dice.between(1020, 1300);
        const std::string loop =
            joined({"[", decrement(), at(reach, change()), m_dice.oneIn(3) ? nearby("+") : "", "]"});
        return joined({m_dice.of({"", "+", "[-]++"}), m_dice.oneIn(3) ? "[-" + loop + moves(reach) + "]" : loop});
    }

    /// A counted loop around cells that come back to their values every few rounds, or nearly do.
    std::string periodic()
    {
        const char* const body =
            m_dice.of({">-[>+>>]>[+[-<+>]>+>>]<<<<<", ">[->+<]+>[-<->>+<]<<", ">-[>+<-]>[-<+>]<+<"});
        return joined({">[-]", adds(m_dice.between(0, 5)), ">[-]>[-]>[-]>[-]<<<<<", adds(m_dice.of({-1, -2, 90})), "[",
                       decrement(), body, m_dice.oneIn(3) ? nearby(change()) : "", "]"});
    }

    /// Values that pass through several cells.
    std::string copies()
    {
        std::string text;
        for (int count = m_dice.between(2, 14); count > 0; --count) {
            const char* const part =
                m_dice.of({"[->+>+<<]>>[-<<+>>]<<", "[->+<]", "[-<--->]", "[-]", "+", "[<+>[-]]", ""});
            text += at(m_dice.between(0, 8), *part ? part : test());
        }
        text = at(10, "") + text;
        return m_dice.oneIn(2) ? text
                               : joined({"+++[", at(1, text), m_dice.of({"-", "-", "[->+<]>-", "<", ">>"}), "]"});
    }

    /// A test as compilers write it: it sets flags, whose values are mostly known, and empties its cell.
    std::string test()
    {
        const auto flag = [this] { return nearby(m_dice.of({"[-]", "[-]+", "-", "++", "[->+<]"})); };
        return joined({"<[-]+>>[-]>[-]<<", m_dice.oneIn(4) ? "," : "", "[", flag(), flag(),
                       m_dice.oneIn(2) ? "[-]" : linear(), m_dice.oneIn(2) ? flag() : "", "]", flag()});
    }

    Dice m_dice;
};

} // namespace

std::string programPiece(std::uint32_t seed)
{
    return Pieces(seed).any();
}

std::string joinPieces(const std::vector<std::string>& pieces)
{
    std::string text;
    int depth = 0;
    for (const std::string& piece : pieces) {
        for (const char symbol : piece) {
            if (symbol == ']' && depth == 0)
                continue;
            depth += symbol == '[' ? 1 : symbol == ']' ? -1 : 0;
            text += symbol;
        }
    }
    return text.empty() ? "+" : text + std::string(depth, ']');
}

} // namespace tapedeck::test
