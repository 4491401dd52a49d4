#pragma once

#include "CodeEditor.h"

#include <QLabel>
#include <QLineEdit>
#include <QToolButton>

namespace tapedeck {

/// Finds and replaces literal text or commands, which is what a language made of regular-expression operators needs.
class FindBar : public QWidget {
    Q_OBJECT
public:
    explicit FindBar(CodeEditor& editor);

    [[nodiscard]] CodeEditor& editor() const { return m_editor; }
    void open(bool withReplacing);
    void findNext() { find(m_editor.selection().end, false); }
    void findPrevious() { find(m_editor.selection().begin, true); }

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    [[nodiscard]] FindRequest request() const;
    void find(Offset from, bool isBackwards);
    void replace();
    void replaceAll();
    void dismiss();

    CodeEditor& m_editor;
    QLineEdit* m_wanted;
    QLineEdit* m_replacement;
    QToolButton* m_matchCase;
    QToolButton* m_skipComments;
    QLabel* m_result;
    QWidget* m_replaceRow;
};

} // namespace tapedeck
