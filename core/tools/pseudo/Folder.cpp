#include "tools/pseudo/Folder.h"

namespace tapedeck::pseudo {
namespace {

constexpr std::size_t lookBack = 16;
constexpr std::size_t mostTerms = 4;
constexpr std::size_t longestText = 64;

bool showsProduct(const Statement& statement)
{
    return statement.kind == Statement::Store && !statement.value.terms.empty() && statement.value.value();
}

/// Presets are data, like input, so nothing is made of their values.
KnownCells knownAtStart(const Settings& settings)
{
    if (settings.memory.empty())
        return KnownCells({0, -1});
    if (settings.tapeEdge == TapeEdge::Wrap)
        return KnownCells();
    return KnownCells({-settings.pointer, std::ssize(settings.memory) - 1 - settings.pointer});
}

} // namespace

Folder::Folder(const LoadedProgram& loaded)
    : known(knownAtStart(loaded.settings))
    , m_settings(loaded.settings)
    , m_reads(std::ranges::count(loaded.program->commands, Command::Input) > 0)
{
}

void Folder::append(Statement statement, Pc end)
{
    statement.begin = begin;
    statement.pointer = pointer;
    statements.push_back(std::move(statement));
    begin = end;
}

/// The first statement that the next may be folded with.
Folder::Index Folder::reach() const
{
    Index index = statements.size();
    for (; index > 0 && statements.size() - index < lookBack; --index) {
        const Statement& statement = statements[index - 1];
        if (statement.kind != Statement::Store && (statement.kind != Statement::WriteText || statement.isKept))
            break;
    }
    return index;
}

/// The latest store into the cell, if nothing has read what it stored.
std::optional<Folder::Index> Folder::unreadStore(Cell cell) const
{
    for (Index index = statements.size(), first = reach(); index-- > first;) {
        const Statement& statement = statements[index];
        if (statement.kind == Statement::Store && statement.cell == cell)
            return statement.isKept ? std::nullopt : std::optional(index);
        if (statement.value.reads(cell))
            break;
    }
    return std::nullopt;
}

/// The stores after this statement into cells that `sum` reads.
std::vector<Folder::Index> Folder::storesAfter(Index index, const Sum& sum) const
{
    std::vector<Index> stores;
    for (Index later = index + 1; later < statements.size(); ++later) {
        if (statements[later].kind == Statement::Store && sum.reads(statements[later].cell))
            stores.push_back(later);
    }
    return stores;
}

Sum Folder::withKnown(const Sum& sum, Cell except) const
{
    Sum result{sum.constant};
    for (Term term : sum.terms) {
        for (Cell* cell : {&term.cell, &term.other}) {
            const KnownCells::Value value = *cell == noCell || *cell == except ? std::nullopt : known[*cell];
            if (value) {
                term.factor = term.number();
                term.rounds = *value;
                *cell = noCell;
            }
        }
        result.add(term);
    }
    return result;
}

/// What a cell holds after this has been stored, if that is known and small.
KnownCells::Value Folder::stored(const Sum& sum) const
{
    std::optional<std::int64_t> value = sum.value();
    if (value && m_settings.wraps())
        *value &= CellFormat::of(m_settings.cellBits).largest;
    return value && std::abs(*value) <= largestKnown ? KnownCells::Value(*value) : std::nullopt;
}

/// Makes one group of everything from this statement on.
void Folder::join(Index index)
{
    begin = statements[index].begin;
    for (; index < statements.size(); ++index)
        statements[index].begin = begin;
}

/// Undoes the latest store into some cell, and gives what it stored.
Sum Folder::take(Index index)
{
    join(index);
    known.set(statements[index].cell, statements[index].before);
    Sum value = std::move(statements[index].value);
    statements.erase(statements.begin() + static_cast<std::ptrdiff_t>(index));
    return value;
}

void Folder::put(Cell cell, Sum value)
{
    if (value.terms.size() > 1 || !value.reads(cell) || value.terms[0].other != noCell)
        value = withKnown(value, cell);
    if (const std::optional<Index> earlier = unreadStore(cell)) {
        Sum& old = statements[*earlier].value;
        const bool fits = old.terms.size() + value.terms.size() <= mostTerms + 1 && old.isWithin(largestFactor, 2);
        if (!value.reads(cell)) {
            take(*earlier);
        } else if (fits && storesAfter(*earlier, old).empty() && value.removePlain(cell)) {
            Sum merged = take(*earlier);
            merged.add(value);
            value = std::move(merged);
        } else if (fits && !known[cell] && storesAfter(*earlier, value).empty() && value.removePlain(cell)) {
            old.add(value);
            return join(*earlier);
        }
    }
    const KnownCells::Value before = known[cell];
    if (before && value.reads(cell))
        value = withKnown(value, noCell);
    const KnownCells::Value after = stored(value);
    const bool keepsCell = value.constant == 0 && value.terms.size() == 1 && Sum(value).removePlain(cell);
    if (keepsCell || (after && after == before))
        return;
    known.set(cell, after);
    append({.kind = Statement::Store, .cell = cell, .before = before, .value = std::move(value)}, begin);
}

/// Commands that came to nothing are left to the next statement.
void Folder::finish(Pc end)
{
    if (!statements.empty() && statements.back().begin == begin)
        begin = end;
}

/// Adding, writing and taking away again is one `write` of a sum. A byte is the same whether or not a wider cell wraps.
bool Folder::foldIntoWrite(Cell cell, std::int64_t amount)
{
    const Index count = statements.size();
    if (count < 2 || m_settings.cellBits == CellBits::Seven)
        return false;
    Statement& addition = statements[count - 2];
    const Statement& write = statements[count - 1];
    if (write.kind != Statement::Write || write.cell != cell || write.value.constant != 0
        || addition.kind != Statement::Store || addition.cell != cell || addition.value.constant != -amount)
        return false;
    if (Sum rest = addition.value; !rest.removePlain(cell) || !rest.terms.empty())
        return false;
    join(count - 2);
    addition.kind = Statement::Write;
    statements.pop_back();
    return true;
}

void Folder::add(Cell cell, std::int64_t amount, Pc end)
{
    if (!foldIntoWrite(cell, amount))
        put(cell, Sum::of(cell, amount));
    finish(end);
}

void Folder::write(Cell cell, Pc end)
{
    const KnownCells::Value value = known[cell];
    if (!value || *value < 0 || *value > 255)
        return append({.kind = Statement::Write, .cell = cell, .value = Sum::of(cell)}, end);
    const auto byte = static_cast<char>(*value);
    // In a program that reads, a text is a prompt or a label. In any other, the loops that make it are what there is to
    // see, so they stay, and a text does not run across them.
    bool isStraight = true;
    for (Index index = statements.size(), first = reach(); index-- > first;) {
        Statement& statement = statements[index];
        if (!m_reads && showsProduct(statement)) {
            statement.isKept = true;
            isStraight = false;
        } else if (statement.kind == Statement::WriteText) {
            if (!isStraight || statement.text.size() >= longestText || (statement.text.back() == '\n' && byte != '\n'))
                break;
            statement.text += byte;
            join(index);
            return finish(end);
        }
    }
    append({.kind = Statement::WriteText, .text = {byte}}, end);
}

void Folder::endText()
{
    for (Index index = reach(); index < statements.size(); ++index)
        statements[index].isKept = statements[index].isKept || statements[index].kind == Statement::WriteText;
}

/// Takes back the store that set the counter, so that the loop can use what it stored. That is how a copy through a
/// spare cell comes to one line. An addition to a cell that the count reads goes last, and `lastBase` is then the
/// constant that this cell was set to in the meantime, if it was.
std::optional<Sum> Folder::takeCount(Cell counter, std::vector<Addition>& additions, std::optional<Sum>& lastBase)
{
    constexpr std::int64_t small = 1 << 12;
    const std::optional<Index> index = known[counter] ? std::nullopt : unreadStore(counter);
    if (!index || additions.empty())
        return std::nullopt;
    const Sum& count = statements[*index].value;
    const auto isPlain = [](const Addition& addition) {
        return addition.amount.terms.empty() && addition.amount.isWithin(small, 0);
    };
    const auto isRead = [&](const Addition& addition) { return count.reads(addition.cell); };
    if (!count.isWithin(small, 2) || count.terms.size() > (additions.size() == 1 ? mostTerms - 1 : 2)
        || !std::ranges::all_of(additions, isPlain) || std::ranges::count_if(additions, isRead) > 1)
        return std::nullopt;
    if (const auto read = std::ranges::find_if(additions, isRead); read != additions.end())
        std::rotate(read, read + 1, additions.end());
    if (const std::vector<Index> changes = storesAfter(*index, count); !changes.empty()) {
        const Sum& base = statements[changes[0]].value;
        if (changes.size() > 1 || unreadStore(additions.back().cell) != changes[0] || !base.value()
            || !base.isWithin(small, 0))
            return std::nullopt;
        lastBase = take(changes[0]);
    }
    return take(*index);
}

void Folder::multiply(Cell counter, std::vector<Addition> additions, Pc end)
{
    std::optional<Sum> lastBase;
    const std::optional<Sum> count = takeCount(counter, additions, lastBase);
    for (const Addition& addition : additions) {
        Sum value = lastBase && &addition == &additions.back() ? *lastBase : Sum::of(addition.cell);
        if (count) {
            value.add(*count, addition.amount.constant);
        } else {
            for (const Term& term : addition.amount.terms)
                value.add(Term{.factor = term.number(), .cell = counter, .other = term.cell});
            value.add(Term{.factor = addition.amount.constant, .cell = counter});
        }
        put(addition.cell, std::move(value));
    }
    put(counter, {});
    finish(end);
}

} // namespace tapedeck::pseudo
