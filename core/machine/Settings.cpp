#include "machine/Settings.h"

#include "language/Limits.h"
#include "language/Problem.h"
#include "language/Unicode.h"

#include <algorithm>

namespace tapedeck {

StepCount Settings::stepLimit() const
{
    return maxSteps == 0 ? limits::steps : std::min(maxSteps, limits::steps);
}

std::span<const Settings> profiles()
{
    static const Settings all[] = {
        {},
        {.profile = "classic", .tapeEdge = TapeEdge::Error, .tapeSize = 30'000, .endOfInput = EndOfInput::Unchanged},
        {.profile = "ring", .tapeEdge = TapeEdge::Wrap, .tapeSize = 65'535},
        {.profile = "portable",
         .cellBits = CellBits::Seven,
         .overflow = Overflow::Error,
         .tapeEdge = TapeEdge::Error,
         .tapeSize = 9'999,
         .endOfInput = EndOfInput::Error,
         .asciiOnly = true},
        {.profile = "liberal", .cellBits = CellBits::Unbounded, .endOfInput = EndOfInput::Unchanged, .asciiOnly = true},
        {.profile = "bf2",
         .tapeEdge = TapeEdge::Error,
         .tapeSize = 10,
         .tapeSizeFromHeader = true,
         .endOfInput = EndOfInput::Unchanged,
         .maxSteps = 1'000'000'000,
         .dialect = {.bf2 = true, .bang = false}},
    };
    return all;
}

const Settings& profileNamed(std::string_view name)
{
    std::string known;
    for (const Settings& settings : profiles()) {
        if (settings.profile == name)
            return settings;
        known += (known.empty() ? "" : ", ") + settings.profile;
    }
    throw Refusal(ProblemKind::UnknownChoice, {"profile", quotable(name), known});
}

Settings profileWithDialect(const Dialect& dialect, Settings profile)
{
    const Dialect own = profile.dialect;
    profile.dialect = dialect;
    profile.dialect.bf2 = own.bf2;
    profile.dialect.bang = own.bang;
    return profile;
}

Settings settingsForFile(std::string_view fileName)
{
    std::string name(fileName);
    for (char& letter : name)
        letter = letter >= 'A' && letter <= 'Z' ? static_cast<char>(letter - 'A' + 'a') : letter;
    Settings settings = profileNamed(name.ends_with(".bf2") ? "bf2" : "standard");
    if (name.ends_with(".ook"))
        settings.dialect.syntax = Syntax::Ook;
    return settings;
}

} // namespace tapedeck
