#include "shell/exercise/ExerciseTextsForm.h"

#include "widgets/RichText.h"
#include "widgets/Theme.h"
#include "widgets/Widgets.h"

#include <QBoxLayout>
#include <QScrollBar>

namespace tapedeck {

ExerciseTextsForm::ExerciseTextsForm(const ExerciseTexts& texts)
    : m_title(lineEdit(QString::fromStdString(texts.title)))
    , m_task(
          makeArea(texts.text, tr("What the students are to do. Markdown works; put commands between ` and `."), false))
    , m_hint(makeArea(texts.hint, tr("Shown when a student asks for it."), false))
    , m_answer(makeArea(texts.answer, tr("It gives the expected values. Students do not get it."), true))
    , m_starter(makeArea(texts.starter, tr("What students begin with; it may stay empty."), true))
    , m_preview(sealedBrowser())
{
    auto* columns = new QHBoxLayout(this);
    columns->setContentsMargins({});
    QVBoxLayout* column = nullptr;
    const auto beginColumn = [&] {
        column = new QVBoxLayout;
        column->setSpacing(3);
        columns->addLayout(column, 1);
    };
    const auto addField = [&](const QString& text, QWidget* field, int stretch) {
        auto* label = new QLabel(text);
        label->setBuddy(field);
        column->addWidget(label);
        column->addWidget(field, stretch);
    };
    beginColumn();
    addField(tr("&Title"), m_title, 0);
    addField(tr("Tas&k"), m_task, 3);
    addField(tr("H&int"), m_hint, 1);
    beginColumn();
    addField(tr("Preview"), m_preview, 1);
    beginColumn();
    addField(tr("Model ans&wer"), m_answer, 2);
    addField(tr("Starte&r"), m_starter, 1);
    m_title->setToolTip(tr("Students see it above the task and in their feedback"));
    m_preview->setToolTip(tr("The task as students will see it"));
    setFocusProxy(m_title);
    connect(m_title, &QLineEdit::textChanged, this, &ExerciseTextsForm::edited);
    connect(m_title, &QLineEdit::textChanged, this, &ExerciseTextsForm::showPreview);
    for (const TextArea* area : {m_task, m_hint})
        connect(&area->buffer(), &TextBuffer::textChanged, this, &ExerciseTextsForm::showPreview);
    showPreview();
}

TextArea* ExerciseTextsForm::makeArea(const std::string& text, const QString& placeholder, bool isCode)
{
    auto* area = new TextArea(QString::fromStdString(text));
    area->setPlaceholderText(placeholder);
    area->setToolTip(placeholder);
    area->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    area->setMinimumHeight(fontMetrics().height() * 2 + 12);
    if (isCode)
        area->setFont(monoFont(font()));
    connect(&area->buffer(), &TextBuffer::textChanged, this, &ExerciseTextsForm::edited);
    return area;
}

void ExerciseTextsForm::showPreview()
{
    const QString hint = m_hint->text();
    const int position = m_preview->verticalScrollBar()->value();
    setMarkdown(*m_preview, m_title->text(),
                m_task->text() + (hint.isEmpty() ? "" : "\n\n**" + tr("Hint:") + "** " + hint));
    m_preview->verticalScrollBar()->setValue(position);
}

void ExerciseTextsForm::readInto(ExerciseTexts& texts) const
{
    texts.title = m_title->text().toStdString();
    texts.text = m_task->text().toStdString();
    texts.hint = m_hint->text().toStdString();
    texts.answer = m_answer->text().toStdString();
    texts.starter = m_starter->text().toStdString();
}

} // namespace tapedeck
