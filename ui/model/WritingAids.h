#pragma once

#include "language/Passages.h"
#include "model/Document.h"
#include "tools/Hints.h"
#include "tools/PointerMap.h"
#include "tools/Preview.h"

#include <QTimer>

namespace tapedeck {

/// What follows a document's text while it is being written: its hints, the machine as it reaches the caret,
/// and what its lines and its selection do.
class WritingAids : public QObject {
    Q_OBJECT
public:
    explicit WritingAids(Document& document);

    [[nodiscard]] const std::vector<Hint>& hints() const { return m_hints; }
    /// The hint that covers this place, or ends there.
    [[nodiscard]] const Hint* hintAt(Offset offset) const;
    void fix(Hint hint);

    /// Null while it is being worked out.
    [[nodiscard]] const PointerMap* pointerMap() const { return m_pointerMap.get(); }
    /// The pointer's cell at this place, if the text alone tells, and nothing is to be predicted.
    [[nodiscard]] std::optional<CellIndex> cellAt(Offset offset) const;
    [[nodiscard]] std::optional<CellIndex> cellAtCaret() const { return cellAt(m_caret); }

    void setSelection(TextRange range);
    /// Nothing while no text is selected.
    [[nodiscard]] const std::optional<PassageSum>& selectionSum() const { return m_selectionSum; }

    /// Those of the run while there is one, else the preview's.
    [[nodiscard]] const std::vector<LineEffect>& lineNotes() const { return m_notes; }

    void setPreviewOn(bool isOn);
    void setCaret(Offset offset);
    void setRound(std::uint64_t round);
    /// Null while it is off, the program cannot run, or a run is under way.
    [[nodiscard]] const Preview* preview() const { return m_preview ? &*m_preview : nullptr; }
    /// The preview's frame if there is one, else the session's.
    [[nodiscard]] const Frame& tapeFrame() const { return m_preview ? m_frame : m_document.session().frame(); }
    void setTapeViewport(const Viewport& viewport);

signals:
    void hintsChanged();
    void previewChanged();
    void lineNotesChanged();
    void caretFactsChanged();

private:
    [[nodiscard]] bool wantsPreview() const;
    void followProgram();
    void lookAtProgram();
    void lookForHints();
    void startPreview();
    void buildFrame();
    void followRun();
    void noteRun();
    void setNotes(std::vector<LineEffect> notes);

    Document& m_document;
    std::vector<Hint> m_hints;
    std::shared_ptr<const PointerMap> m_pointerMap;
    QTimer m_typingPause;
    Job m_hintJob;

    bool m_isOn = false;
    bool m_wasWanted = false;
    Offset m_caret = 0;
    std::uint64_t m_round = 1;
    std::optional<Preview> m_preview;
    Viewport m_viewport;
    FrameBuilder m_builder;
    Frame m_frame;
    Job m_previewJob;

    std::optional<PassageSum> m_selectionSum;
    std::vector<LineEffect> m_notes;
    /// The revision and the step of the run that the notes were last asked for.
    std::optional<std::pair<std::uint64_t, StepCount>> m_noted;
    QTimer m_notePause;
    Job m_noteJob;
};

} // namespace tapedeck
