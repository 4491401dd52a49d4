#pragma once

#include "files/Encoding.h"
#include "files/Sidecar.h"
#include "model/BreakpointTracker.h"
#include "model/SessionModel.h"

namespace tapedeck {

/// A program as it is being edited, with its machine and its input. It keeps its session, which holds the marks and
/// the run, up to date.
class Document : public QObject {
    Q_OBJECT
public:
    Document(Jobs& jobs, const DecodedText& content, const Settings& settings);

    [[nodiscard]] TextBuffer& buffer() { return m_buffer; }
    [[nodiscard]] const QString& text() const { return m_buffer.text(); }
    /// Has two ranges with no command between them change places, breakpoints included, as one undo step.
    void swap(TextRange first, TextRange second);
    [[nodiscard]] const TextFormat& format() const { return m_format; }
    void setFormat(const TextFormat& format);

    [[nodiscard]] SessionModel& session() { return m_session; }
    [[nodiscard]] const LoadedProgram& loaded() const { return m_session.loaded(); }
    [[nodiscard]] const Program& program() const { return *loaded().program; }
    [[nodiscard]] const Settings& settings() const { return m_settings; }
    void setSettings(const Settings& settings);

    [[nodiscard]] const PreparedInput& input() const { return m_input; }
    /// `problem` says why what was typed is no input; a run is then refused.
    void setInput(const PreparedInput& input, const std::optional<Problem>& problem = {});
    [[nodiscard]] const std::optional<Problem>& inputProblem() const { return m_session.inputProblem(); }
    /// Counts the calls of `setInput`.
    [[nodiscard]] std::uint64_t inputRevision() const { return m_inputRevision; }
    /// The prepared input, else the one that the program carries.
    [[nodiscard]] const InputData& effectiveInput() const { return m_session.input(); }

    /// Sets the own machine and input aside. They stay what `sidecar` gives, until the user changes a borrowed one and
    /// so makes it their own.
    void borrow(const Settings& settings, const PreparedInput& input);
    void endBorrowing();
    [[nodiscard]] Settings ownSettings() const { return m_ownSettings.value_or(m_settings); }
    [[nodiscard]] bool borrowsSettings() const { return m_ownSettings.has_value(); }
    [[nodiscard]] bool borrowsInput() const { return m_ownInput.has_value(); }

    [[nodiscard]] const Marks& marks() const { return m_session.marks().all(); }
    [[nodiscard]] MarkBook& markBook() { return m_session.marks(); }
    /// Empty if it has none.
    [[nodiscard]] QString nameOf(CellIndex cell) const;

    /// The program's own tests, as the sidecar holds them.
    [[nodiscard]] const QJsonArray& cases() const { return m_cases; }
    void setCases(const QJsonArray& cases);

    /// Everything but the text. `usual` is the machine that goes without saying.
    [[nodiscard]] Sidecar sidecar(const Settings& usual) const;
    /// Gives a warning for each breakpoint that had to be dropped.
    std::vector<Problem> applySidecar(const Sidecar& sidecar);

signals:
    /// The text or the machine changed. The marks have followed.
    void programChanged();
    void inputChanged();
    /// Anything that is saved has: the text, its format, the machine, the input or the marks.
    void changed();

private:
    void reload();
    void passInputOn(const std::optional<Problem>& problem);
    [[nodiscard]] PreparedInput ownInput() const { return m_ownInput.value_or(m_input); }

    TextBuffer m_buffer;
    TextFormat m_format;
    Settings m_settings;
    PreparedInput m_input;
    QJsonArray m_cases;
    std::optional<Settings> m_ownSettings;
    std::optional<PreparedInput> m_ownInput;
    std::uint64_t m_inputRevision = 0;
    SessionModel m_session;
    BreakpointTracker m_tracker{m_buffer};
};

} // namespace tapedeck
