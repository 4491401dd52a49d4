#pragma once

#include "model/KnownFile.h"
#include "session/Jobs.h"
#include "submissions/MarkingFile.h"

#include <QObject>
#include <QPointer>

namespace tapedeck {

class Tab;
class Workspace;

/// The class that is being marked, with the teacher's corrections, and its place on disk.
class Marking : public QObject {
    Q_OBJECT
public:
    explicit Marking(Workspace& workspace);

    /// Grades a folder or a zip, in place of any other marking. Throws a Refusal if the sheet cannot be read.
    void start(const QString& sheetPath, const QString& classPath);
    /// Reads the sheet again, and the class's work from here. The corrections stay, and so does all else if it fails.
    void markAgain(const QString& classPath);
    /// Takes over a marking that was stored in `file`, which may have no path.
    void adopt(StoredMarking stored, KnownFile file, bool isModified);
    /// These throw a Refusal.
    void open(const QString& path);
    void save(const QString& path);
    void cancel();

    [[nodiscard]] const QString& sheetPath() const { return m_sheetPath; }
    /// Empty for a grades file.
    [[nodiscard]] const QString& classPath() const { return m_classPath; }
    [[nodiscard]] const KnownFile& onDisk() const { return m_file; }
    /// Beside the class's work, and named after the sheet.
    [[nodiscard]] QString suggestedPath(const QString& ending) const;
    /// Whether there is something that is not in its file and that marking afresh would not bring back.
    [[nodiscard]] bool isModified() const { return m_isModified; }
    [[nodiscard]] StoredMarking stored() const;

    [[nodiscard]] bool isRunning() const { return m_job.isRunning(); }
    /// How many students are graded, and how many there are; that is 0 while their work is being read.
    [[nodiscard]] std::pair<int, int> progress() const { return {m_progress->done, m_progress->all}; }
    /// Null until it has ended well. It is another one after each run, while corrections change it in place.
    [[nodiscard]] std::shared_ptr<const ClassGrades> grades() const { return m_grades; }
    [[nodiscard]] const std::optional<Problem>& problem() const { return m_problem; }

    void setPoints(std::size_t student, std::size_t task, std::optional<double> points);
    void setComment(std::size_t student, const QString& comment);
    /// Says that a student's corrections hold for the present programs too.
    void confirmCorrections(std::size_t student);

    /// Shows a student's program in place of the last one shown, paused where this case or else the first one fails.
    void inspect(std::size_t student, std::size_t task, std::optional<std::size_t> caseIndex = {});

signals:
    void started();
    void changed();
    /// What would be saved has changed, or has been saved.
    void edited();

private:
    struct Counts {
        std::atomic<int> done = 0;
        std::atomic<int> all = 0;
    };
    using Work = std::function<std::optional<ClassGrades>(const GradingOptions&)>;

    void grade(const Sheet& sheet, const QString& classPath);
    /// The corrections of the moment go into the result, and then `finish` is called.
    void run(const Work& work, const std::function<void()>& finish);
    void setModified(bool isModified);

    Workspace& m_workspace;
    QString m_sheetPath;
    QString m_classPath;
    std::shared_ptr<ClassGrades> m_grades;
    KnownFile m_file;
    bool m_isModified = false;
    std::optional<Problem> m_problem;
    std::shared_ptr<Counts> m_progress = std::make_shared<Counts>();
    QPointer<Tab> m_inspected;
    Job m_job;
};

} // namespace tapedeck
