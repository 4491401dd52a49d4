#include "explanation/ExplanationPanel.h"

#include "common/Widgets.h"
#include "theme/Theme.h"

#include <QScrollArea>

namespace tapedeck {

ExplanationPanel::ExplanationPanel(Workspace& workspace)
    : Panel(workspace, tr("Next command"))
    , m_symbol(plainLabel())
    , m_headline(plainLabel())
    , m_equivalent(plainLabel())
    , m_detail(plainLabel({}, "muted"))
{
    m_symbol->setAlignment(Qt::AlignCenter);
    auto* texts = new QVBoxLayout;
    texts->setSpacing(3);
    for (QLabel* label : {m_headline, m_equivalent, m_detail}) {
        label->setWordWrap(true);
        label->setTextInteractionFlags(Qt::TextSelectableByMouse);
        texts->addWidget(label);
    }
    texts->addStretch();
    auto* content = new QWidget;
    auto* row = new QHBoxLayout(content);
    row->setContentsMargins(8, 8, 6, 0);
    row->setSpacing(12);
    row->addWidget(m_symbol, 0, Qt::AlignTop);
    row->addLayout(texts, 1);
    addView(scrolling(content));
}

void ExplanationPanel::refresh()
{
    if (!run().isLive() || !frame().explanation)
        return showText({}, idleText());
    const Explanation& explanation = *frame().explanation;
    showText(explanation.event == Explanation::Finished ? QString() : QString(infoOf(explanation.command).symbol),
             explanationText(explanation, document().marks().names));
}

ExplanationText ExplanationPanel::idleText() const
{
    if (run().isLive())
        return {tr("The program is running."), {}, tr("Pause it with F6 to see what comes next.")};
    return {tr("Press F11 to step through the program."),
            {},
            tr("Each command is explained here before it runs. F5 runs at full speed, and F8 steps back.")};
}

void ExplanationPanel::showText(const QString& symbol, const ExplanationText& text)
{
    const QFont font = magnifiedFont();
    const int line = QFontMetrics(font).height();
    m_symbol->setFont(monoFont(font, 2, true));
    m_symbol->setFixedSize(line * 3, line * 10 / 3);
    m_symbol->setText(symbol);
    m_symbol->setVisible(!symbol.isEmpty());
    setStyleName(m_symbol, frame().snapshot.problem ? "faultingCommand" : "nextCommand");
    m_headline->setFont(scaledFont(font, 1.1, true));
    m_headline->setText(text.headline);
    m_equivalent->setFont(monoFont(font));
    m_equivalent->setText(text.equivalent);
    m_equivalent->setVisible(!text.equivalent.isEmpty());
    m_detail->setFont(font);
    m_detail->setText(text.detail);
    setAccessibleDescription(text.headline + ' ' + text.detail);
}

} // namespace tapedeck
