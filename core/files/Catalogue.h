#pragma once

#include <QString>

#include <vector>

namespace tapedeck {

/// An example or a lesson, as a start page lists it.
struct CatalogueEntry {
    QString id;   ///< The file's name, which stays the same from release to release.
    QString path; ///< For `readProgram` and `Sidecar::pathFor`, or for `readExercise`.
    QString title;
    QString summary; ///< One line of plain text.
};

/// What `index.json` in `folder`, such as `:/examples` or `:/lessons`, lists, in its order. Texts are in `language`
/// (`de` or `de_AT`) where they are translated, else in English. Throws a Refusal.
std::vector<CatalogueEntry> readCatalogue(const QString& folder, const QString& language);

} // namespace tapedeck
