#pragma once

#include "model/Document.h"
#include "model/KnownFile.h"
#include "model/Notices.h"

#include <QFileSystemWatcher>
#include <QTimer>

namespace tapedeck {

/// A document's place on disk: saves it with its sidecar, and notices what other programs do there.
class DocumentFile : public QObject {
    Q_OBJECT
public:
    /// `name` serves until the document has a path.
    DocumentFile(Document& document, Notices& notices, QString name);

    [[nodiscard]] const QString& path() const { return m_program.path(); }
    [[nodiscard]] QString name() const;
    /// A path to suggest for something made from the program: beside it, with `ending` in place of its own.
    [[nodiscard]] QString siblingPath(const QString& ending) const;
    /// Its path, or while it has none its name, beside the exercise that it answers.
    [[nodiscard]] QString suggestedPath() const;
    /// The file of the exercise that the program answers, which its sidecar remembers. It may be empty.
    [[nodiscard]] const QString& exercisePath() const { return m_exercisePath; }
    void setExercisePath(const QString& path);
    [[nodiscard]] bool isTextModified() const;
    /// Whether the machine, input or marks are not the stored ones.
    [[nodiscard]] bool isSetupModified() const { return m_isSetupModified; }
    [[nodiscard]] bool isModified() const { return isTextModified() || m_isSetupModified; }
    [[nodiscard]] const KnownFile& onDisk() const { return m_program; }

    /// Names the state of the file that the text was read from or last saved to.
    [[nodiscard]] QString baseVersion() const;
    /// Says that the text goes back to that state of the file, which may not be the present one.
    void setBaseVersion(const QString& version);

    /// Says that the document's text is that of `path`, and reads the sidecar there.
    void attach(const QString& path);
    /// These throw a Refusal, and then neither the file nor the document has changed.
    void save(const QString& path);
    void reload(const QString& encoding = {});

    /// Notices now what other programs have done to the file and its sidecar.
    void lookAtDisk();
    /// Says that the present setup is safe, as it is for a tab that has just been made.
    void markSetupStored();

    void reportDropped(const std::vector<Problem>& dropped);

signals:
    void changed();
    void saved();

private:
    void setPath(const QString& path);
    void readSidecar();
    void writeSidecar();
    void forgetStoredSetup();

    void compareSetup();

    void reloadReporting();
    void lookAtSidecar();
    [[nodiscard]] Sidecar setup() const;

    Document& m_document;
    Notices& m_notices;
    QString m_name;
    QString m_exercisePath;
    KnownFile m_program;
    KnownFile m_sidecar;
    Sidecar m_storedSetup;
    bool m_isSetupModified = false;
    QFileSystemWatcher m_watcher;
    QTimer m_settling;
};

} // namespace tapedeck
