#include "TapePanel.h"

#include "TapeDialogs.h"
#include "tools/TapeSurvey.h"
#include "widgets/Dialogs.h"
#include "widgets/Theme.h"
#include "widgets/Widgets.h"
#include "wording/EditingText.h"
#include "wording/ProblemText.h"
#include "wording/ValueText.h"

#include <QApplication>
#include <QClipboard>

namespace tapedeck {

TapePanel::TapePanel(Workspace& workspace)
    : Panel(
        workspace, tr("Tape"),
        {&Workspace::frameArrived, &Workspace::runStateChanged, &Workspace::marksChanged, &Workspace::previewChanged})
    , m_view(new TapeView(workspace))
    , m_overview(new TapeOverview)
    , m_previewText(plainLabel({}, "preview"))
    , m_round(new QSpinBox)
    , m_bases(addChoiceButtons(toolRow(), {tr("Dec"), tr("Hex"), tr("Signed")}, this))
    , m_follow(flatButton(tr("Follow pointer"), tr("Scroll the tape when the pointer leaves the view")))
{
    QToolButton* goToCell = flatButton(tr("Go to cell…"), tr("Show a cell by its number or name (Ctrl+J)"));
    m_bases->button(0)->setToolTip(tr("Show values as decimal numbers"));
    m_bases->button(1)->setToolTip(tr("Show values as hexadecimal numbers"));
    m_bases->button(2)->setToolTip(tr("Show the upper half of the values as negative numbers"));
    m_follow->setCheckable(true);
    toolRow()->addSpacing(10);
    toolRow()->addWidget(m_follow);
    toolRow()->addSpacing(10);
    toolRow()->addWidget(goToCell);
    addView(m_view);
    m_previewText->setMinimumWidth(1);
    auto* foot = new QHBoxLayout;
    foot->addWidget(m_overview, 1);
    foot->addWidget(m_previewText);
    foot->addWidget(m_round);
    foot->addStrut(fontMetrics().height() + 4);
    body()->addLayout(foot);
    m_round->setAccessibleName(tr("Round of the preview"));
    m_round->setToolTip(tr("Round of the preview (Alt+PgUp, Alt+PgDown)"));
    m_round->setFixedHeight(fontMetrics().height() + 4);
    connect(m_round, &QSpinBox::valueChanged, this, [this](int round) { tab().aids().setRound(round); });
    addCellActions();
    connect(m_bases, &QButtonGroup::idClicked, this, [this](int id) { preferences().set(preference::numberBase, id); });
    connect(m_follow, &QToolButton::clicked, this,
            [this](bool isOn) { preferences().set(preference::followsPointer, isOn); });
    connect(goToCell, &QToolButton::clicked, this, &TapePanel::askForCell);
    connect(&workspace, &Workspace::currentChanged, this, [this] { m_search.cancel(); });
    connect(m_overview, &TapeOverview::scrollWanted, m_view, &TapeView::scrollTo);
    connect(m_view, &TapeView::cellActivated, this, &TapePanel::editValue);
    connect(m_view, &TapeView::selectionChanged, this, &TapePanel::refresh);
    connect(&workspace, &Workspace::cellWanted, this, [this](CellIndex cell) {
        emit attentionWanted();
        m_view->showCell(cell);
    });
}

void TapePanel::addCellActions()
{
    m_view->setContextMenuPolicy(Qt::ActionsContextMenu);
    m_why = m_view->addAction(tr("Why?"), this, &TapePanel::askWhy);
    m_lastChange = m_view->addAction(tr("Go to &Last Change"), QKeySequence("Ctrl+L"), this,
                                     [this] { session().goToLastChange(m_view->chosenCell()); });
    m_watch = m_view->addAction(tr("&Watch"), QKeySequence("Ctrl+F9"), this,
                                [this] { document().markBook().toggleWatch(m_view->chosenCell()); });
    m_watch->setCheckable(true);
    m_view->addAction(tr("&Edit Value…"), this, &TapePanel::editValue);
    m_view->addAction(tr("Move &Pointer Here"), this, [this] { session().edit({m_view->chosenCell(), {}}); });
    m_view->addAction(tr("&Name…"), QKeySequence("F2"), this, &TapePanel::askForName)
        ->setShortcutContext(Qt::WidgetShortcut);
    m_view->addAction(tr("Name a R&ange…"), this, [this] { editRegion(this, document(), m_view->chosenCell()); });
    m_pin = m_view->addAction(tr("P&in in View"), this, &TapePanel::togglePin);
    m_pin->setCheckable(true);
    m_cellActions = m_view->actions().mid(1);
    m_view->addAction(QString())->setSeparator(true);
    using enum CellRegion::Format;
    m_view->addAction(tr("Copy as &Numbers"), QKeySequence::Copy, this, [this] { copy(Numbers); })
        ->setShortcutContext(Qt::WidgetShortcut);
    m_view->addAction(tr("Copy as &Text"), this, [this] { copy(Characters); });
    m_view->addAction(tr("Copy as &Hex"), this, [this] { copy(Hex); });
    m_view->addAction(tr("&Find a Value or Text…"), this, &TapePanel::openFind);
    m_view->addAction(tr("&Row Width…"), this,
                      [this] { askForRowWidth(this, document(), [this] { tellOfRowWidth(); }); });
}

void TapePanel::tellOfRowWidth()
{
    if (!m_view->isGrid())
        tab().notices().post({"rowWidth",
                              tr("The row width shows once the tape has room for several rows. Drag its lower "
                                 "edge down, or double-click its title.")});
}

void TapePanel::copy(CellRegion::Format format)
{
    const auto textOn = [format, cells = m_view->chosenRange()](const Machine& machine) {
        return cellsAsText(machine, cells, format);
    };
    if (const Preview* preview = tab().aids().preview())
        return QApplication::clipboard()->setText(textOn(preview->machine));
    if (!session().isActive())
        return static_cast<void>(
            attempt(this, [&] { QApplication::clipboard()->setText(textOn(emptyMachine(frame().settings))); }));
    m_copying = session().replay<QString>(
        [textOn](const Debugger& run, const Monitor&) { return textOn(run.machine()); },
        [](const JobResult<QString>& result) { QApplication::clipboard()->setText(result.value.value_or(QString())); });
}

void TapePanel::togglePin()
{
    document().markBook().change([cell = m_view->chosenCell()](Marks& marks) {
        if (std::erase(marks.pinnedCells, cell) == 0)
            marks.pinnedCells.push_back(cell);
    });
}

bool TapePanel::openFind()
{
    auto* dialog = new FormDialog(this, tr("Find on the Tape"));
    const QLineEdit* line = dialog->addLine(tr("&Value or text:"), m_sought);
    dialog->addHint(tr("Such as 65, 1 2 3, Hello or \"42\". The search begins after the chosen cell."));
    dialog->ask([this, line] {
        m_sought = line->text();
        if (!m_sought.trimmed().isEmpty() && (session().isActive() || session().restart()))
            findNext();
    });
    return true;
}

void TapePanel::findNext()
{
    const auto search = [values = valuesToFind(m_sought, session()),
                         cell = m_view->chosenCell()](Debugger& debugger, const Monitor& monitor) {
        return findOnTape(debugger.machine(), values, cell, monitor);
    };

    m_search = session().replay<CellIndex>(search, [this](const JobResult<CellIndex>& result) {
        if (!result.value)
            return tellBeside(*m_view, fillIn(tr("“%1” was not found on the tape."), {m_sought.left(60)}));
        m_view->setFocus();
        emit tab().cellWanted(*result.value);
    });
}

void TapePanel::refresh()
{
    m_bases->button(static_cast<int>(numberBaseOf(preferences()[preference::numberBase])))->setChecked(true);
    m_follow->setChecked(preferences()[preference::followsPointer]);
    m_view->setFont(workspace().magnification() > 1.15 ? magnifiedFont() : scaledFont(font(), 1.15));
    m_view->refresh();
    if (m_view->isGrid())
        tab().notices().withdraw("rowWidth");
    m_overview->setFrame(tab().aids().tapeFrame());
    showPreview();
    m_why->setEnabled(session().isLive());
    m_lastChange->setEnabled(session().isLive());
    m_pin->setChecked(std::ranges::count(document().marks().pinnedCells, m_view->chosenCell()) > 0);
    m_watch->setChecked(document().markBook().isWatched(m_view->chosenCell()));
}

void TapePanel::showPreview()
{
    const Preview* preview = tab().aids().preview();
    m_previewText->setVisible(preview);
    m_round->setVisible(preview && preview->arrivals > 1);
    if (!preview)
        return;
    m_previewText->setText(EditingText::preview(*preview));
    const QSignalBlocker quiet(m_round);
    m_round->setRange(1, static_cast<int>(preview->arrivals));
    m_round->setValue(static_cast<int>(preview->round));
}

QString TapePanel::cellTitle() const
{
    return fillIn(tr("Cell %1"), {cellLabel(m_view->chosenCell(), document().marks().names)});
}

void TapePanel::askForCell()
{
    askFor(this, tr("Go to Cell"), tr("Number or name:"), QString::number(m_view->chosenCell()),
           [this](const QString& typed) {
               emit tab().cellWanted(session().cellIndex(digitsOf(typed)));
               m_view->setFocus();
           });
}

void TapePanel::editValue()
{
    const CellIndex cell = m_view->chosenCell();
    auto* dialog = new FormDialog(this, cellTitle());
    const QLineEdit* line =
        dialog->addLine(tr("&Value:"), QString::fromStdString(m_view->valueOf(cell).value_or(0).toString()));
    dialog->addHint(
        tr("A number such as 65 or 0x41, or a character such as 'A'. The steps after this one are forgotten."));
    dialog->ask([=, this] { session().setCell(cell, line->text().trimmed().toStdString()); });
}

void TapePanel::askForName()
{
    const CellIndex cell = m_view->chosenCell();
    askFor(this, cellTitle(), tr("Name:"), document().nameOf(cell),
           [this, cell](const QString& name) { session().marks().nameCell(cell, name.toStdString()); });
}

} // namespace tapedeck
