#include "tools/translate/Template.h"

#include <algorithm>
#include <vector>

namespace tapedeck::translation {
namespace {

enum class Branch { Waiting, Chosen, Done };

void follow(std::string_view directive, const Facts& facts, std::vector<Branch>& branches)
{
    if (directive == "@end")
        return branches.pop_back();
    if (directive.starts_with("@if "))
        branches.push_back(Branch::Waiting);
    if (branches.back() != Branch::Waiting)
        branches.back() = Branch::Done;
    else if (directive == "@else" || facts.contains(directive.substr(directive.find(' ') + 1)))
        branches.back() = Branch::Chosen;
}

void appendFilledIn(std::string& result, std::string_view line, const Facts& facts)
{
    for (auto open = line.find("${"); open != line.npos; open = line.find("${")) {
        const std::size_t close = line.find('}', open);
        result += line.substr(0, open);
        result += facts.at(std::string(line.substr(open + 2, close - open - 2)));
        line.remove_prefix(close + 1);
    }
    result += line;
}

} // namespace

std::string expand(std::string_view text, const Facts& facts)
{
    std::string result;
    std::vector<Branch> branches;
    while (!text.empty()) {
        const std::string_view line = text.substr(0, std::min(text.find('\n'), text.size() - 1) + 1);
        text.remove_prefix(line.size());
        if (line.starts_with('@'))
            follow(line.substr(0, line.find('\n')), facts, branches);
        else if (std::count(branches.begin(), branches.end(), Branch::Chosen) == std::ssize(branches))
            appendFilledIn(result, line, facts);
    }
    return result;
}

} // namespace tapedeck::translation
