#pragma once

#include "files/Json.h"
#include "tools/exercise/Checker.h"

#include <QJsonArray>
#include <QTableWidget>

namespace tapedeck {

/// An exercise's cases, a row each. A case follows the model answer from when its input or its checks change until an
/// expected value is typed into it.
class CaseTable : public QTableWidget {
    Q_OBJECT
public:
    CaseTable(const Exercise& exercise, bool followsAnswer);

    /// Puts the cases and their names, in all languages, into the exercise. Throws a Refusal that names the field.
    void readInto(Exercise& exercise) const;
    /// The same for only what no column shows, which cannot be mistyped.
    void readUnseenInto(Exercise& exercise) const;
    /// What the columns show, mistakes and all. `setTyped` needs as many rows.
    [[nodiscard]] QJsonArray typed() const;
    void setTyped(const JsonNode& rows);
    [[nodiscard]] std::vector<std::size_t> followers() const;
    /// Shows the expected values and takes the step limits of those that follow the model answer.
    void fill(const std::vector<ExerciseCase>& cases);

    /// A new case is checked like the last one.
    void addCase();
    void removeCase();
    void followAnswer();
    /// These hold for every case.
    void checkOutput(bool isChecked);
    void checkCells(const std::vector<CellIndex>& cells);
    void checkPointer(bool isChecked);
    /// For the cases that have no machine of their own.
    void replaceMachine(const Settings& before, const Settings& after);

signals:
    void edited();

private:
    enum Column { Name, Input, Numbers, Memory, Output, Cells, Pointer, Points, Hidden, Columns };
    struct Row {
        ExerciseCase original; ///< For what no column shows, and for whether output and pointer are checked.
        bool followsAnswer = true;
        std::map<std::string, std::string> translatedNames;
    };

    void appendRow(Row row, const QString& name);
    void showExpected(int row);
    void noteEdit(const QTableWidgetItem* changed);
    void changeAll(const std::function<void(ExerciseCase&)>& change);
    void readField(ExerciseCase& one, int row, Column column) const;

    CellNames m_names;
    std::vector<Row> m_rows;
};

} // namespace tapedeck
