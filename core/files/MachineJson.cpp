#include "files/MachineJson.h"

#include "language/Limits.h"
#include "language/Problem.h"
#include "machine/Options.h"

namespace tapedeck {
namespace {

/// People who write a file by hand give numbers, `true` and lists without quotes.
std::string optionText(const JsonNode& node)
{
    const auto word = [](const JsonNode& item) {
        constexpr auto largest = std::numeric_limits<std::int64_t>::max();
        if (item.value().isBool())
            return QString(item.flag(false) ? "on" : "off");
        return item.value().isDouble() ? QString::number(item.integer(-largest, largest)) : item.text();
    };
    QStringList words;
    for (const JsonNode& item : node.value().isArray() ? node.items() : std::vector{node})
        words << word(item);
    return words.join(' ').toStdString();
}

template <typename Reading>
void readAt(const JsonNode& node, Reading reading)
{
    try {
        reading();
    } catch (const Refusal& refusal) {
        node.refuse(refusal.problem());
    }
}

} // namespace

QJsonObject settingsToJson(const Settings& settings)
{
    QJsonObject object{{"profile", QString::fromStdString(settings.profile)}};
    for (const Option& option : options()) {
        if (const std::string value = option.get(option, settings);
            value != option.get(option, profileNamed(settings.profile)))
            object[QString::fromUtf8(option.name)] = QString::fromStdString(value);
    }
    return object;
}

Settings settingsFromJson(const JsonNode& node)
{
    Settings settings;
    const JsonNode profile = node["profile"];
    readAt(profile, [&] { settings = profileNamed(profile.text("standard").toStdString()); });
    QStringList known{"profile"};
    for (const Option& option : options())
        known << QString::fromUtf8(option.name);
    node.allowOnly(known);
    for (const QString& key : node.keys()) {
        if (key != "profile")
            readAt(node[key], [&] { setOption(settings, key.toStdString(), optionText(node[key])); });
    }
    return settings;
}

QJsonObject inputToJson(const InputData& input)
{
    QJsonObject object;
    const QByteArray bytes = QByteArray::fromStdString(input.bytes);
    if (!input.numbers.empty()) {
        QJsonArray numbers;
        for (const qint64 number : input.numbers)
            numbers.append(number);
        object["numbers"] = numbers;
    } else if (const QString text = QString::fromUtf8(bytes); text.toUtf8() == bytes) {
        object["text"] = text;
    } else {
        object["hex"] = QString::fromLatin1(bytes.toHex());
    }
    if (input.repeat)
        object["repeat"] = true;
    return object;
}

InputData inputFromJson(const JsonNode& node)
{
    if (node.value().isString())
        return {.bytes = node.text().toStdString()};
    InputData input{.bytes = node["text"].text({}).toStdString(), .repeat = node["repeat"].flag(false)};
    if (const JsonNode hex = node["hex"]; hex.exists()) {
        const QByteArray digits = hex.text().toLatin1().toLower().replace(' ', "");
        if (QByteArray::fromHex(digits).toHex() != digits || !input.bytes.empty())
            hex.refuse();
        input.bytes = QByteArray::fromHex(digits).toStdString();
    }
    for (const JsonNode& number : node["numbers"].items())
        input.numbers.push_back(
            number.integer(std::numeric_limits<std::int64_t>::min(), std::numeric_limits<std::int64_t>::max()));
    if (!input.bytes.empty() && !input.numbers.empty())
        node["numbers"].refuse();
    return input;
}

QJsonObject namesToJson(const CellNames& names)
{
    QJsonObject object;
    for (const auto& [index, name] : names)
        object[QString::number(index)] = QString::fromStdString(name);
    return object;
}

CellNames namesFromJson(const JsonNode& node)
{
    node.allowAtMost(limits::marks, node.keys().size());
    CellNames names;
    for (const QString& key : node.keys()) {
        readAt(node[key], [&] {
            nameCell(names, numberInRange("cell", key.toStdString(), -limits::tapeCells, limits::tapeCells),
                     node[key].text().toStdString());
        });
    }
    return names;
}

} // namespace tapedeck
