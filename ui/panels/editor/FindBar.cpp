#include "FindBar.h"

#include "widgets/Widgets.h"
#include "wording/ValueText.h"

#include <QBoxLayout>
#include <QStringMatcher>

namespace tapedeck {

FindBar::FindBar(CodeEditor& editor)
    : m_editor(editor)
    , m_wanted(lineEdit())
    , m_replacement(lineEdit())
    , m_matchCase(flatButton(tr("Match case")))
    , m_result(plainLabel({}, "muted"))
    , m_replaceRow(new QWidget)
{
    for (const auto& [line, name] : {std::pair(m_wanted, tr("Find")), std::pair(m_replacement, tr("Replace with"))}) {
        line->setPlaceholderText(name);
        line->setAccessibleName(name);
        line->setFixedWidth(fontMetrics().averageCharWidth() * 30);
    }
    m_matchCase->setCheckable(true);
    const auto button = [this](const QString& text, void (FindBar::*action)()) {
        QToolButton* made = flatButton(text);
        connect(made, &QToolButton::clicked, this, action);
        return made;
    };
    auto* findRow = new QHBoxLayout;
    findRow->addWidget(m_wanted);
    findRow->addWidget(button(tr("Previous"), &FindBar::findPrevious));
    findRow->addWidget(button(tr("Next"), &FindBar::findNext));
    findRow->addWidget(m_matchCase);
    findRow->addWidget(m_result, 1);
    findRow->addWidget(button(tr("Close"), &FindBar::dismiss));
    auto* replaceRow = new QHBoxLayout(m_replaceRow);
    replaceRow->setContentsMargins({});
    replaceRow->addWidget(m_replacement);
    replaceRow->addWidget(button(tr("Replace"), &FindBar::replace));
    replaceRow->addWidget(button(tr("Replace All"), &FindBar::replaceAll));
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
    hide();
}

Qt::CaseSensitivity FindBar::sensitivity() const
{
    return m_matchCase->isChecked() ? Qt::CaseSensitive : Qt::CaseInsensitive;
}

void FindBar::open(bool withReplacing)
{
    const TextRange selection = m_editor.selection();
    const QString selected = m_editor.source().text().mid(selection.begin, std::min<Offset>(selection.length(), 200));
    if (!selected.isEmpty() && !selected.contains('\n'))
        m_wanted->setText(selected);
    m_replaceRow->setVisible(withReplacing);
    m_result->clear();
    m_editor.setSearch(m_wanted->text(), sensitivity());
    show();
    m_wanted->setFocus();
    m_wanted->selectAll();
}

void FindBar::dismiss()
{
    m_editor.setSearch({}, sensitivity());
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

void FindBar::find(qsizetype from, bool isBackwards)
{
    const QString& text = m_editor.source().text();
    const QString wanted = m_wanted->text();
    m_editor.setSearch(isVisible() ? wanted : QString(), sensitivity());
    if (wanted.isEmpty())
        return m_result->clear();
    qsizetype at =
        isBackwards ? text.lastIndexOf(wanted, from - 1, sensitivity()) : text.indexOf(wanted, from, sensitivity());
    if (at < 0)
        at = isBackwards ? text.lastIndexOf(wanted, -1, sensitivity()) : text.indexOf(wanted, 0, sensitivity());
    if (at < 0)
        return m_result->setText(tr("Not found"));
    m_editor.select({static_cast<Offset>(at), static_cast<Offset>(at + wanted.size())});
    // Overlapping matches are not counted, since a long row of one command would hold too many.
    qsizetype number = 0;
    qsizetype count = 0;
    const QStringMatcher matcher(wanted, sensitivity());
    for (qsizetype match = matcher.indexIn(text); match >= 0; match = matcher.indexIn(text, match + wanted.size())) {
        ++count;
        number += match <= at ? 1 : 0;
    }
    m_result->setText(tr("%1 of %2").arg(grouped(number), grouped(count)));
}

void FindBar::replace()
{
    const TextRange selection = m_editor.selection();
    const QString selected = m_editor.source().text().mid(selection.begin, selection.length());
    if (!selected.isEmpty() && selected.compare(m_wanted->text(), sensitivity()) == 0)
        m_editor.source().buffer().replace(selection, m_replacement->text());
    findNext();
}

void FindBar::replaceAll()
{
    TextBuffer& buffer = m_editor.source().buffer();
    const QString wanted = m_wanted->text();
    if (buffer.isReadOnly())
        return m_result->setText(tr("This text is read-only"));
    std::vector<TextRange> matches;
    for (qsizetype at = 0; !wanted.isEmpty() && (at = buffer.text().indexOf(wanted, at, sensitivity())) >= 0;
         at += wanted.size())
        matches.push_back({static_cast<Offset>(at), static_cast<Offset>(at + wanted.size())});
    const QString replacement = m_replacement->text();
    if (buffer.text().size() + std::ssize(matches) * (replacement.size() - wanted.size()) > limits::editorBytes)
        return m_result->setText(
            tr("The text would be larger than %1 MiB").arg(limits::editorBytes / limits::mebibyte));
    // A great many are better replaced in large pieces. No piece may reach across a breakpoint, which would be lost.
    const Program& program = m_editor.source().program();
    const std::vector<Breakpoint>& breakpoints = m_editor.source().marks().breakpoints;
    const auto breakpointFrom = [&](Offset offset) {
        return std::ranges::lower_bound(breakpoints, offset, {},
                                        [&](const Breakpoint& one) { return program.offsets[one.pc]; });
    };
    std::vector<TextRange> pieces;
    for (const TextRange match : matches) {
        if (matches.size() > 5000 && !pieces.empty()
            && breakpointFrom(pieces.back().end) == breakpointFrom(match.begin))
            pieces.back().end = match.end;
        else
            pieces.push_back(match);
    }
    QTextCursor undoStep(buffer.textDocument());
    undoStep.beginEditBlock();
    std::for_each(pieces.rbegin(), pieces.rend(), [&](TextRange piece) {
        buffer.replace(piece,
                       buffer.text().mid(piece.begin, piece.length()).replace(wanted, replacement, sensitivity()));
    });
    undoStep.endEditBlock();
    m_result->setText(tr("Replaced: %1").arg(grouped(matches.size())));
}

} // namespace tapedeck
