#include "widgets/Dialogs.h"

#include "files/Bytes.h"
#include "machine/Options.h"
#include "model/Logging.h"
#include "session/Jobs.h"
#include "widgets/Widgets.h"
#include "wording/ProblemText.h"

#include <QDialogButtonBox>
#include <QRegularExpression>

namespace tapedeck {

namespace {

QMessageBox* openMessage(QWidget* parent, QMessageBox::Icon icon, const QString& text,
                         QMessageBox::StandardButtons buttons = QMessageBox::Ok,
                         QMessageBox::StandardButton usual = QMessageBox::Ok)
{
    auto* box = new QMessageBox(icon, "Tapedeck", text, buttons, parent);
    box->setTextFormat(Qt::PlainText);
    box->setDefaultButton(usual);
    openModal(box);
    return box;
}

void onAnswer(QMessageBox* box, QMessageBox::StandardButton answer, const std::function<void()>& action)
{
    QObject::connect(box, &QDialog::finished, box, [=] {
        if (box->standardButton(box->clickedButton()) == answer)
            attempt(box->parentWidget(), action);
    });
}

void openFileDialog(QWidget* parent, const FileRequest& request, QFileDialog::AcceptMode purpose, const PathUser& use)
{
    auto* dialog = new QFileDialog(parent, request.title, request.path, request.filter);
    dialog->setFileMode(purpose == QFileDialog::AcceptSave ? QFileDialog::AnyFile : request.mode);
    dialog->setAcceptMode(purpose);
    dialog->setOption(QFileDialog::DontConfirmOverwrite); // It would wait for the answer.
    QObject::connect(dialog, &QDialog::accepted, dialog, [=] {
        for (const QString& path : dialog->selectedFiles())
            attempt(parent, [&] { use(path); });
    });
    openModal(dialog);
}

} // namespace

void openModal(QDialog* dialog)
{
    assert(dialog->parentWidget());
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setModal(true);
    dialog->show();
}

void refuse(const QString& reason)
{
    throw Refusal(ProblemKind::Message, {reason.toStdString()});
}

FormDialog::FormDialog(QWidget* parent, const QString& title)
    : QDialog(parent)
    , m_form(new QFormLayout)
    , m_error(plainLabel({}, "error"))
{
    setWindowTitle(title);
    setMinimumWidth(fontMetrics().averageCharWidth() * 56);
    m_error->setWordWrap(true);
    m_error->hide();
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(m_form);
    layout->addWidget(m_error);
    layout->addStretch();
    layout->addWidget(buttons);
    connect(buttons, &QDialogButtonBox::accepted, this, &FormDialog::submit);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
}

QLineEdit* FormDialog::addLine(const QString& label, const QString& text)
{
    QLineEdit* line = lineEdit(text);
    line->selectAll();
    m_form->addRow(label, line);
    return line;
}

void FormDialog::addHint(const QString& text)
{
    QLabel* hint = plainLabel(text, "muted");
    hint->setWordWrap(true);
    m_form->addRow(hint);
}

void FormDialog::ask(std::function<void()> apply, QLineEdit* faulty)
{
    m_apply = std::move(apply);
    m_faulty = faulty;
    if (const QLayoutItem* first = m_form->itemAt(0, QFormLayout::FieldRole); first && first->widget())
        first->widget()->setFocus();
    openModal(this);
}

void FormDialog::submit()
{
    const std::optional<Problem> problem = problemIn(m_apply);
    if (!problem)
        return accept();
    QString text = ProblemText::of(*problem);
    if (problem->range && m_faulty) {
        text = fillIn(tr("Column %1: %2"), {QString::number(problem->range->begin + 1), text});
        m_faulty->setFocus();
        m_faulty->setSelection(static_cast<int>(problem->range->begin), static_cast<int>(problem->range->length()));
    }
    m_error->setText(text);
    m_error->show();
    resize(width(), std::max(height(), heightForWidth(width())));
}

void askFor(QWidget* parent, const QString& title, const QString& label, const QString& initial,
            const std::function<void(const QString&)>& apply)
{
    auto* dialog = new FormDialog(parent, title);
    const QLineEdit* line = dialog->addLine(label, initial);
    dialog->ask([=] { apply(line->text().trimmed()); });
}

std::string digitsOf(QString typed)
{
    static const QRegularExpression separator(R"((?<=\d)[,.'_\s\x{A0}\x{202F}](?=\d{3}(\D|$)))");
    return typed.remove(separator).trimmed().toStdString();
}

std::int64_t numberIn(const QLineEdit& line, const QString& name, std::int64_t smallest, std::int64_t largest)
{
    return numberInRange(name.toStdString(), digitsOf(line.text()), smallest, largest);
}

void inform(QWidget* parent, const QString& text)
{
    openMessage(parent, QMessageBox::Information, text);
}

void showError(QWidget* parent, const QString& text)
{
    qCInfo(actionLog) << text;
    openMessage(parent, QMessageBox::Warning, text);
}

bool attempt(QWidget* parent, const std::function<void()>& action, const QString& sentence)
{
    const std::optional<Problem> problem = problemIn(action);
    if (problem)
        showError(parent, fillIn(sentence, {ProblemText::of(*problem)}));
    return !problem;
}

void confirm(QWidget* parent, const QString& question, const std::function<void()>& action)
{
    onAnswer(openMessage(parent, QMessageBox::Question, question, QMessageBox::Yes | QMessageBox::No, QMessageBox::No),
             QMessageBox::Yes, action);
}

void askToSave(QWidget* parent, const QString& question, const std::function<void()>& save,
               const std::function<void()>& discard)
{
    QMessageBox* box = openMessage(parent, QMessageBox::Question, question,
                                   QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel, QMessageBox::Save);
    onAnswer(box, QMessageBox::Save, save);
    onAnswer(box, QMessageBox::Discard, discard);
}

void writeOver(QWidget* parent, const KnownFile& file, const std::function<void()>& write)
{
    if (const std::optional<Problem> conflict = file.conflict())
        confirm(parent, fillIn(FormDialog::tr("%1. Replace it?"), {ProblemText::of(*conflict)}), write);
    else
        attempt(parent, write);
}

void askToOpen(QWidget* parent, const FileRequest& request, const PathUser& use)
{
    openFileDialog(parent, request, QFileDialog::AcceptOpen, use);
}

void askForSavePath(QWidget* parent, const FileRequest& request, const PathUser& write)
{
    openFileDialog(parent, request, QFileDialog::AcceptSave, [=](const QString& chosen) {
        const QString suffix = QFileInfo(request.path).suffix();
        const bool isComplete = suffix.isEmpty() || !QFileInfo(chosen).suffix().isEmpty() || QFileInfo::exists(chosen);
        const KnownFile file(isComplete ? chosen : chosen + '.' + suffix);
        writeOver(parent, file, [=] { write(file.path()); });
    });
}

void saveAs(QWidget* parent, const FileRequest& request, const std::function<QByteArray()>& content)
{
    askForSavePath(parent, request, [content](const QString& path) { saveFile(path, content()); });
}

} // namespace tapedeck
