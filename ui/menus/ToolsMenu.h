#pragma once

#include "translation/TranslationPanel.h"
#include "window/Shell.h"

namespace tapedeck {

/// Translating, formatting, converting and generating programs.
class ToolsMenu : public WindowMenu {
    Q_OBJECT
public:
    ToolsMenu(const Shell& shell, TranslationPanel& translation);

private:
    void rewrite(std::u16string (*rewritten)(const Program&));
    void convertSyntax();
    void askAndGenerate();
};

} // namespace tapedeck
