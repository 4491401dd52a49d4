#include "shell/Menus.h"

#include "panels/marking/GradeExports.h"
#include "panels/marking/MarkingPanel.h"
#include "widgets/Widgets.h"

namespace tapedeck {

void Menus::addFileMenu(FileCommands& files)
{
    begin(tr("&File"));
    add({tr("&New"), "Ctrl+N", [this] { workspace.addEmpty(); }});
    add({tr("&Open…"), "Ctrl+O", [&files] { files.askAndOpen(); }});
    QMenu* recent = m_menu->addMenu(tr("Open &Recent"));
    QObject::connect(m_menu, &QMenu::aboutToShow, recent, [this, recent, &files] {
        recent->clear();
        for (const QString& path : preferences()[preference::recentFiles])
            recent->addAction(asCaption(path).replace('\t', ' '), &files, [&files, path] { files.open(path); });
        recent->setEnabled(!recent->isEmpty());
    });
    addSeparator();
    const auto save = [this, &files](bool asksForPath) {
        if (qobject_cast<MarkingPanel*>(docks.focused()) && workspace.marking().grades())
            GradeExports::save(&window, workspace.marking(), asksForPath);
        else
            files.save(tab(), asksForPath);
    };
    add({tr("&Save"), "Ctrl+S", [save] { save(false); }});
    add({tr("Save &As…"), "Ctrl+Shift+S", [save] { save(true); }});
    addSeparator();
    QMenu* reopening = m_menu->addMenu(tr("Reopen with &Encoding"));
    for (const char* encoding :
         {"UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252", "windows-1250", "windows-1251", "ISO-8859-15", "IBM850",
          "KOI8-R", "macintosh", "Shift_JIS", "EUC-JP", "GBK", "Big5", "EUC-KR"})
        m_actions.add(reopening, {encoding, {}, [&files, encoding] { files.reopen(encoding); }});
    m_actions.keepUpdated([this, reopening] { reopening->setEnabled(!tab().file().path().isEmpty()); });
    const auto convert = [this] {
        document().setFormat({.lineEnd = document().format().lineEnd});
        document().buffer().setModified(true);
    };
    add({tr("Convert to &UTF-8"), {}, convert, [this] { return document().format().encoding != "UTF-8"; }});
    addSeparator();
    add({tr("&Close Tab"), "Ctrl+W", [this] { editors.closeCurrentTab(); }});
    add({tr("&Quit"), "Ctrl+Q", [this] { window.close(); }});
}

} // namespace tapedeck
