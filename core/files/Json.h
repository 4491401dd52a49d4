#pragma once

#include <QJsonArray>
#include <QJsonObject>

#include <vector>

namespace tapedeck {

struct Problem;

/// What a stored JSON file says of itself in its keys `format` and `version`.
struct JsonFormat {
    const char* name;
    int version;
};

/// A value in a stored file. Each accessor throws a Refusal that names the file and the key if the value is of
/// another type, or is missing and has no fallback.
class JsonNode {
public:
    /// The root of a file in any usual encoding. Refuses one that is damaged, nested too deeply, of another format or
    /// of a later version. `name` is for messages.
    static JsonNode parse(const QByteArray& bytes, const QString& name, JsonFormat format);
    static JsonNode read(const QString& path, JsonFormat format);

    [[nodiscard]] bool exists() const { return !m_value.isUndefined() && !m_value.isNull(); }
    [[nodiscard]] const QJsonValue& value() const { return m_value; }
    /// A missing object has no keys, and a missing array no items.
    [[nodiscard]] JsonNode operator[](const QString& key) const;
    [[nodiscard]] QStringList keys() const;
    [[nodiscard]] std::vector<JsonNode> items() const;

    [[nodiscard]] QString text() const;
    [[nodiscard]] QString text(const QString& fallback) const { return exists() ? text() : fallback; }
    [[nodiscard]] std::int64_t integer(std::int64_t smallest, std::int64_t largest) const;
    [[nodiscard]] bool flag(bool fallback) const;

    /// A misspelt key would otherwise have no effect, without a word.
    void allowOnly(const QStringList& keys) const;
    /// Refuses this node if `size`, which is some measure of it, is past the limit.
    void allowAtMost(std::int64_t limit, std::int64_t size) const;
    [[noreturn]] void refuse() const;
    /// The same, but if `cause` tells which values are allowed, so does the Refusal.
    [[noreturn]] void refuse(const Problem& cause) const;

private:
    JsonNode(QJsonValue value, QString file, QString key);

    QJsonValue m_value;
    QString m_file;
    QString m_key;
};

/// `content` with the format's two keys, indented.
QByteArray jsonFile(QJsonObject content, JsonFormat format);

} // namespace tapedeck
