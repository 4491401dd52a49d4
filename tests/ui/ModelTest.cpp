#include "User.h"

#include "support/FailingDisk.h"

#include <QApplication>
#include <QClipboard>
#include <QDirIterator>
#include <QTableWidget>

#include <random>
#include <set>

using namespace tapedeck;
using namespace tapedeck::test;

namespace {

/// Each character carries its breakpoint, so the model needs no tracking.
struct Text {
    QString characters;
    std::vector<bool> breaks;

    [[nodiscard]] bool isCommand(qsizetype at) const { return QString("+-<>.").contains(characters[at]); }
    [[nodiscard]] std::set<Pc> breakpoints() const
    {
        std::set<Pc> found;
        Pc pc = 0;
        for (qsizetype at = 0; at < characters.size(); pc += isCommand(at++) ? 1 : 0) {
            if (breaks[at])
                found.insert(pc);
        }
        return found;
    }
    static Text of(const QString& characters, const std::set<Pc>& breakpoints)
    {
        Text text{characters, {}};
        Pc pc = 0;
        for (qsizetype at = 0; at < characters.size(); ++at)
            text.breaks.push_back(text.isCommand(at) && breakpoints.contains(pc++));
        return text;
    }
};

struct Setup {
    std::set<Pc> breakpoints;
    std::string input;
    bool asksAtEnd = true;
    bool operator==(const Setup&) const = default;
};

/// Random acts at the real window, and a plain model of what the window and the disk must then hold.
class Play {
public:
    explicit Play(int seed)
        : m_random(seed)
    {
    }

    void actAndCompare()
    {
        constexpr std::array acts{&Play::type,
                                  &Play::paste,
                                  &Play::erase,
                                  &Play::eraseAndUndo,
                                  &Play::toggleBreakpoint,
                                  &Play::toggleBreakpoint,
                                  &Play::typeInput,
                                  &Play::save,
                                  &Play::changeProgramOutside,
                                  &Play::changeSidecarOutside,
                                  &Play::reopen,
                                  &Play::saveOnFailingDisk,
                                  &Play::check,
                                  &Play::answerLessonsInTwoWindows,
                                  &Play::crashInExerciseEditor};
        (this->*acts[below(acts.size())])();
        QCOMPARE(m_user.document().text(), m_text.characters);
        QVERIFY(setupOf(m_user.document().sidecar({})) == setup());
        // News from the disk may just have rebuilt the notices, which Qt shows a moment later.
        QTRY_COMPARE(m_user.texts().contains("Runs now use the input"), m_isInputBorrowed);
        QCOMPARE(QString(contentOf(m_user.path)), m_diskText);
        QVERIFY(setupOf(QFile::exists(sidecarPath()) ? Sidecar::read(sidecarPath()) : Sidecar()) == m_diskSetup);
    }

private:
    static Setup setupOf(const Sidecar& sidecar)
    {
        Setup setup{.input = sidecar.input.data.bytes, .asksAtEnd = sidecar.input.asksAtEnd};
        for (const AnchoredBreakpoint& anchored : sidecar.breakpoints)
            setup.breakpoints.insert(anchored.breakpoint.pc);
        return setup;
    }
    [[nodiscard]] Setup setup() const { return {m_text.breakpoints(), m_input, m_asksAtEnd}; }
    [[nodiscard]] QString sidecarPath() const { return Sidecar::pathFor(m_user.path); }
    Offset below(std::size_t end) { return static_cast<Offset>(m_random() % end); }

    /// Selects up to `most` characters somewhere.
    TextRange select(std::size_t most)
    {
        const std::size_t size = m_text.breaks.size();
        const Offset begin = below(size + 1);
        const TextRange range{begin, begin + below(std::min(size - begin, most) + 1)};
        m_user.press("Alt+0");
        m_user.editor().select(range);
        return range;
    }

    QString insertSomething(Offset at, std::size_t length, const QString& alphabet)
    {
        QString added;
        std::generate_n(std::back_inserter(added), length, [&] { return alphabet[below(alphabet.size())]; });
        m_text.characters.insert(at, added);
        m_text.breaks.insert(m_text.breaks.begin() + at, length, false);
        m_isTextModified = true;
        return added;
    }

    /// Erased breakpoints may come back when the text is again what it was, however it got there.
    void allowComebacks()
    {
        std::set<Pc> present = m_text.breakpoints();
        for (const Pc pc : setupOf(m_user.document().sidecar({})).breakpoints) {
            if (m_onceSet.contains({m_text.characters, pc}))
                present.insert(pc);
        }
        m_text = Text::of(m_text.characters, present);
    }

