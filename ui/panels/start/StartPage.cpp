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

/// A title, and the line that the item keeps as its description: under it, or in a list of lessons beside it.
class EntryPainter : public QStyledItemDelegate {
public:
    EntryPainter(QObject* parent, bool isOneLine)
        : QStyledItemDelegate(parent)
        , m_isOneLine(isOneLine)
    {
    }

    [[nodiscard]] QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex&) const override
    {
        return {1, m_isOneLine ? option.fontMetrics.height() + 10 : option.fontMetrics.height() * 2 + 4};
    }

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override
    {
        const Colors colors = Colors::of(QApplication::palette());
        if (option.state & (QStyle::State_MouseOver | QStyle::State_HasFocus))
            painter->fillRect(option.rect, colors.accentWash);
        QRect box = option.rect.adjusted(4, 2, -4, -3);
        const auto write = [&](int role, const QFont& font, const QColor& color, int alignment) {
            painter->setFont(font);
            painter->setPen(color);
            painter->drawText(
                box, alignment,
                painter->fontMetrics().elidedText(index.data(role).toString(), Qt::ElideRight, box.width()));
        };
        write(Qt::DisplayRole, option.font, colors.accent, m_isOneLine ? Qt::AlignVCenter : Qt::AlignTop);
        if (m_isOneLine) {
            const int title = option.fontMetrics.horizontalAdvance(index.data().toString() + "  ");
            box.setLeft(box.left() + std::max(title, box.width() * 38 / 100));
        }
        write(Qt::AccessibleDescriptionRole, scaledFont(option.font, 0.9), colors.muted,
              m_isOneLine ? Qt::AlignVCenter : Qt::AlignBottom);
    }

private:
    bool m_isOneLine;
};

} // namespace

StartPage::StartPage(Workspace& workspace, QWidget* parent)
    : QWidget(parent)
    , m_workspace(workspace)
    , m_begin(new QPushButton)
    , m_progress(plainLabel({}, "muted"))
    , m_columns(new QHBoxLayout)
{
    setWindowTitle(tr("Start"));
    addWelcome();
    m_lessonList = addColumn(tr("Lessons"), 7, [this](int row) { Lesson::open(m_workspace, m_lessons[row]); });
    m_exampleList = addColumn(tr("Examples"), 5, [this](int row) { m_workspace.openExample(m_examples[row].id); });
    m_recentList = addColumn(tr("Recent files"), 2, [this](int row) { emit m_workspace.fileWanted(m_recent[row]); });
    m_recentList->setEmptyText(tr("Open a program with Ctrl+O, or drop one on this window. Ctrl+N begins a new one."));
    setFocusProxy(m_lessonList);
    hide();
}

void StartPage::addWelcome()
{
    QLabel* welcome = plainLabel(tr("Brainfuck is a programming language with only eight commands. Tapedeck shows you "
                                    "what each of them does, step by step. The lessons need no previous knowledge."));
    welcome->setWordWrap(true);
    welcome->setFont(scaledFont(font(), 1.1));
    m_begin->setFont(scaledFont(font(), 1.1, true));
    m_begin->setToolTip(tr("Open the first lesson that you have not passed yet"));
    connect(m_begin, &QPushButton::clicked, this, [this] { Lesson::open(m_workspace, m_lessons[m_nextLesson]); });
    auto* row = new QHBoxLayout;
    row->setSpacing(16);
    row->addWidget(m_begin);
    row->addWidget(welcome, 1);
    row->addWidget(m_progress);
    auto* page = new QVBoxLayout(this);
    page->setContentsMargins(12, 8, 8, 4);
    page->setSpacing(8);
    page->addLayout(row);
    page->addLayout(m_columns, 1);
}

ListView* StartPage::addColumn(const QString& title, int stretch, const std::function<void(int)>& open)
{
    QLabel* heading = plainLabel(title);
    heading->setFont(scaledFont(font(), 1.2, true));
    auto* list = new ListView({title});
    list->setItemDelegate(new EntryPainter(list, m_columns->count() == 0));
    list->setMouseTracking(true);
    list->setAccessibleName(title);
    list->header()->setSectionResizeMode(QHeaderView::Stretch);
    list->viewport()->setCursor(Qt::PointingHandCursor);
    list->onChosen(open);
    auto* column = new QVBoxLayout;
    column->addWidget(heading);
    column->addWidget(list);
    m_columns->addLayout(column, stretch);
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
    const auto isPassed = [&](const CatalogueEntry& entry) { return passed.contains(entry.id); };
    const auto passedCount = std::ranges::count_if(m_lessons, isPassed);
    m_nextLesson = std::ranges::find_if_not(m_lessons, isPassed) - m_lessons.begin();
    m_begin->setVisible(m_nextLesson < m_lessons.size());
    m_begin->setText(
        (passedCount == 0 ? tr("Begin with lesson %1") : tr("Go on with lesson %1")).arg(m_nextLesson + 1));
    m_progress->setText(passedCount == 0 ? QString() : tr("Passed: %1 of %2").arg(passedCount).arg(m_lessons.size()));
    m_lessonList->setCurrentItem(m_lessonList->topLevelItem(static_cast<int>(m_nextLesson)));
    fill(m_exampleList, m_examples.size(),
         [&](int row) { return std::pair(m_examples[row].title, m_examples[row].summary); });
    fill(m_recentList, m_recent.size(),
         [&](int row) { return std::pair(QFileInfo(m_recent[row]).fileName(), m_recent[row]); });
}

} // namespace tapedeck
