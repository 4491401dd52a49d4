#pragma once

#include "language/Problem.h"

#include <QObject>
#include <QSet>

namespace tapedeck {

/// A message that stays above the editor until it is acted on, dismissed or no longer true.
struct Notice {
    QString topic; ///< A newer notice replaces the one with the same topic.
    QString text;
    QString buttonText;
    std::function<void()> action;
    std::function<bool()> holds; ///< Asked by `review`.
    bool canBeDismissed = true;
};

class Notices : public QObject {
    Q_OBJECT
public:
    [[nodiscard]] const std::vector<Notice>& all() const { return m_notices; }

    void post(const Notice& notice);
    void withdraw(const QString& topic);
    /// For what is tried again and again. The first of a row of failures is posted in place of the sentence's `%1`, and
    /// a success withdraws it.
    void report(const QString& topic, const QString& sentence, const std::optional<Problem>& problem);
    /// Withdraws those that no longer hold.
    void review();

signals:
    void changed();

private:
    std::vector<Notice> m_notices;
    QSet<QString> m_reported;
};

} // namespace tapedeck
