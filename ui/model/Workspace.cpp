#include "model/Workspace.h"

#include "files/ProgramFile.h"

#include <QFileInfo>

namespace tapedeck {

Workspace::Workspace(Preferences& preferences)
    : m_preferences(preferences)
{
    connect(&preferences, &Preferences::changed, this, [this] {
        applyPreferences();
        emit preferencesChanged();
    });
    connect(&preferences, &Preferences::written, this, [this](const std::optional<Problem>& failure) {
        m_notices.report("settings", tr("Settings and the progress in lessons are not being saved. %1."), failure);
    });
    connect(&m_marking, &Marking::changed, this, &Workspace::markingChanged);
    addEmpty();
}

void Workspace::setCurrent(Tab& tab)
{
    assert(std::ranges::count(m_tabs, &tab, &std::unique_ptr<Tab>::get) == 1);
    m_current = &tab;
    emit currentChanged();
}

void Workspace::follow(std::initializer_list<Signal> changes, const QObject* context,
                       const std::function<void()>& slot) const
{
    for (const auto& list : {changes, {&Workspace::currentChanged, &Workspace::preferencesChanged}}) {
        for (const Signal signal : list)
            connect(this, signal, context, slot);
    }
}

Tab& Workspace::addEmpty()
{
    const QString name = ++m_untitledCount == 1 ? tr("untitled.b") : tr("untitled-%1.b").arg(m_untitledCount);
    return adopt(std::make_unique<Tab>(m_jobs, name, DecodedText(), Settings()), false);
}

Tab& Workspace::add(const QString& name, const DecodedText& content, const Sidecar& setup)
{
    auto tab =
        std::make_unique<Tab>(m_jobs, name, content, setup.settings.value_or(settingsForFile(name.toStdString())));
    tab->document().applySidecar(setup);
    tab->file().markSetupStored();
    return adopt(std::move(tab), true);
}

Tab* Workspace::tabOf(const QString& path) const
{
    const QFileInfo info(path);
    for (const auto& tab : m_tabs) {
        if (info.exists() && QFileInfo(tab->file().path()) == info)
            return tab.get();
    }
    return nullptr;
}

Tab& Workspace::open(const QString& path, const QString& encoding)
{
    if (Tab* tab = tabOf(path)) {
        setCurrent(*tab);
        return *tab;
    }
    const QFileInfo info(path);
    const DecodedText content = readProgram(path == "-" ? info.absoluteFilePath() : path, encoding);
    auto tab = std::make_unique<Tab>(m_jobs, info.fileName(), content, settingsForFile(path.toStdString()));
    tab->file().attach(path);
    remember(path);
    Tab& opened = adopt(std::move(tab), true);
    Lesson::resume(*this, opened);
    return opened;
}

Tab& Workspace::openExample(const QString& fileName)
{
    const QString translated = ":/examples/" + QLocale().name().section('_', 0, 0) + '/' + fileName;
    const QString path = QFileInfo::exists(translated) ? translated : ":/examples/" + fileName;
    return add(fileName, readProgram(path),
               QFileInfo::exists(Sidecar::pathFor(path)) ? Sidecar::read(Sidecar::pathFor(path)) : Sidecar());
}

Tab& Workspace::adopt(std::unique_ptr<Tab> owned, bool replacesBlank)
{
    const auto isBlank = [](Tab& tab) {
        return tab.file().path().isEmpty() && tab.document().text().isEmpty() && !tab.file().isModified()
            && tab.document().sidecar({}).isEmpty() && !tab.task();
    };
    Tab* blank = replacesBlank && m_tabs.size() == 1 && isBlank(*m_current) ? m_current : nullptr;
    Tab* tab = m_tabs.emplace_back(std::move(owned)).get();
    applyPreferences();
    const auto forward = [this, tab](auto* sender, auto from, Signal to) {
        connect(sender, from, this, [this, tab, to] {
            if (tab == m_current)
                emit(this->*to)();
        });
    };
    forward(&tab->document(), &Document::programChanged, &Workspace::programChanged);
    forward(&tab->document(), &Document::inputChanged, &Workspace::inputChanged);
    forward(&tab->file(), &DocumentFile::changed, &Workspace::fileChanged);
    forward(tab, &Tab::lessonChanged, &Workspace::lessonChanged);
    forward(&tab->session(), &SessionModel::marksChanged, &Workspace::marksChanged);
    forward(&tab->session(), &SessionModel::frameArrived, &Workspace::frameArrived);
    forward(&tab->session(), &SessionModel::runStateChanged, &Workspace::runStateChanged);
    forward(&tab->session(), &SessionModel::progressChanged, &Workspace::progressChanged);
    forward(&tab->session(), &SessionModel::profileChanged, &Workspace::profileChanged);
    forward(&tab->why(), &WhyAnswer::changed, &Workspace::whyChanged);
    forward(&tab->why(), &WhyAnswer::asked, &Workspace::whyAsked);
    connect(tab, &Tab::commandPointedAt, this, &Workspace::commandPointedAt);
    forward(&tab->aids(), &WritingAids::hintsChanged, &Workspace::hintsChanged);
    forward(&tab->aids(), &WritingAids::previewChanged, &Workspace::previewChanged);
    connect(tab, &Tab::cellWanted, this, &Workspace::cellWanted);
    connect(&tab->session(), &SessionModel::refused, this, &Workspace::refused);
    emit added(tab);
    setCurrent(*tab);
    if (blank)
        remove(*blank);
    return *tab;
}

void Workspace::close(Tab& tab)
{
    if (m_tabs.size() == 1)
        addEmpty();
    remove(tab);
}

void Workspace::remove(Tab& tab)
{
    const auto found =
        std::find_if(m_tabs.begin(), m_tabs.end(), [&](const auto& other) { return other.get() == &tab; });
    assert(found != m_tabs.end() && m_tabs.size() > 1);
    const std::unique_ptr<Tab> closed = std::move(*found);
    const auto next = m_tabs.erase(found);
    if (m_current == &tab)
        setCurrent(next == m_tabs.end() ? *m_tabs.back() : **next);
    emit closing(&tab);
}

void Workspace::remember(const QString& path)
{
    m_preferences.change(preference::recentFiles, [whole = QFileInfo(path).absoluteFilePath()](QStringList& recent) {
        recent.removeAll(whole);
        recent = QStringList(whole) + recent.mid(0, 9);
    });
}

void Workspace::setMagnification(double factor)
{
    m_magnification = factor;
    emit preferencesChanged();
}

bool Workspace::prepareStep()
{
    Session& session = m_current->session();
    return !m_current->task() || (session.isActive() && !session.isStale()) || session.restart();
}

void Workspace::setPredicting(bool isPredicting)
{
    m_isPredicting = isPredicting;
    applyPreferences();
}

void Workspace::applyPreferences()
{
    for (const auto& tab : m_tabs) {
        tab->session().animation().setSpeed(m_preferences[preference::speed]);
        tab->aids().setPreviewOn(m_preferences[preference::showsPreview] && !m_isPredicting && !tab->task());
    }
}

} // namespace tapedeck
