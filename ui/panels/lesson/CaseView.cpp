#include "CaseView.h"

#include "widgets/Theme.h"
#include "widgets/Widgets.h"

#include <QGridLayout>

namespace tapedeck {

CaseView::CaseView()
    : m_headings{plainLabel(tr("Given"), "muted"), plainLabel(tr("Expected"), "muted"),
                 plainLabel(tr("Actual"), "muted")}
    , m_values{plainLabel(), plainLabel(), plainLabel()}
{
    m_headings[0]->setToolTip(tr("The input, and the cells at the start"));
    m_headings[1]->setToolTip(tr("What the task asks for"));
    m_headings[2]->setToolTip(tr("What your program did"));
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins(4, 0, 8, 2);
    grid->setVerticalSpacing(0);
    for (int column = 0; column < std::ssize(m_values); ++column) {
        QLabel* value = m_values.at(column);
        value->setFont(monoFont(font()));
        value->setTextInteractionFlags(Qt::TextSelectableByMouse);
        value->setAccessibleName(m_headings.at(column)->text());
        // A long output must not widen the panel.
        value->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
        value->setAlignment(Qt::AlignTop);
        grid->addWidget(m_headings.at(column), 0, column);
        grid->addWidget(value, 1, column);
    }
}

void CaseView::setSides(const GradeText::Sides& sides)
{
    constexpr qsizetype lineLength = 18;
    constexpr qsizetype mostLines = 2;
    const std::array texts{sides.given, sides.expected, sides.actual};
    for (int column = 0; column < std::ssize(texts); ++column) {
        // Lines of one length keep the characters of the two outputs in matching places.
        const QString& text = texts.at(column);
        QStringList lines;
        for (qsizetype at = 0; at < text.size() && lines.size() < mostLines; at += lineLength)
            lines << text.mid(at, lineLength);
        m_values.at(column)->setText(lines.join('\n') + (text.size() > lineLength * mostLines ? "…" : ""));
        m_values.at(column)->setToolTip(asToolTip(text));
        m_values.at(column)->setVisible(!text.isEmpty());
        m_headings.at(column)->setVisible(!text.isEmpty());
        static_cast<QGridLayout*>(layout())->setColumnStretch(column, text.isEmpty() ? 0 : 1);
    }
}

} // namespace tapedeck
