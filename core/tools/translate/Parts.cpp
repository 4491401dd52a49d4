#include "tools/translate/Parts.h"

#include <algorithm>

namespace tapedeck::translation {
namespace {

/// What a stretch of statements adds to the function that holds it.
struct Bulk {
    int statements = 0;
    int loopDepth = 0;
};

/// Works from the inside out, so that the innermost loops, where the time goes, stay in one piece.
class Splitter {
public:
    explicit Splitter(PartLimits limits)
        : m_limits(limits)
    {
    }

    std::vector<Part> run(const std::vector<Statement>& statements) &&
    {
        m_parts.push_back({0, statements.size()});
        m_bodies.push_back({0, 0});
        for (std::size_t index = 0; index < statements.size(); ++index) {
            if (statements[index].does(Action::Open))
                m_bodies.push_back({index + 1, index + 1});
            else if (statements[index].does(Action::Close))
                closeLoop(index + 1);
            else if (statements[index].kind != Statement::Comment)
                add(index, {1, 0});
        }
        std::sort(m_parts.begin(), m_parts.end(), [](const Part& left, const Part& right) {
            return left.begin != right.begin ? left.begin < right.begin : left.end > right.end;
        });
        m_parts.erase(std::unique(m_parts.begin(), m_parts.end()), m_parts.end());
        return std::move(m_parts);
    }

private:
    /// The program or an open loop: a row of calls, then the rest, which no part holds yet.
    struct Body {
        std::size_t begin;
        std::size_t restBegin;
        int calls = 0;
        Bulk rest;
    };

    void add(std::size_t begin, Bulk bulk)
    {
        Body& body = m_bodies.back();
        if (body.rest.statements + bulk.statements > m_limits.statements) {
            m_parts.push_back({body.restBegin, begin});
            body = {body.begin, begin, body.calls + 1};
            if (body.calls == m_limits.statements / 2) {
                m_parts.push_back({body.begin, begin});
                body.calls = 1;
            }
        }
        body.rest = {body.rest.statements + bulk.statements, std::max(body.rest.loopDepth, bulk.loopDepth)};
    }

    void closeLoop(std::size_t end)
    {
        const Body body = m_bodies.back();
        m_bodies.pop_back();
        const Bulk loop{body.calls + body.rest.statements + 2, body.rest.loopDepth + 1};
        const bool needsPart = loop.statements > m_limits.statements || loop.loopDepth == m_limits.loopDepth;
        if (needsPart)
            m_parts.push_back({body.begin - 1, end});
        add(body.begin - 1, needsPart ? Bulk{1, 0} : loop);
    }

    PartLimits m_limits;
    std::vector<Body> m_bodies;
    std::vector<Part> m_parts;
};

} // namespace

std::vector<Part> splitIntoParts(const std::vector<Statement>& statements, PartLimits limits)
{
    return Splitter(limits).run(statements);
}

std::size_t callDepth(const std::vector<Part>& parts)
{
    std::vector<std::size_t> ends;
    std::size_t deepest = 0;
    for (const Part& part : parts) {
        while (!ends.empty() && ends.back() <= part.begin)
            ends.pop_back();
        ends.push_back(part.end);
        deepest = std::max(deepest, ends.size());
    }
    return deepest;
}

} // namespace tapedeck::translation
