#include "debug/CellNames.h"

#include "language/Problem.h"
#include "language/Unicode.h"

namespace tapedeck {

void nameCell(CellNames& names, CellIndex index, const std::string& name)
{
    if (name.empty()) {
        names.erase(index);
        return;
    }
    constexpr std::size_t longest = 40;
    const std::u16string text = fromUtf8(name);
    bool isValid = text.size() <= longest && name != "cell" && name != "ptr" && name != "step";
    for (std::size_t at = 0; at < text.size(); ++at)
        isValid = isValid && isNameCharacter(text[at], at == 0) && text[at] != 0xFEFF; // Invisible, and lost on saving.
    if (!isValid)
        throw Refusal(ProblemKind::BadCellName, {quotable(name)});
    if (const auto owner = cellNamed(names, name); owner && *owner != index)
        throw Refusal(ProblemKind::CellNameTaken, {name, std::to_string(*owner)});
    names[index] = name;
}

std::optional<CellIndex> cellNamed(const CellNames& names, std::string_view name)
{
    for (const auto& [index, given] : names) {
        if (given == name)
            return index;
    }
    return std::nullopt;
}

} // namespace tapedeck
