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
    setAsking(false);
}

void InputLine::setAsking(bool isAsking)
{
    setStyleName(this, isAsking ? "asking" : "notAsking");
    m_line->setPlaceholderText(isAsking ? tr("Type the input here, then Enter") : tr("More input"));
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
    m_line->clear();
    if (!bytes.empty())
        emit sent(bytes);
}

void InputLine::end()
{
    send("");
    emit ended();
}

bool InputLine::eventFilter(QObject*, QEvent* event)
{
    if (event->type() != QEvent::KeyPress || static_cast<QKeyEvent*>(event)->keyCombination() != (Qt::CTRL | Qt::Key_D))
        return false;
    end();
    return true;
}

} // namespace tapedeck
