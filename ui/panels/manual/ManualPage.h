#pragma once

#include <QTextBrowser>

namespace tapedeck {

/// The manual that ships with the program. Its links lead from page to page, and never outside.
class ManualPage : public QTextBrowser {
    Q_OBJECT
public:
    explicit ManualPage(QWidget* parent);

    /// Shows the list of pages, unless the user has been reading one.
    void begin();

protected:
    void doSetSource(const QUrl& name, QTextDocument::ResourceType type) override;
    QVariant loadResource(int type, const QUrl& name) override;
    void mouseReleaseEvent(QMouseEvent* event) override;

private:
    void addAnchorsAndMargins();
};

} // namespace tapedeck
