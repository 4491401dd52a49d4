#include "TapeDialogs.h"

#include "TapeGeometry.h"
#include "tools/TapeSurvey.h"
#include "widgets/Dialogs.h"

#include <QComboBox>
#include <QCoreApplication>

namespace tapedeck {

namespace {

struct TapeText {
    Q_DECLARE_TR_FUNCTIONS(tapedeck::TapeText)
};

} // namespace

void editRegion(QWidget* parent, Document& document, CellIndex cell)
{
    const std::vector<CellRegion>& regions = document.marks().regions;
    const auto found = std::ranges::find_if(regions, [cell](const CellRegion& region) { return region.holds(cell); });
    const CellRegion old = found == regions.end() ? CellRegion{.first = cell, .count = 8} : *found;
    auto* dialog = new FormDialog(parent, TapeText::tr("A Range of Cells"));
    const QLineEdit* name = dialog->addLine(TapeText::tr("&Name:"), QString::fromStdString(old.name));
    const QLineEdit* first = dialog->addLine(TapeText::tr("&First cell:"), QString::number(old.first));
    const QLineEdit* last = dialog->addLine(TapeText::tr("&Last cell:"), QString::number(old.last()));
    auto* format = new QComboBox;
    format->addItems({TapeText::tr("Numbers"), TapeText::tr("Characters"), TapeText::tr("Hex")});
    format->setCurrentIndex(static_cast<int>(old.format));
    dialog->form()->addRow(TapeText::tr("&Show as:"), format);
    dialog->addHint(TapeText::tr("Without a name the range is removed."));
    const auto apply = [=](Marks& marks) {
        CellRegion region{.name = name->text().trimmed().toStdString(),
                          .format = static_cast<CellRegion::Format>(format->currentIndex())};
        region.first = numberIn(*first, TapeText::tr("The first cell"), -limits::tapeCells, limits::tapeCells);
        region.count =
            numberIn(*last, TapeText::tr("The last cell"), region.first, region.first + limits::tapeCells - 1)
            - region.first + 1;
        std::erase(marks.regions, old);
        if (!region.name.empty())
            marks.regions.insert(marks.regions.begin(), region);
    };
    dialog->ask([=, &document] { document.markBook().change(apply); });
}

void askForRowWidth(QWidget* parent, Document& document, const std::function<void()>& onSet)
{
    const int stride = usualStride(document.program());
    const int shown = document.marks().rowWidth > 0 ? document.marks().rowWidth : stride;
    auto* dialog = new FormDialog(parent, TapeText::tr("Row Width"));
    const QLineEdit* line =
        dialog->addLine(TapeText::tr("&Cells in a row:"), shown > 0 ? QString::number(shown) : QString());
    if (stride > 0)
        dialog->addHint(TapeText::tr("The program's scan loops move by %1 cells.").arg(stride));
    dialog->addHint(TapeText::tr("Leave it empty to fill the panel. The tape is a grid when it is given room, as by a "
                                 "double click on its title."));
    dialog->ask([=, &document] {
        const std::int64_t width = line->text().trimmed().isEmpty()
            ? 0
            : numberIn(*line, TapeText::tr("The width"), 1, TapeGeometry::widestRow);
        document.markBook().change([width](Marks& marks) { marks.rowWidth = static_cast<int>(width); });
        onSet();
    });
}

std::vector<Integer> valuesToFind(const QString& typed, const Session& session)
{
    std::vector<Integer> values;
    const auto readNumbers = [&] {
        for (const QString& word : typed.split(' ', Qt::SkipEmptyParts))
            values.push_back(session.valueFor(word.toStdString()));
    };
    if (!problemIn(readNumbers))
        return values;
    const bool isQuoted = typed.size() > 2 && typed.startsWith('"') && typed.endsWith('"');
    values.clear();
    for (const unsigned char byte : (isQuoted ? typed.mid(1).chopped(1) : typed).toUtf8())
        values.emplace_back(byte);
    return values;
}

} // namespace tapedeck
