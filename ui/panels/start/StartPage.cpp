#include "StartPage.h"

#include "model/Lesson.h"
#include "widgets/Theme.h"

#include <QApplication>
#include <QBoxLayout>
#include <QFileInfo>
#include <QHeaderView>
#include <QPainter>
#include <QStyledItemDelegate>

namespace tapedeck {

namespace {

/// A title, and under it the line that the item keeps as its description.
class EntryPainter : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    [[nodiscard]] QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex&) const override
    {
        return {1, option.fontMetrics.height() * 2 + 4};
    }

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override
    {
        const Colors colors = Colors::of(QApplication::palette());
        if (option.state & (QStyle::State_MouseOver | QStyle::State_HasFocus))
            painter->fillRect(option.rect, colors.accentWash);
        const QRect box = option.rect.adjusted(4, 2, -4, -3);
        const auto write = [&](int role, const QFont& font, const QColor& color, int alignment) {
            painter->setFont(font);
            painter->setPen(color);
            painter->drawText(
                box, alignment,
                painter->fontMetrics().elidedText(index.data(role).toString(), Qt::ElideRight, box.width()));
        };
        write(Qt::DisplayRole, option.font, colors.accent, Qt::AlignTop);
        write(Qt::AccessibleDescriptionRole, scaledFont(option.font, 0.9), colors.muted, Qt::AlignBottom);
    }
};

} // namespace

StartPage::StartPage(Workspace& workspace, QWidget* parent)
    : QWidget(parent)
    , m_workspace(workspace)
{
    setWindowTitle(tr("Start"));
    auto* columns = new QHBoxLayout(this);
    columns->setContentsMargins(12, 8, 8, 4);
    m_lessonList = addColumn(tr("Lessons"), [this](int row) { Lesson::open(m_workspace, m_lessons[row]); });
    m_exampleList = addColumn(tr("Examples"), [this](int row) { m_workspace.openExample(m_examples[row].id); });
    m_recentList = addColumn(tr("Recent files"), [this](int row) { emit m_workspace.fileWanted(m_recent[row]); });
    m_recentList->setEmptyText(tr("Open a program with Ctrl+O, or drop one on this window. Ctrl+N begins a new one."));
    setFocusProxy(m_lessonList);
    hide();
}

ListView* StartPage::addColumn(const QString& title, const std::function<void(int)>& open)
{
    QLabel* heading = plainLabel(title);
    heading->setFont(scaledFont(font(), 1.2, true));
    auto* list = new ListView({title});
    list->setItemDelegate(new EntryPainter(list));
    list->setMouseTracking(true);
    list->setAccessibleName(title);
    list->header()->setSectionResizeMode(QHeaderView::Stretch);
    list->viewport()->setCursor(Qt::PointingHandCursor);
    list->onChosen(open);
    auto* column = new QVBoxLayout;
    column->addWidget(heading);
    column->addWidget(list);
    static_cast<QBoxLayout*>(layout())->addLayout(column, layout()->count() < 2 ? 2 : 1);
    return list;
}

void StartPage::showEvent(QShowEvent*)
{
    const auto fill = [](ListView* list, std::size_t count, const auto& textsOf) {
        list->setRowCount(static_cast<int>(count));
        list->setHeaderHidden(true);
        for (int row = 0; row < list->topLevelItemCount(); ++row) {
            const std::pair<QString, QString> texts = textsOf(row);
            QTreeWidgetItem* item = list->setRow(row, {texts.first});
            item->setToolTip(0, asToolTip(texts.second));
            item->setData(0, Qt::AccessibleDescriptionRole, texts.second);
        }
    };
    m_lessons = Lesson::all();
    m_examples = readCatalogue(":/examples", QLocale().name());
    m_recent = m_workspace.preferences()[preference::recentFiles];
    const QStringList passed = m_workspace.preferences().latest(preference::passedLessons);
    fill(m_lessonList, m_lessons.size(), [&](int row) {
        const CatalogueEntry& entry = m_lessons[row];
        return std::pair(QString("%1. ").arg(row + 1) + entry.title + (passed.contains(entry.id) ? "  ✓" : ""),
                         entry.summary);
    });
    fill(m_exampleList, m_examples.size(),
         [&](int row) { return std::pair(m_examples[row].title, m_examples[row].summary); });
    fill(m_recentList, m_recent.size(),
         [&](int row) { return std::pair(QFileInfo(m_recent[row]).fileName(), m_recent[row]); });
}

} // namespace tapedeck
