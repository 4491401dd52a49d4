#pragma once

#include "document/BreakpointTracker.h"
#include "files/Encoding.h"
#include "files/Sidecar.h"
#include "machine/Loader.h"

namespace tapedeck {

/// A program as it is being edited, with its machine, its input and its marks. It is always parsed.
class Document : public QObject {
    Q_OBJECT
public:
    explicit Document(const DecodedText& content, const Settings& settings = {});

    [[nodiscard]] TextBuffer& buffer() { return m_buffer; }
    [[nodiscard]] const QString& text() const { return m_buffer.text(); }
    [[nodiscard]] const TextFormat& format() const { return m_format; }
    void setFormat(const TextFormat& format);

    [[nodiscard]] const LoadedProgram& loaded() const { return m_loaded; }
    [[nodiscard]] const Program& program() const { return *m_loaded.program; }
    [[nodiscard]] const Settings& settings() const { return m_settings; }
    void setSettings(const Settings& settings);

    [[nodiscard]] const PreparedInput& input() const { return m_input; }
    /// `problem` says why what was typed is no input; a run is then refused.
    void setInput(const PreparedInput& input, const std::optional<Problem>& problem = {});
    [[nodiscard]] const std::optional<Problem>& inputProblem() const { return m_inputProblem; }
    /// Counts the calls of `setInput`.
    [[nodiscard]] std::uint64_t inputRevision() const { return m_inputRevision; }
    /// The prepared input, else the one that the program carries.
    [[nodiscard]] const InputData& effectiveInput() const;

    [[nodiscard]] const Marks& marks() const { return m_marks; }
    /// Gives an id to the marks that have none. Throws a Refusal for a bad condition.
    void setMarks(Marks marks);
    [[nodiscard]] const Breakpoint* breakpointAt(Pc pc) const;
    void toggleBreakpoint(Pc pc);
    [[nodiscard]] bool isWatched(CellIndex cell) const;
    void toggleWatch(CellIndex cell);
    /// Conditions follow a new name. Throws a Refusal for a bad one.
    void nameCell(CellIndex cell, const QString& name);
    /// Empty if it has none.
    [[nodiscard]] QString nameOf(CellIndex cell) const;

    /// Everything but the text. `usual` is the machine that goes without saying.
    [[nodiscard]] Sidecar sidecar(const Settings& usual) const;
    /// Gives a warning for each breakpoint that had to be dropped.
    std::vector<Problem> applySidecar(const Sidecar& sidecar);

signals:
    /// The text or the machine changed. The marks have followed.
    void programChanged();
    void inputChanged();
    void marksChanged();
    /// After any of the above, and for the format.
    void changed();

private:
    void reload();

    TextBuffer m_buffer;
    TextFormat m_format;
    Settings m_settings;
    LoadedProgram m_loaded;
    PreparedInput m_input;
    std::optional<Problem> m_inputProblem;
    std::uint64_t m_inputRevision = 0;
    Marks m_marks;
    BreakpointTracker m_tracker{m_buffer};
    int m_lastId = 0;
};

} // namespace tapedeck
