#pragma once

#include "language/SourceText.h"

#include <exception>
#include <memory>

namespace tapedeck {

/// What went wrong. The comment on a kind lists the values that come with it.
enum class ProblemKind {
    // Warnings
    Lookalike, ///< the character, the commands it resembles
    LooksLikeBf2,
    HeaderMissing,
    HeaderEmpty,
    HeaderFaulty,
    HeaderGivesZero,
    HeaderWraps,       ///< the tape length it gives
    MoreWarnings,      ///< how many
    BreakpointDropped, ///< line, column
    InputHasCrlf,      ///< path
    InputNotUtf8,      ///< path

    // A malformed program
    UnmatchedOpen,
    UnmatchedClose,
    NestingTooDeep, ///< the limit
    NotANumber,     ///< the word
    NumberTooLarge, ///< the word
    OokWithoutPartner,
    OokWithoutMeaning,
    MoreErrors, ///< how many
    NotUtf8,
    BinaryFile,       ///< path
    ProgramTooLarge,  ///< path, the limit in MiB
    OpenLoopTooLarge, ///< the limit in characters

    // Faults
    LeftOfTape,
    RightOfTape,   ///< the last index
    TapeLimit,     ///< the widest span
    CellOverflow,  ///< index, the largest value
    CellUnderflow, ///< index
    InputTooLarge, ///< the value, the largest value
    InputEnded,
    InputNotAscii,  ///< the value
    OutputNotAscii, ///< the value
    StackEmpty,
    StackFull, ///< the limit
    StepLimit, ///< the limit

    // Settings and requests
    UnknownChoice,    ///< option, the word, the choices
    NumberOutOfRange, ///< option, the word, smallest, largest
    CellOffTape,      ///< index, tape size
    PointerOffTape,   ///< index, tape size
    MemoryTooLong,    ///< cells given, tape size
    ValueOutsideCell, ///< the value, the largest value
    NoCommandThere,   ///< line, column
    NotInALoop,
    CellNeverChanged, ///< index
    NoSuchOutput,     ///< the byte's number, bytes written
    NoSuchBreakpoint, ///< id
    BadCellName,      ///< the name
    CellNameTaken,    ///< the name, index
    OutOfMemory,

    // The toolbox
    TargetLacksSetting, ///< the language, option, its value
    NotInOok,           ///< the command
    CannotWriteByte,    ///< its number from 1, its value
    NeedsEmptyTape,     ///< option
    GeneratedTooLarge,  ///< the limit in MiB
    StreamWithBf2,
    StreamWithBang,

    // Conditions; the range lies in the condition's text
    ExpectedValue,
    ExpectedOperator, ///< the word
    UnknownName,      ///< the name
    SingleEquals,
    NeverClosed, ///< the bracket
    NeverOpened, ///< the bracket
    BadCharacterLiteral,
    ConditionTooLong, ///< the limit

    // Files
    CannotRead,      ///< path, the system's reason
    CannotWrite,     ///< path, the system's reason
    FileTooLarge,    ///< path, the limit in MiB
    UnknownEncoding, ///< name
    NotInEncoding,   ///< path, encoding
    CannotEncode,    ///< the character, encoding, line, column
    JsonDamaged,     ///< path, line, the parser's reason
    JsonTooDeep,     ///< path, the limit
    JsonWrongFormat, ///< path, the format expected
    JsonTooNew,      ///< path, its version, the newest known
    JsonBadValue,    ///< path, key
    JsonUnknownKey,  ///< path, key
    JsonPastLimit,   ///< path, key, the limit

    // New kinds go last, so that the others keep their numbers.
    BangCutsCode, ///< A warning.
    NotHex,       ///< the word

    // The causes in a `FileDetail`
    FoundValue,      ///< key, the value
    FoundNothing,    ///< key
    FoundUnknownKey, ///< key, the known ones
    FoundTooMany,    ///< key, its size, the limit
    FoundWord,       ///< the word
    FoundEnd,
    FoundOpenText,
    NeedsText,
    NeedsNumber, ///< smallest, largest
    NeedsFlag,
    NeedsList,
    NeedsObject,
    NeedsValue,
    NeedsKey,
    NeedsSymbol,  ///< the symbol
    NeedsCommaOr, ///< the closing bracket
    NeedsNothingMore,
    NeedsContent,
    NeedsOneOf,     ///< the keys
    NeedsOnlyOneOf, ///< the keys
    NeedsFileName,

    // The text of an output break
    EmptyOutputText,
    BadEscape, ///< the escape

    // The cases of an exercise, in a `FileDetail`
    NeedsVersion, ///< the format's version
    NeedsPoints,  ///< the most

    // A class's work
    TooManyEntries,   ///< path, the limit
    UnpacksTooLarge,  ///< path, the limit in MiB
    NoSubmissions,    ///< path
    NotAWorksheet,    ///< path
    WorksheetBadRow,  ///< path, line
    WorksheetNoMatch, ///< path

    // Guards against overwriting
    ChangedOnDisk, ///< path
    AlreadyExists, ///< path

    Message, ///< a sentence that a face has worded already, shown as it is
    NotPaused,

    // More warnings
    OokWithoutCommands,
    LooksLikeOok,
};

struct FileDetail;

/// A problem without its wording, which is added where it can be translated.
struct Problem {
    ProblemKind kind;
    std::vector<std::string> values;
    std::optional<TextRange> range;
    std::shared_ptr<const FileDetail> detail; ///< For a problem in a stored file. It plays no part in comparisons.

    bool operator==(const Problem& other) const
    {
        return kind == other.kind && values == other.values && range == other.range;
    }
    [[nodiscard]] bool isWarning() const
    {
        return kind < ProblemKind::UnmatchedOpen || kind == ProblemKind::BangCutsCode
            || kind == ProblemKind::OokWithoutCommands || kind == ProblemKind::LooksLikeOok;
    }
    [[nodiscard]] bool isUnmatchedBracket() const
    {
        return kind == ProblemKind::UnmatchedOpen || kind == ProblemKind::UnmatchedClose;
    }
    [[nodiscard]] bool meansMalformedProgram() const { return !isWarning() && kind < ProblemKind::LeftOfTape; }
};

/// Where in a stored file a problem lies, what was found there and what is allowed.
struct FileDetail {
    std::string path;
    SourceText source;
    TextRange range;
    std::vector<Problem> causes; ///< A sentence each.
};

/// Thrown when a request cannot be met. Nothing has been changed.
class Refusal : public std::exception {
public:
    explicit Refusal(Problem problem)
        : m_problem(std::move(problem))
    {
    }
    explicit Refusal(ProblemKind kind, std::vector<std::string> values = {}, std::optional<TextRange> range = {})
        : m_problem{kind, std::move(values), range}
    {
    }

    [[nodiscard]] const Problem& problem() const { return m_problem; }
    [[nodiscard]] const char* what() const noexcept override { return "tapedeck::Refusal"; }

private:
    Problem m_problem;
};

} // namespace tapedeck
