#pragma once

#include "model/Workspace.h"
#include "shell/GermanTranslator.h"
#include "widgets/Widgets.h"

#include <QMainWindow>

namespace tapedeck {

/// Finds any action, panel, example or lesson by words in either language, and shows its key.
class Palette : public QFrame {
    Q_OBJECT
public:
    Palette(QMainWindow& window, Workspace& workspace, const GermanTranslator& translator);

    void open();

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    struct Entry {
        QString title;
        QString place; ///< Its menu, or what kind of thing it is.
        QString keys;
        QString otherTitle; ///< In the other language.
        QString otherWords;
        std::function<void()> run; ///< Null if it cannot be done now.
    };

    void addActions();
    void addCatalogue(const QString& folder, const QString& kind,
                      const std::function<void(const CatalogueEntry&)>& open);
    void list();
    void choose(int row);

    QMainWindow& m_window;
    Workspace& m_workspace;
    const GermanTranslator& m_translator;
    QLineEdit* m_words;
    ListView* m_list;
    std::vector<Entry> m_entries;
    std::vector<const Entry*> m_found;
};

} // namespace tapedeck
