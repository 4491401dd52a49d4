#pragma once

#include "PseudoView.h"
#include "tools/translate/Translator.h"
#include "widgets/Panel.h"
#include "widgets/Syntaxes.h"

#include <KSyntaxHighlighting/SyntaxHighlighter>
#include <QButtonGroup>
#include <QPlainTextEdit>
#include <QToolButton>

namespace tapedeck {

/// The program as pseudo-code that can be stepped through, or in C, Java or Python, with the next command's line
/// marked.
class TranslationPanel : public Panel {
    Q_OBJECT
public:
    TranslationPanel(Workspace& workspace, std::shared_ptr<const Syntaxes> syntaxes);

    bool take(Request request) override;

protected:
    void refresh() override;

private:
    /// Work for a job.
    [[nodiscard]] std::function<Translation()> translator() const;
    [[nodiscard]] bool isPseudo() const { return m_targets->checkedId() == 0; }
    [[nodiscard]] Target target() const { return static_cast<Target>(m_targets->checkedId() - 1); }
    void retranslate();
    void makePseudoCode();
    void markLine();
    void save();

    std::shared_ptr<const Syntaxes> m_syntaxes;
    PseudoView* m_pseudo;
    QPlainTextEdit* m_text;
    std::unique_ptr<KSyntaxHighlighting::SyntaxHighlighter> m_highlighter;
    QButtonGroup* m_targets;
    QToolButton* m_literal;
    std::weak_ptr<const Program> m_program;
    std::vector<std::uint32_t> m_lines;
    std::optional<Pc> m_marked;
    bool m_isDark = false;
    QTimer m_delay;
    Job m_job;
};

} // namespace tapedeck
