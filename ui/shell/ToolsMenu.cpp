#include "shell/Menus.h"

#include "files/Bytes.h"
#include "tools/format/Formatter.h"
#include "tools/generate/Generator.h"
#include "widgets/Dialogs.h"
#include "widgets/TextArea.h"
#include "widgets/Widgets.h"

#include <QCheckBox>
#include <QDir>
#include <QPushButton>

namespace tapedeck {

namespace {

/// Throws a Refusal if it is too large for the editor.
QString editable(const std::u16string& text)
{
    if (std::ssize(text) > limits::programBytes)
        throw Refusal(ProblemKind::ProgramTooLarge,
                      {Menus::tr("The result").toStdString(), std::to_string(limits::programBytes / limits::mebibyte)});
    return QString::fromStdU16String(text);
}

QString endingFor(const Dialect& dialect)
{
    if (dialect.syntax == Syntax::Ook)
        return ".ook";
    return dialect.bf2 ? ".bf2" : ".b";
}

void rewrite(const Shell& shell, const QString& activity,
             const std::function<std::u16string(const LoadedProgram&)>& rewritten)
{
    const auto replace = [&tab = shell.tab(), pc = shell.editor().commandAtCaret()](const QString& text) {
        Document& document = tab.document();
        if (text == document.text())
            return;
        const Sidecar setup = document.sidecar({});
        const std::vector<Command> before = document.program().commands;
        document.buffer().replaceAll(text);
        // The same commands keep their breakpoints and the run. Otherwise those are found again by their neighbours.
        const bool isSame = document.program().commands == before;
        std::vector<Problem> dropped;
        if (!isSame)
            document.markBook().set(setup.marksFor(document.program(), dropped));
        tab.file().reportDropped(dropped);
        const Offset caret = pc && isSame ? document.program().offsets[*pc] : 0;
        emit tab.textWanted({caret, caret});
    };
    shell.tab().makeText(
        activity, [rewritten, loaded = shell.document().loaded()] { return editable(rewritten(loaded)); }, replace);
}

void askAndMinify(const Shell& shell)
{
    auto* dialog = new FormDialog(&shell.window, Menus::tr("Minify"));
    auto* tidies = new QCheckBox(Menus::tr("Also &drop the commands that do nothing"));
    dialog->form()->addRow(QString(), tidies);
    dialog->addHint(Menus::tr("Only the commands are kept. Undo brings the comments back."));
    dialog->ask([&shell, tidies] {
        rewrite(shell, Menus::tr("Minifying"), [isTidy = tidies->isChecked()](const LoadedProgram& loaded) {
            return isTidy ? minify(tidy(loaded)) : minify(*loaded.program);
        });
    });
}

void convertSyntax(const Shell& shell)
{
    Sidecar setup{.settings = shell.document().settings(), .input = shell.document().input()};
    Dialect& dialect = setup.settings->dialect;
    dialect.syntax = dialect.syntax == Syntax::Ook ? Syntax::Brainfuck : Syntax::Ook;
    const QString name = QFileInfo(shell.tab().file().siblingPath(endingFor(dialect))).fileName();
    shell.tab().makeText(
        Menus::tr("Converting"),
        [dialect, program = shell.document().loaded().program] { return editable(convert(*program, dialect.syntax)); },
        [&workspace = shell.workspace, name, setup, marks = shell.document().marks()](const QString& text) {
            Document& converted = workspace.add(name, {text, {}}, setup).document();
            converted.markBook().set(marks);
            converted.buffer().setModified(true);
        });
}

void askAndGenerate(const Shell& shell)
{
    auto* dialog = new FormDialog(&shell.window, Menus::tr("Generate a Program"));
    auto* text = new TextArea;
    auto* fromFile = new QPushButton(Menus::tr("Take a &File's Bytes Instead…"));
    fromFile->setAutoDefault(false);
    dialog->form()->addRow(Menus::tr("&Text:"), text);
    dialog->form()->addRow(QString(), fromFile);
    dialog->addHint(Menus::tr("The program is made for the current machine, and opens in a new tab."));
    QObject::connect(fromFile, &QPushButton::clicked, dialog, [=] {
        askToOpen(dialog, {}, [text](const QString& path) {
            text->setText({});
            text->setPlaceholderText(path);
        });
    });
    dialog->ask([&shell, text] {
        const QString path = text->text().isEmpty() ? text->placeholderText() : QString();
        const std::string bytes =
            (path.isEmpty() ? text->text().toUtf8() : readFile(path, limits::mebibyte)).toStdString();
        Settings settings = shell.document().settings();
        settings.memory.clear();
        settings.pointer = 0;
        shell.tab().makeText(
            Menus::tr("Generating a program"), [=] { return editable(generate(bytes, settings)); },
            [&workspace = shell.workspace, settings](const QString& program) {
                const QString name = Menus::tr("generated") + endingFor(settings.dialect);
                workspace.add(name, {program, {}}, {.settings = settings}).document().buffer().setModified(true);
            });
    });
}

} // namespace

void Menus::addTools()
{
    addSeparator();
    m_menu = m_menu->addMenu(tr("Wh&ole Program"));
    add({tr("&Format"), "Ctrl+Shift+I", [this] {
             rewrite(*this, tr("Formatting"), [](const LoadedProgram& loaded) { return format(*loaded.program); });
         }});
    add({tr("&Minify…"), {}, [this] { askAndMinify(*this); }});
    QAction* conversion = add({.run = [this] { convertSyntax(*this); }});
    m_actions.keepUpdated([this, conversion] {
        conversion->setText(document().settings().dialect.syntax == Syntax::Ook ? tr("C&onvert to Brainfuck")
                                                                                : tr("C&onvert to Ook!"));
    });
    add({tr("&Translate"), {}, [this] { docks.goTo(panels.translation); }});
    add({tr("&Generate a Program That Prints a Text…"), {}, [this] { askAndGenerate(*this); }});
}

} // namespace tapedeck
