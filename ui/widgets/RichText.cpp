#include "widgets/RichText.h"

#include "widgets/Theme.h"

#include <QRegularExpression>
#include <QTextBlock>

namespace tapedeck {
namespace {

class SealedBrowser : public QTextBrowser {
public:
    // Qt would try the name as a file if it got no resource at all.
    QVariant loadResource(int, const QUrl&) override { return QImage(1, 1, QImage::Format_Mono); }
};

/// Qt lays out all of a text at once, and needs a time that grows with the square of a word's length to wrap it.
QString quickToLayOut(const QString& text)
{
    constexpr qsizetype longest = 100'000;
    static const QRegularExpression longWord(R"((\S{200})(?=\S))");
    return text.left(longest).replace(longWord, QString("\\1") + QChar(0x200B)) + (text.size() > longest ? "…" : "");
}

} // namespace

QTextBrowser* sealedBrowser()
{
    auto* browser = new SealedBrowser;
    browser->setOpenLinks(false);
    browser->setTabChangesFocus(true);
    browser->setMinimumHeight(browser->fontMetrics().height() * 3);
    browser->document()->setDocumentMargin(8);
    browser->document()->setIndentWidth(20);
    return browser;
}

void setMarkdown(QTextBrowser& browser, const QString& title, const QString& markdown)
{
    QTextDocument& document = *browser.document();
    // Markdown would take the stars of a*b*1 for emphasis, so a noncharacter stands in for them while it is read.
    static const QRegularExpression times(R"((?<=[\p{L}\p{N})\]])\*(?=[\p{L}\p{N}(\[]))");
    const QString standIn(QChar(0xFDD2));
    document.setMarkdown("#### -\n\n" + quickToLayOut(markdown).replace(times, standIn),
                         {QTextDocument::MarkdownDialectCommonMark, QTextDocument::MarkdownNoHTML});
    for (QTextCursor star = document.find(standIn); !star.isNull(); star = document.find(standIn, star))
        star.insertText("*");
    QTextCursor cursor(&document);
    cursor.movePosition(QTextCursor::EndOfBlock, QTextCursor::KeepAnchor);
    QTextCharFormat heading;
    heading.setFont(scaledFont(browser.font(), 1.2, true));
    cursor.insertText(quickToLayOut(title), heading);

    // Commands are single signs, which would get lost among the punctuation.
    QTextCharFormat code;
    code.setFont(monoFont(browser.font(), 1.15, true));
    code.setBackground(QColor(246, 180, 44, 90));
    std::vector<std::pair<int, int>> spans;
    for (QTextBlock block = document.begin(); block.isValid(); block = block.next()) {
        for (const QTextLayout::FormatRange& range : block.textFormats()) {
            if (range.format.fontFixedPitch() && !block.blockFormat().hasProperty(QTextFormat::BlockCodeFence))
                spans.emplace_back(block.position() + range.start, range.length);
        }
    }
    for (const auto& [start, length] : spans) {
        cursor.setPosition(start);
        cursor.setPosition(start + length, QTextCursor::KeepAnchor);
        cursor.setCharFormat(code);
    }
    browser.moveCursor(QTextCursor::Start);
}

} // namespace tapedeck
