#pragma once

#include "dap/Launch.h"

namespace tapedeck::cli::dap {

/// Answers the requests that look at or change the paused machine. Each takes their arguments, and gives their body.
class StateView {
public:
    StateView(Session& session, const Places& places, const QString& path)
        : m_session(session)
        , m_places(places)
        , m_path(path)
    {
    }

    [[nodiscard]] QJsonObject stackTrace(const JsonNode& arguments) const;
    [[nodiscard]] QJsonObject scopes() const;
    [[nodiscard]] QJsonObject variables(const JsonNode& arguments) const;
    [[nodiscard]] QJsonObject setVariable(const JsonNode& arguments) const;
    [[nodiscard]] QJsonObject watchInfo(const JsonNode& arguments) const;

private:
    enum Scope { MachineScope = 1, TapeScope, StackScope };

    [[nodiscard]] const Machine& machine() const { return m_session.machine(); }
    [[nodiscard]] CellRange cellsInUse() const;
    [[nodiscard]] QJsonArray machineVariables() const;
    [[nodiscard]] QJsonObject cellVariable(CellIndex cell) const;
    [[nodiscard]] CellIndex cellFor(const JsonNode& arguments) const;

    Session& m_session;
    const Places& m_places;
    const QString& m_path;
};

} // namespace tapedeck::cli::dap
