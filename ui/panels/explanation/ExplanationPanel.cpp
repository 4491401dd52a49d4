#include "ExplanationPanel.h"

#include "widgets/Theme.h"
#include "widgets/Widgets.h"
#include "wording/ProblemText.h"

#include <QKeyEvent>
#include <QScrollArea>

namespace tapedeck {

ExplanationPanel::ExplanationPanel(Workspace& workspace, Quiz& quiz)
    : Panel(workspace, tr("Next command"),
            {&Workspace::frameArrived, &Workspace::runStateChanged, &Workspace::marksChanged,
             &Workspace::programChanged, &Workspace::whyChanged})
    , m_quiz(quiz)
    , m_why(new WhyView(workspace))
    , m_texts(new QVBoxLayout)
    , m_symbol(plainLabel())
    , m_headline(plainLabel())
    , m_equivalent(plainLabel())
    , m_detail(plainLabel({}, "muted"))
    , m_guess(lineEdit())
{
    m_symbol->setAlignment(Qt::AlignCenter);

    m_texts->setSpacing(3);
    for (QLabel* label : {m_headline, m_equivalent, m_detail}) {
        label->setWordWrap(true);
        label->setTextInteractionFlags(Qt::TextSelectableByMouse);
        m_texts->addWidget(label);
    }
    m_guess->setAccessibleName(tr("Your prediction"));
    m_guess->setToolTip(tr("Type what you expect the next command to do, then press Enter"));
    m_guess->installEventFilter(this);
    m_texts->addWidget(m_guess);
    m_texts->addStretch();
    connect(m_guess, &QLineEdit::returnPressed, this, [this] {
        m_quiz.advance(m_guess->text().trimmed());
        m_guess->clear();
    });
    connect(&quiz, &Quiz::changed, this, &ExplanationPanel::refresh);

    auto* content = new QWidget;
    auto* row = new QHBoxLayout(content);
    row->setContentsMargins(8, 8, 6, 0);
    row->setSpacing(12);
    row->addWidget(m_symbol, 0, Qt::AlignTop);
    row->addLayout(m_texts, 1);
    addView(m_why);
    addView(m_next = scrolling(content));
    m_why->hide();
    connect(&workspace, &Workspace::whyAsked, this, [this] {
        emit attentionWanted();
        m_why->setFocus();
    });
}

void ExplanationPanel::refresh()
{
    const bool showsWhy = session().isLive() && tab().why().isAsked();
    setFocusProxy(showsWhy ? m_why : m_next);
    if (!showsWhy && m_why->hasFocus()) {
        m_next->show();
        m_next->setFocus();
    }
    m_why->setVisible(showsWhy);
    m_next->setVisible(!showsWhy);
    if (showsWhy) {
        setWindowTitle(tr("Why?"));
        return m_why->refresh(magnifiedFont());
    }
    const std::optional<Quiz::Card> card = m_quiz.card();
    m_guess->setVisible(m_quiz.isOn());
    const bool isAsking = card && card->isQuestion;
    if (!std::exchange(m_wasAsking, isAsking) && isAsking)
        m_guess->setFocus();
    m_guess->setPlaceholderText(isAsking ? tr("Your prediction, then Enter") : tr("Enter goes on"));
    setWindowTitle(card ? card->heading : tr("Next command"));
    if (card)
        return showText(QString(infoOf(card->command).symbol), card->text);
    if (!session().isLive() || !frame().explanation)
        return showText({}, idleText());
    const Explanation& explanation = *frame().explanation;
    showText(explanation.event == Explanation::Finished ? QString() : QString(infoOf(explanation.command).symbol),
             explanationText(explanation, document().marks().names));
}

// An empty field leaves the arrow keys to a clicker.
bool ExplanationPanel::eventFilter(QObject*, QEvent* event)
{
    return event->type() == QEvent::ShortcutOverride && m_guess->text().isEmpty()
        && static_cast<QKeyEvent*>(event)->text().isEmpty();
}

ExplanationText ExplanationPanel::idleText() const
{
    if (session().isLive() && frame().state == RunState::Running)
        return {tr("The program is running."), {}, tr("Pause it with F6 to see what comes next.")};
    const Program& program = document().program();
    const auto error =
        std::find_if_not(program.problems.begin(), program.problems.end(), std::mem_fn(&Problem::isWarning));
    if (error != program.problems.end() && error->range) {
        const Place place = program.source.placeOf(error->range->begin);
        return {ProblemText::of(*error),
                {},
                tr("The program cannot run until this is mended, at line %1, column %2.")
                    .arg(place.line)
                    .arg(place.column)};
    }
    if (workspace().magnification() > 1)
        return {tr("Page Down steps forwards, Page Up back."),
                {},
                tr("Shift+F12 asks the class before each step. Esc leaves the presentation.")};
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

    m_headline->setText(text.headline);

    m_equivalent->setText(text.equivalent);
    m_equivalent->setVisible(!text.equivalent.isEmpty());

    m_detail->setText(text.detail);
    m_detail->setVisible(!text.detail.isEmpty());
    setAccessibleDescription(text.headline + ' ' + text.detail);

    // A long text is set smaller before it has to be scrolled, which nobody does in a lecture.
    const QSize room = size() - QSize(34 + (symbol.isEmpty() ? 0 : m_symbol->width() + 12), 16);
    const double smallest = std::max(0.9 / workspace().magnification(), 0.65);
    for (int percent = 100; percent >= 100 * smallest; percent -= 5) {
        setTextFont(scaledFont(font, percent / 100.0));
        m_texts->invalidate();
        if (m_texts->heightForWidth(room.width()) <= room.height())
            break;
    }
}

void ExplanationPanel::setTextFont(const QFont& font)
{
    m_headline->setFont(scaledFont(font, 1.1, true));
    m_equivalent->setFont(monoFont(font));
    m_detail->setFont(font);
    m_guess->setFont(font);
}

} // namespace tapedeck
