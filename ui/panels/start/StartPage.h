#pragma once

#include "files/Catalogue.h"
#include "model/Workspace.h"
#include "widgets/Widgets.h"

#include <QBoxLayout>
#include <QPushButton>

namespace tapedeck {

/// Says what Tapedeck is, and offers the lessons, the examples and the recent files.
class StartPage : public QWidget {
    Q_OBJECT
public:
    StartPage(Workspace& workspace, QWidget* parent);

protected:
    void showEvent(QShowEvent* event) override;

private:
    void addWelcome();
    ListView* addColumn(const QString& title, int stretch, const std::function<void(int row)>& open);

    Workspace& m_workspace;
    std::vector<CatalogueEntry> m_lessons;
    std::vector<CatalogueEntry> m_examples;
    QStringList m_recent;
    std::size_t m_nextLesson = 0;
    QPushButton* m_begin;
    QLabel* m_progress;
    QBoxLayout* m_columns;
    ListView* m_lessonList;
    ListView* m_exampleList;
    ListView* m_recentList;
};

} // namespace tapedeck
