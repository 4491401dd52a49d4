#include "NoticeBar.h"

#include "widgets/Widgets.h"

#include <QBoxLayout>
#include <QPushButton>

namespace tapedeck {

NoticeBar::NoticeBar(Notices& notices)
    : m_notices(notices)
{
    auto* rows = new QVBoxLayout(this);
    rows->setContentsMargins(0, 2, 0, 0);
    rows->setSpacing(2);
    connect(&notices, &Notices::changed, this, &NoticeBar::rebuild);
    rebuild();
}

void NoticeBar::rebuild()
{
    // Rows stay while only their texts change, so that a click on a button is not lost to news of progress.
    QStringList rows;
    for (const Notice& notice : m_notices.all())
        rows << notice.topic + notice.buttonText;
    if (rows == m_rows && !rows.isEmpty()) {
        for (int row = 0; row < rows.size(); ++row)
            layout()->itemAt(row)->widget()->findChild<QLabel*>()->setText(m_notices.all()[row].text);
        return;
    }
    m_rows = rows;
    // One of the old rows' buttons may be what brought us here.
    while (const std::unique_ptr<QLayoutItem> row{layout()->takeAt(0)}) {
        row->widget()->hide();
        row->widget()->deleteLater();
    }
    for (const Notice& notice : m_notices.all())
        layout()->addWidget(makeRow(notice));
    setMaximumHeight(m_notices.all().empty() ? 0 : QWIDGETSIZE_MAX);
}

QWidget* NoticeBar::makeRow(const Notice& notice)
{
    auto* row = new QFrame;
    row->setObjectName("notice");
    auto* parts = new QHBoxLayout(row);
    parts->setContentsMargins(8, 3, 4, 3);
    QLabel* text = plainLabel(notice.text);
    text->setWordWrap(true);
    parts->addWidget(text, 1);
    if (notice.action) {
        auto* button = new QPushButton(notice.buttonText);
        button->setFocusPolicy(Qt::TabFocus);
        // The notice may have been replaced by one with the same text.
        connect(button, &QPushButton::clicked, this, [this, topic = notice.topic] {
            const auto present = std::ranges::find(m_notices.all(), topic, &Notice::topic);
            if (present != m_notices.all().end())
                std::function(present->action)();
        });
        parts->addWidget(button);
    }
    QToolButton* dismiss = closeButton(tr("Dismiss"));
    connect(dismiss, &QToolButton::clicked, this, [this, topic = notice.topic] { m_notices.withdraw(topic); });
    parts->addWidget(dismiss);
    dismiss->setVisible(notice.canBeDismissed);
    return row;
}

} // namespace tapedeck