    void type()
    {
        const Offset begin = select(0).begin;
        for (Offset at = begin, end = begin + 1 + below(3); at < end; ++at) {
            m_user.type(insertSomething(at, 1, "+->.aü\n"));
            allowComebacks();
        }
    }

    void paste()
    {
        const bool isLong = below(4) == 0;
        const Offset at = select(0).begin;
        QApplication::clipboard()->setText(isLong ? insertSomething(at, 2500, "+<a")
                                                  : insertSomething(at, 20, "+-b\u00a0\u2063\u2029\n"));
        m_user.press("Ctrl+V");
    }

    void erase()
    {
        const TextRange range = select(below(2) == 0 ? 5 : 1500);
        if (range.length() == 0)
            return;
        m_user.press(below(2) == 0 ? "Delete" : "Ctrl+X");
        for (const Pc pc : m_text.breakpoints())
            m_onceSet.emplace(m_text.characters, pc);
        m_text.characters.remove(range.begin, range.length());
        m_text.breaks.erase(m_text.breaks.begin() + range.begin, m_text.breaks.begin() + range.end);
        m_isTextModified = true;
        allowComebacks();
    }

    void eraseAndUndo()
    {
        if (const TextRange range = select(1500); range.length() > 1)
            m_user.press("Delete Ctrl+Z");
    }

    void toggleBreakpoint()
    {
        if (const Offset at = select(0).begin; at < m_text.breaks.size() && m_text.isCommand(at)) {
            m_user.press("F9");
            m_text.breaks[at].flip();
        }
    }

    void typeInput()
    {
        const bool clears = below(3) == 0;
        m_user.press(clears ? "Alt+7 Ctrl+A Delete" : "Alt+7 End");
        m_user.type(clears ? "" : "i");
        m_input = clears ? "" : (m_isInputBorrowed ? "case" : m_input) + 'i';
        m_asksAtEnd = m_asksAtEnd && !m_isInputBorrowed;
        m_isInputBorrowed = false;
    }

    void save()
    {
        saveWith([this] { m_user.press("Ctrl+S"); });
    }

    /// Says whether everything was saved.
    bool saveWith(const std::function<void()>& keys)
    {
        const bool isRefused = m_isProgramForeign && below(2) == 0;
        if (m_isProgramForeign)
            m_user.willClick(isRefused ? "No" : "Yes");
        keys();
        if (isRefused)
            return false;
        m_diskText = m_text.characters;
        m_isTextModified = m_isProgramForeign = false;
        const bool isBlocked = m_isSidecarForeign && setup() != Setup();
        if (isBlocked && below(2) == 0) {
            m_user.clickButton("Replace That File");
            m_isSidecarForeign = false;
        }
        if (!m_isSidecarForeign)
            m_safeSetup = m_diskSetup = setup();
        return !isBlocked;
    }

    void saveOnFailingDisk()
    {
        const FailingDisk disk({m_user.folder.path().toStdString(), FailingDisk::Stage(below(5))});
        if (m_text.characters.isEmpty())
            return;
        if (m_isProgramForeign)
            m_user.willClick("Yes");
        m_user.willClick("OK");
        m_user.press("Ctrl+S");
        VERIFY_HAS(m_user.message, "program.b");
    }

