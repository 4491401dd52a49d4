#include "FindBar.h"

#include "widgets/Widgets.h"
#include "wording/ValueText.h"

#include <QBoxLayout>

namespace tapedeck {

FindBar::FindBar(CodeEditor& editor)
    : m_editor(editor)
    , m_wanted(lineEdit())
    , m_replacement(lineEdit())
    , m_matchCase(flatButton(tr("Match case"), tr("Tell capital letters from small ones")))
    , m_skipComments(flatButton(tr("Skip comments"), tr("Compare only the commands, however they are spaced (Alt+C)")))
    , m_result(plainLabel({}, "muted"))
    , m_replaceRow(new QWidget)
{
    for (const auto& [line, name] : {std::pair(m_wanted, tr("Find")), std::pair(m_replacement, tr("Replace with"))}) {
        line->setPlaceholderText(name);
        line->setAccessibleName(name);
        line->setFixedWidth(fontMetrics().averageCharWidth() * 26);
    }
    m_wanted->setToolTip(tr("What to find. It is taken literally"));
    m_replacement->setToolTip(tr("What to put in place of a match. Comments that were skipped are kept"));
    m_matchCase->setCheckable(true);
    m_skipComments->setCheckable(true);
    m_skipComments->setShortcut(Qt::ALT | Qt::Key_C);
    const auto button = [this](const QString& text, const QString& toolTip, void (FindBar::*action)()) {
        QToolButton* made = flatButton(text, toolTip);
        connect(made, &QToolButton::clicked, this, action);
        return made;
    };
    auto* findRow = new QHBoxLayout;
    findRow->addWidget(m_wanted);
    findRow->addWidget(button(tr("Previous"), tr("Find the previous match (Shift+F3)"), &FindBar::findPrevious));
    findRow->addWidget(button(tr("Next"), tr("Find the next match (F3)"), &FindBar::findNext));
    findRow->addWidget(m_matchCase);
    findRow->addWidget(m_skipComments);
    findRow->addWidget(m_result, 1);
    findRow->addWidget(button(tr("Close"), tr("Close the find bar (Esc)"), &FindBar::dismiss));
    auto* replaceRow = new QHBoxLayout(m_replaceRow);
    replaceRow->setContentsMargins({});
    replaceRow->addWidget(m_replacement);
    replaceRow->addWidget(button(tr("Replace"), tr("Replace this match and find the next (Enter)"), &FindBar::replace));
    replaceRow->addWidget(
        button(tr("Replace All"), tr("Replace every match, as one step to undo"), &FindBar::replaceAll));
    replaceRow->addStretch();
    auto* rows = new QVBoxLayout(this);
    rows->setContentsMargins(4, 2, 4, 2);
    rows->setSpacing(3);
    rows->addLayout(findRow);
    rows->addWidget(m_replaceRow);
    setTabOrder(m_wanted, m_replacement);

    const auto findHere = [this] { find(m_editor.selection().begin, false); };
    connect(m_wanted, &QLineEdit::textEdited, this, findHere);
    connect(m_matchCase, &QToolButton::toggled, this, findHere);
    connect(m_skipComments, &QToolButton::toggled, this, findHere);
    connect(m_skipComments, &QToolButton::toggled, m_matchCase, &QWidget::setDisabled);
    // The count is of the text as it was.
    connect(&editor.source(), &Document::programChanged, m_result, &QLabel::clear);
    hide();
}

FindRequest FindBar::request() const
{
    return {.text = m_wanted->text(),
            .sensitivity = m_matchCase->isChecked() ? Qt::CaseSensitive : Qt::CaseInsensitive,
            .skipsComments = m_skipComments->isChecked()};
}

void FindBar::open(bool withReplacing)
{
    const TextRange selection = m_editor.selection();
    const QString selected = m_editor.source().text().mid(selection.begin, std::min<Offset>(selection.length(), 200));
    if (!selected.isEmpty() && !selected.contains('\n'))
        m_wanted->setText(selected);
    m_replaceRow->setVisible(withReplacing);
    m_result->clear();
    m_editor.setSearch(request());
    show();
    m_wanted->setFocus();
    m_wanted->selectAll();
}

void FindBar::dismiss()
{
    m_editor.setSearch({});
    m_editor.setFocus();
    hide();
}

void FindBar::keyPressEvent(QKeyEvent* event)
{
    if (event->key() == Qt::Key_Escape)
        dismiss();
    else if (event->key() != Qt::Key_Return && event->key() != Qt::Key_Enter)
        QWidget::keyPressEvent(event);
    else if (m_replacement->hasFocus())
        replace();
    else if (event->modifiers() & Qt::ShiftModifier)
        findPrevious();
    else
        findNext();
}

void FindBar::find(Offset from, bool isBackwards)
{
    const Finder finder(m_editor.source(), request());
    m_editor.setSearch(isVisible() ? request() : FindRequest());
    if (finder.isEmpty())
        return m_result->setText(m_wanted->text().isEmpty() ? QString() : tr("No command to find"));
    const std::optional<TextRange> found = isBackwards ? finder.previous(from) : finder.next(from);
    if (!found)
        return m_result->setText(tr("Not found"));
    m_editor.select(*found);
    qsizetype number = 0;
    qsizetype count = 0;
    finder.forEachIn({0, m_editor.source().program().source.size()}, [&](TextRange match) {
        ++count;
        number += match.begin <= found->begin ? 1 : 0;
    });
    m_result->setText(tr("%1 of %2").arg(grouped(number), grouped(count)));
}

void FindBar::replace()
{
    if (m_editor.buffer().isReadOnly())
        return m_result->setText(tr("This text is read-only"));
    const TextRange selection = m_editor.selection();
    if (const Finder finder(m_editor.source(), request()); finder.next(selection.begin) == selection)
        m_editor.buffer().apply({{selection, finder.inPlaceOf(selection, m_replacement->text())}});
    findNext();
}

void FindBar::replaceAll()
{
    TextBuffer& buffer = m_editor.buffer();
    if (buffer.isReadOnly())
        return m_result->setText(tr("This text is read-only"));
    // A great many are better replaced in large pieces. No piece may reach across a breakpoint, which would be lost.
    const Program& program = m_editor.source().program();
    const std::vector<Breakpoint>& breakpoints = m_editor.source().marks().breakpoints;
    const auto breakpointFrom = [&](Offset offset) {
        return std::ranges::lower_bound(breakpoints, offset, {},
                                        [&](const Breakpoint& one) { return program.offsets[one.pc]; });
    };
    const Finder finder(m_editor.source(), request());
    const QString replacement = m_replacement->text();
    std::vector<TextEdit> edits;
    qsizetype count = 0;
    qsizetype written = 0;
    finder.forEachIn({0, program.source.size()}, [&](TextRange match) {
        if (written > limits::editorBytes)
            return; // It will be refused.
        const QString text = finder.inPlaceOf(match, replacement);
        written += text.size();
        if (++count > 5000 && breakpointFrom(edits.back().range.end) == breakpointFrom(match.begin)) {
            TextEdit& piece = edits.back();
            piece.text.append(QStringView(program.source.text({piece.range.end, match.begin}))).append(text);
            piece.range.end = match.end;
        } else {
            edits.push_back({match, text});
        }
    });
    if (buffer.apply(edits))
        m_result->setText(tr("Replaced: %1").arg(grouped(count)));
}

} // namespace tapedeck
