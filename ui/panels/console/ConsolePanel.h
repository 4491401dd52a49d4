#pragma once

#include "ConsoleView.h"
#include "InputLine.h"
#include "TerminalView.h"
#include "widgets/Panel.h"

#include <QButtonGroup>
#include <QLabel>

namespace tapedeck {

/// The program's output, as text, numbers or a terminal's screen, and the line in which its questions are answered.
class ConsolePanel : public Panel {
    Q_OBJECT
public:
    explicit ConsolePanel(Workspace& workspace);

    [[nodiscard]] QList<QAction*> viewActions() const { return m_text->actions(); }
    /// Offers the selection as the text of a new output break.
    void askForBreak();
    /// About the character that was last clicked. False if there is none.
    bool askWhy();
    bool openFind() override;

protected:
    void refresh() override;
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    enum Mode { Terminal, Text, Numbers, Hex };
    /// How one tab's output is shown.
    struct OutputView {
        std::optional<Mode> chosen;
        std::optional<bool> expectsNumbers; ///< Of its lesson, once that has been looked at.
        bool usesEscapes = false;
        bool sendsKeys = false;
        std::uint64_t scanned = 0;
        std::uint64_t rewrites = 0;
    };

    [[nodiscard]] OutputView& outputView() { return m_views[&tab()]; }
    [[nodiscard]] Mode mode();
    void addViewActions();
    void choose(Mode mode);
    void noticeRunState();
    void lookForEscapes();
    void showInput();
    [[nodiscard]] bool replacesInput() const;
    [[nodiscard]] bool isOutdated() const { return !session().isActive() || session().isStale(); }
    const Transcript& shownTranscript();
    bool takeKey(const QKeyEvent& key);
    void find(int direction);
    void askForSize();
    void copy();
    void save();
    [[nodiscard]] QString hint();

    ConsoleView* m_text;
    TerminalView* m_terminal;
    QLineEdit* m_find;
    InputLine* m_inputLine;
    QLabel* m_hint;
    QButtonGroup* m_modes;
    QAction* m_wrap = nullptr;
    QAction* m_keys = nullptr;
    QHash<const Tab*, OutputView> m_views;
    Transcript m_past; ///< What is shown while the future is hidden.
    RunState m_state = RunState::Idle;
};

} // namespace tapedeck
