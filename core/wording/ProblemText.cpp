#include "wording/ProblemText.h"

namespace tapedeck {

static QStringList valuesOf(const Problem& problem)
{
    QStringList values;
    for (const std::string& value : problem.values)
        values << QString::fromStdString(value);
    return values;
}

QString fillIn(const QString& pattern, const QStringList& values)
{
    QString text;
    for (qsizetype at = 0; at < pattern.size(); ++at) {
        const int number = pattern[at] == '%' && at + 1 < pattern.size() ? pattern[at + 1].digitValue() : 0;
        text += number > 0 ? values.value(number - 1) : pattern[at];
        at += number > 0 ? 1 : 0;
    }
    return text;
}

QString ProblemText::of(const Problem& problem, Reader reader)
{
    if (!problem.detail)
        return withoutPlace(problem, reader);
    const Place place = problem.detail->source.placeOf(problem.detail->range.begin);
    return fillIn("%1:%2:%3: %4",
                  {QString::fromStdString(problem.detail->path), QString::number(place.line),
                   QString::number(place.column), withoutPlace(problem, reader)});
}

QString ProblemText::withoutPlace(const Problem& problem, Reader reader)
{
    if (!problem.detail)
        return sentence(problem, reader);
    QStringList causes;
    for (const Problem& cause : problem.detail->causes)
        causes << sentence(cause, reader);
    return causes.join(". ");
}

QString ProblemText::withoutAdvice(const Problem& problem)
{
    return fillIn(pattern(problem.kind, Reader::Ide).section(". ", 0, 0), valuesOf(problem));
}

QString ProblemText::sentence(const Problem& problem, Reader reader)
{
    return fillIn(pattern(problem.kind, reader), valuesOf(problem));
}

// One switch, so that the compiler points out a kind that has no wording.
// NOLINTNEXTLINE(readability-function-size)
QString ProblemText::pattern(ProblemKind kind, Reader reader)
{
    using enum ProblemKind;
    const bool isIde = reader == Reader::Ide;
    // clang-format off
    switch (kind) {
    case Lookalike: return tr("'%1' looks like '%2', but it is a comment and does nothing");
    case LooksLikeBf2: return isIde ? tr("This looks like BF2. Choose the bf2 profile in Run > Machine to run it as such")
                                    : "This looks like BF2. Use --profile bf2 to run it as such";
    case BangCutsCode: return isIde ? tr("This '!' line ends the program, so the commands after it are input. To run them, turn the rule off in the machine settings")
                                    : "This '!' line ends the program, so the commands after it are input. Use --no-bang to run them";
    case LooksLikeOok: return isIde ? tr("This looks like Ook!, but is read as Brainfuck. Choose the syntax in the machine settings")
                                    : "This looks like Ook!, but is read as Brainfuck. Use --syntax ook to run it as such";
    case OokWithoutCommands: return tr("This text is read as Ook!, but has no command of that language");
    case HeaderMissing: return tr("There is no BF2 header between two % signs, so the tape has %1 cells");
    case HeaderEmpty: return tr("The header has no commands, so the tape has %1 cells");
    case HeaderFaulty: return tr("The header does not run to its end, so the tape has %1 cells");
    case HeaderGivesZero: return tr("The header leaves 0 in its cell 0, so the tape has %1 cells");
    case HeaderWraps: return tr("The header's number is above 255 and wraps around, so the tape has %1 cells");
    case MoreWarnings: return tr("%1 more warnings are not listed");
    case BreakpointDropped: return tr("The breakpoint at line %1, column %2 was dropped, because its command is gone");
    case InputHasCrlf: return isIde ? tr("%1 has CR or CRLF line ends, and the program reads each CR. See Line ends in the machine settings")
                                    : "%1 has CR or CRLF line ends, and the program reads each CR. --newline lf turns CRLF into LF";
    case InputNotUtf8: return isIde ? tr("%1 is not in the UTF-8 encoding; the program reads its bytes as they are")
                                    : "%1 is not in the UTF-8 encoding; the program reads its bytes as they are. "
                                      "--input-encoding NAME converts it, and --input-encoding raw silences this";

    case UnmatchedOpen: return tr("Unmatched '[': this loop is never closed");
    case UnmatchedClose: return tr("Unmatched ']': there is no open loop to close");
    case NestingTooDeep: return tr("Loop nesting is deeper than the limit of %1");
    case NotANumber: return tr("'%1' is not a whole number");
    case NumberTooLarge: return tr("'%1' is too large for a list of numbers");
    case NotHex: return tr("'%1' is not hexadecimal. Each byte takes two digits, as in ff 00");
    case OokWithoutPartner: return tr("This Ook! word has no partner; each command takes two");
    case OokWithoutMeaning: return tr("'Ook? Ook?' is not a command");
    case MoreErrors: return tr("%1 more errors are not listed");
    case NotUtf8: return isIde ? tr("The file is not UTF-8 and was read as Windows-1252. If that is wrong, use File > Reopen with Encoding")
                               : "The file is not UTF-8 and was read as Windows-1252. If that is wrong, use --encoding NAME";
    case BinaryFile: return tr("%1 is a binary file, not the text of a program");
    case ProgramTooLarge: return isIde ? tr("%1 is larger than the editor's limit of %2 MiB. tapedeck-cli runs larger programs")
                                       : "%1 is larger than the limit of %2 MiB for a program. run --stream has no limit";
    case OpenLoopTooLarge: return tr("This loop is longer than the %1 characters that a stream can hold");

    case LeftOfTape: return tr("The pointer cannot move left of cell 0, where the tape begins");
    case RightOfTape: return tr("The pointer cannot move right of cell %1, where the tape ends");
    case TapeLimit: return isIde ? tr("The tape cannot grow past its limit of %1 cells")
                                 : "The tape cannot grow past its limit of %1 cells. --tape-size sets that limit";
    case CellOverflow: return tr("Overflow: cell %1 cannot go above %2");
    case CellUnderflow: return tr("Underflow: cell %1 cannot go below 0");
    case InputTooLarge: return tr("The input gives %1, but a cell holds only 0 to %2");
    case InputEnded: return tr("The program reads past the end of input");
    case InputNotAscii: return tr("The input value %1 is not ASCII (0 to 127)");
    case OutputNotAscii: return tr("The output value %1 is not ASCII (0 to 127)");
    case StackEmpty: return tr("The stack is empty, so there is nothing to pop");
    case StackFull: return tr("The stack is at its limit of %1 values");
    case StepLimit: return tr("Stopped at the step limit of %1");

    case UnknownChoice: return tr("%1 cannot be '%2'. The choices are: %3");
    case NumberOutOfRange: return tr("%1 must be a whole number from %3 to %4, not '%2'");
    case CellOffTape: return tr("Cell %1 does not fit on a tape of %2 cells");
    case PointerOffTape: return tr("The pointer cannot be at cell %1 on a tape of %2 cells");
    case MemoryTooLong: return tr("The starting memory has %1 cells, but the tape has only %2");
    case ValueOutsideCell: return tr("%1 does not fit: a cell holds 0 to %2");
    case NoCommandThere: return tr("There is no command at or after line %1, column %2");
    case NotInALoop: return tr("The next command is not inside a loop");
    case OutOfMemory: return tr("There is not enough memory to go on");
    case CellNeverChanged: return tr("No step so far has changed cell %1");
    case NoSuchOutput: return tr("There is no output byte %1: the program has written %2, counted from 0");
    case NoSuchBreakpoint: return tr("There is no breakpoint or watch with the number %1");
    case BadCellName: return tr("'%1' cannot be a name. Use up to 40 letters, digits and _, with no digit first; cell, ptr and step are taken");
    case CellNameTaken: return tr("'%1' is already the name of cell %2");

    case TargetLacksSetting: return tr("A translation to %1 cannot honour the setting %2 %3. Choose another value or another language");
    case NotInOok: return tr("Ook! has no words for the command '%1'");
    case CannotWriteByte: return tr("Byte %1 of the text is %2, but this machine writes only 0 to 127. That takes cell-bits 8 or more, and ascii-only off");
    case NeedsEmptyTape: return tr("A generated program starts from an empty tape, so the setting %1 cannot be used");
    case GeneratedTooLarge: return tr("The program for this text would be larger than the limit of %1 MiB");
    case StreamWithBf2: return tr("The bf2 profile cannot be streamed: its trailing list of input needs the whole text");
    case StreamWithBang: return tr("A ! section cannot be streamed: the program has already read its input from elsewhere. Give the input separately");

    case ExpectedValue: return tr("A value is missing here: a number, cell, ptr, step, [index] or a cell's name");
    case ExpectedOperator: return tr("An operator such as == or && is missing before '%1'");
    case UnknownName: return tr("No cell is named '%1'");
    case SingleEquals: return tr("Use == to compare");
    case NeverClosed: return tr("This '%1' is never closed");
    case NeverOpened: return tr("This '%1' closes nothing");
    case BadCharacterLiteral: return tr("Put one character between single quotes, as in 'A'");
    case EmptyOutputText: return tr("Give the text that the output must end in");
    case BadEscape: return tr("'%1' is not an escape. There are \\n, \\t, \\r, \\0, \\\\, \\' and \\x with two hexadecimal digits");
    case ConditionTooLong: return tr("The condition is longer than the limit of %1 characters");

    case CannotRead: return tr("Cannot read %1: %2");
    case CannotWrite: return tr("Cannot write %1: %2");
    case FileTooLarge: return tr("%1 is larger than the limit of %2 MiB");
    case UnknownEncoding: return tr("There is no encoding named '%1'. Examples are UTF-16LE, Windows-1252 and Shift_JIS");
    case NotInEncoding: return tr("%1 is not valid text in the encoding %2");
    case CannotEncode: return tr("The encoding %2 cannot hold '%1' at line %3, column %4");
    case JsonDamaged: return tr("%1 is damaged at line %2: %3");
    case JsonTooDeep: return tr("%1 is nested deeper than the limit of %2");
    case JsonWrongFormat: return tr("%1 is not a file of the format '%2'");
    case JsonTooNew: return tr("%1 is from a newer Tapedeck: it has version %2, and this one reads up to %3");
    case JsonBadValue: return tr("In %1, '%2' is missing or has a value that is not allowed");
    case JsonUnknownKey: return tr("In %1, '%2' is not a known key");
    case JsonPastLimit: return tr("In %1, '%2' is past the limit of %3");

    case FoundValue: return tr("%1 cannot be %2");
    case FoundNothing: return tr("%1 is missing");
    case FoundUnknownKey: return tr("%1 is not a known key. The keys here are: %2");
    case FoundTooMany: return tr("%1 comes to %2, which is past the limit of %3");
    case FoundWord: return tr("%1 cannot stand here");
    case FoundEnd: return tr("The file ends too early");
    case FoundOpenText: return tr("This text has no closing double quote on its line");
    case NeedsText: return tr("It must be a text in straight double quotes");
    case NeedsNumber: return tr("It must be a whole number from %1 to %2");
    case NeedsFlag: return tr("It must be true or false, without quotes");
    case NeedsList: return tr("It must be a list in [ ]");
    case NeedsObject: return tr("It must be an object in { }");
    case NeedsValue: return tr("A value is a text in straight double quotes, a number, true, false, a list in [ ] or an object in { }");
    case NeedsKey: return tr("A key in straight double quotes must come next");
    case NeedsSymbol: return tr("A '%1' must come next");
    case NeedsCommaOr: return tr("A ',' or '%1' must come next");
    case NeedsNothingMore: return tr("Nothing may follow the outermost brackets");
    case NeedsContent: return tr("It is required, and must not be empty");
    case NeedsOneOf: return tr("It needs at least one of these keys: %1");
    case NeedsOnlyOneOf: return tr("Only one of these keys may be given: %1");
    case NeedsFileName: return tr("It must be a file's name without a folder");
    case NeedsPoints: return tr("It must be a number from 0 to %1 with at most two decimals");
    case NeedsVersion: return tr("This key needs \"version\": %1");

    case TooManyEntries: return tr("%1 holds more than the limit of %2 files and folders");
    case UnpacksTooLarge: return tr("The programs and zips in %1 come to more than the limit of %2 MiB");
    case NoSubmissions: return tr("%1 holds no student's folder or program");
    case NotAWorksheet: return tr("%1 is not a Moodle grading worksheet with columns for the grade and the maximum grade");
    case WorksheetBadRow: return tr("%1, line %2: this row lacks a column, a closing quote or a number as its maximum grade");
    case WorksheetNoMatch: return tr("No participant in %1 is among these submissions. Download both from the same Moodle assignment");

    case ChangedOnDisk: return tr("“%1” has been changed by another program since it was read");
    case AlreadyExists: return tr("“%1” already exists");
    case Message: return "%1";
    case NotPaused: return tr("Pause the program first");
    }
    // clang-format on
    return {};
}

} // namespace tapedeck
