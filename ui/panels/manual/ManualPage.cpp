#include "ManualPage.h"

#include <QFile>
#include <QMouseEvent>
#include <QRegularExpression>
#include <QTextBlock>
#include <QTextTable>

namespace tapedeck {

ManualPage::ManualPage(QWidget* parent)
    : QTextBrowser(parent)
{
    setWindowTitle(tr("Manual"));
    setAccessibleName(windowTitle());
    setOpenLinks(false);
    setLineWrapMode(FixedPixelWidth);
    setLineWrapColumnOrWidth(fontMetrics().averageCharWidth() * 130);
    connect(this, &QTextBrowser::anchorClicked, this, [this](const QUrl& link) {
        if (const QUrl page = source().resolved(link); page.scheme() == "qrc" && QFile::exists(':' + page.path()))
            setSource(page);
    });
    hide();
}

void ManualPage::begin()
{
    if (source().isEmpty())
        setSource(QUrl("qrc:/manual/README.md#manual"));
}

QVariant ManualPage::loadResource(int type, const QUrl& name)
{
    const QString path = ':' + source().resolved(name).path();
    if (type == QTextDocument::ImageResource) {
        const QImage image(path);
        return image.isNull() ? QImage(1, 1, QImage::Format_Mono)
                              : image.scaledToWidth(lineWrapColumnOrWidth() - 60, Qt::SmoothTransformation);
    }
    QFile file(path);
    const QString contents = "[" + tr("Contents") + "](qrc:/manual/README.md#manual)\n\n";
    return file.open(QIODevice::ReadOnly) ? contents + QString::fromUtf8(file.readAll()) : QString();
}

void ManualPage::doSetSource(const QUrl& name, QTextDocument::ResourceType)
{
    QTextBrowser::doSetSource(name, QTextDocument::MarkdownResource);
    addAnchorsAndMargins();
    scrollToAnchor(name.fragment());
}

// Qt's Markdown gives a heading no anchor. These are named as on the sites that show Markdown.
void ManualPage::addAnchorsAndMargins()
{
    static const QRegularExpression dropped(R"([^\w\- ])");
    document()->setDocumentMargin(20);
    for (QTextBlock block = document()->begin(); block.isValid(); block = block.next()) {
        QTextCursor cursor(block);
        if (QTextTable* table = cursor.currentTable(); table && table->format().cellPadding() == 0) {
            QTextTableFormat format = table->format();
            format.setCellPadding(4);
            format.setBorderCollapse(true);
            format.setBorderBrush(palette().placeholderText());
            table->setFormat(format);
        }
        if (block.blockFormat().headingLevel() == 0)
            continue;
        QTextBlockFormat spacing;
        spacing.setTopMargin(fontMetrics().height());
        cursor.mergeBlockFormat(spacing);
        QTextCharFormat anchor;
        anchor.setAnchor(true);
        anchor.setAnchorNames({block.text().toLower().remove(dropped).replace(' ', '-')});
        cursor.movePosition(QTextCursor::NextCharacter, QTextCursor::KeepAnchor);
        cursor.mergeCharFormat(anchor);
    }
}

void ManualPage::mouseReleaseEvent(QMouseEvent* event)
{
    if (event->button() == Qt::BackButton)
        backward();
    else
        QTextBrowser::mouseReleaseEvent(event);
}

} // namespace tapedeck
