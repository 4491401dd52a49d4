#pragma once

#include "workspace/Preferences.h"
#include "workspace/Session.h"

namespace tapedeck {

/// The open sessions. There is always at least one, and one of them is current.
class Workspace : public QObject {
    Q_OBJECT
public:
    explicit Workspace(Preferences& preferences);

    [[nodiscard]] Preferences& preferences() const { return m_preferences; }
    [[nodiscard]] const std::vector<std::unique_ptr<Session>>& sessions() const { return m_sessions; }
    [[nodiscard]] Session& current() const { return *m_current; }
    void setCurrent(Session& session);
    /// Null if that file is not open.
    [[nodiscard]] Session* sessionOf(const QString& path) const;

    /// These make the session current. It replaces a lone, empty and untouched one.
    Session& addEmpty();
    Session& add(const QString& name, const DecodedText& content, const Sidecar& setup = {});
    /// Goes to the file's tab if it is open. Throws a Refusal if it cannot be read.
    Session& open(const QString& path, const QString& encoding = {});
    /// A copy of one of `resources/examples`, with its names and input.
    Session& openExample(const QString& fileName);
    /// Without asking.
    void close(Session& session);

    void remember(const QString& path);

    /// How much larger than usual the main panels are drawn; above 1 in presentation mode.
    [[nodiscard]] double magnification() const { return m_magnification; }
    void setMagnification(double factor);

signals:
    void added(tapedeck::Session* session);
    /// It is no longer current, and is about to be deleted.
    void closing(tapedeck::Session* session);
    /// Also when the current session is asked for again.
    void currentChanged();
    /// The current session is another one, or it or the preferences have changed.
    void changed();
    /// Asks the window to open a file, and to tell the user if it cannot.
    void fileWanted(const QString& path);
    // From the current session.
    void refused(const tapedeck::Problem& problem);
    void cellWanted(tapedeck::CellIndex cell);

private:
    Session& adopt(std::unique_ptr<Session> session, bool replacesBlank);
    void remove(Session& session);

    Preferences& m_preferences;
    std::vector<std::unique_ptr<Session>> m_sessions;
    Session* m_current = nullptr;
    int m_untitledCount = 0;
    double m_magnification = 1;
};

} // namespace tapedeck
