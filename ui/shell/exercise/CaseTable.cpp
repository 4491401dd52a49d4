#include "shell/exercise/CaseTable.h"

#include "language/NumberList.h"
#include "session/Jobs.h"
#include "shell/exercise/CaseFields.h"
#include "widgets/Colors.h"
#include "widgets/Dialogs.h"
#include "widgets/Theme.h"
#include "widgets/Widgets.h"
#include "wording/GradeText.h"
#include "wording/ProblemText.h"

#include <QHeaderView>
#include <QJsonObject>
#include <QStyledItemDelegate>

namespace tapedeck {
namespace {

/// Paints only the start of a long text, and edits all of it.
class WholeTextDelegate : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    [[nodiscard]] QString displayText(const QVariant& value, const QLocale&) const override
    {
        return value.toString().left(500);
    }

    QWidget* createEditor(QWidget* parent, const QStyleOptionViewItem&, const QModelIndex& index) const override
    {
        QLineEdit* line = lineEdit(index.data(Qt::EditRole).toString());
        line->setParent(parent);
        return line;
    }
};

QTableWidgetItem* checkItem(bool isChecked)
{
    auto* item = new QTableWidgetItem;
    item->setFlags(Qt::ItemIsEnabled | Qt::ItemIsSelectable | Qt::ItemIsUserCheckable);
    item->setCheckState(isChecked ? Qt::Checked : Qt::Unchecked);
    return item;
}

} // namespace

CaseTable::CaseTable(const Exercise& exercise, bool followsAnswer)
    : QTableWidget(0, Columns)
    , m_names(exercise.texts.names)
{
    setAccessibleName(tr("Cases"));
    setHorizontalHeaderLabels({tr("Name"), tr("Input"), tr("As numbers"), tr("Start cells"), tr("Expected output"),
                               tr("Expected cells"), tr("Pointer"), tr("Points"), tr("Hidden")});
    horizontalHeaderItem(Input)->setToolTip(tr("A text, in which \\n is a line end, or numbers such as 3 4"));
    horizontalHeaderItem(Memory)->setToolTip(tr("The values that the cells start with, from cell 0"));
    horizontalHeaderItem(Name)->setToolTip(tr("Shown beside the case's number"));
    horizontalHeaderItem(Numbers)->setToolTip(tr("Whether the input is a list of numbers rather than a text"));
    horizontalHeaderItem(Output)->setToolTip(tr("What an answer must write"));
    horizontalHeaderItem(Cells)->setToolTip(tr("What the cells that count must hold at the end"));
    horizontalHeaderItem(Pointer)->setToolTip(tr("The cell that the pointer must end on"));
    horizontalHeaderItem(Points)->setToolTip(tr("What passing this case is worth"));
    horizontalHeaderItem(Hidden)->setToolTip(tr("A hidden case counts, but is left out of the students' copy"));
    horizontalHeader()->setSectionResizeMode(QHeaderView::ResizeToContents);
    horizontalHeader()->setHighlightSections(false);
    for (const Column column : {Name, Input, Memory, Output, Cells})
        horizontalHeader()->setSectionResizeMode(column, QHeaderView::Stretch);
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 8);
    setItemDelegate(new WholeTextDelegate(this));
    setSelectionMode(SingleSelection);
    setWordWrap(false);
    for (std::size_t index = 0; index < exercise.cases.size(); ++index) {
        Row row{exercise.cases[index], followsAnswer};
        for (const auto& [language, texts] : exercise.translations)
            row.translatedNames[language] = texts.caseName(index);
        appendRow(std::move(row), QString::fromStdString(exercise.texts.caseName(index)));
    }
    setCurrentCell(0, Name);
    connect(this, &QTableWidget::itemChanged, this, &CaseTable::noteEdit);
}

void CaseTable::appendRow(Row row, const QString& name)
{
    const QSignalBlocker quiet(this);
    const ExerciseCase& one = m_rows.emplace_back(std::move(row)).original;
    const int at = rowCount();
    insertRow(at);
    const std::vector<std::int64_t>& numbers = one.input.numbers;
    const std::pair<Column, QString> texts[] = {{Name, name},
                                                {Input,
                                                 numbers.empty()
                                                     ? CaseFields::ofBytes(one.input.bytes)
                                                     : CaseFields::ofValues({numbers.begin(), numbers.end()})},
                                                {Memory, CaseFields::ofValues(one.settings.memory)},
                                                {Output, {}},
                                                {Cells, {}},
                                                {Pointer, {}},
                                                {Points, GradeText::points(one.points)}};
    for (const auto& [column, text] : texts) {
        setItem(at, column, new QTableWidgetItem(text));
        if (column != Name && column != Points)
            item(at, column)->setFont(monoFont(font()));
    }
    setItem(at, Numbers, checkItem(!numbers.empty()));
    setItem(at, Hidden, checkItem(one.hidden));
    showExpected(at);
}

