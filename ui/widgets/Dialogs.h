#pragma once

#include "model/KnownFile.h"

#include <QDialog>
#include <QFileDialog>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QMessageBox>

/// No dialog is waited for. It is opened, and its answer continues the work; if it is cancelled, nothing does.
namespace tapedeck {

/// Shows a dialog that was made with `new`. It is deleted when it closes.
void openModal(QDialog* dialog);

/// Throws a Refusal with a reason that core has no kind for.
[[noreturn]] void refuse(const QString& reason);

/// A form that stays open, and says why, while what was entered is refused.
class FormDialog : public QDialog {
    Q_OBJECT
public:
    FormDialog(QWidget* parent, const QString& title);

    [[nodiscard]] QFormLayout* form() const { return m_form; }
    QLineEdit* addLine(const QString& label, const QString& text = {});
    void addHint(const QString& text);

    /// Opens the dialog. OK calls `apply`, which may throw a Refusal, whose range is then selected in `faulty`.
    void ask(std::function<void()> apply, QLineEdit* faulty = nullptr);

private:
    void submit();

    QFormLayout* m_form;
    QLabel* m_error;
    std::function<void()> m_apply;
    QLineEdit* m_faulty = nullptr;
};

/// A form with one line.
void askFor(QWidget* parent, const QString& title, const QString& label, const QString& initial,
            const std::function<void(const QString&)>& apply);

/// A typed whole number without its blanks and group separators.
std::string digitsOf(QString typed);
/// Throws a Refusal that calls the number `name`.
std::int64_t numberIn(const QLineEdit& line, const QString& name, std::int64_t smallest, std::int64_t largest);

void inform(QWidget* parent, const QString& text);
void showError(QWidget* parent, const QString& text);
/// Does what the user asked for, or tells them why that is refused and returns false. `%1` in `sentence` is the reason.
bool attempt(QWidget* parent, const std::function<void()>& action, const QString& sentence = "%1");
/// Yes or No, with No as the default. Yes attempts the action.
void confirm(QWidget* parent, const QString& question, const std::function<void()>& action);
/// Save, Discard or Cancel.
void askToSave(QWidget* parent, const QString& question, const std::function<void()>& save,
               const std::function<void()>& discard);

/// Attempts `write`, after a question if it would replace anything but what is known of the file.
void writeOver(QWidget* parent, const KnownFile& file, const std::function<void()>& write);

struct FileRequest {
    QString path; ///< The file or folder to begin with.
    QString filter;
    QString title;
    QFileDialog::FileMode mode = QFileDialog::ExistingFile;
};
using PathUser = std::function<void(const QString& path)>;

/// Attempts `use` with each path that is chosen.
void askToOpen(QWidget* parent, const FileRequest& request, const PathUser& use);
/// The same for a file to write. A name that is typed without an ending gets that of the suggested path.
void askForSavePath(QWidget* parent, const FileRequest& request, const PathUser& write);
/// Asks for a file name and writes `content()` there.
void saveAs(QWidget* parent, const FileRequest& request, const std::function<QByteArray()>& content);

} // namespace tapedeck
