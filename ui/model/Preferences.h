#pragma once

#include "language/Problem.h"

#include <QObject>
#include <QTimer>
#include <QVariantMap>

namespace tapedeck {

/// A stored value with its key, and what holds if it is missing or damaged.
template <typename Value>
struct Preference {
    const char* key;
    Value fallback;
};

namespace preference {
inline const Preference<QString> theme{"view/theme", "system"};
inline const Preference<QString> language{"view/language", "system"};
inline const Preference<int> zoom{"view/zoom", 0};
constexpr int mostZoom = 12;
inline const Preference<bool> motion{"view/motion", true};
inline const Preference<int> numberBase{"tape/base", 0};
inline const Preference<bool> followsPointer{"tape/follow", true};
inline const Preference<bool> wrapsOutput{"console/wrap", false};
inline const Preference<int> screenColumns{"console/columns", 80};
inline const Preference<int> screenRows{"console/rows", 24};
inline const Preference<bool> foldsTrace{"trace/fold", true};
inline const Preference<bool> showsPreview{"editor/preview", true};
inline const Preference<int> speed{"run/speed", 8};
inline const Preference<QStringList> recentFiles{"files/recent", {}};
inline const Preference<QStringList> passedLessons{"lessons/passed", {}};
inline const Preference<QVariantMap> lessonAnswers{"lessons/answers", {}};
/// The file that was last saved as the answer, by the exercise's path.
inline const Preference<QVariantMap> answerFiles{"lessons/files", {}};
inline const Preference<QString> handoutFormat{"handout/format", ".pdf"};
inline const Preference<int> handoutBlanks{"handout/blanks", 0};
inline const Preference<QString> handoutInstruction{"handout/instruction", {}};
inline const Preference<bool> handoutProgram{"handout/program", true};
inline const Preference<bool> handoutName{"handout/name", true};
inline const Preference<bool> handoutAnswers{"handout/answers", true};
inline const Preference<bool> clickerTakesRows{"presentation/rows", false};
inline const Preference<QByteArray> geometry{"window/geometry", {}};
inline const Preference<QByteArray> layout{"window/layout", {}};
inline const Preference<QByteArray> learnLayout{"window/learn-layout", {}};
inline const Preference<QByteArray> debugLayout{"window/debug-layout", {}};
inline const Preference<QString> layoutName{"window/layout-name", {}}; ///< Empty until one has been chosen.
} // namespace preference

/// What is remembered between starts, in `settings.ini`. Keys that this version does not know are left alone.
///
/// Several Tapedecks share the file. So what gets written is not this one's values but its changes, each applied again
/// to what the file holds by then.
class Preferences : public QObject {
    Q_OBJECT
public:
    explicit Preferences(const QString& folder);
    ~Preferences() override;

    template <typename Value>
    [[nodiscard]] Value operator[](const Preference<Value>& preference) const
    {
        return valueIn(m_values, preference);
    }

    /// With what other Tapedecks have stored since this one started.
    template <typename Value>
    [[nodiscard]] Value latest(const Preference<Value>& preference) const
    {
        return valueIn(merged(), preference);
    }

    template <typename Value>
    void set(const Preference<Value>& preference, const std::type_identity_t<Value>& value)
    {
        if ((*this)[preference] != value)
            change(preference, [value](Value& stored) { stored = value; });
    }

    /// For a list or a map, of which other Tapedecks change other entries.
    template <typename Value, typename Edit>
    void change(const Preference<Value>& preference, Edit edit)
    {
        add([preference, edit](QVariantMap& values) {
            Value value = valueIn(values, preference);
            edit(value);
            values[preference.key] = QVariant::fromValue(value);
        });
    }

    /// Writes the file now, and says whether that worked.
    bool flush();

    void zoomBy(int steps)
    {
        set(preference::zoom,
            std::clamp((*this)[preference::zoom] + steps, -preference::mostZoom, preference::mostZoom));
    }

signals:
    void changed();
    /// After a failure the changes are kept for the next write.
    void written(const std::optional<tapedeck::Problem>& failure);

private:
    using Change = std::function<void(QVariantMap&)>;

    template <typename Value>
    static Value valueIn(const QVariantMap& values, const Preference<Value>& preference)
    {
        QVariant value = values.value(preference.key);
        if (!value.isValid() || !value.convert(QMetaType::fromType<Value>()))
            return preference.fallback;
        return value.value<Value>();
    }

    void add(const Change& change);
    [[nodiscard]] QVariantMap merged() const;

    QString m_path;
    QVariantMap m_values;
    std::vector<Change> m_unwritten;
    QTimer m_delay;
};

} // namespace tapedeck
