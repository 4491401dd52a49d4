#include "document/Document.h"

#include "debug/Condition.h"
#include "files/ProgramFile.h"

#include <QRegularExpression>

namespace tapedeck {
namespace {

/// A cell that has lost its name is written by its number.
void renameInCondition(std::string& condition, const QString& oldName, const QString& replacement)
{
    const QRegularExpression word(R"((?<![\w'\\]))" + QRegularExpression::escape(oldName) + R"((?![\w']))",
                                  QRegularExpression::UseUnicodePropertiesOption);
    condition = QString::fromStdString(condition).replace(word, replacement).toStdString();
}

} // namespace

Document::Document(const DecodedText& content, const Settings& settings)
    : m_buffer(content.text)
    , m_format(content.format)
    , m_settings(settings)
    , m_loaded(loadText(text(), m_format, settings))
{
    connect(&m_buffer, &TextBuffer::textChanged, this, &Document::reload);
}

void Document::reload()
{
    const LoadedProgram before = std::exchange(m_loaded, loadText(text(), m_format, m_settings));
    const std::vector<Breakpoint> old = m_marks.breakpoints;
    m_tracker.follow(m_marks.breakpoints, *before.program, program());
    // One that Undo brought back may use a name that is gone by now.
    for (Breakpoint& breakpoint : m_marks.breakpoints) {
        try {
            parseCondition(breakpoint.condition, m_marks.names);
        } catch (const Refusal&) {
            breakpoint.condition.clear();
        }
    }
    m_tracker.track(m_marks.breakpoints, program());
    emit programChanged();
    if (old != m_marks.breakpoints)
        emit marksChanged();
    emit changed();
}

void Document::setFormat(const TextFormat& format)
{
    m_format = format;
    reload();
}

void Document::setSettings(const Settings& settings)
{
    if (std::exchange(m_settings, settings) != settings)
        reload();
}

void Document::setInput(const PreparedInput& input, const std::optional<Problem>& problem)
{
    m_input = input;
    m_inputProblem = problem;
    ++m_inputRevision;
    emit inputChanged();
    emit changed();
}

const InputData& Document::effectiveInput() const
{
    const auto& carried = program().input;
    return m_input.data.size() == 0 && carried ? *carried : m_input.data;
}

void Document::setMarks(Marks marks)
{
    for (const Breakpoint& breakpoint : marks.breakpoints)
        m_lastId = std::max(m_lastId, breakpoint.id);
    for (const Watch& watch : marks.watches)
        m_lastId = std::max(m_lastId, watch.id);
    for (Breakpoint& breakpoint : marks.breakpoints) {
        parseCondition(breakpoint.condition, marks.names);
        breakpoint.id = breakpoint.id == 0 ? ++m_lastId : breakpoint.id;
    }
    for (Watch& watch : marks.watches)
        watch.id = watch.id == 0 ? ++m_lastId : watch.id;
    std::stable_sort(marks.breakpoints.begin(), marks.breakpoints.end(),
                     [](const Breakpoint& left, const Breakpoint& right) { return left.pc < right.pc; });
    m_marks = std::move(marks);
    m_tracker.track(m_marks.breakpoints, program());
    emit marksChanged();
    emit changed();
}

const Breakpoint* Document::breakpointAt(Pc pc) const
{
    const auto found = std::find_if(m_marks.breakpoints.begin(), m_marks.breakpoints.end(),
                                    [pc](const Breakpoint& breakpoint) { return breakpoint.pc == pc; });
    return found == m_marks.breakpoints.end() ? nullptr : &*found;
}

void Document::toggleBreakpoint(Pc pc)
{
    Marks marks = m_marks;
    if (std::erase_if(marks.breakpoints, [pc](const Breakpoint& breakpoint) { return breakpoint.pc == pc; }) == 0)
        marks.breakpoints.push_back({.pc = pc});
    setMarks(std::move(marks));
}

bool Document::isWatched(CellIndex cell) const
{
    return std::any_of(m_marks.watches.begin(), m_marks.watches.end(),
                       [cell](const Watch& watch) { return watch.cell == cell; });
}

void Document::toggleWatch(CellIndex cell)
{
    Marks marks = m_marks;
    if (std::erase_if(marks.watches, [cell](const Watch& watch) { return watch.cell == cell; }) == 0)
        marks.watches.push_back({.cell = cell});
    setMarks(std::move(marks));
}

void Document::nameCell(CellIndex cell, const QString& name)
{
    Marks marks = m_marks;
    tapedeck::nameCell(marks.names, cell, name.toStdString());
    if (const QString oldName = nameOf(cell); !oldName.isEmpty()) {
        for (Breakpoint& breakpoint : marks.breakpoints)
            renameInCondition(breakpoint.condition, oldName, name.isEmpty() ? QString("[%1]").arg(cell) : name);
    }
    setMarks(std::move(marks));
}

QString Document::nameOf(CellIndex cell) const
{
    const auto found = m_marks.names.find(cell);
    return found == m_marks.names.end() ? QString() : QString::fromStdString(found->second);
}

Sidecar Document::sidecar(const Settings& usual) const
{
    Sidecar sidecar{.settings = m_settings == usual ? std::nullopt : std::optional(m_settings), .input = m_input};
    sidecar.setMarks(m_marks, program());
    return sidecar;
}

std::vector<Problem> Document::applySidecar(const Sidecar& sidecar)
{
    setSettings(sidecar.settings.value_or(m_settings));
    setInput(sidecar.input);
    std::vector<Problem> dropped;
    setMarks(sidecar.marksFor(program(), dropped));
    return dropped;
}

} // namespace tapedeck
