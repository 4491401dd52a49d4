#include "LoopsPanel.h"

#include "widgets/Colors.h"
#include "widgets/ProgramText.h"
#include "widgets/Theme.h"
#include "widgets/Widgets.h"
#include "wording/ValueText.h"

#include <QAction>
#include <QHeaderView>

namespace tapedeck {
namespace {

/// Counting replays the run, so a longer one is counted only on request.
constexpr StepCount mostStepsCountedUnasked = 200'000'000;

} // namespace

LoopsPanel::LoopsPanel(Workspace& workspace)
    : Panel(
        workspace, tr("Loops"),
        {&Workspace::frameArrived, &Workspace::runStateChanged, &Workspace::programChanged, &Workspace::profileChanged})
    , m_model(new LoopsModel(this))
    , m_view(new QTableView)
    , m_summary(plainLabel({}, "muted"))
{
    m_view->setModel(m_model);
    m_view->setShowGrid(false);
    m_view->setWordWrap(false);
    m_view->setTabKeyNavigation(false);
    m_view->setFrameShape(QFrame::NoFrame);
    m_view->setSelectionBehavior(QAbstractItemView::SelectRows);
    m_view->setSelectionMode(QAbstractItemView::SingleSelection);
    m_view->setMinimumHeight(fontMetrics().height() * 3);
    m_view->verticalHeader()->hide();
    m_view->verticalHeader()->setMinimumSectionSize(1);
    m_view->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 2);
    m_view->horizontalHeader()->setHighlightSections(false);
    m_view->horizontalHeader()->setResizeContentsPrecision(0);
    m_view->horizontalHeader()->setSectionResizeMode(QHeaderView::ResizeToContents);
    m_view->horizontalHeader()->setSectionResizeMode(LoopsModel::Loop, QHeaderView::Stretch);
    m_view->installEventFilter(this);
    m_view->viewport()->installEventFilter(this);
    addView(m_view);
    m_summary->setWordWrap(true);
    m_summary->setIndent(4);
    body()->addWidget(m_summary);
    addTools();
    connect(m_view, &QTableView::clicked, this, &LoopsPanel::choose);
    connect(m_view, &QTableView::activated, this, &LoopsPanel::choose);
    connect(&workspace, &Workspace::closing, this, [this](const Tab* closed) {
        if (closed == m_run.first)
            m_job.cancel();
    });
}

void LoopsPanel::addTools()
{
    QAction* hottest = addListAction(m_view, tr("Hottest"), {}, [] {});
    hottest->setCheckable(true);
    hottest->setToolTip(tr("List the hundred loops with the most steps of their own"));
    connect(hottest, &QAction::toggled, m_model, &LoopsModel::setHottestFirst);
    m_count = addListAction(m_view, tr("Count"), {}, [this] { session().profile(); });
    m_count->setToolTip(tr("Count up to the present step, and shade the program by the counts (Ctrl+Shift+O)"));
    m_clear = addListAction(m_view, tr("Clear"), {}, [this] { session().clearProfile(); });
    m_clear->setToolTip(tr("Take the shading off the program"));
}

void LoopsPanel::keepUpToDate()
{
    const std::shared_ptr<const Program>& program = session().loaded().program;
    const std::pair<const Tab*, std::optional<std::uint64_t>> run{
        &tab(), session().isLive() ? std::optional(session().revision()) : std::nullopt};
    const StepCount counted = m_model->counts() ? m_model->counts()->step : 0;
    const bool tellsFuture =
        session().viewport().hidesFuture && std::max(counted, m_requested.value_or(0)) > frame().step();
    if (std::exchange(m_run, run) != run || m_model->program() != program || tellsFuture) {
        m_requested.reset();
        m_profile.reset();
        m_job.cancel();
        m_model->setLoops(program, nullptr);
        const auto list = [program](const JobControl&) { return ExecutionCounts{.loops = loopTree(*program)}; };
        if (!program->hasErrors())
            m_job = session().jobs().start<ExecutionCounts>(list, std::bind_front(&LoopsPanel::keep, this));
    }
    const std::shared_ptr<const ExecutionCounts>& profile = session().counts();
    if (profile && m_profile.lock() != profile && profile->step <= frame().furthest) {
        m_job.cancel();
        m_profile = profile;
        m_requested = profile->step;
        m_model->setLoops(program, profile);
    }
    if (session().isLive() && session().isSettled() && session().state() != RunState::Running && !m_job.isRunning()
        && m_requested != frame().step() && frame().step() <= mostStepsCountedUnasked) {
        m_requested = frame().step();
        m_job = session().replay<ExecutionCounts>(&ExecutionCounts::of, std::bind_front(&LoopsPanel::keep, this));
    }
}

void LoopsPanel::keep(JobResult<ExecutionCounts> result)
{
    m_job = {};
    if (result.value)
        m_model->setLoops(m_model->program(), std::make_shared<const ExecutionCounts>(std::move(*result.value)));
    if (isInSight())
        refresh();
}

void LoopsPanel::refresh()
{
    keepUpToDate();
    const int row = m_model->setPlace(session().nextCommand(), frame().loops, Colors::of(palette()).accentWash);
    if (std::exchange(m_presentRow, row) != row && row >= 0)
        m_view->scrollTo(m_model->index(row, 0));
    m_count->setEnabled(session().isLive());
    m_clear->setEnabled(session().counts() != nullptr);
    m_summary->setText(summary());
}

QString LoopsPanel::summary() const
{
    if (document().program().hasErrors())
        return tr("The loops show once the program has no errors.");
    if (m_model->rowCount() == 0 && !m_job.isRunning())
        return tr("The program has no loops.");
    if (!session().isLive())
        return tr("Run the program to see where its steps go.");
    if (!m_model->counts())
        return m_job.isRunning() ? tr("Counting…") : tr("Press Count to see where the steps went.");
    const QString step = grouped(m_model->counts()->step);
    if (m_model->counts()->step == frame().step())
        return tr("Counted up to step %1.").arg(step);
    return tr("Counted up to step %1, not the present one.").arg(step);
}

void LoopsPanel::choose(const QModelIndex& index)
{
    emit tab().textWanted(loopRange(*m_model->program(), m_model->loopAt(index.row()).open));
}

void LoopsPanel::fold(int row, bool isFolded)
{
    m_model->setFolded(row, isFolded);
    m_view->setCurrentIndex(m_model->index(row, 0));
}

bool LoopsPanel::eventFilter(QObject* watched, QEvent* event)
{
    if (event->type() == QEvent::KeyPress && m_view->currentIndex().isValid()) {
        const int key = static_cast<QKeyEvent*>(event)->key();
        if (key != Qt::Key_Left && key != Qt::Key_Right)
            return false;
        fold(m_view->currentIndex().row(), key == Qt::Key_Left);
        return true;
    }
    if (watched != m_view->viewport() || event->type() != QEvent::MouseButtonPress)
        return false;
    const QPoint point = static_cast<QMouseEvent*>(event)->pos();
    const int row = m_view->rowAt(point.y());
    const QString handle = row < 0 ? QString() : m_model->handleOf(row);
    if ((!handle.contains("▾") && !handle.contains("▸"))
        || point.x() > QFontMetrics(monoFont(font())).horizontalAdvance(handle) + 4)
        return false;
    fold(row, !m_model->isFolded(row));
    return true;
}

} // namespace tapedeck
