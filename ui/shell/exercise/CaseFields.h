#pragma once

#include "tools/exercise/Exercise.h"

#include <QCoreApplication>

namespace tapedeck {

/// The parts of a case as one line of text each. The readers throw a Refusal.
class CaseFields {
    Q_DECLARE_TR_FUNCTIONS(tapedeck::CaseFields)
public:
    /// With `\n`, `\t`, `\r`, `\\` and `\x1b` for what cannot be seen.
    static QString ofBytes(std::string_view bytes);
    static std::string readBytes(const QString& text);

    static QString ofValues(const std::vector<Integer>& values);
    static std::vector<Integer> readValues(const QString& text);

    /// `0-2, product`
    static QString ofIndices(const std::vector<CellIndex>& indices, const CellNames& names);
    static std::vector<CellIndex> readIndices(const QString& text, const CellNames& names);

    /// `0=3, product=12`
    static QString ofCells(const std::map<CellIndex, Integer>& cells, const CellNames& names);
    static std::map<CellIndex, Integer> readCells(const QString& text, const CellNames& names);

    static CellIndex readIndex(const QString& word, const CellNames& names);
    static double readPoints(QString text);
};

} // namespace tapedeck
