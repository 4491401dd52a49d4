#pragma once

#include "model/Marking.h"
#include "model/OpenSheet.h"
#include "model/Preferences.h"
#include "model/Tab.h"

#include <QJsonObject>

namespace tapedeck {

/// The open tabs. There is always at least one, and one of them is current.
class Workspace : public QObject {
    Q_OBJECT
public:
    explicit Workspace(Preferences& preferences);

    [[nodiscard]] Preferences& preferences() const { return m_preferences; }
    [[nodiscard]] const std::vector<std::unique_ptr<Tab>>& tabs() const { return m_tabs; }
    [[nodiscard]] Tab& current() const { return *m_current; }
    void setCurrent(Tab& tab);
    /// Null if that file is not open.
    [[nodiscard]] Tab* tabOf(const QString& path) const;

    /// These make the tab current. It replaces a lone, empty and untouched one.
    Tab& addEmpty();
    Tab& add(const QString& name, const DecodedText& content, const Sidecar& setup = {});
    /// Goes to the file's tab if it is open. Throws a Refusal if it cannot be read.
    Tab& open(const QString& path, const QString& encoding = {});
    /// A copy of one of `resources/examples`, with its names and input, in the language of the moment.
    Tab& openExample(const QString& fileName);
    /// One that the caller has set up.
    Tab& adopt(std::unique_ptr<Tab> tab, bool replacesBlank);
    /// Without asking.
    void close(Tab& tab);

    [[nodiscard]] Marking& marking() { return m_marking; }
    [[nodiscard]] OpenSheet& sheet() { return m_sheet; }
    [[nodiscard]] Jobs& jobs() { return m_jobs; }
    /// Those that concern no single tab.
    [[nodiscard]] Notices& notices() { return m_notices; }

    void remember(const QString& path);

    /// How much larger than usual the main panels are drawn; above 1 in presentation mode.
    [[nodiscard]] double magnification() const { return m_magnification; }
    void setMagnification(double factor);

    /// To be called before a step forwards. Without a run a step only begins one, since the tape has shown a preview. A
    /// lesson's tape shows the start, so its run begins here. False if that is refused.
    bool prepareStep();

    /// In Predict mode the preview would give the answers away.
    void setPredicting(bool isPredicting);

    using Signal = void (Workspace::*)();
    /// Calls `slot` after each of these signals, and when another tab becomes current or the preferences change.
    void follow(std::initializer_list<Signal> changes, const QObject* context, const std::function<void()>& slot) const;

signals:
    void added(tapedeck::Tab* tab);
    /// It is no longer current, and is about to be deleted.
    void closing(tapedeck::Tab* tab);
    /// Also when the current tab is asked for again.
    void currentChanged();
    /// Or the magnification.
    void preferencesChanged();
    /// Asks the window to open a file, and to tell the user if it cannot.
    void fileWanted(const QString& path);
    void markingChanged();
    /// What is unsaved in an exercise editor. It is empty once nothing is.
    void exerciseDrafted(const QObject* editor, const QJsonObject& draft);
    // From the current tab.
    void programChanged();
    void inputChanged();
    void marksChanged();
    void fileChanged();
    void lessonChanged();
    void frameArrived();
    void runStateChanged();
    void progressChanged();
    void profileChanged();
    void whyChanged();
    void whyAsked();
    void commandPointedAt(std::optional<tapedeck::Pc> pc);
    void hintsChanged();
    void previewChanged();
    void refused(const tapedeck::Problem& problem);
    void cellWanted(tapedeck::CellIndex cell);

private:
    void remove(Tab& tab);
    void applyPreferences();

    Preferences& m_preferences;
    Notices m_notices;
    Jobs m_jobs{[this] {
        QMetaObject::invokeMethod(
            this, [this] { m_jobs.collect(); }, Qt::QueuedConnection);
    }};
    std::vector<std::unique_ptr<Tab>> m_tabs;
    Tab* m_current = nullptr;
    int m_untitledCount = 0;
    bool m_isPredicting = false;
    double m_magnification = 1;
    Marking m_marking{*this};
    OpenSheet m_sheet{*this};
};

} // namespace tapedeck
