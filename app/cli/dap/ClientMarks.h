#pragma once

#include "dap/Connection.h"
#include "dap/Launch.h"

#include <set>

namespace tapedeck::cli::dap {

/// Keeps the breakpoints and watches that the client shows in step with the session's marks. Those that are set in the
/// console are not the client's, and stay.
///
/// A client may send its breakpoints before it says which program to launch, so they are kept as they were asked for.
class ClientMarks {
public:
    ClientMarks(Session& session, Connection& connection, const Places& places)
        : m_session(session)
        , m_connection(connection)
        , m_places(places)
    {
    }

    [[nodiscard]] bool isLaunched(const QString& path) const;
    /// With an `obstacle`, all are refused for that reason.
    QJsonObject setBreakpoints(const JsonNode& arguments, const std::optional<QString>& obstacle);
    QJsonObject setWatches(const JsonNode& arguments);

    /// Takes the program that the session now has, and tells of the breakpoints that differ on it.
    void attach(const Launch& launch);
    /// Adds the sidecar's marks, but for breakpoints on commands that have one.
    void addStored(const Marks& stored);
    [[nodiscard]] bool isShown(int id) const { return m_shown.contains(id); }

private:
    struct Asked {
        int id;
        JsonNode request;
        QJsonObject answer;
    };

    [[nodiscard]] std::vector<Pc> commandsFor(const JsonNode& request, const Launch& launch, bool mayMeanStored) const;
    [[nodiscard]] QJsonObject verified(int id, const Launch& launch, Pc pc) const;
    void resolve(const QString& path, std::vector<Asked>& list, std::optional<QString> obstacle);

    Session& m_session;
    Connection& m_connection;
    const Places& m_places;
    const Launch* m_launch = nullptr;
    std::map<QString, std::vector<Asked>> m_early; ///< Sent before the launch; by file, with links resolved.
    std::set<int> m_shown; ///< The marks that the client has been told of. It knows them by the session's ids.
};

} // namespace tapedeck::cli::dap