void CaseTable::showExpected(int row)
{
    const QSignalBlocker quiet(this);
    const ExerciseCase& one = m_rows[row].original;
    const auto show = [&](Column column, bool isChecked, const QString& text) {
        QTableWidgetItem* field = item(row, column);
        field->setText(isChecked ? text : "–");
        field->setFlags(field->flags().setFlag(Qt::ItemIsEditable, isChecked));
        field->setBackground(isChecked && m_rows[row].followsAnswer ? QBrush(Colors::of(palette()).accentWash)
                                                                    : QBrush());
    };
    show(Output, one.output.has_value(), CaseFields::ofBytes(one.output.value_or("")));
    show(Cells, !one.cells.empty(), CaseFields::ofCells(one.cells, m_names));
    show(Pointer, one.pointer.has_value(), QString::number(one.pointer.value_or(0)));
}

void CaseTable::noteEdit(const QTableWidgetItem* changed)
{
    const int column = changed->column();
    Row& row = m_rows[changed->row()];
    if (column >= Input && column <= Memory)
        row.followsAnswer = true;
    if (column >= Output && column <= Pointer) {
        const QSignalBlocker quiet(this);
        row.followsAnswer = false;
        for (const Column expected : {Output, Cells, Pointer})
            item(changed->row(), expected)->setBackground({});
    }
    emit edited();
}

void CaseTable::readField(ExerciseCase& one, int row, Column column) const
{
    const QString text = item(row, column)->text();
    if (column == Input && item(row, Numbers)->checkState() == Qt::Checked)
        one.input = {.numbers = parseNumberList(text.toStdU16String()), .repeat = one.input.repeat};
    else if (column == Input)
        one.input = {.bytes = CaseFields::readBytes(text), .repeat = one.input.repeat};
    else if (column == Memory)
        one.settings.memory = CaseFields::readValues(text);
    else if (column == Output && one.output)
        one.output = CaseFields::readBytes(text);
    else if (column == Cells && !one.cells.empty())
        one.cells = CaseFields::readCells(text, m_names);
    else if (column == Pointer && one.pointer)
        one.pointer = CaseFields::readIndex(text, m_names);
    else if (column == Points)
        one.points = CaseFields::readPoints(text);
}

void CaseTable::readInto(Exercise& exercise) const
{
    readUnseenInto(exercise);
    for (int row = 0; row < rowCount(); ++row) {
        ExerciseCase& one = exercise.cases[row];
        one.hidden = item(row, Hidden)->checkState() == Qt::Checked;
        for (const Column column : {Input, Memory, Output, Cells, Pointer, Points}) {
            if (const std::optional<Problem> problem = problemIn([&] { readField(one, row, column); }))
                refuse(fillIn(
                    tr("Case %1, %2: %3."),
                    {QString::number(row + 1), horizontalHeaderItem(column)->text(), ProblemText::of(*problem)}));
        }
    }
}

QJsonArray CaseTable::typed() const
{
    QJsonArray rows;
    for (int row = 0; row < rowCount(); ++row) {
        QJsonArray fields;
        for (int column = 0; column < Columns; ++column) {
            const QTableWidgetItem* field = item(row, column);
            if (column == Numbers || column == Hidden)
                fields.append(field->checkState() == Qt::Checked);
            else
                fields.append(field->flags() & Qt::ItemIsEditable ? field->text() : QJsonValue());
        }
        rows.append(QJsonObject{{"fields", fields}, {"follows", m_rows[row].followsAnswer}});
    }
    return rows;
}

