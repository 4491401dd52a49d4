#include "language/Unicode.h"
#include "tools/translate/Language.h"
#include "tools/translate/Literals.h"
#include "tools/translate/MachineFacts.h"

namespace tapedeck::translation {
namespace {

constexpr std::string_view prologue = R"(// Translated from Brainfuck by Tapedeck.
// Cell bits: ${cell-bits}, overflow: ${overflow}, tape edge: ${tape-edge}, end of input: ${eof}, newline: ${newline}.
import java.io.*;
@if cell-bits=unbounded
import java.math.BigInteger;
@end

public class Main {
    static final int TAPE_SIZE = ${tapeSize};
@if bounded
    static final long CELL_MAX = ${cellMax}L;
@end

    static final ${cellType}[] data = new ${cellType}[TAPE_SIZE];
    static int ptr;
@if tape-edge=grow
    static int position, lowest, highest = ${lastPreset};
@end
@if newline=crlf
    static boolean holdsReturn;
@end
    // System.out would hide a write that fails.
    static final OutputStream out = new BufferedOutputStream(new FileOutputStream(FileDescriptor.out));

    static void write(int value) {
        try {
            out.write(value);
        } catch (IOException exception) {
            stopWriting(exception.getMessage());
        }
        if (value == '\n')
            flush();
    }

    static void flush() {
        try {
            out.flush();
        } catch (IOException exception) {
            stopWriting(exception.getMessage());
        }
    }

    // If the reader of the output has left, the program ends quietly.
    static void stopWriting(String cause) {
        if (cause.contains("pipe"))
            System.exit(0);
        System.err.println("error: cannot write the output: " + cause);
        System.exit(2);
    }

    static void stop(int status, String message) {
@if newline=crlf
        if (holdsReturn)
            write('\r');
@end
        flush();
        if (message != null)
            System.err.println("error: " + message);
        System.exit(status);
    }
@if bounded

    static long cell() {
        return data[ptr] & CELL_MAX;
    }

    static void store(long value) {
@if overflow=error
        if (value < 0 || value > CELL_MAX)
            stop(1, "a cell has left its range");
@end
        data[ptr] = (${cellType}) (value & CELL_MAX);
    }
@else

    static BigInteger cell() {
        return data[ptr] == null ? BigInteger.ZERO : data[ptr];
    }

    static void store(long value) {
        data[ptr] = BigInteger.valueOf(value);
    }
@end
@if maxSteps

    static long stepsLeft = ${maxSteps}L;

    // Returns how many of the wanted steps the limit allows. The next call stops the program if that was not all.
    static int steps(int wanted) {
        if (stepsLeft <= 0)
            stop(4, "the step limit is reached");
        stepsLeft -= wanted;
        return stepsLeft < 0 ? (int) (wanted + stepsLeft) : wanted;
    }
@end
@if moves

    static void move(int distance) {
@if tape-edge=grow
        position += distance;
        if (position < lowest || position > highest)
            grow();
        // The cells left of cell 0 are stored at the end of the array.
        ptr = position < 0 ? position + TAPE_SIZE : position;
    }

    static void grow() {
        lowest = Math.min(lowest, position);
        highest = Math.max(highest, position);
        if (highest - lowest >= TAPE_SIZE)
            stop(1, "the tape cannot grow any further");
@elif tape-edge=wrap
        ptr += distance;
        if (ptr < 0 || ptr >= TAPE_SIZE)
            ptr = Math.floorMod(ptr, TAPE_SIZE);
@else
        ptr += distance;
        if (ptr < 0 || ptr >= TAPE_SIZE)
            stop(1, "the pointer has left the tape");
@end
    }
@end

    static void add(long amount) {
@if bounded
        store(cell() + amount);
@else
        data[ptr] = cell().add(BigInteger.valueOf(amount));
@end
    }
@if writes

    static void output() {
@if asciiOnly
@if bounded
        if (cell() > 127)
@else
        if (cell().signum() < 0 || cell().bitLength() > 7)
@end
            stop(1, "the output is not ASCII");
@end
@if bounded
        int value = data[ptr] & 255;
@else
        int value = cell().intValue() & 255;
@end
@if newline=crlf
        if (holdsReturn && value != '\n')
            write('\r');
        holdsReturn = value == '\r';
        if (holdsReturn)
            return;
@end
        write(value);
    }
@end
@if reads

@if hasInput
@if hasNumbers
    static final String[] INPUT = ${inputData}.split(" ");
@else
    static final String INPUT = ${inputData};
@end
    static int inputRead;

    // Returns null at the end of the input.
    static Long next() {
        if (inputRead == ${inputSize})
@if repeats
            inputRead = 0;
@else
            return null;
@end
@if hasNumbers
        return Long.valueOf(INPUT[inputRead++]);
@else
        return (long) INPUT.charAt(inputRead++);
@end
    }
@else
    static int readByte() {
        flush();
        try {
            return System.in.read();
        } catch (IOException exception) {
            stop(2, "cannot read the input: " + exception.getMessage());
            return -1;
        }
    }

@if newline=lf
    static Integer readAhead;

@elif newline=crlf
    static boolean owesNewline, afterReturn;

@end
    // Returns null at the end of the input.
    static Long next() {
@if newline=lf
        int value = readAhead == null ? readByte() : readAhead;
        readAhead = value == '\r' ? Integer.valueOf(readByte()) : null;
        if (readAhead != null && readAhead == '\n') {
            value = '\n';
            readAhead = null;
        }
@elif newline=crlf
        if (owesNewline) {
            owesNewline = false;
            return (long) '\n';
        }
        int value = readByte();
        if (afterReturn && value == '\n')
            value = readByte();
        afterReturn = value == '\r';
        owesNewline = value == '\r' || value == '\n';
        if (owesNewline)
            value = '\r';
@else
        int value = readByte();
@end
        return value < 0 ? null : Long.valueOf(value);
    }
@end

