#include "User.h"

#include "support/Scenarios.h"

using namespace tapedeck;
using namespace tapedeck::test;

/// The scenarios that `debug` and `dap` go through in `FacesTest`.
class WindowFaceTest : public QObject {
    Q_OBJECT
public:
    static void initMain() { User::useVirtualScreen(); }

private:
    static void chooseCell(User& user, int cell)
    {
        user.willEnter(QString::number(cell));
        user.press("Ctrl+J");
    }

    static void perform(User& user, const Act& act)
    {
        const QMap<Act::Kind, QString> keys{{Act::Continue, "F5"}, {Act::ReverseContinue, "Ctrl+F8"},
                                            {Act::Step, "F11"},    {Act::Back, "F8"},
                                            {Act::Next, "F10"},    {Act::Out, "Shift+F11"}};
        switch (act.kind) {
        case Act::Break:
            user.press("Alt+0 Home" + QString(" Right").repeated(act.at - 1));
            user.willEnter(act.text);
            return user.press("Shift+F9");
        case Act::Watch:
            chooseCell(user, act.at);
            return user.press("Ctrl+F9 Escape");
        case Act::BreakOutput:
            user.willEnter(act.text);
            return user.press("Ctrl+Shift+F9");
        case Act::Set:
            chooseCell(user, act.at);
            user.willEnter(act.text);
            return user.press("Return");
        case Act::SetRefused:
            chooseCell(user, act.at);
            user.onDialog([&](QDialog& dialog) {
                user.type(act.text + '\n');
                QVERIFY(dialog.isVisible());
                User::tap("Escape");
            });
            return user.press("Return");
        default:
            user.press(keys[act.kind]);
        }
    }

private slots:
    void agreesWithTheOtherFaces_data()
    {
        QTest::addColumn<int>("index");
        for (int index = 0; const FaceScenario& scenario : faceScenarios())
            QTest::newRow(scenario.name) << index++;
    }
    void agreesWithTheOtherFaces()
    {
        QFETCH(int, index);
        const FaceScenario scenario = faceScenarios().at(index);
        User user(scenario.program);
        user.document().setInput({.data = {.bytes = scenario.input.toStdString()}, .asksAtEnd = false});
        user.press("Ctrl+Shift+F5");
        for (const Act& act : scenario.acts)
            perform(user, act);

        QCOMPARE(user.frame().step(), scenario.step ? StepCount(*scenario.step) : user.frame().step());
        QCOMPARE(user.frame().snapshot.pointer, scenario.pointer);
        const QMap<QString, QString> words{{"breakpoint", "at a breakpoint"},
                                           {"watch", "has changed"},
                                           {"output", "output break"},
                                           {"endless", "never ends"}};
        for (const QString& cause : words.keys())
            QCOMPARE(user.status().contains(words[cause]), cause == scenario.cause);
        chooseCell(user, 0);
        for (int cell = 0; cell < scenario.cells.size(); ++cell)
            QCOMPARE(user.cells(cell, 1), QString::number(scenario.cells[cell]));
    }
};

QTEST_MAIN(WindowFaceTest)
#include "WindowFaceTest.moc"
