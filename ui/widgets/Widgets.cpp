#include "widgets/Widgets.h"

#include "widgets/Colors.h"

#include <QButtonGroup>
#include <QHeaderView>
#include <QKeyEvent>
#include <QLayout>
#include <QMenu>
#include <QPainter>
#include <QScrollArea>
#include <QStyle>
#include <QToolTip>

namespace tapedeck {
namespace {

/// No wider than its text needs, since a title bar holds several.
class FlatButton : public QToolButton {
public:
    [[nodiscard]] QSize sizeHint() const override
    {
        const QSize usual = QToolButton::sizeHint();
        return text().isEmpty()
            ? usual
            : QSize(fontMetrics().horizontalAdvance(text()) + fontMetrics().height(), usual.height());
    }
};

} // namespace

QLabel* plainLabel(const QString& text, const char* style)
{
    auto* label = new QLabel;
    label->setTextFormat(Qt::PlainText);
    label->setText(text);
    label->setObjectName(style);
    return label;
}

void setStyleName(QWidget* widget, const char* style)
{
    if (widget->objectName() == style)
        return;
    widget->setObjectName(style);
    widget->style()->unpolish(widget);
    widget->style()->polish(widget);
    widget->update();
}

QWidget* scrolling(QWidget* content)
{
    auto* area = new QScrollArea;
    content->setObjectName("scrolled");
    area->setWidget(content);
    area->setWidgetResizable(true);
    area->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    return area;
}

QToolButton* flatButton(const QString& text, const QString& toolTip)
{
    auto* button = new FlatButton;
    button->setObjectName("flat");
    button->setText(text);
    button->setToolTip(toolTip);
    button->setFocusPolicy(Qt::TabFocus);
    return button;
}

void attachMenu(QToolButton* button, QMenu* menu)
{
    button->setProperty("menu", QVariant::fromValue(menu));
    QObject::connect(button, &QToolButton::clicked, menu,
                     [=] { menu->popup(button->mapToGlobal(button->rect().bottomLeft())); });
}

QMenu* menuOf(const QAbstractButton& button)
{
    return button.property("menu").value<QMenu*>();
}

QToolButton* closeButton(const QString& name)
{
    QToolButton* button = flatButton({}, name);
    button->setAccessibleName(name);
    button->setIcon(QIcon(":/icons/close.svg"));
    return button;
}

QButtonGroup* addChoiceButtons(QLayout* layout, const QStringList& texts, QObject* parent)
{
    auto* group = new QButtonGroup(parent);
    for (int id = 0; id < texts.size(); ++id) {
        QToolButton* button = flatButton(texts[id]);
        button->setCheckable(true);
        button->setChecked(id == 0);
        group->addButton(button, id);
        layout->addWidget(button);
    }
    return group;
}

QString asToolTip(const QString& text)
{
    return text.isEmpty() ? text : "<p style='white-space:pre-wrap'>" + text.toHtmlEscaped() + "</p>";
}

QString asCaption(QString text)
{
    return text.replace('&', "&&");
}

int wheelNotches(int& angle, const QWheelEvent& event)
{
    angle += event.angleDelta().x() + event.angleDelta().y();
    return std::exchange(angle, angle % QWheelEvent::DefaultDeltasPerStep) / QWheelEvent::DefaultDeltasPerStep;
}

std::optional<std::uint64_t> stepForKey(const QKeyEvent& key, std::uint64_t present, std::uint64_t furthest,
                                        std::uint64_t page)
{
    switch (key.key()) {
    case Qt::Key_Left:
    case Qt::Key_Up:
        return present - std::min<std::uint64_t>(present, 1);
    case Qt::Key_Right:
    case Qt::Key_Down:
        return present + 1;
    case Qt::Key_PageUp:
        return present - std::min(present, page);
    case Qt::Key_PageDown:
        return std::min(present + page, furthest);
    case Qt::Key_Home:
        return 0;
    case Qt::Key_End:
        return furthest;
    default:
        return {};
    }
}

ListView::ListView(const QStringList& headings)
{
    setHeaderLabels(headings);
    setRootIsDecorated(false);
    setUniformRowHeights(true);
    setAllColumnsShowFocus(true);
    setMinimumHeight(fontMetrics().height() * 3);
    header()->setSectionResizeMode(QHeaderView::ResizeToContents);
    // Qt measures so many rows again whenever one text changes.
    header()->setResizeContentsPrecision(30);
    setRowCount(0);
}

void ListView::setEmptyText(const QString& text)
{
    m_emptyText = text;
    viewport()->update();
}

void ListView::setRowCount(int count)
{
    while (topLevelItemCount() > count)
        delete takeTopLevelItem(topLevelItemCount() - 1);
    while (topLevelItemCount() < count)
        addTopLevelItem(new QTreeWidgetItem);
    setHeaderHidden(count == 0);
}

QTreeWidgetItem* ListView::setRow(int row, const QStringList& texts)
{
    QTreeWidgetItem* item = topLevelItem(row);
    for (int column = 0; column < texts.size(); ++column)
        item->setText(column, texts[column]);
    return item;
}

void ListView::onChosen(const std::function<void(int)>& action)
{
    for (const auto signal : {&QTreeWidget::itemClicked, &QTreeWidget::itemActivated})
        connect(this, signal, this, [this, action](QTreeWidgetItem* item) {
            if (item)
                action(indexOfTopLevelItem(item));
        });
}

void ListView::paintEvent(QPaintEvent* event)
{
    QTreeWidget::paintEvent(event);
    if (topLevelItemCount() > 0)
        return;
    QPainter painter(viewport());
    painter.setPen(Colors::of(palette()).muted);
    painter.drawText(viewport()->rect().adjusted(12, 0, -12, 0), Qt::AlignCenter | Qt::TextWordWrap, m_emptyText);
}

void tellBeside(QWidget& widget, const QString& text)
{
    QToolTip::showText(widget.mapToGlobal(QPoint(20, 0)), asToolTip(text), &widget);
    announce(widget, text);
}

QLineEdit* lineEdit(const QString& text)
{
    auto* line = new QLineEdit;
    line->setMaxLength(std::max(line->maxLength(), static_cast<int>(text.size())));
    line->setText(text);
    QObject::connect(line, &QLineEdit::inputRejected, line, [line] {
        tellBeside(
            *line,
            ListView::tr("This field holds at most %L1 characters. The rest was left out.").arg(line->maxLength()));
    });
    return line;
}

} // namespace tapedeck
