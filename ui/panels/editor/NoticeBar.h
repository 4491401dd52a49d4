#pragma once

#include "model/Notices.h"

#include <QWidget>

namespace tapedeck {

/// Shows a tab's notices, each with its button.
class NoticeBar : public QWidget {
    Q_OBJECT
public:
    explicit NoticeBar(Notices& notices);

private:
    void rebuild();
    QWidget* makeRow(const Notice& notice);

    Notices& m_notices;
    QStringList m_rows;
};

} // namespace tapedeck
