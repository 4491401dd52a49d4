#pragma once

#include "InputChips.h"
#include "widgets/Panel.h"
#include "widgets/TextArea.h"

#include <QButtonGroup>
#include <QLabel>
#include <QToolButton>

namespace tapedeck {

/// The input that is ready before the run, how much of it has been read, and what follows it.
class InputPanel : public Panel {
    Q_OBJECT
public:
    explicit InputPanel(Workspace& workspace);

    bool takeFile(const QString& path) override;

protected:
    void refresh() override;

private:
    using Mode = InputDraft::Mode;
    using enum InputDraft::Mode;

    static InputDraft draftOf(const PreparedInput& input);
    [[nodiscard]] InputDraft& draft() { return tab().inputDraft(); }
    void chooseMode(Mode mode);

    void readEditor();
    void change(const std::function<void(PreparedInput&)>& edit);
    void apply(const std::optional<Problem>& problem);
    void showDraft();
    void showProgress();

    QButtonGroup* m_modes;
    QToolButton* m_repeat;
    TextArea* m_editor;
    InputChips* m_chips;
    QLabel* m_progress;
    QToolButton* m_then;
};

} // namespace tapedeck