    /// No program passes, so the run borrows the case's input.
    void check()
    {
        Tab& tab = m_user.workspace().current();
        const Exercise exercise{.texts = {.title = "T"}, .cases = {{.input = {.bytes = "case"}, .pointer = 99'999}}};
        tab.setLesson(std::make_unique<Lesson>(tab, m_user.workspace().preferences(), exercise, "task.json"));
        m_user.press("Ctrl+Return Shift+F5");
        m_isInputBorrowed = true;
    }

    void answerLessonsInTwoWindows()
    {
        const std::vector<CatalogueEntry> lessons = Lesson::all();
        const CatalogueEntry& theirs = lessons.at(below(5));
        const CatalogueEntry& ours = lessons.at(below(5));
        m_answers[theirs.id] = "theirs " + QString::number(below(100));
        Lesson::open(m_otherWindow, theirs);
        m_otherWindow.current().document().buffer().replaceAll(m_answers[theirs.id].toString());
        m_otherWindow.current().lesson()->check();

        Tab& before = m_user.workspace().current();
        Lesson::open(m_user.workspace(), ours);
        m_user.settle();
        if (m_answers.contains(ours.id))
            QCOMPARE(m_user.document().text(), m_answers[ours.id]);
        m_user.press("Alt+0 Ctrl+A");
        m_user.type("ours");
        m_answers[ours.id] = "ours";
        m_user.press("Ctrl+Return Ctrl+W");
        QCOMPARE(&m_user.workspace().current(), &before);
        QCOMPARE(Preferences(m_user.folder.filePath("config"))[preference::lessonAnswers], m_answers);
    }

    /// With a user of its own, whose crash leaves the rest of the play alone.
    void crashInExerciseEditor()
    {
        if (below(8) > 0)
            return;
        m_user.answersDialogs = false;
        {
            User teacher(",.");
            teacher.answersDialogs = false;
            teacher.choose("Learn > Make an Exercise from This Program…");
            QStringList typed;
            for (Offset count = 1 + below(3); count > 0; --count) {
                typed << QStringList{"a", "\\", "ü 1"}[below(3)] + QString::number(count);
                teacher.press("Alt+A");
                QTRY_COMPARE(QApplication::activeModalWidget()->findChild<QTableWidget*>()->rowCount(),
                             typed.size() + 1);
                teacher.press("Right F2");
                teacher.type(typed.back() + '\n');
            }
            const auto isCopied = [&] {
                QDirIterator drafts(teacher.folder.path(), {"*.draft"}, QDir::Files, QDirIterator::Subdirectories);
                return drafts.hasNext() && contentOf(drafts.next()).contains(typed.back().toUtf8() + '"');
            };
            QTRY_VERIFY(isCopied());
            teacher.crash();
            const auto* table = QApplication::activeModalWidget()->findChild<QTableWidget*>();
            QCOMPARE(table->rowCount(), typed.size() + 1);
            for (int row = 0; row < typed.size(); ++row)
                QCOMPARE(table->item(row + 1, 1)->text(), typed[row]);
        }
        m_user.answersDialogs = true;
        m_user.settle();
    }

    void changeProgramOutside()
    {
        writeFile(m_user.folder, "program.b", m_diskText.prepend("outside\n").toUtf8());
        m_isProgramForeign = true;
    }

    void changeSidecarOutside()
    {
        m_diskSetup = {.input = "theirs" + std::string(++m_outsideCount, '!')};
        writeFile(m_user.folder, "program.b.tapedeck", Sidecar{.input = {{.bytes = m_diskSetup.input}}}.toJson());
        m_isSidecarForeign = true;
        m_safeSetup = {};
    }

    void reopen()
    {
        const QString answer =
            m_isTextModified || setup() != m_safeSetup ? QStringList{"Save", "Discard", "Cancel"}[below(3)] : QString();
        const auto close = [this] { m_user.press("Ctrl+W"); };
        if (!answer.isEmpty())
            m_user.willClick(answer);
        if (answer != "Save")
            close();
        if (answer == "Cancel" || (answer == "Save" && !saveWith(close)))
            return;
        QVERIFY(!m_user.workspace().tabOf(m_user.path));
        m_user.dropFile(m_user.path, *m_user.editor().viewport());
        m_text = Text::of(m_diskText, m_diskSetup.breakpoints);
        m_input = m_diskSetup.input;
        m_asksAtEnd = m_diskSetup.asksAtEnd;
        m_safeSetup = m_diskSetup;
        m_isTextModified = m_isProgramForeign = m_isSidecarForeign = m_isInputBorrowed = false;
    }

    std::mt19937 m_random;
    QString m_diskText = "+>+.";
    User m_user{m_diskText.toUtf8()};
    Text m_text = Text::of(m_diskText, {});
    std::set<std::pair<QString, Pc>> m_onceSet;
    std::string m_input;
    bool m_asksAtEnd = true;
    bool m_isInputBorrowed = false;
    Preferences m_otherPreferences{m_user.folder.filePath("config")};
    Workspace m_otherWindow{m_otherPreferences};
    QVariantMap m_answers;
    Setup m_diskSetup;
    Setup m_safeSetup; ///< Closing with this one loses nothing.
    bool m_isTextModified = false;
    bool m_isProgramForeign = false;
    bool m_isSidecarForeign = false;
    int m_outsideCount = 0;
};

} // namespace

/// TAPEDECK_MODEL_SEEDS="FIRST COUNT" tries other seeds.
class ModelTest : public QObject {
    Q_OBJECT
public:
    static void initMain() { User::useVirtualScreen(); }

private slots:
    void nothingVanishesWithoutAQuestion_data()
    {
        QTest::addColumn<int>("seed");
        const QStringList numbers = qEnvironmentVariable("TAPEDECK_MODEL_SEEDS", "1 4").split(' ');
        for (int seed = numbers.value(0).toInt(), left = numbers.value(1).toInt(); left > 0; --left, ++seed)
            QTest::addRow("seed %d", seed) << seed;
    }

    void nothingVanishesWithoutAQuestion()
    {
        QFETCH(int, seed);
        Play play(seed);
        for (int act = 0; act < 150 && !QTest::currentTestFailed(); ++act)
            play.actAndCompare();
    }
};

QTEST_MAIN(ModelTest)
#include "ModelTest.moc"
