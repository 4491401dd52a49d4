#include "LessonPanel.h"

#include "CaseList.h"
#include "widgets/Dialogs.h"
#include "widgets/RichText.h"
#include "widgets/Widgets.h"
#include "wording/VerdictText.h"

#include <QDir>
#include <QMenu>
#include <QScrollBar>
#include <QTextFrame>
#include <QtMath>

namespace tapedeck {
namespace {

QString scoreOf(const ExerciseResult& result, const Exercise& exercise)
{
    const bool hasPoints = std::any_of(exercise.cases.begin(), exercise.cases.end(),
                                       [](const ExerciseCase& one) { return one.points != 1; });
    return VerdictText::summary(result)
        + (hasPoints ? ' ' + GradeText::score(result.points(exercise), exercise.maxPoints()) : QString());
}

/// Takes the task out of a text: its last paragraph, if that begins in bold and is short enough to stay in view.
QString takeTask(QString& markdown)
{
    constexpr qsizetype longest = 320;
    const QString text = markdown.trimmed();
    const qsizetype start = text.lastIndexOf("\n\n");
    QString task = text.mid(start + 2);
    if (start < 0 || !task.startsWith("**") || task.size() > longest)
        return {};
    markdown = text.left(start);
    return task;
}

} // namespace

LessonPanel::LessonPanel(Workspace& workspace)
    : Panel(workspace, tr("Lesson"), {&Workspace::lessonChanged, &Workspace::fileChanged})
    , m_text(sealedBrowser())
    , m_task(sealedBrowser())
    , m_result(new QWidget)
    , m_verdict(plainLabel())
    , m_sides(new CaseView)
    , m_handIn(plainLabel({}, "muted"))
    , m_check(new QPushButton(tr("Check")))
    , m_cases(new QComboBox)
    , m_debug(new QPushButton(tr("Debug case")))
    , m_next(new QPushButton(tr("Next lesson")))
{
    m_text->setMinimumHeight(1);
    m_text->setAccessibleName(tr("Lesson"));
    m_task->setObjectName("task");
    m_task->setAccessibleName(tr("Task"));
    m_task->setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_task->setStyleSheet("#task { border-top: 1px solid rgba(128, 128, 128, 110); border-radius: 0; }");
    m_verdict->setWordWrap(true);
    m_verdict->setMargin(4);
    m_handIn->setWordWrap(true);
    m_handIn->setContentsMargins(6, 0, 6, 0);
    m_check->setToolTip(tr("Run the program on every case (Ctrl+Return)"));
    m_debug->setToolTip(tr("Run with this case's input and machine, up to where it goes wrong"));
    m_cases->setToolTip(tr("Choose a case to see how it went"));
    m_next->setToolTip(tr("Open the next lesson. Your answer is kept"));
    m_cases->setAccessibleName(tr("Case"));
    m_cases->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    // After a click, typing goes on in the editor.
    for (QPushButton* button : {m_check, m_debug, m_next})
        button->setFocusPolicy(Qt::TabFocus);
    auto* buttons = new QHBoxLayout;
    buttons->setContentsMargins(4, 0, 4, 2);
    buttons->setSpacing(6);
    buttons->addWidget(m_check);
    buttons->addWidget(m_cases, 100);
    buttons->addWidget(m_debug);
    buttons->addStretch(1);
    buttons->addWidget(m_next);
    QToolButton* close = closeButton(tr("Result"));
    close->setToolTip(tr("Hide the result, to make room for the text"));
    auto* result = new QGridLayout(m_result);
    result->setContentsMargins(4, 0, 0, 0);
    result->setSpacing(0);
    result->addWidget(m_verdict, 0, 0);
    result->addWidget(close, 0, 1, Qt::AlignTop);
    result->addWidget(m_sides, 1, 0, 1, 2);
    addView(m_text);
    body()->setStretchFactor(m_text, 1);
    body()->addWidget(m_task);
    body()->addWidget(m_result);
    body()->addLayout(buttons);
    body()->addWidget(m_handIn);
    addMoreMenu();
    connect(close, &QToolButton::clicked, this, [this] {
        m_isResultClosed = true;
        showResult();
    });
    connect(m_check, &QPushButton::clicked, this, &LessonPanel::check);
    connect(m_text, &QTextBrowser::anchorClicked, this, &LessonPanel::followCaseLink);
    connect(m_debug, &QPushButton::clicked, this, [this] { lesson()->debugCase(m_cases->currentIndex()); });
    connect(m_next, &QPushButton::clicked, this, &LessonPanel::goOn);
    connect(&workspace.sheet(), &OpenSheet::changed, this, &LessonPanel::showHandIn);
    connect(m_cases, &QComboBox::activated, this, [this](int index) {
        m_isResultClosed = false;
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
    QToolButton* more =
        flatButton(tr("Hints") + " ▾", tr("A hint, a model answer, or the program that you began with"));
    auto* menu = new QMenu(more);
    const auto reveal = [this](bool& part, const QString& heading) {
        part = m_isResultClosed = true;
        showText();
        showResult();
        body()->activate();
        const QTextCursor found =
            m_text->document()->find(heading, m_text->document()->characterCount() - 1,
                                     QTextDocument::FindBackward | QTextDocument::FindCaseSensitively);
        QScrollBar* bar = m_text->verticalScrollBar();
        m_text->moveCursor(QTextCursor::End); // This lays out the whole text.
        bar->setValue(bar->value() + m_text->cursorRect(found).top());
    };
    QAction* hint = menu->addAction(tr("Show a &Hint"), this, [=, this] { reveal(m_showsHint, tr("Hint:")); });
    QAction* answer =
        menu->addAction(tr("Show a Model &Answer"), this, [=, this] { reveal(m_showsAnswer, tr("A model answer:")); });
    menu->addAction(tr("&Start Over"), this, [this] { lesson()->startOver(); });
    connect(menu, &QMenu::aboutToShow, this, [=, this] {
        hint->setEnabled(!lesson()->texts().hint.empty());
        // A teacher's exercise keeps its answer to itself.
        answer->setEnabled(lesson()->isBuiltIn());
    });
    attachMenu(more, menu);
    toolRow()->addWidget(more);
}

void LessonPanel::check()
{
    if (lesson() && lesson()->isChecking() && !tab().task())
        return lesson()->cancelCheck();
    attempt(this, [this] {
        Lesson::loadOwnCases(tab(), preferences());
        emit attentionWanted();
        lesson()->check();
    });
}

void LessonPanel::askToKeepCase()
{
    askFor(this, tr("Keep as a Case"), tr("Name:"), {}, [this](const QString& name) {
        Lesson::keepCase(tab(), name);
        Lesson::loadOwnCases(tab(), preferences());
        emit attentionWanted();
    });
}

void LessonPanel::followCaseLink(const QUrl& link)
{
    if (!lesson() || tab().task())
        return;
    const int index = link.path().toInt();
    if (link.scheme() == "debug")
        return lesson()->debugCase(index);
    confirm(this, fillIn(tr("Remove “%1”?"), {VerdictText::caseTitle(lesson()->texts(), index)}), [this, index] {
        QJsonArray cases = document().cases();
        cases.removeAt(index);
        document().setCases(cases);
        Lesson::loadOwnCases(tab(), preferences());
    });
}

void LessonPanel::refresh()
{
    if (std::exchange(m_shown, lesson()) != lesson() || m_text->document()->isEmpty()) {
        m_showsHint = m_showsAnswer = m_isResultClosed = false;
        m_cases->clear();
        showText();
    }
    if (lesson() && (lesson()->isChecking() || !lesson()->result()))
        m_isResultClosed = false;
    setWindowTitle(tab().task() ? tr("Lesson") : tr("Cases"));
    offer(tools()->findChild<QToolButton*>(), tab().task());
    m_check->setText(lesson() && lesson()->isChecking() && !tab().task() ? tr("Cancel") : tr("Check"));
    if (!tab().task())
        m_text->setHtml(caseListHtml(tab()));
    showResult();
    showHandIn();
}

void LessonPanel::showText()
{
    m_task->hide();
    if (!tab().task())
        return;
    const ExerciseTexts texts = lesson()->texts();
    QString markdown = QString::fromStdString(texts.text);
    if (const QString task = takeTask(markdown); !task.isEmpty()) {
        setMarkdown(*m_task, {}, task);
        QTextCursor title(m_task->document());
        title.movePosition(QTextCursor::NextBlock, QTextCursor::KeepAnchor);
        title.removeSelectedText();
        title.setBlockFormat({});
        m_task->document()->setDocumentMargin(4);
        QTextFrameFormat margins = m_task->document()->rootFrame()->frameFormat();
        margins.setLeftMargin(m_text->document()->documentMargin());
        m_task->document()->rootFrame()->setFrameFormat(margins);
        m_task->show();
        fitTask();
    }
    if (m_showsHint)
        markdown += "\n\n**" + tr("Hint:") + "** " + QString::fromStdString(texts.hint);
    if (m_showsAnswer)
        markdown += "\n\n**" + tr("A model answer:") + "**\n\n```\n" + QString::fromStdString(texts.answer) + "```";
    setMarkdown(*m_text, QString::fromStdString(texts.title), markdown);
}

void LessonPanel::resizeEvent(QResizeEvent* event)
{
    Panel::resizeEvent(event);
    fitTask();
}

void LessonPanel::fitTask()
{
    const std::unique_ptr<QTextDocument> copy(m_task->document()->clone());
    copy->setTextWidth(body()->contentsRect().width() - 2 * m_task->frameWidth());
    // In a narrow panel it scrolls, rather than push the other panels away.
    const int wanted = qCeil(copy->size().height()) + 2 * m_task->frameWidth();
    const int most = 7 * m_task->fontMetrics().height();
    m_task->setVerticalScrollBarPolicy(wanted > most ? Qt::ScrollBarAsNeeded : Qt::ScrollBarAlwaysOff);
    m_task->setFixedHeight(std::min(wanted, most));
}

void LessonPanel::showResult()
{
    const std::optional<ExerciseResult> none;
    const std::optional<ExerciseResult>& result = lesson() ? lesson()->result() : none;
    const bool fails = result && result->firstFailure();
    const bool isOld = result && lesson()->isOutdated();
    const bool isConcealed = fails && lesson()->conceals(*result->firstFailure());
    m_cases->setVisible(fails && !isConcealed && tab().task());
    m_debug->setVisible(fails && !isConcealed && tab().task());
    m_sides->setVisible(false);
    m_sides->setEnabled(!isOld);
    m_next->setVisible(result && !fails && lesson()->isBuiltIn() && !lesson()->isInspecting() && lesson()->following());
    m_result->setVisible(!m_isResultClosed && (result || (lesson() && lesson()->isChecking())));
    if (isConcealed) {
        const std::size_t index = *result->firstFailure();
        m_verdict->setText(VerdictText::summary(*result) + ' '
                           + VerdictText::hiddenFailure(lesson()->texts(), index, result->cases[index]));
    } else if (fails && !tab().task()) {
        m_verdict->setText(VerdictText::summary(*result));
    } else if (fails) {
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
        // A lesson's hidden cases come last.
        for (std::size_t index = 0; index < result.cases.size() && !lesson()->conceals(index); ++index)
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
        detail = VerdictText::firstDifference(chosen, exercise.cases[index].output.value_or(""), texts.names);
    m_verdict->setText(scoreOf(result, exercise) + ' ' + detail);
    m_sides->setSides(GradeText::sides(exercise.cases[index], chosen, texts.names));
    m_sides->setVisible(chosen.verdict != Verdict::Malformed && chosen.verdict != Verdict::TooLong);
}

void LessonPanel::showHandIn()
{
    const DocumentFile& file = tab().file();
    // A sheet is handed in as a whole, from its bar.
    m_handIn->setVisible(tab().task() && !lesson()->isBuiltIn() && !lesson()->isInspecting()
                         && !workspace().sheet().currentTask());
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
