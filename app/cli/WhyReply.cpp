#include "WhyReply.h"

#include "files/SnapshotJson.h"
#include "wording/WhyText.h"

namespace tapedeck::cli {
namespace {

std::string placeMembers(const Program& program, Pc pc)
{
    const Place place = program.placeOf(pc);
    return R"("line":)" + std::to_string(place.line) + jsonMember("column", std::to_string(place.column));
}

std::string releasedJson(const Why& why, const Program& program)
{
    constexpr const char* causes[] = {"start", "loop", "input", "pop", "edit"};
    std::string parts;
    for (const WhyPart& part : why.parts) {
        parts += (parts.empty() ? "{" : ",{") + placeMembers(program, part.begin)
            + jsonMember("amount", part.amount.toString()) + jsonMember("last", std::to_string(part.last)) + '}';
    }
    return R"({"cell":)" + std::to_string(why.question.cell) + jsonMember("since", std::to_string(why.since))
        + jsonMember("cause", jsonString(causes[static_cast<int>(why.cause)])) + jsonMember("base", why.base.toString())
        + jsonMember("parts", '[' + parts + ']') + '}';
}

/// Without its children and its closing brace.
std::string openNodeJson(const WhyNode& node, const Program& program, const std::string& text)
{
    constexpr const char* kinds[] = {"start",   "loop",   "input",    "end-of-input", "pop", "edit",
                                     "row",     "rounds", "left",     "step",         "sum", "product",
                                     "product", "sum",    "quotient", "negation",     "move"};
    static_assert(std::size(kinds) == WhyFact::SomeValue);
    std::string operands;
    for (const WhyFact& operand : node.operands)
        operands.append(operands.empty() ? "" : ",") += operand.value.toString();
    return R"({"value":)" + node.value.toString() + jsonMember("kind", jsonString(kinds[node.kind]))
        + jsonMember("operands", '[' + operands + ']') + jsonMember("wrap", node.wrap.toString())
        + jsonMember("step", std::to_string(node.step)) + ','
        + (node.commands.size() > 0 ? placeMembers(program, node.commands.begin) : R"("line":null,"column":null)")
        + jsonMember("text", jsonString(text));
}

} // namespace

Reply whyReply(CellIndex cell, const Session& session)
{
    const std::optional<Why> why = session.why(cell);
    const auto tree = why ? session.outline(*why) : std::nullopt;
    if (!why || !tree)
        return {.error = "Interrupted"};
    const Program& program = *session.loaded().program;
    const CellNames& names = session.marks().all().names;
    Reply reply{.text = WhyText::headline(*why, names).toStdString() + '\n',
                .json = jsonMember("why", releasedJson(*why, program)) + R"(,"tree":)"};
    for (auto line = tree->begin(); line != tree->end(); ++line) {
        const auto& [node, depth] = *line;
        const bool isLast = line + 1 == tree->end();
        const int nextDepth = isLast ? 0 : line[1].depth;
        const bool isOpen = nextDepth > depth;
        const std::string text = WhyText::line(node, program, names).toStdString();
        reply.text += std::string(2 * static_cast<std::size_t>(depth + 1), ' ') + text + " (step "
            + std::to_string(node.step) + (node.canOpen() && !isOpen ? ") ...\n" : ")\n");
        reply.json += openNodeJson(node, program, text) + (isOpen ? R"(,"children":[)" : "}");
        for (int closed = depth; closed > nextDepth; --closed)
            reply.json += "]}";
        reply.json += isOpen || isLast ? "" : ",";
    }
    return reply;
}

} // namespace tapedeck::cli
