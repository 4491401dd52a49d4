#include "ComparePanel.h"

#include "wording/ComparisonText.h"
#include "wording/ProblemText.h"
#include "wording/ValueText.h"

#include <QFileInfo>

namespace tapedeck {

namespace {

/// Most differences show early, and a machine that has gone its own way often loops for ever.
constexpr StepCount firstLook = 1'000'000;

} // namespace

ComparePanel::ComparePanel(Workspace& workspace)
    : Panel(workspace, tr("Compare"), {&Workspace::programChanged, &Workspace::inputChanged})
    , m_list(new ListView({tr("Machine"), tr("Result"), tr("Steps"), tr("First difference"), tr("Output")}))
    , m_detail(plainLabel())
    , m_goTo(new QPushButton(tr("Go to the difference")))
    , m_switch(new QPushButton)
    , m_open(new QPushButton(tr("Open on that machine")))
{
    m_detail->setWordWrap(true);
    m_detail->setMargin(4);
    auto* buttons = new QHBoxLayout;
    buttons->setContentsMargins(4, 0, 4, 2);
    buttons->setSpacing(6);
    buttons->addWidget(m_goTo);
    buttons->addWidget(m_open);
    buttons->addStretch();
    m_switch->hide();
    addView(m_list);
    m_goTo->setToolTip(tr("Run up to the first step at which the chosen machine differs from this program's own"));
    m_open->setToolTip(tr("Open a copy of the program that runs on the chosen machine"));
    m_switch->setToolTip(tr("Make that the machine of this program"));
    body()->addWidget(m_detail);
    body()->addWidget(m_switch, 0, Qt::AlignLeft);
    body()->addLayout(buttons);
    m_delay.setSingleShot(true);
    m_delay.setInterval(300);
    connect(&m_delay, &QTimer::timeout, this, [this] {
        compare(document().settings().maxSteps > 0 && document().settings().maxSteps <= firstLook ? 0 : firstLook);
    });
    connect(m_list, &QTreeWidget::currentItemChanged, this, &ComparePanel::showDetail);
    connect(m_list, &QTreeWidget::itemActivated, m_goTo, &QPushButton::click);
    connect(m_goTo, &QPushButton::clicked, this, &ComparePanel::goToDifference);
    connect(m_switch, &QPushButton::clicked, this, [this] {
        document().setSettings(m_comparison->machineThatFinishes()->settingsInPlaceOf(document().settings()));
    });
    connect(m_open, &QPushButton::clicked, this, &ComparePanel::openOnMachine);
}

void ComparePanel::refresh()
{
    if (m_program.lock() == document().loaded().program && m_inputRevision == document().inputRevision())
        return;
    m_program = document().loaded().program;
    m_inputRevision = document().inputRevision();
    m_job.cancel();
    m_comparison.reset();
    m_list->setEmptyText(tr("Running the program on every machine…"));
    showOutcomes();
    m_delay.start();
}

void ComparePanel::compare(StepCount limit)
{
    Settings settings = document().settings();
    settings.maxSteps = limit > 0 ? limit : settings.maxSteps;
    const auto work = [text = document().text().toStdU16String(), settings, input = document().effectiveInput()](
                          const JobControl& control) { return compareMachines(text, settings, input, control.stop); };
    m_job = session().jobs().start<Comparison>(work, [this, limit](JobResult<Comparison> result) {
        m_comparison = std::move(result.value);
        const auto isOpen = [](const MachineOutcome& outcome) {
            return outcome.status == Status::Limit && !outcome.difference;
        };
        if (limit > 0 && m_comparison && std::ranges::any_of(m_comparison->machines, isOpen)
            && m_program.lock() == document().loaded().program)
            compare(0);
        if (result.problem)
            m_list->setEmptyText(ProblemText::of(*result.problem));
        showOutcomes();
    });
}

void ComparePanel::showOutcomes()
{
    m_list->setRowCount(m_comparison ? static_cast<int>(m_comparison->machines.size()) : 0);
    for (int row = m_list->topLevelItemCount() - 1; row >= 0; --row) {
        const MachineOutcome& outcome = m_comparison->machines[row];
        const bool isCompared = row > 0 && outcome.status;
        QTreeWidgetItem* item =
            m_list->setRow(row,
                           {ComparisonText::machineName(outcome), ComparisonText::ending(outcome),
                            grouped(outcome.steps), isCompared ? ComparisonText::brief(outcome.difference) : QString(),
                            isCompared && outcome.hasSameOutput ? tr("the same") : quotedBytes(outcome.output, 16)});
        item->setToolTip(4, asToolTip(quotedBytes(outcome.output, 400)));
        if (outcome.difference)
            m_list->setCurrentItem(item);
    }
    showDetail();
}

const MachineOutcome* ComparePanel::chosen() const
{
    return m_comparison && m_list->currentRow() >= 0 ? &m_comparison->machines[m_list->currentRow()] : nullptr;
}

void ComparePanel::showDetail()
{
    const MachineOutcome* outcome = chosen();
    const MachineOutcome* better = m_comparison ? m_comparison->machineThatFinishes() : nullptr;
    m_switch->setText(better ? ComparisonText::switchTo(*better) : QString());
    m_switch->setVisible(better);
    m_goTo->setEnabled(outcome && outcome->difference);
    m_open->setEnabled(outcome && outcome->status);
    if (outcome && outcome->difference)
        m_detail->setText(ComparisonText::detail(*outcome->difference,
                                                 ComparisonText::machineName(m_comparison->machines.front()),
                                                 ComparisonText::machineName(*outcome), document().marks().names)
                              .join('\n'));
    else if (outcome && outcome->problem)
        m_detail->setText(ProblemText::of(*outcome->problem));
    else
        m_detail->setText(m_comparison ? ComparisonText::summary(*m_comparison) : QString());
    if (m_comparison && m_job.isRunning())
        m_detail->setText(tr("These are the first %1 steps. The whole runs follow…").arg(grouped(firstLook)));
}

void ComparePanel::goToDifference()
{
    const Difference difference = *chosen()->difference;
    // The comparison had no console to ask.
    if (PreparedInput input = document().input(); std::exchange(input.asksAtEnd, false)
        && document().program().symbols(0, document().program().size()).find(',') != std::string::npos) {
        tab().borrow(document().settings(), input, windowTitle());
        m_inputRevision = document().inputRevision();
    }
    if (session().restart())
        session().goTo(difference.step);
    if (difference.reason == Difference::Dialect && difference.range)
        emit tab().textWanted(*difference.range);
}

void ComparePanel::openOnMachine()
{
    MachineOutcome outcome = *chosen();
    outcome.loaded.settings.maxSteps = document().settings().maxSteps;
    const Sidecar setup{.settings = outcome.loaded.settings,
                        .input = {.data = document().effectiveInput(), .asksAtEnd = false},
                        .names = document().marks().names};
    const QString name =
        QFileInfo(tab().file().siblingPath('-' + QString::fromStdString(outcome.loaded.settings.profile) + ".b"))
            .fileName();
    workspace()
        .add(name, {document().text(), {}}, setup)
        .session()
        .goTo(outcome.difference ? outcome.difference->step : 0);
}

} // namespace tapedeck
