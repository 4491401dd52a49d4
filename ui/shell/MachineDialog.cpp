#include "shell/MachineDialog.h"

#include "machine/Options.h"
#include "session/Session.h"
#include "shell/MachineText.h"

namespace tapedeck {

MachineDialog::MachineDialog(QWidget* parent, const Settings& settings, const std::function<void(const Settings&)>& use)
    : FormDialog(parent, tr("Machine Settings"))
    , m_profile(new QComboBox)
{
    for (const Settings& profile : profiles())
        m_profile->addItem(MachineText::profileTitle(profile.profile));
    m_profile->setCurrentIndex(static_cast<int>(&profileNamed(settings.profile) - profiles().data()));
    form()->addRow(tr("&Profile:"), m_profile);
    addChoice("cell-bits", tr("&Cells:"),
              {tr("7 bits: 0 to 127"), tr("8 bits: 0 to 255"), tr("16 bits: 0 to 65,535"),
               tr("32 bits: 0 to 4,294,967,295"), tr("Unbounded, with a sign")});
    addChoice("overflow", tr("&Overflow:"), {tr("Wraps around"), tr("Is a fault")});
    addChoice("tape-edge", tr("&Tape edge:"),
              {tr("The tape grows both ways"), tr("The tape is a ring"), tr("Is a fault")});
    addText("tape-size", tr("Tape &size:"), tr("From the BF2 header"));
    addChoice("eof", tr("&End of input:"),
              {tr("Stores 0"), tr("Leaves the cell unchanged"), tr("Stores −1"), tr("Is a fault")});
    addChoice("newline", tr("&Line ends:"),
              {tr("Stay as they are"), tr("The program sees LF"), tr("The program sees CRLF")});
    addText("max-steps", tr("Step l&imit:"), tr("None"));
    addText("memory", tr("Starting &values:"), tr("All 0. For example: 6 2 9"), false);
    addText("pointer", tr("Starting pointe&r:"));
    addChoice("syntax", tr("S&yntax:"), {"Brainfuck", "Ook!"});
    form()->addRow(QString(), makeSwitch("ascii-only", tr("Input and output must be &ASCII")));
    form()->addRow(QString(), makeSwitch("bang", tr("A line with only ! &begins the input")));
    addExtensions();
    showSettings(settings);
    connect(m_profile, &QComboBox::currentIndexChanged, this,
            [this](int index) { showSettings(profileWithDialect(m_dialect, profiles()[index])); });
    ask([this, use] { use(read()); });
}

void MachineDialog::addChoice(const char* option, const QString& label, const QStringList& texts)
{
    auto* box = new QComboBox;
    for (qsizetype index = 0; const std::string_view choice : optionNamed(option).choices)
        box->addItem(texts[index++], QString::fromStdString(std::string(choice)));
    form()->addRow(label, box);
    m_fields.push_back(
        {option, label, [box] { return box->currentData().toString().toStdString(); },
         [box](const std::string& value) { box->setCurrentIndex(box->findData(QString::fromStdString(value))); }});
}

void MachineDialog::addText(const char* option, const QString& label, const QString& placeholder, bool isNumber)
{
    QLineEdit* line = addLine(label);
    line->setPlaceholderText(placeholder);
    // What an empty field stands for.
    std::string blank = isNumber ? "0" : "";
    if (std::string_view(option) == "tape-size")
        blank = "header";
    const auto read = [=] {
        if (line->text().trimmed().isEmpty())
            return blank;
        return isNumber ? digitsOf(line->text()) : line->text().toStdString();
    };
    m_fields.push_back({option, label, read, [=](const std::string& value) {
                            line->setMaxLength(std::max(line->maxLength(), static_cast<int>(value.size())));
                            line->setText(value == blank && !placeholder.isEmpty() ? QString()
                                                                                   : QString::fromStdString(value));
                        }});
}

QCheckBox* MachineDialog::makeSwitch(const char* option, const QString& label)
{
    auto* box = new QCheckBox(label);
    m_fields.push_back({option, label, [box] { return box->isChecked() ? "on" : "off"; },
                        [box](const std::string& value) { box->setChecked(value == "on"); }});
    return box;
}

void MachineDialog::addExtensions()
{
    const std::map<std::string, QCheckBox*> boxes{
        {"digits", new QCheckBox(tr("&Digits: 1 to 9 add that much"))},
        {"comments", new QCheckBox(tr("Co&mments: // hides the rest of its line"))},
        {"bang", new QCheckBox(tr("Ba&ng: the first ! outside loops starts the input"))},
        {"hash", new QCheckBox(tr("&Hash: # is a breakpoint"))},
        {"stack", new QCheckBox(tr("Stac&k: { pushes and } pops"))}};
    for (const auto& [name, box] : boxes)
        form()->addRow(name == boxes.begin()->first ? tr("Extensions:") : QString(), box);
    const auto read = [boxes] {
        std::string list;
        for (const auto& [name, box] : boxes)
            list += box->isChecked() ? name + ' ' : "";
        return list;
    };
    m_fields.push_back({"extensions", {}, read, [boxes](const std::string& list) {
                            for (const auto& [name, box] : boxes)
                                box->setChecked(list.find(name) != std::string::npos);
                        }});
}

void MachineDialog::showSettings(const Settings& settings)
{
    m_dialect = settings.dialect;
    for (const Field& field : m_fields)
        field.show(optionValue(settings, field.option));
}

Settings MachineDialog::read() const
{
    Settings settings = profiles()[m_profile->currentIndex()];
    for (const Field& field : m_fields) {
        try {
            setOption(settings, field.option, field.read());
        } catch (const Refusal& refusal) {
            Problem problem = refusal.problem();
            if (problem.kind == ProblemKind::NumberOutOfRange) {
                problem.values[0] = QString(field.label).remove('&').remove(':').toStdString();
                problem.values[1] = problem.values[1] == "header" ? "" : problem.values[1];
            }
            throw Refusal(problem);
        }
    }
    if (!settings.tapeSizeFromHeader)
        emptyMachine(settings);
    return settings;
}

} // namespace tapedeck
