#include "shell/exercise/SheetBar.h"

#include "shell/exercise/ExerciseEditor.h"
#include "widgets/Dialogs.h"
#include "widgets/Widgets.h"
#include "wording/ProblemText.h"
#include "wording/ValueText.h"

#include "files/Bytes.h"

#include <QDir>
#include <QMenu>

namespace tapedeck {

SheetBar::SheetBar(Workspace& workspace)
    : m_workspace(workspace)
    , m_title(plainLabel({}, "muted"))
    , m_tasks(new QHBoxLayout)
    , m_edit(flatButton(tr("Sheet") + " ▾", tr("Add and order the tasks, and export them for students")))
    , m_pack(flatButton(tr("Pack to hand in…"), tr("Put your saved answers into one zip, named after their tasks")))
{
    QToolButton* close = closeButton(tr("Close the sheet"));
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(6, 1, 2, 3);
    row->setSpacing(4);
    row->addWidget(m_title);
    row->addLayout(m_tasks, 100);
    row->addStretch(1);
    row->addWidget(m_edit);
    row->addWidget(m_pack);
    row->addWidget(close);
    attachMenu(m_edit, makeTeachersMenu());
    connect(m_pack, &QToolButton::clicked, this, [this] { attempt(this, [this] { pack(); }); });
    connect(close, &QToolButton::clicked, &sheet(), &OpenSheet::close);
    connect(&sheet(), &OpenSheet::changed, this, &SheetBar::refresh);
    connect(&workspace, &Workspace::preferencesChanged, this, &SheetBar::refresh);
    hide();
    QTimer::singleShot(0, this, &SheetBar::refresh); // Without a parent it would be a window.
}

void SheetBar::refresh()
{
    const Sheet* open = sheet().sheet();
    setVisible(open && m_workspace.magnification() == 1);
    if (!open)
        return;
    const QString title = fontMetrics().elidedText(open->title(), Qt::ElideMiddle, fontMetrics().height() * 7);
    m_title->setText(open->tasks.empty() ? fillIn(tr("%1 has no tasks yet. Add them from the Sheet menu."), {title})
                                         : title);
    m_title->setToolTip(asToolTip(open->path));
    m_edit->setVisible(sheet().isTeachers());
    m_pack->setVisible(!sheet().isTeachers());
    while (m_buttons.size() < open->tasks.size()) {
        QToolButton* button = flatButton({});
        button->setCheckable(true);
        button->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        connect(button, &QToolButton::clicked, this, [this, task = m_buttons.size()] {
            attempt(this, [&] { sheet().openTask(task); });
            refresh();
        });
        m_tasks->addWidget(button, 1);
        m_buttons.push_back(button);
    }
    for (std::size_t task = 0; task < m_buttons.size(); ++task) {
        m_buttons[task]->setVisible(task < open->tasks.size());
        if (task < open->tasks.size())
            showTask(*m_buttons[task], task);
    }
}

void SheetBar::showTask(QToolButton& button, std::size_t task) const
{
    const Task& own = sheet().sheet()->tasks[task];
    const QString title = QString::fromStdString(own.exercise.textsIn(QLocale().name().toStdString()).title);
    const auto [sign, meaning] = [&]() -> std::pair<QString, QString> {
        switch (sheet().stateOf(task)) {
        case OpenSheet::State::Unanswered:
            break;
        case OpenSheet::State::Unsaved:
            return {"• ", tr("Your answer has unsaved changes.")};
        case OpenSheet::State::Checking:
            return {"… ", tr("Your saved answer is being checked.")};
        case OpenSheet::State::Fails:
            return {"✗ ", tr("Your saved answer fails a case.")};
        case OpenSheet::State::Passes:
            return {"✓ ", tr("Your saved answer passes every case.")};
        }
        return {{}, fillIn(tr("No answer has been saved. Call it %1."), {own.answerName()})};
    }();
    button.setText(asCaption(sign + QString::number(task + 1) + ' ' + title));
    button.setToolTip(asToolTip(title + ": " + (sheet().isTeachers() ? QFileInfo(own.path).fileName() : meaning)));
    button.setMaximumWidth(button.sizeHint().width());
    button.setChecked(sheet().currentTask() == task);
}

QMenu* SheetBar::makeTeachersMenu()
{
    auto* menu = new QMenu(this);
    const auto add = [=, this](const QString& text, const std::function<void()>& action,
                               const std::function<bool()>& isEnabled) {
        QAction* entry = menu->addAction(text, this, [this, action] { attempt(this, action); });
        connect(menu, &QMenu::aboutToShow, entry, [=] { entry->setEnabled(!isEnabled || isEnabled()); });
    };
    const auto current = [this] { return sheet().currentTask().value_or(0); };
    const auto hasTask = [this] { return sheet().currentTask().has_value(); };
    const auto addFiles = [this] {
        askToOpen(
            this,
            {QFileInfo(sheet().sheet()->path).path(), tr("Exercises") + " (*.json)", {}, QFileDialog::ExistingFiles},
            [this](const QString& path) { sheet().addTask(path); });
    };
    //: A folder's name
    const QString aside = tr("removed");
    const auto remove = [=, this] {
        confirm(this, fillIn(tr("Move this task's file into the subfolder “%1”?"), {aside}),
                [=, this] { sheet().removeTask(current(), aside); });
    };
    add(tr("&New Task from This Program…"), [this] { ExerciseEditor::make(window(), m_workspace); }, {});
    add(tr("&Add Exercises…"), addFiles, {});
    menu->addSeparator();
    add(
        tr("&Edit This Task…"),
        [=, this] { ExerciseEditor::edit(window(), m_workspace, sheet().sheet()->tasks[current()].path); }, hasTask);
    add(
        tr("Move It &Left"), [=, this] { sheet().moveTask(current(), current() - 1); }, [=] { return current() > 0; });
    add(
        tr("Move It Ri&ght"), [=, this] { sheet().moveTask(current(), current() + 1); },
        [=, this] { return hasTask() && current() + 1 < sheet().sheet()->tasks.size(); });
    add(tr("&Remove It…"), remove, hasTask);
    menu->addSeparator();
    add(
        tr("Export for &Students…"), [this] { exportForStudents(); },
        [this] { return !sheet().sheet()->tasks.empty(); });
    return menu;
}

void SheetBar::exportForStudents()
{
    const Sheet whole = readSheet(sheet().sheet()->path);
    const QByteArray zip = sheetForStudents(whole);
    askForSavePath(this, {whole.path + ".zip", "*.zip", tr("The Sheet for Students")}, [=, this](const QString& path) {
        saveFile(path, zip);
        inform(this,
               fillIn(tr("Hand out %1. Keep the folder %2 to yourself, and mark with it."),
                      {QFileInfo(path).fileName(), whole.title()}));
    });
}

void SheetBar::pack()
{
    const OpenSheet::HandIn work = sheet().handIn();
    QStringList gaps;
    if (!work.unanswered.isEmpty())
        gaps << fillIn(tr("Not answered: %1."), {listText(work.unanswered)});
    if (!work.unsaved.isEmpty())
        gaps << fillIn(tr("Not saved, so your latest changes would be missing: %1."), {listText(work.unsaved)});
    if (work.files.empty())
        return showError(this, (QStringList(tr("No answer has been saved yet.")) + gaps).join('\n'));
    const auto write = [this, work](const QString& path) {
        saveFile(path, makeZip(work.files, path));
        QStringList names;
        for (const NamedFile& file : work.files)
            names << file.name;
        inform(this, fillIn(tr("Hand in %1. It holds %2."), {path, listText(names)}));
    };
    const auto askForPath = [this, write] {
        //: Added to a file's name
        const QString name = sheet().sheet()->title() + tr("-hand-in") + ".zip";
        askForSavePath(this, {QDir(sheet().sheet()->path).filePath(name), "*.zip", tr("The Zip to Hand In")}, write);
    };
    if (gaps.isEmpty())
        askForPath();
    else
        confirm(this, gaps.join('\n') + "\n\n" + tr("Pack the saved answers anyway?"), askForPath);
}

} // namespace tapedeck
