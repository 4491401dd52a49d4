#include "tools/pseudo/Statement.h"

#include <algorithm>

namespace tapedeck::pseudo {

void Sum::add(Term term)
{
    if (term.cell == noCell)
        std::swap(term.cell, term.other);
    if (term.rounds < 0)
        term = {-term.factor, -term.rounds, term.cell, term.other};
    if (term.rounds <= 1 || std::abs(term.factor) == 1)
        term = {term.number(), 1, term.cell, term.other};
    if (term.cell == noCell && term.rounds == 1) {
        constant += term.factor;
        return;
    }
    const auto like = std::ranges::find_if(terms, [&](const Term& known) {
        return known.cell != noCell && known.cell == term.cell && known.other == term.other;
    });
    if (like != terms.end())
        *like = {like->number() + term.number(), 1, term.cell, term.other};
    else
        terms.push_back(term);
    std::erase_if(terms, [](const Term& known) { return known.factor == 0; });
}

void Sum::add(const Sum& more, std::int64_t times)
{
    constant += more.constant * times;
    for (Term term : more.terms) {
        term.factor *= times;
        add(term);
    }
}

bool Sum::removePlain(Cell cell)
{
    const auto readsIt = [cell](const Term& term) { return term.reads(cell); };
    const auto term = std::ranges::find_if(terms, readsIt);
    if (term == terms.end() || term->number() != 1 || term->other != noCell
        || std::any_of(term + 1, terms.end(), readsIt))
        return false;
    terms.erase(term);
    return true;
}

bool Sum::reads(Cell cell) const
{
    return std::ranges::any_of(terms, [cell](const Term& term) { return term.reads(cell); });
}

std::optional<std::int64_t> Sum::value() const
{
    std::int64_t total = constant;
    for (const Term& term : terms) {
        if (term.cell != noCell)
            return std::nullopt;
        total += term.number();
    }
    return total;
}

bool Sum::isWithin(std::int64_t bound, int cells) const
{
    return std::abs(constant) <= bound && std::ranges::all_of(terms, [&](const Term& term) {
               return std::abs(term.number()) <= bound && int(term.cell != noCell) + int(term.other != noCell) <= cells;
           });
}

} // namespace tapedeck::pseudo
