#include "files/ProgramFile.h"

#include "files/Bytes.h"
#include "language/LargeArrays.h"

#include <algorithm>

namespace tapedeck {

DecodedText readProgram(const QString& path, const QString& encoding, std::int64_t limit)
{
    try {
        if (path == "-")
            return decode(readStandardInput("<stdin>", limit), "<stdin>", encoding);
        return decode(readFile(path, limit), path, encoding);
    } catch (const Refusal& refusal) {
        if (refusal.problem().kind == ProblemKind::FileTooLarge)
            throw Refusal(ProblemKind::ProgramTooLarge, refusal.problem().values);
        throw;
    }
}

LoadedProgram loadText(const QString& text, const TextFormat& format, const Settings& settings)
{
    return loadText(text, format, settings, {});
}

LoadedProgram loadText(const QString& text, const TextFormat& format, const Settings& settings,
                       const LoadedProgram& before)
{
    std::u16string units;
    reserveLarge(units, text.size());
    units.assign(QStringView(text).utf16(), text.size());
    LoadedProgram loaded = load(std::move(units), settings, before);
    if (format.isGuess && std::ranges::any_of(loaded.program->problems, &Problem::isUnmatchedBracket)) {
        auto program = std::make_shared<Program>(*loaded.program);
        program->problems.push_back({ProblemKind::NotUtf8});
        loaded.program = std::move(program);
    }
    return loaded;
}

InputFile readInputFile(const QString& path, const QString& encoding)
{
    const QByteArray bytes = readFile(path, limits::inputFileBytes);
    InputFile input{bytes.toStdString()};
    if (encoding == "raw")
        return input;
    try {
        const auto [text, format] = decode(bytes, path, encoding, LineEnds::Keep);
        const auto isData = [](QChar character) { return character.unicode() < ' ' && !character.isSpace(); };
        if (encoding.isEmpty() && std::any_of(text.begin(), text.end(), isData))
            return input;
        if (format.isGuess)
            input.warnings.push_back({ProblemKind::InputNotUtf8, {path.toStdString()}});
        else
            input.bytes = text.toStdString();
        if (text.contains('\r'))
            input.warnings.push_back({ProblemKind::InputHasCrlf, {path.toStdString()}});
    } catch (const Refusal&) {
        if (!encoding.isEmpty())
            throw; // Otherwise it is not text, and as good an input as any.
    }
    return input;
}

} // namespace tapedeck
