#include "InputLine.h"

#include "widgets/Widgets.h"

#include <QAction>
#include <QBoxLayout>
#include <QKeyEvent>

namespace tapedeck {

InputLine::InputLine()
    : m_line(lineEdit())
{
    QToolButton* endButton = flatButton(tr("End input"), tr("The program reads the end of its input (Ctrl+D)"));
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(2, 2, 2, 2);
    row->setSpacing(2);
    row->addWidget(m_line, 1);
    row->addWidget(endButton);
    m_line->setAccessibleName(tr("Input for the program"));
    m_line->installEventFilter(this);
    setFocusProxy(m_line);
    connect(m_line, &QLineEdit::returnPressed, this, [this] { send("\n"); });
    connect(endButton, &QToolButton::clicked, this, &InputLine::end);
    m_line->setToolTip(tr("Enter sends the line. Up and Down bring back earlier ones"));
    setPurpose(More);
}

void InputLine::setPurpose(Purpose purpose)
{
    setStyleName(this, purpose == Answer ? "asking" : "notAsking");
    m_line->setPlaceholderText(QStringList{tr("Type the input here, then Enter"), tr("More input"),
                                           tr("Other input from this step on")}[purpose]);
}

void InputLine::offerKeys(QAction* action)
{
    QToolButton* button = flatButton(tr("Keys"), action->text());
    connect(button, &QToolButton::clicked, action, &QAction::trigger);
    layout()->addWidget(button);
}

void InputLine::type(const QString& text)
{
    m_line->setFocus();
    m_line->insert(text);
}

void InputLine::send(const char* ending)
{
    const std::string bytes = m_line->text().toStdString() + ending;
    m_history.removeLast();
    if (!m_line->text().isEmpty() && !m_history.endsWith(m_line->text()))
        m_history << m_line->text();
    m_recalled = m_history.size();
    m_history << QString();
    m_line->clear();
    if (!bytes.empty())
        emit sent(bytes);
}

void InputLine::end()
{
    send("");
    emit ended();
}

void InputLine::recall(qsizetype index)
{
    if (index < 0 || index >= m_history.size())
        return;
    if (m_recalled == m_history.size() - 1)
        m_history.back() = m_line->text();
    m_recalled = index;
    m_line->setText(m_history[index]);
}

bool InputLine::eventFilter(QObject*, QEvent* event)
{
    if (event->type() != QEvent::KeyPress)
        return false;
    const auto& key = *static_cast<QKeyEvent*>(event);
    if (key.keyCombination() == (Qt::CTRL | Qt::Key_D))
        end();
    else if (key.key() == Qt::Key_Up || key.key() == Qt::Key_Down)
        recall(m_recalled + (key.key() == Qt::Key_Up ? -1 : 1));
    else
        return false;
    return true;
}

} // namespace tapedeck
