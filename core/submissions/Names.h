#pragma once

#include <QString>

namespace tapedeck {

/// A file's name or path in composed Unicode, from UTF-8 or from the code pages in which Windows stores names.
QString decodeName(std::string_view bytes);

/// ILIAS turns `double.b` into `doubleb.sec`. This undoes that for programs and their sidecars.
QString nameAsHandedIn(const QString& name);
/// `solution.b.txt` gives `solution`.
QString withoutEndings(const QString& name);

/// Names sort by this, without regard to case or accents.
QString sortKey(const QString& name);

} // namespace tapedeck
