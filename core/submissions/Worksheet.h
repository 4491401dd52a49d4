#pragma once

#include "submissions/Grading.h"

namespace tapedeck {

/// Moodle's offline grading worksheet: a CSV file with a row for each participant.
class Worksheet {
public:
    /// Takes it in any of Moodle's languages, and as a spreadsheet may have saved it. Throws a Refusal.
    static Worksheet read(const QString& path);

    struct Filled {
        QByteArray csv; ///< UTF-8 with commas, which is what Moodle's upload expects.
        QString report; ///< Who got a grade and who did not.
    };
    /// With each student's points scaled to the maximum grade, and with our part of each comment renewed. A row
    /// whose owner is in doubt stays as it is. Throws a Refusal if no row can be filled.
    [[nodiscard]] Filled fill(const ClassGrades& grades) const;

private:
    [[nodiscard]] qsizetype columnNamed(const QStringList& headings) const;
    [[nodiscard]] qsizetype findMaximum() const;

    QString m_path;
    QStringList m_headings;
    std::vector<QStringList> m_rows;
    qsizetype m_grade = -1;
    qsizetype m_maximum = -1;
};

} // namespace tapedeck