    static void input() {
        Long value = next();
        if (value == null) {
@if eof=zero
            store(0);
@elif eof=error
            stop(1, "the input has ended");
@elif eof=minus-one
@if bounded
            store(CELL_MAX);
@else
            store(-1);
@end
@end
            return;
        }
@if asciiOnly
        if (value < 0 || value > 127)
            stop(1, "the input is not ASCII");
@end
@if inputAdds
        add(value);
@else
        store(value);
@end
    }
@end
@if hasStack

    static final ${cellType}[] stack = new ${cellType}[${stackSize}];
    static int stackDepth;

    static void push() {
        if (stackDepth == stack.length)
            stop(1, "the stack is full");
        stack[stackDepth++] = data[ptr];
    }

    static void pop() {
        if (stackDepth == 0)
            stop(1, "the stack is empty");
        data[ptr] = stack[--stackDepth];
    }
@end
@if dumps

    static void dump() {
@if maxSteps
        if (stepsLeft < 0)
            steps(1);
@end
        flush();
        System.err.println("cell " + ${index} + " = " + cell());
    }
@end

    public static void main(String[] arguments) {
@if callDepth
        // The parts of the program call each other too deeply for the main thread's stack.
        new Thread(null, Main::run, "program", (${callDepth}L + 4096) * 512).start();
    }

    static void run() {
@end
@if hasPreset
        String[] preset = ${preset}.split(" ");
        for (int index = 0; index < preset.length; index++)
@if bounded
            data[index] = (${cellType}) Long.parseLong(preset[index]);
@else
            data[index] = new BigInteger(preset[index]);
@end
@end
@if hasPointer
        move(${pointer});
@end
        program();
@if maxSteps
        if (stepsLeft < 0)
            steps(1);
@end
        stop(0, null);
    }

    static void program() {
)";

constexpr std::string_view nextPart = R"(    }
@if group
@if inGroup
  }
@end

  static class Parts${group} {
@else

@end
    static void part${number}() {
)";

constexpr std::string_view epilogue = R"(    }
@if inGroup
  }
@end
}
)";

Spelling spelling(const Settings& settings)
{
    const bool counts = settings.maxSteps != 0;
    if (settings.cellBits == CellBits::Unbounded)
        return {"add(~$)", counts ? "while (steps(1) > 0 && cell().signum() != 0) {" : "while (cell().signum() != 0) {",
                "}"};
    return {wrapsNatively(settings) ? "data[ptr] ~= $" : "add(~$)",
            counts ? "while (steps(1) > 0 && data[ptr] != 0) {" : "while (data[ptr] != 0) {", "}"};
}

/// An expression for a string of any length, though a constant holds at most 65,535 bytes.
std::string stringExpression(std::string_view bytes)
{
    constexpr std::size_t literalsPerConstant = 400;
    const std::vector<std::string> literals = stringLiterals(bytes);
    if (literals.size() == 1)
        return literals.front();
    std::string text = "String.join(\"\"";
    for (std::size_t index = 0; index < literals.size(); ++index)
        text.append(index % literalsPerConstant == 0 ? ",\n            " : "\n            + ").append(literals[index]);
    return text + ")";
}

void addFacts(Facts& facts, const Settings& settings, const InputData& input)
{
    constexpr const char* types[] = {"byte", "byte", "short", "int", "BigInteger"};
    facts["cellType"] = types[static_cast<std::size_t>(settings.cellBits)];
    facts["preset"] = stringExpression(joined(decimals(settings.memory), " "));
    facts["inputData"] = stringExpression(input.numbers.empty() ? input.bytes : joined(decimals(input.numbers), " "));
}

/// javac reads Unicode escapes even in comments, and may read the file as ASCII.
std::string comment(std::u16string_view text)
{
    std::string line;
    for (const char16_t unit : text) {
        if (unit < 128) {
            line.append(unit == '\\' ? 2 : 1, static_cast<char>(unit));
            continue;
        }
        line += line.ends_with('\\') ? " \\u" : "\\u";
        line += hexDigits(unit / 256) + hexDigits(unit % 256);
    }
    return line;
}

} // namespace

// A method may have 64 KB of code, but the JVM compiles only those under 8,000 bytes, and a statement takes up to 17.
// A class has room for the names of about 20,000 methods, those that it calls included.
const Language javaLanguage{.prologue = prologue,
                            .nextPart = nextPart,
                            .epilogue = epilogue,
                            .commentStart = "// ",
                            .statementEnd = ";",
                            .indent = 2,
                            .partsPerGroup = 100,
                            .limits = {.statements = 300, .loopDepth = 32},
                            .spelling = spelling,
                            .addFacts = addFacts,
                            .comment = comment};

} // namespace tapedeck::translation
