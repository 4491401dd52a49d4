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

constexpr std::array languages{"C", "Java", "Python"};
constexpr qsizetype mostShown = 200'000;

} // namespace

TranslationPanel::TranslationPanel(Workspace& workspace, std::shared_ptr<const Syntaxes> syntaxes)
    : Panel(workspace, tr("Translation"),
            {&Workspace::frameArrived, &Workspace::runStateChanged, &Workspace::programChanged})
    , m_syntaxes(std::move(syntaxes))
    , m_text(new QPlainTextEdit)
    , m_highlighter(std::make_unique<KSyntaxHighlighting::SyntaxHighlighter>(m_text->document()))
    , m_literal(
          flatButton(tr("Literal"), tr("A statement for every command, instead of one for a row of equal commands")))
{
    auto* choices = new QHBoxLayout;
    m_targets = addChoiceButtons(choices, {languages.begin(), languages.end()}, this);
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
    QToolButton* saveButton = flatButton(tr("Save…"));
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
        m_delay.start();
    }
    markLine();
}

std::function<Translation()> TranslationPanel::translator() const
{
    return [loaded = document().loaded(), target = static_cast<Target>(m_targets->checkedId()),
            literal = m_literal->isChecked()] { return translate(loaded, {.target = target, .literal = literal}); };
}

void TranslationPanel::retranslate()
{
    m_delay.stop();
    m_job.cancel();
    m_text->setPlaceholderText({});
    m_lines.clear();
    m_marked.reset();
    m_text->clear();
    m_highlighter->setTheme(m_syntaxes->themeFor(palette()));
    const bool isPython = static_cast<Target>(m_targets->checkedId()) == Target::Python;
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
    const std::array paths{file.siblingPath(".c"), QFileInfo(file.siblingPath({})).dir().filePath("Main.java"),
                           file.siblingPath(".py")};
    askForSavePath(this, {paths.at(m_targets->checkedId())}, [this](const QString& path) {
        tab().makeText(
            tr("Translating"), [translate = translator()] { return QString::fromStdString(translate().text); },
            [path](const QString& text) { saveFile(path, text.toUtf8()); });
    });
}

} // namespace tapedeck
