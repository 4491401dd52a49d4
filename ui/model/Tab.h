#pragma once

#include "model/DocumentFile.h"
#include "model/InputDraft.h"
#include "model/Lesson.h"
#include "model/Tasks.h"
#include "model/WhyAnswer.h"
#include "model/WritingAids.h"

namespace tapedeck {

/// One open program: a document with its session, its file, and the lesson that it answers.
class Tab : public QObject {
    Q_OBJECT
public:
    Tab(Jobs& jobs, const QString& name, const DecodedText& content, const Settings& settings);

    [[nodiscard]] Document& document() { return m_document; }
    [[nodiscard]] DocumentFile& file() { return m_file; }
    [[nodiscard]] SessionModel& session() { return m_document.session(); }
    [[nodiscard]] WhyAnswer& why() { return m_why; }
    [[nodiscard]] WritingAids& aids() { return m_aids; }
    [[nodiscard]] InputDraft& inputDraft() { return m_inputDraft; }
    [[nodiscard]] Notices& notices() { return m_notices; }

    /// Null for a plain program.
    [[nodiscard]] Lesson* lesson() const { return m_lesson.get(); }
    /// The same, but null for the program's own cases too.
    [[nodiscard]] Lesson* task() const { return m_lesson && !m_lesson->isOwnCases() ? lesson() : nullptr; }
    void setLesson(std::unique_ptr<Lesson> lesson);

    /// Runs on this machine and input until the user asks for the own ones, which alone are saved. A notice names the
    /// `lender`.
    void borrow(const Settings& settings, const PreparedInput& input, const QString& lender);

    using Writer = std::function<bool(Debugger&, const Monitor&, OutputSink& file)>;
    /// Makes a file from a copy of the run, while the user goes on. A notice says so if that fails.
    void exportTo(const QString& path, Writer write);
    [[nodiscard]] bool isExporting() const { return m_exports.areRunning(); }

    /// Has a job make a text, and `use` it unless the program has changed by then. A notice tells of a Refusal.
    void makeText(const QString& activity, std::function<QString()> make, std::function<void(const QString&)> use);

    /// The code that the user points at in another panel.
    [[nodiscard]] std::optional<Region> pointedAt() const { return m_pointedAt; }
    void pointAt(std::optional<Region> commands);

signals:
    void pointedAtChanged();
    /// The mouse or the caret is on a command in the editor.
    void commandPointedAt(std::optional<tapedeck::Pc> pc);
    /// It is another one, or its check has begun or ended.
    void lessonChanged();
    // One panel asks, another answers.
    void textWanted(tapedeck::TextRange range);
    void cellWanted(tapedeck::CellIndex cell);

private:
    void tellOfRun();
    void tellOfSize();
    void tellOfBorrowing();
    [[nodiscard]] Notice largerTapeOffer();
    void offerAnotherMachine();

    Notices m_notices;
    Document m_document;
    DocumentFile m_file;
    WhyAnswer m_why{session()};
    WritingAids m_aids{m_document};
    InputDraft m_inputDraft;
    std::unique_ptr<Lesson> m_lesson;

    QString m_toldOfRun;
    QString m_lender;
    std::optional<Region> m_pointedAt;
    Tasks m_exports{m_notices};
    Tasks m_texts{m_notices};
    Job m_comparison;
    std::uint64_t m_comparedRevision = 0;
};

} // namespace tapedeck
