#include "TranslationPanel.h"

#include "files/Bytes.h"
#include "widgets/Dialogs.h"
#include "widgets/Theme.h"
#include "widgets/Widgets.h"
#include "wording/ProblemText.h"

#include <KSyntaxHighlighting/Definition>
#include <KSyntaxHighlighting/Theme>
#include <QDir>
#include <QFileInfo>

namespace tapedeck {
namespace {

constexpr qsizetype mostShown = 200'000;

} // namespace

TranslationPanel::TranslationPanel(Workspace& workspace, std::shared_ptr<const Syntaxes> syntaxes)
    : Panel(
        workspace, tr("Pseudo-code"),
        {&Workspace::frameArrived, &Workspace::runStateChanged, &Workspace::programChanged, &Workspace::marksChanged})
    , m_syntaxes(std::move(syntaxes))
    , m_pseudo(new PseudoView(workspace))
    , m_text(new QPlainTextEdit)
    , m_highlighter(std::make_unique<KSyntaxHighlighting::SyntaxHighlighter>(m_text->document()))
    , m_literal(
          flatButton(tr("Literal"), tr("A statement for every command, instead of one for a row of equal commands")))
{
    auto* choices = new QHBoxLayout;
    m_targets = addChoiceButtons(choices, {tr("Pseudo-code"), "C", "Java", "Python"}, this);
    for (QAbstractButton* button : m_targets->buttons())
        button->setToolTip(tr("The same program in %1").arg(button->text()));
    m_targets->button(0)->setToolTip(
        tr("What the program does, for reading. While it has the keyboard, the steps and F9 go by statement"));
    m_literal->setCheckable(true);
    choices->addSpacing(10);
    choices->addWidget(m_literal);
    choices->addStretch();
    body()->addLayout(choices);
    m_text->setReadOnly(true);
    m_text->setTextInteractionFlags(Qt::TextSelectableByMouse | Qt::TextSelectableByKeyboard);
    m_text->setLineWrapMode(QPlainTextEdit::NoWrap);
    m_text->setFont(monoFont(font()));
    addView(m_text);
    addView(m_pseudo);
    m_text->hide();
    m_literal->hide();
    QToolButton* saveButton = flatButton(tr("Save…"), tr("Write this text to a file"));
    toolRow()->addWidget(saveButton);
    m_delay.setSingleShot(true);
    m_delay.setInterval(250);
    connect(&m_delay, &QTimer::timeout, this, &TranslationPanel::retranslate);
    connect(m_targets, &QButtonGroup::idClicked, this, &TranslationPanel::retranslate);
    connect(m_literal, &QToolButton::clicked, this, &TranslationPanel::retranslate);
    connect(saveButton, &QToolButton::clicked, this, &TranslationPanel::save);
}

void TranslationPanel::refresh()
{
    if (m_program.lock() != document().loaded().program || m_isDark != Colors::of(palette()).isDark) {
        m_program = document().loaded().program;
        m_isDark = Colors::of(palette()).isDark;
        m_lines.clear();
        m_job.cancel();
        m_delay.start(m_pseudo->isVisible() && document().text().size() < mostShown ? 0 : 250);
    }
    m_pseudo->setFont(monoFont(magnifiedFont()));
    m_pseudo->refresh();
    markLine();
}

std::function<Translation()> TranslationPanel::translator() const
{
    return [loaded = document().loaded(), target = target(), literal = m_literal->isChecked()] {
        return translate(loaded, {.target = target, .literal = literal});
    };
}

void TranslationPanel::retranslate()
{
    m_delay.stop();
    m_job.cancel();
    m_text->setPlaceholderText({});
    m_lines.clear();
    m_marked.reset();
    m_text->clear();
    m_text->setVisible(!isPseudo());
    m_literal->setVisible(!isPseudo());
    m_pseudo->setVisible(isPseudo());
    setFocusProxy(isPseudo() ? static_cast<QWidget*>(m_pseudo) : m_text);
    if (isPseudo())
        return makePseudoCode();
    m_highlighter->setTheme(m_syntaxes->themeFor(palette()));
    const bool isPython = target() == Target::Python;
    m_highlighter->setDefinition(m_syntaxes->definitionForName(isPython ? "Tapedeck Python" : "Tapedeck C and Java"));
    if (document().text().size() > mostShown)
        return m_text->setPlaceholderText(
            tr("This program is too large to be shown here. Its translation can still be saved."));
    const auto work = [translate = translator()](const JobControl&) { return translate(); };
    m_job = session().jobs().start<Translation>(work, [this](JobResult<Translation> result) {
        if (result.problem)
            return m_text->setPlaceholderText(ProblemText::of(*result.problem));
        m_lines = std::move(result.value->lines);
        m_text->setPlainText(QString::fromStdString(result.value->text));
        m_text->setTextCursor(QTextCursor(
            m_text->document()->findBlockByNumber(m_lines.empty() ? 0 : static_cast<int>(m_lines.front()) - 1)));
        m_text->centerCursor();
        markLine();
    });
}

void TranslationPanel::makePseudoCode()
{
    const auto work = [loaded = document().loaded()](const JobControl& control) {
        return PseudoCode::of(loaded, control.stop);
    };
    m_job = session().jobs().start<PseudoCode>(work, [this](JobResult<PseudoCode> result) {
        if (result.problem)
            m_pseudo->setCode(nullptr, ProblemText::of(*result.problem));
        else
            m_pseudo->setCode(std::make_shared<const PseudoCode>(std::move(*result.value)));
    });
}

bool TranslationPanel::take(Request request)
{
    const std::shared_ptr<const PseudoCode> code = m_pseudo->code();
    if (!isPseudo() || !code)
        return false;
    if (request == Request::ToggleBreakpoint)
        m_pseudo->toggleBreakpoint();
    else if (request == Request::StepBack)
        session().stepStatementBack(code);
    else
        session().stepStatement(code, request == Request::StepOver);
    return true;
}

void TranslationPanel::markLine()
{
    const std::optional<Pc> next = session().nextCommand() < m_lines.size() ? session().nextCommand() : std::nullopt;
    if (std::exchange(m_marked, next) == next)
        return;
    if (!next)
        return m_text->setExtraSelections({});
    QTextEdit::ExtraSelection line{
        QTextCursor(m_text->document()->findBlockByNumber(static_cast<int>(m_lines[*next]) - 1)), {}};
    line.format.setBackground(Colors::of(palette()).changed);
    line.format.setProperty(QTextFormat::FullWidthSelection, true);
    m_text->setExtraSelections({line});
    const bool isInView = m_text->viewport()->rect().contains(m_text->cursorRect(line.cursor));
    m_text->setTextCursor(line.cursor);
    if (!isInView)
        m_text->centerCursor();
}

void TranslationPanel::save()
{
    const DocumentFile& file = tab().file();
    const std::array paths{file.siblingPath(".txt"), file.siblingPath(".c"),
                           QFileInfo(file.siblingPath({})).dir().filePath("Main.java"), file.siblingPath(".py")};
    askForSavePath(this, {paths.at(m_targets->checkedId())}, [this](const QString& path) {
        std::function<QString()> make = [loaded = document().loaded(), names = document().marks().names] {
            StringSink text;
            PseudoCode::of(loaded)->write(text, names);
            return QString::fromStdString(text.bytes);
        };
        if (!isPseudo())
            make = [translate = translator()] { return QString::fromStdString(translate().text); };
        tab().makeText(tr("Translating"), make, [path](const QString& text) { saveFile(path, text.toUtf8()); });
    });
}

} // namespace tapedeck
