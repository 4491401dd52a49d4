#include "WhyView.h"

#include "widgets/Theme.h"
#include "widgets/Widgets.h"
#include "wording/ValueText.h"
#include "wording/WhyText.h"

#include <QGridLayout>
#include <QHeaderView>

namespace tapedeck {
namespace {

std::size_t branchOf(const QTreeWidgetItem* item)
{
    return item->data(0, Qt::UserRole).toULongLong();
}

} // namespace

WhyView::WhyView(Workspace& workspace)
    : m_workspace(workspace)
    , m_heading(plainLabel())
    , m_tree(new QTreeWidget)
{
    QToolButton* close = closeButton(tr("Show the next command again (Esc)"));
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins({});
    grid->setSpacing(0);
    grid->addWidget(m_heading, 0, 0);
    grid->addWidget(close, 0, 1);
    grid->addWidget(m_tree, 1, 0, 1, 2);
    m_heading->setIndent(6);
    m_heading->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_tree->setAccessibleName(tr("Why?"));
    m_tree->setHeaderHidden(true);
    m_tree->setIndentation(14);
    m_tree->setMouseTracking(true);
    m_tree->setExpandsOnDoubleClick(false);
    m_tree->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    m_tree->header()->setStretchLastSection(false);
    m_tree->header()->setSectionResizeMode(QHeaderView::ResizeToContents);
    setFocusProxy(m_tree);

    connect(close, &QToolButton::clicked, this, [this] { answer().close(); });
    connect(m_tree, &QTreeWidget::itemExpanded, this,
            [this](const QTreeWidgetItem* item) { answer().open(branchOf(item)); });
    connect(m_tree, &QTreeWidget::itemEntered, this, &WhyView::pointAt);
    connect(m_tree, &QTreeWidget::currentItemChanged, this, &WhyView::pointAt);
    for (const auto signal : {&QTreeWidget::itemClicked, &QTreeWidget::itemActivated})
        connect(m_tree, signal, this, [this](const QTreeWidgetItem* item) { answer().visit(branchOf(item)); });
}

void WhyView::pointAt(const QTreeWidgetItem* item)
{
    m_workspace.current().pointAt(answer().branches().at(branchOf(item)).node.commands);
}

void WhyView::refresh(const QFont& font)
{
    const QSignalBlocker quiet(m_tree);
    const Document& document = m_workspace.current().document();
    const std::vector<WhyAnswer::Branch>& branches = answer().branches();
    if (m_shown.first != &answer() || m_shown.second != answer().question()) {
        m_shown = {&answer(), answer().question()};
        m_tree->clear();
        m_items.clear();
    }
    m_tree->setFont(font);
    m_heading->setFont(scaledFont(font, 1, true));
    if (answer().isWorking())
        m_heading->setText(tr("Looking back through the run… Esc cancels."));
    else
        m_heading->setText(WhyText::headline(answer().subject(), document.marks().names));

    for (std::size_t index = 0; index < branches.size(); ++index) {
        const auto& [node, parent] = branches[index];
        if (index == m_items.size()) {
            m_items.push_back(parent ? new QTreeWidgetItem(m_items[*parent]) : new QTreeWidgetItem(m_tree));
            m_items.back()->setData(0, Qt::UserRole, qulonglong{index});
            m_items.back()->setToolTip(0, tr("A click goes to step %1").arg(grouped(node.step)));
            if (node.canOpen())
                m_items.back()->setChildIndicatorPolicy(QTreeWidgetItem::ShowIndicator);
            if (!parent) {
                m_items.back()->setExpanded(true);
                m_tree->setCurrentItem(m_items.back());
            }
        }
        m_items[index]->setText(0, WhyText::line(node, document.program(), document.marks().names));
    }
}

void WhyView::keyPressEvent(QKeyEvent* event)
{
    if (event->key() == Qt::Key_Escape)
        answer().close();
    else
        QWidget::keyPressEvent(event);
}

} // namespace tapedeck
