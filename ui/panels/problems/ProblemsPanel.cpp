#include "ProblemsPanel.h"

#include "widgets/ProgramText.h"
#include "wording/EditingText.h"
#include "wording/ProblemText.h"

#include <QApplication>
#include <QHeaderView>
#include <QStyle>

namespace tapedeck {
namespace {

bool isLookalike(const Problem& problem)
{
    return problem.kind == ProblemKind::Lookalike;
}

} // namespace

ProblemsPanel::ProblemsPanel(Workspace& workspace)
    : Panel(workspace, tr("Problems"), {&Workspace::programChanged, &Workspace::hintsChanged})
    , m_list(new ListView({tr("Where"), tr("Problem")}))
    , m_replace(flatButton(tr("Replace the look-alikes with commands"),
                           tr("Dashes and other signs from a word processor become the commands that they resemble")))
{
    m_list->setEmptyText(tr("No errors and no warnings."));
    m_list->setWordWrap(true);
    m_list->setUniformRowHeights(false);
    m_list->header()->setSectionResizeMode(1, QHeaderView::Stretch);
    addView(m_list);
    m_replace->setObjectName({});
    body()->addWidget(m_replace, 0, Qt::AlignRight);
    m_list->onChosen([this](int row) {
        const std::vector<Problem>& problems = document().program().problems;
        if (const auto range =
                row < std::ssize(problems) ? problems[row].range : tab().aids().hints()[row - problems.size()].range)
            emit tab().textWanted(*range);
    });
    connect(m_replace, &QToolButton::clicked, this, &ProblemsPanel::replaceLookalikes);
    workspace.follow({&Workspace::programChanged}, this, [this] {
        showCount();
        if (!document().program().hasErrors())
            emit attentionNoLongerWanted();
    });
    connect(&workspace, &Workspace::refused, this, [this](const Problem& problem) {
        if (!problem.meansMalformedProgram() || !problem.range)
            return;
        emit attentionWanted();
        emit tab().textWanted(*problem.range);
    });
}

void ProblemsPanel::showCount()
{
    const std::size_t count = document().program().problems.size();
    const QString number =
        count > limits::listedProblems ? QString("%1+").arg(limits::listedProblems) : QString::number(count);
    setWindowTitle(count == 0 ? tr("Problems") : tr("Problems (%1)").arg(number));
}

void ProblemsPanel::refresh()
{
    const std::vector<Hint>& hints = tab().aids().hints();
    const Program& program = document().program();
    m_list->setRowCount(static_cast<int>(program.problems.size() + hints.size()));
    for (int row = 0; const Problem& problem : program.problems) {
        const QString text =
            fillIn(problem.isWarning() ? tr("Warning: %1") : tr("Error: %1"), {ProblemText::of(problem)});
        QTreeWidgetItem* item = m_list->setRow(
            row++, {problem.range ? placeText(program.source.placeOf(problem.range->begin)) : QString(), text});
        item->setIcon(0,
                      QApplication::style()->standardIcon(problem.isWarning() ? QStyle::SP_MessageBoxWarning
                                                                              : QStyle::SP_MessageBoxCritical));
        item->setToolTip(1, asToolTip(text));
    }
    for (int row = static_cast<int>(program.problems.size()); const Hint& hint : hints) {
        const QString text = fillIn(tr("Hint: %1"), {EditingText::hint(hint, program)});
        QTreeWidgetItem* item = m_list->setRow(row++, {placeText(program.source.placeOf(hint.range.begin)), text});
        item->setIcon(0, {});
        item->setToolTip(1, asToolTip(text));
    }
    m_replace->setVisible(std::any_of(program.problems.begin(), program.problems.end(), isLookalike));
}

void ProblemsPanel::replaceLookalikes()
{
    const std::vector<Problem> problems = document().program().problems;
    QTextCursor undoStep(document().buffer().textDocument());
    undoStep.beginEditBlock();
    for (auto problem = problems.rbegin(); problem != problems.rend(); ++problem) {
        if (isLookalike(*problem))
            document().buffer().replace(*problem->range, QString::fromStdString(problem->values[1]));
    }
    undoStep.endEditBlock();
}

} // namespace tapedeck
