#pragma once

#include "submissions/Grading.h"

#include <set>

namespace tapedeck {

/// Where a Moodle worksheet says who a row is; negative for a column that was not found.
struct ParticipantColumns {
    qsizetype identifier = 0;
    qsizetype name = -1;
    qsizetype team = -1;
    qsizetype grade = -1;
};

struct ParticipantMatches {
    std::vector<const StudentGrades*> students; ///< For each row; null unless the match is certain.
    std::set<std::size_t> rowsInDoubt;
    QStringList doubts; ///< Who, why and what to do.
    QStringList notListed;
    bool areTeams = false;
};

/// Finds each row's work. A person's number and name must both agree. A team's folder has the team's number, which the
/// worksheet lacks and which may be some participant's too, so teams go by their names alone.
ParticipantMatches matchParticipants(const std::vector<QStringList>& rows, const ParticipantColumns& columns,
                                     const ClassGrades& grades);

} // namespace tapedeck
