#pragma once

#include "document/DocumentFile.h"
#include "run/RunController.h"

namespace tapedeck {

/// One tab: a document, its file and its run.
class Session : public QObject {
    Q_OBJECT
public:
    Session(const QString& name, const DecodedText& content, const Settings& settings);

    [[nodiscard]] Document& document() { return m_document; }
    [[nodiscard]] DocumentFile& file() { return m_file; }
    [[nodiscard]] RunController& run() { return m_run; }
    [[nodiscard]] Notices& notices() { return m_notices; }

    /// The lesson or exercise that the text answers; empty for a plain program.
    [[nodiscard]] const QString& exercisePath() const { return m_exercisePath; }
    void setExercisePath(const QString& path) { m_exercisePath = path; }

signals:
    /// Anything above has.
    void changed();
    // One panel asks, another answers.
    void textWanted(tapedeck::TextRange range);
    void cellWanted(tapedeck::CellIndex cell);

private:
    void tellOfStaleRun();

    QString m_exercisePath;
    Notices m_notices;
    Document m_document;
    DocumentFile m_file;
    RunController m_run;
};

} // namespace tapedeck
