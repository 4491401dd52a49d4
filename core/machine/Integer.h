#pragma once

#include <compare>
#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <string_view>

namespace tapedeck {

/// A signed integer of any size. One that fits 64 bits needs no allocation.
class Integer {
public:
    Integer(std::int64_t value = 0)
        : m_small(value)
    {
    }

    /// A decimal number with an optional sign.
    static std::optional<Integer> parse(std::string_view word);

    [[nodiscard]] std::optional<std::int64_t> toInt64() const
    {
        return m_large ? std::nullopt : std::optional(m_small);
    }
    [[nodiscard]] bool isZero() const { return !m_large && m_small == 0; }
    /// The value modulo 2^32.
    [[nodiscard]] std::uint32_t lowBits() const;
    [[nodiscard]] std::string toString(int base = 10) const;

    friend Integer operator+(const Integer& left, const Integer& right);
    friend Integer operator-(const Integer& left, const Integer& right);
    friend Integer operator*(const Integer& left, const Integer& right);
    /// Rounds towards zero; `x / 0` is 0.
    friend Integer operator/(const Integer& left, const Integer& right);
    /// The remainder has the sign of `left`; `x % 0` is `x`.
    friend Integer operator%(const Integer& left, const Integer& right);
    friend std::strong_ordering operator<=>(const Integer& left, const Integer& right);
    friend bool operator==(const Integer& left, const Integer& right) { return std::is_eq(left <=> right); }

private:
    struct Large;
    explicit Integer(const Large& value);
    [[nodiscard]] Large widened() const;

    std::int64_t m_small = 0;
    std::shared_ptr<const Large> m_large;
};

} // namespace tapedeck
