#pragma once

#include <array>
#include <cstdint>
#include <string_view>

namespace tapedeck {

/// An index into `commandTable`.
enum class Command : std::uint8_t { Right, Left, Increment, Decrement, Output, Input, Open, Close, Push, Pop };

/// What a command does. Everything but the parser looks at this and at the amount, not at the command.
enum class Action : std::uint8_t { Move, Add, Write, Read, Open, Close, Push, Pop };

enum class Extension : std::uint8_t { None, Digits, Stack, Hash };

struct CommandInfo {
    char symbol;
    Action action;
    int amount; ///< Cells moved, or the number added.
    Extension extension;
    std::string_view ook;        ///< The marks of its two Ook! words; empty if Ook! lacks it.
    std::string_view equivalent; ///< The same thing in a C-like language.
};

inline constexpr std::array<CommandInfo, 19> commandTable{{
    {'>', Action::Move, 1, Extension::None, ".?", "ptr += 1"},
    {'<', Action::Move, -1, Extension::None, "?.", "ptr -= 1"},
    {'+', Action::Add, 1, Extension::None, "..", "data[ptr] += 1"},
    {'-', Action::Add, -1, Extension::None, "!!", "data[ptr] -= 1"},
    {'.', Action::Write, 0, Extension::None, "!.", "write(data[ptr])"},
    {',', Action::Read, 0, Extension::None, ".!", "data[ptr] = read()"},
    {'[', Action::Open, 0, Extension::None, "!?", "while (data[ptr] != 0) {"},
    {']', Action::Close, 0, Extension::None, "?!", "} while (data[ptr] != 0)"},
    {'{', Action::Push, 0, Extension::Stack, "", "push(data[ptr])"},
    {'}', Action::Pop, 0, Extension::Stack, "", "data[ptr] = pop()"},
    {'1', Action::Add, 1, Extension::Digits, "", "data[ptr] += 1"},
    {'2', Action::Add, 2, Extension::Digits, "", "data[ptr] += 2"},
    {'3', Action::Add, 3, Extension::Digits, "", "data[ptr] += 3"},
    {'4', Action::Add, 4, Extension::Digits, "", "data[ptr] += 4"},
    {'5', Action::Add, 5, Extension::Digits, "", "data[ptr] += 5"},
    {'6', Action::Add, 6, Extension::Digits, "", "data[ptr] += 6"},
    {'7', Action::Add, 7, Extension::Digits, "", "data[ptr] += 7"},
    {'8', Action::Add, 8, Extension::Digits, "", "data[ptr] += 8"},
    {'9', Action::Add, 9, Extension::Digits, "", "data[ptr] += 9"},
}};

constexpr const CommandInfo& infoOf(Command command)
{
    return commandTable[static_cast<std::size_t>(command)];
}

/// An object, so that a search which is given it can inline it.
inline constexpr auto isBracket = [](Command command) { return command == Command::Open || command == Command::Close; };

} // namespace tapedeck
