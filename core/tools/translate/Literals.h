#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace tapedeck::translation {

/// The bytes as a row of short string literals, at least one, that mean the same in C, Java and Python.
std::vector<std::string> stringLiterals(std::string_view bytes);

/// The inside of an array literal: the words with commas, on indented lines of their own.
std::string listLines(const std::vector<std::string>& words);

std::string joined(const std::vector<std::string>& pieces, std::string_view separator);

/// Each number in decimal.
template <typename Number>
std::vector<std::string> decimals(const std::vector<Number>& numbers)
{
    std::vector<std::string> words;
    words.reserve(numbers.size());
    for (const Number& number : numbers) {
        if constexpr (std::is_integral_v<Number>)
            words.push_back(std::to_string(number));
        else
            words.push_back(number.toString());
    }
    return words;
}

} // namespace tapedeck::translation
