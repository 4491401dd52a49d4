#pragma once

#include "language/Unicode.h"
#include "machine/Loader.h"
#include "machine/Options.h"
#include "machine/Stepper.h"

#include <QStringList>

#include <functional>

namespace tapedeck::test {

/// Settings from words such as `profile=ring tape-size=3`.
inline Settings settingsOf(const QString& words)
{
    Settings settings;
    for (const QString& word : words.split(' ', Qt::SkipEmptyParts)) {
        const std::string name = word.section('=', 0, 0).toStdString();
        const std::string value = word.section('=', 1).toStdString();
        if (name == "profile")
            settings = profileNamed(value);
        else
            setOption(settings, name, value);
    }
    return settings;
}

inline std::string repeated(std::string_view text, int count)
{
    std::string result;
    while (count-- > 0)
        result += text;
    return result;
}

/// What the plain stepper makes of a program.
struct PlainRun {
    PlainRun(const LoadedProgram& loaded, InputData data = {}, StepCount budget = 1'000'000'000)
        : machine(loaded.start())
    {
        StoredInput input(std::move(data), loaded.settings.newline);
        StringSink sink;
        advance(machine, {input, sink}, budget);
        output = convertOutput(sink.bytes, loaded.settings.newline);
    }

    Machine machine;
    std::string output;
};

/// The problem that `request` is refused with; `MoreWarnings` if it is not.
inline Problem refusalOf(const std::function<void()>& request)
{
    try {
        request();
    } catch (const Refusal& refusal) {
        return refusal.problem();
    }
    return {ProblemKind::MoreWarnings};
}

} // namespace tapedeck::test
