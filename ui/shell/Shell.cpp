#include "shell/Shell.h"

#include "panels/breakpoints/BreakpointsPanel.h"
#include "panels/compare/ComparePanel.h"
#include "panels/explanation/ExplanationPanel.h"
#include "panels/input/InputPanel.h"
#include "panels/loops/LoopsPanel.h"
#include "panels/marking/MarkingPanel.h"
#include "panels/picture/PicturePanel.h"
#include "panels/problems/ProblemsPanel.h"
#include "panels/reference/ReferencePanel.h"
#include "panels/trace/TracePanel.h"
#include "panels/translation/TranslationPanel.h"

namespace tapedeck {

Shell::Shell(QMainWindow& window, Workspace& workspace)
    : window(window)
    , workspace(workspace)
    , editors(*new EditorTabs(workspace))
    , docks(*new Docks(window))
    , quiz(*new Quiz(workspace, &window))
    , startPage(*new StartPage(workspace, &window))
    , manual(*new ManualPage(&window))
{
    using enum Docks::Place;
    window.setCentralWidget(&editors);
    panels.tape = docks.add(new TapePanel(workspace), {"tape", Top, 1});
    panels.explanation = docks.add(new ExplanationPanel(workspace, quiz), {"explanation", UpperRight, 2});
    docks.add(new BreakpointsPanel(workspace), {"breakpoints", UpperRight, 3});
    panels.loops = docks.add(new LoopsPanel(workspace), {"loops", UpperRight, 4});
    docks.add(new ProblemsPanel(workspace), {"problems", UpperRight, 5});
    docks.add(new TracePanel(workspace), {"trace", LowerRight, 6});
    docks.add(new PicturePanel(workspace), {"picture", LowerRight});
    panels.lesson = docks.add(new LessonPanel(workspace), {"lesson", OnRequest});
    docks.add(new MarkingPanel(workspace), {"class", OnRequest});
    docks.add(new ComparePanel(workspace), {"compare", OnRequest});
    panels.translation = docks.add(new TranslationPanel(workspace, editors.syntaxes()), {"translation", OnRequest, 9});
    panels.reference = docks.add(new ReferencePanel(workspace), {"reference", OnRequest});
    panels.input = docks.add(new InputPanel(workspace), {"input", BottomLeft, 7});
    panels.console = docks.add(new ConsolePanel(workspace), {"console", BottomRight, 8});
}

} // namespace tapedeck
