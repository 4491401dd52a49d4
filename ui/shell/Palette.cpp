#include "shell/Palette.h"

#include "widgets/Colors.h"

#include <QApplication>
#include <QHeaderView>
#include <QMenuBar>
#include <QVBoxLayout>

namespace tapedeck {
namespace {

QString withoutMnemonic(const QString& caption)
{
    static const QRegularExpression mnemonic("&(.)");
    return caption.section('\t', 0, 0).replace(mnemonic, "\\1");
}

/// Letter case and accents do not count.
QString folded(const QString& text)
{
    static const QRegularExpression accent(R"(\p{Mn})");
    return text.toLower().normalized(QString::NormalizationForm_D).remove(accent).replace("ß", "ss");
}

} // namespace

Palette::Palette(QMainWindow& window, Workspace& workspace, const GermanTranslator& translator)
    : QFrame(&window, Qt::Popup)
    , m_window(window)
    , m_workspace(workspace)
    , m_translator(translator)
    , m_words(lineEdit())
    , m_list(new ListView({{}, {}, {}}))
{
    setObjectName("palette");
    m_words->setPlaceholderText(tr("Type what you are looking for: an action, a panel, a lesson or an example"));
    m_words->setAccessibleName(tr("Command Palette"));
    m_list->setAccessibleName(tr("Matches"));
    m_list->setEmptyText(tr("Nothing has all of these words."));
    m_list->setFocusPolicy(Qt::NoFocus);
    m_list->header()->setStretchLastSection(false);
    m_list->header()->setSectionResizeMode(QHeaderView::Fixed);
    m_list->header()->setSectionResizeMode(0, QHeaderView::Stretch);
    m_list->onChosen([this](int row) { choose(row); });
    auto* rows = new QVBoxLayout(this);
    rows->addWidget(m_words);
    rows->addWidget(m_list);
    connect(m_words, &QLineEdit::textEdited, this, &Palette::list);
    connect(m_list, &QTreeWidget::currentItemChanged, this, [this](const QTreeWidgetItem* item) {
        if (item)
            announce(*this, item->text(0) + ' ' + item->text(2));
    });
}

void Palette::open()
{
    m_entries.clear();
    addActions();
    addCatalogue(":/lessons", tr("Lesson"), [this](const CatalogueEntry& entry) { Lesson::open(m_workspace, entry); });
    addCatalogue(":/examples", tr("Example"),
                 [this](const CatalogueEntry& entry) { m_workspace.openExample(entry.id); });
    m_words->clear();
    list();
    resize(QSize(fontMetrics().averageCharWidth() * 110, fontMetrics().height() * 24).boundedTo(m_window.size() * 0.9));
    m_list->setColumnWidth(1, width() / 4);
    m_list->setColumnWidth(2, width() / 4);
    move(m_window.mapToGlobal(QPoint((m_window.width() - width()) / 2, fontMetrics().height() * 2)));
    show();
    m_words->setFocus();
}

void Palette::addActions()
{
    struct Holder {
        const QWidget* widget;
        QString place;
        QString otherPlace;
    };
    // The menus come first, so that an action is listed under its menu.
    std::vector<Holder> holders{{m_window.menuBar()}};
    QSet<const QAction*> listed;
    for (std::size_t index = 0; index < holders.size(); ++index) {
        const Holder holder = holders[index];
        for (QAction* action : holder.widget->actions()) {
            const QString title = withoutMnemonic(action->text());
            const QString other = withoutMnemonic(m_translator.counterpartOf(action->text().section('\t', 0, 0)));
            if (action->menu()) {
                holders.push_back({action->menu(), holder.place.isEmpty() ? title : holder.place + " › " + title,
                                   holder.otherPlace + ' ' + other});
            } else if (!title.isEmpty() && !listed.contains(action)) {
                listed.insert(action);
                const QString keys =
                    action->text().section('\t', 1) + action->shortcut().toString(QKeySequence::NativeText);
                Entry& entry = m_entries.emplace_back(
                    Entry{(action->isChecked() ? "✓ " : "") + title, holder.place, keys, other, holder.otherPlace});
                if (action->isEnabled() && holder.widget->isEnabled())
                    entry.run = [action] { action->trigger(); };
            }
        }
        if (index + 1 == holders.size() && holder.widget != &m_window)
            holders.push_back({&m_window});
    }
}

void Palette::addCatalogue(const QString& folder, const QString& kind,
                           const std::function<void(const CatalogueEntry&)>& open)
{
    const std::vector<CatalogueEntry> own = readCatalogue(folder, QLocale().name());
    const std::vector<CatalogueEntry> other =
        readCatalogue(folder, QLocale().language() == QLocale::German ? "en" : "de");
    for (std::size_t index = 0; index < own.size(); ++index) {
        m_entries.push_back(
            {.title = own[index].title,
             .place = kind + ' ' + QString::number(index + 1),
             .otherTitle = other[index].title,
             .otherWords =
                 QStringList{m_translator.counterpartOf(kind), own[index].summary, other[index].summary}.join(' '),
             .run = [open, entry = own[index]] { open(entry); }});
    }
}

void Palette::list()
{
    static const QRegularExpression separator(R"([\s…✓]+)");
    const QStringList words = folded(m_words->text()).split(separator, Qt::SkipEmptyParts);
    const auto hasAll = [&](const QString& text) {
        return std::ranges::all_of(words, [whole = folded(text)](const QString& word) { return whole.contains(word); });
    };
    const auto isExactly = [&](const QString& text) {
        return folded(text).split(separator, Qt::SkipEmptyParts) == words;
    };
    std::multimap<int, const Entry*> ranked;
    for (const Entry& entry : m_entries) {
        const bool matches[] = {
            !words.isEmpty()
                && (isExactly(entry.title) || isExactly(entry.otherTitle) || isExactly(entry.place)
                    || isExactly(entry.keys)),
            hasAll(entry.title), hasAll(entry.otherTitle),
            hasAll(QStringList{entry.title, entry.place, entry.keys, entry.otherTitle, entry.otherWords}.join(' '))};
        if (const bool* best = std::ranges::find(matches, true); best != std::end(matches))
            ranked.emplace(2 * (best - matches) + (entry.run ? 0 : 1), &entry);
    }

    const Colors colors = Colors::of(palette());
    m_found.clear();
    m_list->setRowCount(static_cast<int>(ranked.size()));
    m_list->setHeaderHidden(true);
    for (const auto& [rank, entry] : ranked) {
        QTreeWidgetItem* item =
            m_list->setRow(static_cast<int>(m_found.size()), {entry->title, entry->place, entry->keys});
        item->setForeground(0, entry->run ? colors.text : colors.faint);
        item->setForeground(1, colors.muted);
        m_found.push_back(entry);
    }
    m_list->setCurrentItem(m_list->topLevelItem(0));
}

void Palette::choose(int row)
{
    if (row < 0)
        return;
    if (!m_found[row]->run)
        return tellBeside(*m_words, tr("That cannot be done at the moment."));
    hide();
    // Later, when the window has the keyboard again.
    QTimer::singleShot(0, this, m_found[row]->run);
}

void Palette::keyPressEvent(QKeyEvent* event)
{
    const int key = event->key();
    if (key == Qt::Key_Return || key == Qt::Key_Enter)
        choose(m_list->currentRow());
    else if (key == Qt::Key_Up || key == Qt::Key_Down || key == Qt::Key_PageUp || key == Qt::Key_PageDown)
        m_list->moveBy(*event);
    else
        QFrame::keyPressEvent(event);
}

} // namespace tapedeck
