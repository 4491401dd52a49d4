#pragma once

#include "model/Marking.h"

#include <QMenu>

namespace tapedeck {

/// The menu that writes a class's grades to files.
class GradeExports : public QMenu {
    Q_OBJECT
public:
    GradeExports(Marking& marking, QWidget* parent);

    /// Saves the marking itself, and calls `then` if that succeeds.
    static void save(QWidget* parent, Marking& marking, bool asksForPath, const std::function<void()>& then = {});

private:
    void addReport(const QString& text, const QString& ending,
                   const std::function<QByteArray(const ClassGrades&)>& make);
    void fillWorksheet();
    void writeFeedback();

    Marking& m_marking;
};

} // namespace tapedeck
