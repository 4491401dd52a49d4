#include "debug/TapeImage.h"

#include <QTest>

#include <cstring>
#include <deque>
#include <random>

using namespace tapedeck;

namespace {

constexpr Position firstCell = -5000;
constexpr Position lastCell = 60'000;

Tape randomTape(CellBits bits, std::mt19937& random)
{
    Tape tape(bits, TapeEdge::Grow, 1 << 20);
    for (const Position end : {firstCell, lastCell}) {
        if (!tape.visit(end))
            qFatal("The tape does not grow");
    }
    for (Position cell = firstCell; cell <= lastCell; ++cell)
        tape.store(cell, static_cast<std::uint32_t>(random()));
    return tape;
}

void addToEach(Tape& tape, int least, int spread, std::mt19937& random)
{
    for (Position cell = firstCell; cell <= lastCell; ++cell)
        tape.store(cell, tape.stored(cell) + least + static_cast<int>(random() % spread));
}

bool areSame(const Tape& left, const Tape& right)
{
    const std::int64_t begin = firstCell * left.format().bytes;
    const std::int64_t size = left.visited().size() * left.format().bytes;
    return left.visited() == right.visited() && std::memcmp(left.origin() + begin, right.origin() + begin, size) == 0;
}

} // namespace

class TapeImageTest : public QObject {
    Q_OBJECT

private slots:
    void eachImageOfARowOutlivesTheOthersWhole()
    {
        std::mt19937 random(1);
        for (const CellBits bits : {CellBits::Eight, CellBits::Sixteen, CellBits::ThirtyTwo}) {
            std::int64_t bytesInUse = 0;
            Tape tape = randomTape(bits, random);
            std::deque<std::pair<Tape, TapeImage>> row;
            for (const int spread : {1, 1, 2, 1, 2, 2, 3, 5, 6, 256, 1, 16, 256, 17, 4, 9}) {
                addToEach(tape, row.size() % 3 == 1 ? 0 : static_cast<int>(random() % 256), spread, random);
                row.emplace_back(tape, TapeImage(tape, row.empty() ? nullptr : &row.back().second, bytesInUse));
            }
            for (; !row.empty(); row.pop_front()) {
                row.front().second.restore(tape);
                QVERIFY(areSame(tape, row.front().first));
            }
            QCOMPARE(bytesInUse, 0);
        }
    }

    void unchangedPagesTakeNoRoom()
    {
        std::mt19937 random(1);
        std::int64_t bytesInUse = 0;
        Tape tape = randomTape(CellBits::Eight, random);
        const TapeImage first(tape, nullptr, bytesInUse);
        const std::int64_t whole = bytesInUse;
        QVERIFY(whole <= TapeImage::bytesFor(tape));
        tape.store(0, tape.stored(0) + 1);
        const TapeImage second(tape, &first, bytesInUse);
        QVERIFY(bytesInUse > whole && bytesInUse - whole < whole / 10);
    }
};

QTEST_APPLESS_MAIN(TapeImageTest)
#include "TapeImageTest.moc"
