#pragma once

#include "machine/Settings.h"
#include "widgets/Dialogs.h"

#include <QCheckBox>
#include <QComboBox>

namespace tapedeck {

/// A profile and every option.
class MachineDialog : public FormDialog {
    Q_OBJECT
public:
    /// It opens at once.
    MachineDialog(QWidget* parent, const Settings& settings, const std::function<void(const Settings&)>& use);

private:
    /// Shows one of core's options, whose value is text.
    struct Field {
        std::string option;
        QString label;
        std::function<std::string()> read;
        std::function<void(const std::string&)> show;
    };

    /// `texts` are in the order of the option's choices.
    void addChoice(const char* option, const QString& label, const QStringList& texts);
    void addText(const char* option, const QString& label, const QString& placeholder = {}, bool isNumber = true);
    QCheckBox* makeSwitch(const char* option, const QString& label);
    void addExtensions();
    void showSettings(const Settings& settings);
    [[nodiscard]] Settings read() const;

    QComboBox* m_profile;
    std::vector<Field> m_fields;
    Dialect m_dialect;
};

} // namespace tapedeck
