#pragma once

#include <cstdint>
#include <string>
#include <vector>

namespace tapedeck {

/// Input that is known before the run: bytes, or a list of numbers. At most one of the two is filled.
struct InputData {
    std::string bytes;
    std::vector<std::int64_t> numbers;
    bool repeat = false; ///< Start again when it is used up.

    bool operator==(const InputData&) const = default;

    [[nodiscard]] std::uint64_t size() const { return bytes.size() + numbers.size(); }
    [[nodiscard]] std::int64_t operator[](std::uint64_t index) const
    {
        return numbers.empty() ? static_cast<unsigned char>(bytes[index]) : numbers[index];
    }
};

} // namespace tapedeck
