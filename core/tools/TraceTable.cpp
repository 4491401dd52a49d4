#include "tools/TraceTable.h"

#include "tools/Csv.h"

namespace tapedeck {
namespace {

std::string joined(const std::vector<Integer>& values, char separator)
{
    std::string text;
    for (const Integer& value : values)
        text.append(text.empty() ? 0 : 1, separator).append(value.toString());
    return text;
}

template <typename Number>
std::string numberOr(const std::optional<Number>& number, const char* absent)
{
    return number ? std::to_string(*number) : absent;
}

} // namespace

std::string traceCsvHeader()
{
    return "step,command,ptr,first,cells,input,output";
}

std::string traceCsv(const TraceRow& row)
{
    const std::string cells = joined(row.cells.values, ' ');
    return std::to_string(row.step) + ',' + (row.transition.pc ? csvText({&row.symbol, 1}) : "") + ','
        + std::to_string(row.pointer) + ',' + std::to_string(row.cells.first) + ','
        + (row.cells.values.size() > 1 ? csvText(cells) : cells) + ',' + numberOr(row.transition.read, "") + ','
        + numberOr(row.transition.written, "");
}

std::string traceJson(const TraceRow& row)
{
    std::string line = R"({"step":)" + std::to_string(row.step);
    line += R"(,"command":)" + (row.transition.pc ? std::string{'"', row.symbol, '"'} : "null");
    line += R"(,"ptr":)" + std::to_string(row.pointer) + R"(,"first":)" + std::to_string(row.cells.first);
    line += R"(,"cells":[)" + joined(row.cells.values, ',') + ']';
    if (!row.stack.empty())
        line += R"(,"stack":[)" + joined(row.stack, ',') + R"(],"stack_depth":)" + std::to_string(row.stackDepth);
    return line + R"(,"input":)" + numberOr(row.transition.read, "null") + R"(,"output":)"
        + numberOr(row.transition.written, "null") + '}';
}

} // namespace tapedeck
