#include "machine/Integer.h"

#include "language/NumberList.h"
#include "platform/Compiler.h"

#include <gmpxx.h>

#include <array>
#include <charconv>
#include <cstdlib>
#include <new>
#include <utility>

namespace tapedeck {
namespace {

void* reallocateOrThrow(void* block, std::size_t, std::size_t size)
{
    void* moved = std::realloc(block, size);
    if (!moved)
        throw std::bad_alloc();
    return moved;
}

// GMP's own functions abort when memory runs out. An exception may cost GMP a scratch block and leaves the number being
// made undefined, which does no harm here: every result is a new number. This is set before `main`, so a program that
// gives GMP other functions keeps them.
[[maybe_unused]] const bool gmpThrows = [] {
    mp_set_memory_functions([](std::size_t size) { return reallocateOrThrow(nullptr, 0, size); }, reallocateOrThrow,
                            nullptr);
    return true;
}();

/// The value modulo 2^32.
std::uint32_t lowHalfOf(const mpz_class& value)
{
    const auto magnitude = static_cast<std::uint32_t>(value.get_ui());
    return sgn(value) < 0 ? 0 - magnitude : magnitude;
}

} // namespace

struct Integer::Large {
    mpz_class value;
};

// GMP takes machine integers as `long`, which may have only 32 bits. So those of 64 pass in halves.
Integer::Integer(const Large& value)
{
    const auto fitsHalf = [](const mpz_class& high) { return high >= INT32_MIN && high <= INT32_MAX; };
    if (mpz_sizeinbase(value.value.get_mpz_t(), 2) <= 64 && fitsHalf(value.value >> 32))
        m_small = std::int64_t{mpz_class(value.value >> 32).get_si()} << 32 | lowHalfOf(value.value);
    else
        m_large = std::make_shared<Large>(value);
}

Integer::Large Integer::widened() const
{
    if (m_large)
        return *m_large;
    return {(mpz_class(static_cast<std::int32_t>(m_small >> 32)) << 32) + static_cast<std::uint32_t>(m_small)};
}

std::optional<Integer> Integer::parse(std::string_view word)
{
    if (!isNumber(word))
        return std::nullopt;
    if (const auto small = parseNumber(word))
        return Integer(*small);
    return Integer(Large{mpz_class(std::string(word.substr(word.starts_with('+') ? 1 : 0)), 10)});
}

std::uint32_t Integer::lowBits() const
{
    return m_large ? lowHalfOf(m_large->value) : static_cast<std::uint32_t>(m_small);
}

std::string Integer::toString(int base) const
{
    if (m_large)
        return m_large->value.get_str(base);
    std::array<char, 66> digits{};
    return {digits.data(), std::to_chars(digits.data(), digits.data() + digits.size(), m_small, base).ptr};
}

Integer operator+(const Integer& left, const Integer& right)
{
    std::int64_t sum = 0;
    if (!left.m_large && !right.m_large && !platform::sumOverflows(left.m_small, right.m_small, sum))
        return sum;
    return Integer(Integer::Large{left.widened().value + right.widened().value});
}

Integer operator-(const Integer& left, const Integer& right)
{
    std::int64_t difference = 0;
    if (!left.m_large && !right.m_large && !platform::differenceOverflows(left.m_small, right.m_small, difference))
        return difference;
    return Integer(Integer::Large{left.widened().value - right.widened().value});
}

Integer operator*(const Integer& left, const Integer& right)
{
    if (!left.m_large && !right.m_large && std::in_range<std::int32_t>(left.m_small)
        && std::in_range<std::int32_t>(right.m_small))
        return left.m_small * right.m_small;
    return Integer(Integer::Large{left.widened().value * right.widened().value});
}

Integer operator/(const Integer& left, const Integer& right)
{
    if (right.isZero())
        return 0;
    if (!left.m_large && !right.m_large && right.m_small > 0)
        return left.m_small / right.m_small;
    return Integer(Integer::Large{left.widened().value / right.widened().value});
}

Integer operator%(const Integer& left, const Integer& right)
{
    if (right.isZero())
        return left;
    if (!left.m_large && !right.m_large && right.m_small > 0)
        return left.m_small % right.m_small;
    return Integer(Integer::Large{left.widened().value % right.widened().value});
}

std::strong_ordering operator<=>(const Integer& left, const Integer& right)
{
    if (!left.m_large && !right.m_large)
        return left.m_small <=> right.m_small;
    return cmp(left.widened().value, right.widened().value) <=> 0;
}

} // namespace tapedeck
