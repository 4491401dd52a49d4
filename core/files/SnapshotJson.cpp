#include "files/SnapshotJson.h"

#include "machine/Snapshot.h"

#include <QJsonArray>
#include <QJsonDocument>

namespace tapedeck {
namespace {

constexpr std::string_view statusNames[] = {"paused", "finished", "fault", "limit"};

void writeCells(OutputSink& sink, const Tape& tape, CellRange range)
{
    std::string text = "[";
    for (CellIndex index = range.first; index <= range.last; ++index) {
        text.append(index == range.first ? "" : ",").append(tape.at(index).toString());
        if (text.size() > 1 << 16) {
            sink.write(text);
            text.clear();
        }
    }
    sink.write(text + ']');
}

void writeWithStatus(OutputSink& sink, const Machine& machine, std::string_view status, std::string_view moreMembers,
                     const StreamPiece* piece = nullptr)
{
    using std::to_string;
    const Registers& registers = machine.registers;
    const CellRange range = usedRange(machine);
    std::string text = R"({"status":")";
    text += status;
    text += R"(","step":)" + to_string(registers.step) + R"(,"pc":)"
        + to_string((piece ? piece->firstPc : 0) + registers.pc);
    if (machine.isFinished()) {
        text += R"(,"line":null,"column":null)";
    } else {
        const Offset offset = machine.program->offsets[registers.pc];
        const Place place = piece ? piece->placeOf(offset) : machine.program->source.placeOf(offset);
        text += R"(,"line":)" + to_string(place.line) + R"(,"column":)" + to_string(place.column);
    }
    sink.write(text + R"(,"ptr":)" + to_string(machine.pointer()) + R"(,"first":)" + to_string(range.first)
               + R"(,"cells":)");
    writeCells(sink, machine.tape, range);
    if (machine.settings.dialect.stack) {
        sink.write(R"(,"stack":)");
        writeCells(sink, machine.stack, {0, registers.stackDepth - 1});
    }
    sink.write(R"(,"output_bytes":)" + to_string(registers.outputWritten).append(moreMembers) + "}\n");
}

} // namespace

void writeSnapshot(OutputSink& sink, const Machine& machine, std::string_view moreMembers)
{
    writeWithStatus(sink, machine, statusNames[static_cast<int>(machine.status())], moreMembers);
}

void writeStreamSnapshot(OutputSink& sink, const Machine& machine, const StreamPiece& piece)
{
    writeWithStatus(sink, machine, statusNames[static_cast<int>(machine.status())], {}, &piece);
}

void writeEndlessSnapshot(OutputSink& sink, const Machine& machine)
{
    writeWithStatus(sink, machine, "endless", {});
}

std::string jsonString(std::string_view utf8)
{
    const QByteArray array = QJsonDocument(QJsonArray{QString::fromUtf8(utf8)}).toJson(QJsonDocument::Compact);
    return array.sliced(1, array.size() - 2).toStdString();
}

} // namespace tapedeck
