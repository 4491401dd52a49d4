#pragma once

#include "common/Dialogs.h"
#include "tools/Handout.h"
#include "workspace/Session.h"

#include <QCheckBox>
#include <QComboBox>

namespace tapedeck {

/// Exports a range of a live run's trace as text, CSV, HTML or PDF.
class HandoutDialog : public FormDialog {
    Q_OBJECT
public:
    HandoutDialog(QWidget* parent, Session& session);
    void exportHandout();

private:
    static QByteArray render(const Handout& handout, const QString& ending);

    Session& m_session;
    QLineEdit* m_first;
    QLineEdit* m_last;
    QComboBox* m_format;
    QComboBox* m_blanks;
    QCheckBox* m_withProgram;
};

} // namespace tapedeck
