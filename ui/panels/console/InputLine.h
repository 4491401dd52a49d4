#pragma once

#include <QFrame>
#include <QLineEdit>

namespace tapedeck {

/// Where a waiting `,` is answered.
class InputLine : public QFrame {
    Q_OBJECT
public:
    InputLine();

    enum Purpose { Answer, More, Replacement };
    /// It stands out while the program waits for an answer.
    void setPurpose(Purpose purpose);
    [[nodiscard]] bool isAsking() const { return objectName() == "asking"; }
    void setTextFont(const QFont& font) { m_line->setFont(font); }
    /// Adds a button for the switch that sends each key at once.
    void offerKeys(QAction* action);
    void type(const QString& text);

signals:
    void sent(const std::string& bytes);
    void ended();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void send(const char* ending);
    void end();
    void recall(qsizetype index);

    QLineEdit* m_line;
    QStringList m_history{QString()}; ///< The lines that were sent, and last the one that is being written.
    qsizetype m_recalled = 0;
};

} // namespace tapedeck
