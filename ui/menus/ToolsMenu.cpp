#include "menus/ToolsMenu.h"

#include "common/Dialogs.h"
#include "files/Bytes.h"
#include "tools/format/Formatter.h"
#include "tools/generate/Generator.h"
#include "wording/ProblemText.h"

#include <QFileDialog>
#include <QPushButton>

namespace tapedeck {
namespace {

/// Throws a Refusal if it is too large for the editor.
QString editable(const std::u16string& text)
{
    if (std::ssize(text) > limits::editorBytes)
        throw Refusal(
            ProblemKind::ProgramTooLarge,
            {ToolsMenu::tr("The result").toStdString(), std::to_string(limits::editorBytes / limits::mebibyte)});
    return QString::fromStdU16String(text);
}

QString endingFor(const Dialect& dialect)
{
    return dialect.syntax == Syntax::Ook ? ".ook" : dialect.bf2 ? ".bf2" : ".b";
}

} // namespace

ToolsMenu::ToolsMenu(const Shell& shell, TranslationPanel& translation)
    : WindowMenu(shell, tr("&Tools"))
{
    add(tr("&Format"), "Ctrl+Shift+I", [this] { rewrite(format); });
    add(tr("&Minify"), {}, [this] { rewrite(minify); });
    QAction* conversion = add({}, {}, [this] { convertSyntax(); });
    keepUpdated([this, conversion] {
        conversion->setText(document().settings().dialect.syntax == Syntax::Ook ? tr("C&onvert to Brainfuck")
                                                                                : tr("C&onvert to Ook!"));
    });
    addSeparator();
    add(tr("Translate to &C"), {}, [&translation] { translation.showIn(Target::C); });
    add(tr("Translate to &Java"), {}, [&translation] { translation.showIn(Target::Java); });
    add(tr("Translate to &Python"), {}, [&translation] { translation.showIn(Target::Python); });
    addSeparator();
    add(tr("&Generate a Program That Prints a Text…"), {}, [this] { askAndGenerate(); });
}

void ToolsMenu::rewrite(std::u16string (*rewritten)(const Program&))
{
    try {
        const QString text = editable(rewritten(document().program()));
        if (text == document().text())
            return;
        // The commands stay the same, and with them the breakpoints and the run.
        const std::optional<Pc> pc = editor().commandAtCaret();
        document().buffer().replaceAll(text);
        const Offset caret = pc ? document().program().offsets[*pc] : 0;
        editor().select({caret, caret});
    } catch (const Refusal& refusal) {
        showError(&shell().window, ProblemText::of(refusal.problem()));
    }
}

void ToolsMenu::convertSyntax()
{
    Settings settings = document().settings();
    settings.dialect.syntax = settings.dialect.syntax == Syntax::Ook ? Syntax::Brainfuck : Syntax::Ook;
    try {
        const QString text = editable(convert(document().program(), settings.dialect.syntax));
        const Marks marks = document().marks();
        const QString name = QFileInfo(session().file().siblingPath(endingFor(settings.dialect))).fileName();
        Document& converted =
            workspace().add(name, {text, {}}, {.settings = settings, .input = document().input()}).document();
        converted.setMarks(marks);
        converted.buffer().textDocument()->setModified(true);
    } catch (const Refusal& refusal) {
        showError(&shell().window, ProblemText::of(refusal.problem()));
    }
}

void ToolsMenu::askAndGenerate()
{
    FormDialog dialog(&shell().window, tr("Generate a Program"));
    auto* text = new QPlainTextEdit;
    auto* fromFile = new QPushButton(tr("Take a &File's Bytes Instead…"));
    text->setTabChangesFocus(true);
    fromFile->setAutoDefault(false);
    dialog.form()->addRow(tr("&Text:"), text);
    dialog.form()->addRow(QString(), fromFile);
    dialog.addHint(tr("The program is made for the current machine, and opens in a new tab."));
    QString path;
    connect(fromFile, &QPushButton::clicked, &dialog, [&] {
        path = QFileDialog::getOpenFileName(&dialog);
        text->setEnabled(path.isEmpty());
        text->setPlaceholderText(path);
    });
    Settings settings = document().settings();
    settings.memory.clear();
    settings.pointer = 0;
    QString program;
    if (!dialog.run([&] {
            program = editable(generate(
                (path.isEmpty() ? text->toPlainText().toUtf8() : readFile(path, limits::mebibyte)).toStdString(),
                settings));
        }))
        return;
    workspace()
        .add(tr("generated") + endingFor(settings.dialect), {program, {}}, {.settings = settings})
        .document()
        .buffer()
        .textDocument()
        ->setModified(true);
}

} // namespace tapedeck
