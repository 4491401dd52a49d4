#include "LessonPanel.h"

#include "widgets/RichText.h"
#include "widgets/Widgets.h"
#include "wording/VerdictText.h"

#include <QDir>
#include <QMenu>
#include <QScrollBar>

namespace tapedeck {
namespace {

QString scoreOf(const ExerciseResult& result, const Exercise& exercise)
{
    const bool hasPoints = std::any_of(exercise.cases.begin(), exercise.cases.end(),
                                       [](const ExerciseCase& one) { return one.points != 1; });
    return VerdictText::summary(result)
        + (hasPoints ? ' ' + GradeText::score(result.points(exercise), exercise.maxPoints()) : QString());
}

} // namespace

LessonPanel::LessonPanel(Workspace& workspace)
    : Panel(workspace, tr("Lesson"), {&Workspace::lessonChanged, &Workspace::fileChanged})
    , m_text(sealedBrowser())
    , m_verdict(plainLabel())
    , m_sides(new CaseView)
    , m_handIn(plainLabel({}, "muted"))
    , m_check(new QPushButton(tr("Check")))
    , m_cases(new QComboBox)
    , m_debug(new QPushButton(tr("Debug case")))
    , m_next(new QPushButton(tr("Next lesson")))
{
    m_verdict->setWordWrap(true);
    m_verdict->setMargin(4);
    m_handIn->setWordWrap(true);
    m_handIn->setContentsMargins(6, 0, 6, 0);
    m_check->setToolTip(tr("Run the program on every case (Ctrl+Return)"));
    m_debug->setToolTip(tr("Run with this case's input and machine, up to where it goes wrong"));
    m_cases->setAccessibleName(tr("Case"));
    m_cases->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    auto* buttons = new QHBoxLayout;
    buttons->setContentsMargins(4, 0, 4, 2);
    buttons->setSpacing(6);
    buttons->addWidget(m_check);
    buttons->addWidget(m_cases, 100);
    buttons->addWidget(m_debug);
    buttons->addStretch(1);
    buttons->addWidget(m_next);
    addView(m_text);
    body()->addWidget(m_verdict);
    body()->addWidget(m_sides);
    body()->addLayout(buttons);
    body()->addWidget(m_handIn);
    addMoreMenu();
    connect(m_check, &QPushButton::clicked, this, [this] { lesson()->check(); });
    connect(m_debug, &QPushButton::clicked, this, [this] { lesson()->debugCase(m_cases->currentIndex()); });
    connect(m_next, &QPushButton::clicked, this, &LessonPanel::goOn);
    connect(m_cases, &QComboBox::activated, this, [this](int index) {
        lesson()->showCase(index);
        refresh();
    });
    connect(&workspace, &Workspace::currentChanged, this, [this] {
        // A student's program leaves the class's table in front.
        if (!lesson())
            emit idle();
        else if (!lesson()->isInspecting())
            emit attentionWanted();
    });
}

void LessonPanel::addMoreMenu()
{
    QToolButton* more = flatButton(tr("Help") + " ▾");
    auto* menu = new QMenu(more);
    const auto reveal = [this](bool& part) {
        part = true;
        showText();
        m_text->verticalScrollBar()->setValue(m_text->verticalScrollBar()->maximum());
    };
    QAction* hint = menu->addAction(tr("Show a &Hint"), this, [=, this] { reveal(m_showsHint); });
    QAction* answer = menu->addAction(tr("Show a Model &Answer"), this, [=, this] { reveal(m_showsAnswer); });
    menu->addAction(tr("&Start Over"), this, [this] { lesson()->startOver(); });
    connect(menu, &QMenu::aboutToShow, this, [=, this] {
        hint->setEnabled(!lesson()->texts().hint.empty());
        // A teacher's exercise keeps its answer to itself.
        answer->setEnabled(lesson()->isBuiltIn());
    });
    attachMenu(more, menu);
    toolRow()->addWidget(more);
}

void LessonPanel::refresh()
{
    if (std::exchange(m_shown, lesson()) != lesson() || m_text->document()->isEmpty()) {
        m_showsHint = m_showsAnswer = false;
        m_cases->clear();
        showText();
    }
    tools()->setEnabled(lesson());
    m_check->setEnabled(lesson());
    showResult();
    showHandIn();
}

void LessonPanel::showText()
{
    if (!lesson())
        return m_text->setPlainText(tr("This tab is no lesson. The start page in the Learn menu lists them."));
    const ExerciseTexts texts = lesson()->texts();
    QString markdown = QString::fromStdString(texts.text);
    if (m_showsHint)
        markdown += "\n\n**" + tr("Hint:") + "** " + QString::fromStdString(texts.hint);
    if (m_showsAnswer)
        markdown += "\n\n**" + tr("A model answer:") + "**\n\n```\n" + QString::fromStdString(texts.answer) + "```";
    setMarkdown(*m_text, QString::fromStdString(texts.title), markdown);
}

void LessonPanel::showResult()
{
    const std::optional<ExerciseResult> none;
    const std::optional<ExerciseResult>& result = lesson() ? lesson()->result() : none;
    const bool fails = result && result->firstFailure();
    const bool isOld = result && lesson()->isOutdated();
    m_cases->setVisible(fails);
    m_debug->setVisible(fails);
    m_sides->setVisible(false);
    m_sides->setEnabled(!isOld);
    m_next->setVisible(result && !fails && !lesson()->isInspecting() && lesson()->following());
    m_verdict->setVisible(result || (lesson() && lesson()->isChecking()));
    if (fails) {
        showFailure(*result);
    } else {
        m_cases->clear();
        m_verdict->setText(result ? "✓ " + tr("Passed.") + ' ' + scoreOf(*result, lesson()->exercise())
                                  : tr("Checking…"));
    }
    if (isOld)
        m_verdict->setText(tr("Before your edit:") + ' ' + m_verdict->text());
    const char* style = fails ? "failed" : "passed";
    setStyleName(m_verdict, result && !isOld ? style : "muted");
}

void LessonPanel::showFailure(const ExerciseResult& result)
{
    const Exercise& exercise = lesson()->exercise();
    const ExerciseTexts texts = lesson()->texts();
    if (std::exchange(m_listed, result.cases) != result.cases || m_cases->count() == 0) {
        m_cases->clear();
        for (std::size_t index = 0; index < result.cases.size(); ++index)
            m_cases->addItem((result.cases[index].verdict == Verdict::Passed ? "✓ " : "✗ ")
                             + VerdictText::caseTitle(texts, index));
        m_cases->setCurrentIndex(static_cast<int>(result.firstFailure().value_or(0)));
    }
    const std::size_t index = m_cases->currentIndex();
    const CaseResult& chosen = result.cases[index];
    QString detail = VerdictText::detail(exercise, index, chosen, texts.names);
    if (chosen.verdict == Verdict::Passed)
        detail = tr("This one passes.");
    else if (!result.punctuation.empty())
        detail = GradeText::punctuation(result);
    else if (chosen.verdict == Verdict::WrongOutput)
        detail = VerdictText::firstDifference(chosen, exercise.cases[index].output.value_or(""));
    m_verdict->setText(scoreOf(result, exercise) + ' ' + detail);
    m_sides->setSides(GradeText::sides(exercise.cases[index], chosen, texts.names));
    m_sides->setVisible(chosen.verdict != Verdict::Malformed && chosen.verdict != Verdict::TooLong);
}

void LessonPanel::showHandIn()
{
    const DocumentFile& file = tab().file();
    m_handIn->setVisible(lesson() && !lesson()->isBuiltIn() && !lesson()->isInspecting());
    QString pattern = tr("Hand in %1, from the folder %2.");
    if (file.path().isEmpty())
        pattern = tr("Save your answer with Ctrl+S, and hand in %1.");
    else if (file.isTextModified())
        pattern = tr("Save your changes with Ctrl+S, and hand in %1.");
    m_handIn->setText(fillIn(pattern, {file.name(), QFileInfo(file.path()).dir().dirName()}));
    m_handIn->setToolTip(asToolTip(file.path()));
}

void LessonPanel::goOn()
{
    Tab& done = tab();
    Lesson::open(workspace(), *lesson()->following());
    if (!done.file().isModified() && done.file().path().isEmpty())
        workspace().close(done);
}

} // namespace tapedeck
