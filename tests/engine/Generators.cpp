#include "engine/Generators.h"

#include "engine/ProgramPieces.h"
#include "machine/Loader.h"

namespace tapedeck::test {
namespace {

template <typename Enum>
Enum pickUpTo(Enum last)
{
    return static_cast<Enum>(pick(0, static_cast<int>(last)));
}

Integer presetValue(Dice& dice, const CellFormat& format)
{
    if (dice.oneIn(4))
        return 0;
    if (!dice.oneIn(6))
        return dice.between(1, dice.oneIn(4) ? 127 : 6);
    if (format.smallest == 0)
        return format.largest - dice.between(0, 3);
    // Around the values from which an unbounded cell is no longer stored directly.
    return Integer(dice.of({format.smallest, format.largest, std::int64_t{0}, Tape::largeMark})) + dice.between(-3, 3);
}

void pickPresets(Settings& settings)
{
    const std::int64_t count = std::min(settings.tapeSize, pickOf<std::int64_t>({0, 3, 12, 40, 40, 200}));
    Dice dice(pick(0, 1 << 30));
    const bool isDense = dice.oneIn(3); // for long scans
    for (std::int64_t cell = 0; cell < count; ++cell) {
        const Integer value = presetValue(dice, CellFormat::of(settings.cellBits));
        settings.memory.push_back(isDense && value.isZero() && !dice.oneIn(20) ? 1 : value);
    }
    settings.pointer = pick(0, std::max<std::int64_t>(count - 1, 0));
}

Expression::Term leaf()
{
    using Kind = Expression::Kind;
    const Kind kind = pickOf({Kind::Number, Kind::Number, Kind::Cell, Kind::Pointer, Kind::Step});
    if (kind != Kind::Number)
        return {kind};
    using Limits = std::numeric_limits<std::int64_t>;
    return {kind, oneIn(12) ? pickOf<std::int64_t>({255, 1 << 20, Limits::max(), Limits::min()}) : pick(0, 12) - 3};
}

} // namespace

std::int64_t pick(std::int64_t low, std::int64_t high)
{
    return *rc::gen::resize(rc::kNominalSize, rc::gen::inRange(low, high + 1));
}

Machine Scenario::start() const
{
    return load(std::u16string(text.begin(), text.end()), settings).start();
}

std::ostream& operator<<(std::ostream& stream, const Scenario& scenario)
{
    constexpr const char* bits[] = {"7", "8", "16", "32", "unbounded"};
    constexpr const char* edges[] = {"grow", "wrap", "error"};
    constexpr const char* ends[] = {"zero", "unchanged", "minus-one", "error"};
    const Settings& settings = scenario.settings;
    stream << "-e '" << scenario.text << "' --cell-bits " << bits[static_cast<int>(settings.cellBits)] << " --overflow "
           << (settings.overflow == Overflow::Wrap ? "wrap" : "error") << " --tape-edge "
           << edges[static_cast<int>(settings.tapeEdge)] << " --tape-size " << settings.tapeSize << " --eof "
           << ends[static_cast<int>(settings.endOfInput)] << (settings.asciiOnly ? " --ascii-only" : "")
           << " --max-steps " << settings.maxSteps << " --pointer " << settings.pointer << " --memory '";
    for (const Integer& value : settings.memory)
        stream << value.toString() << ' ';
    stream << "' --input-numbers '";
    for (const std::int64_t number : scenario.input.numbers)
        stream << number << ' ';
    return stream << "'" << (scenario.input.repeat ? " --input-repeat" : "") << (settings.dialect.bf2 ? " (BF2)" : "");
}

rc::Gen<std::string> programTexts()
{
    const auto seeds = rc::gen::noShrink(rc::gen::resize(rc::kNominalSize, rc::gen::arbitrary<std::uint32_t>()));
    const auto pieces = rc::gen::map(seeds, programPiece);
    return rc::gen::map(rc::gen::scale(0.4, rc::gen::container<std::vector<std::string>>(pieces)), joinPieces);
}

rc::Gen<Settings> machineSettings()
{
    return rc::gen::exec([] {
        Settings settings;
        settings.cellBits = oneIn(3)
            ? pickUpTo(CellBits::Unbounded)
            : pickOf({CellBits::Eight, CellBits::Eight, CellBits::Sixteen, CellBits::ThirtyTwo});
        settings.overflow = oneIn(6) ? Overflow::Error : Overflow::Wrap;
        settings.tapeEdge = pickUpTo(TapeEdge::Error);
        settings.tapeSize = oneIn(3) ? pick(1, 12) : pickOf<std::int64_t>({30'000, 30'000, 300, 32});
        settings.endOfInput = pickUpTo(EndOfInput::Error);
        settings.asciiOnly = oneIn(8);
        settings.maxSteps = oneIn(8) ? pick(1, 5000) : 0;
        settings.dialect = {.bf2 = oneIn(8), .digits = true, .stack = true};
        pickPresets(settings);
        return settings;
    });
}

rc::Gen<Scenario> scenarios()
{
    return rc::gen::exec([] {
        Scenario scenario{*programTexts(), *machineSettings()};
        for (auto count = pick(0, 5); count > 0; --count)
            scenario.input.numbers.push_back(pick(0, oneIn(4) ? 300 : 9));
        scenario.input.repeat = oneIn(3);
        return scenario;
    });
}

rc::Gen<Expression> conditions()
{
    return rc::gen::exec([] {
        using Kind = Expression::Kind;
        const auto anyOf = [](Kind first, Kind last) {
            return Expression::Term{static_cast<Kind>(pick(static_cast<int>(first), static_cast<int>(last)))};
        };
        Expression condition;
        const bool isDeep = oneIn(10);
        int depth = 0;
        for (auto leaves = pick(1, isDeep ? 9 : 3); leaves > 0 || depth > 1;) {
            const bool pushes = leaves > 0 && (depth < 2 || isDeep || oneIn(2));
            condition.terms.push_back(pushes ? leaf() : anyOf(Kind::Add, Kind::Divide));
            depth += pushes ? 1 : -1;
            leaves -= pushes ? 1 : 0;
            if (oneIn(4))
                condition.terms.push_back(anyOf(Kind::CellAt, Kind::Not));
        }
        if (oneIn(2)) // so that it seldom holds
            condition.terms.insert(condition.terms.end(), {{Kind::Number, pick(0, 9)}, {Kind::Equal}});
        return condition;
    });
}

} // namespace tapedeck::test