void CaseTable::setTyped(const JsonNode& rows)
{
    const QSignalBlocker quiet(this);
    const std::vector<JsonNode> all = rows.items();
    if (all.size() != m_rows.size())
        rows.refuse();
    for (int row = 0; row < rowCount(); ++row) {
        const std::vector<JsonNode> fields = all[row]["fields"].items();
        if (fields.size() != Columns)
            all[row].refuse();
        m_rows[row].followsAnswer = all[row]["follows"].flag(true);
        // Only which of them count matters here. Their values are read from the fields.
        ExerciseCase& one = m_rows[row].original;
        if (!fields[Output].exists())
            one.output.reset();
        if (fields[Cells].exists())
            one.cells[0];
        if (fields[Pointer].exists())
            one.pointer = 0;
        showExpected(row);
        for (int column = 0; column < Columns; ++column) {
            if (column == Numbers || column == Hidden)
                item(row, column)->setCheckState(fields[column].flag(false) ? Qt::Checked : Qt::Unchecked);
            else if (fields[column].exists())
                item(row, column)->setText(fields[column].text());
        }
        problemIn([&] { readField(one, row, Cells); });
    }
}

void CaseTable::readUnseenInto(Exercise& exercise) const
{
    assert(std::ssize(m_rows) == rowCount());
    exercise.cases.clear();
    exercise.texts.caseNames.clear();
    for (int row = 0; row < rowCount(); ++row) {
        exercise.cases.push_back(m_rows[row].original);
        exercise.texts.caseNames.push_back(item(row, Name)->text().toStdString());
    }
    for (auto& [language, texts] : exercise.translations) {
        if (texts.caseNames.empty())
            continue;
        texts.caseNames.clear();
        for (const Row& row : m_rows)
            texts.caseNames.push_back(row.translatedNames.contains(language)
                                          ? row.translatedNames.at(language)
                                          : exercise.texts.caseName(texts.caseNames.size()));
    }
}

std::vector<std::size_t> CaseTable::followers() const
{
    std::vector<std::size_t> indices;
    for (std::size_t index = 0; index < m_rows.size(); ++index) {
        if (m_rows[index].followsAnswer)
            indices.push_back(index);
    }
    return indices;
}

void CaseTable::fill(const std::vector<ExerciseCase>& cases)
{
    for (const std::size_t index : followers()) {
        m_rows[index].original = cases.at(index);
        showExpected(static_cast<int>(index));
    }
}

void CaseTable::addCase()
{
    if (m_rows.size() >= limits::exerciseCases)
        return;
    Row row{m_rows.back().original};
    row.original.input = {.repeat = row.original.input.repeat};
    row.original.hidden = false;
    row.original.points = 1;
    appendRow(std::move(row), {});
    const int added = rowCount() - 1;
    {
        const QSignalBlocker quiet(this);
        item(added, Numbers)->setCheckState(item(added - 1, Numbers)->checkState());
    }
    setCurrentCell(added, Name);
    setFocus();
    emit edited();
}

void CaseTable::removeCase()
{
    const int row = currentRow();
    if (rowCount() < 2 || row < 0)
        return;
    removeRow(row);
    m_rows.erase(m_rows.begin() + row);
    emit edited();
}

void CaseTable::changeAll(const std::function<void(ExerciseCase&)>& change)
{
    for (int row = 0; row < rowCount(); ++row) {
        // What was typed stays until the model answer has something to put in its place.
        for (const Column column : {Output, Cells, Pointer})
            problemIn([&] { readField(m_rows[row].original, row, column); });
        change(m_rows[row].original);
        m_rows[row].followsAnswer = true;
        showExpected(row);
    }
    emit edited();
}

void CaseTable::followAnswer()
{
    changeAll([](ExerciseCase&) {});
}

void CaseTable::checkOutput(bool isChecked)
{
    changeAll(
        [&](ExerciseCase& one) { one.output = isChecked ? std::optional(one.output.value_or("")) : std::nullopt; });
}

void CaseTable::checkCells(const std::vector<CellIndex>& cells)
{
    changeAll([&](ExerciseCase& one) {
        std::map<CellIndex, Integer> before = std::exchange(one.cells, {});
        for (const CellIndex index : cells)
            one.cells[index] = before[index];
    });
}

void CaseTable::checkPointer(bool isChecked)
{
    changeAll(
        [&](ExerciseCase& one) { one.pointer = isChecked ? std::optional(one.pointer.value_or(0)) : std::nullopt; });
}

void CaseTable::replaceMachine(const Settings& before, const Settings& after)
{
    changeAll([&](ExerciseCase& one) {
        const auto withOwnParts = [&](Settings machine) {
            machine.memory = one.settings.memory;
            machine.maxSteps = one.settings.maxSteps;
            return machine;
        };
        if (one.settings == withOwnParts(before))
            one.settings = withOwnParts(after);
    });
}

} // namespace tapedeck
