#include "LineEditor.h"

#ifdef TAPEDECK_LIBEDIT

#include "language/Unicode.h"
#include "platform/Utf8Locale.h"

#include <histedit.h>

namespace tapedeck::cli {
namespace {

/// What libedit's callbacks need, and what must be freed.
struct LineEditor {
    DebugKeyboard& keyboard;
    const DebugShell& shell;
    platform::Utf8Locale locale;
    std::unique_ptr<::History, decltype(&history_end)> lines{history_init(), history_end};
    std::unique_ptr<EditLine, decltype(&el_end)> line{el_init("tapedeck", stdin, stdout, stderr), el_end};
    bool wasInterrupted = false;
};

LineEditor& ownerOf(EditLine* line)
{
    void* owner = nullptr;
    el_get(line, EL_CLIENTDATA, &owner);
    return *static_cast<LineEditor*>(owner);
}

// Keys come through the keyboard's buffer, which the program's own input shares.
int readKey(EditLine* line, wchar_t* key)
{
    LineEditor& editor = ownerOf(line);
    char32_t character = 0;
    auto typed = DebugKeyboard::End;
    if (!editor.wasInterrupted && !problemIn([&] { typed = editor.keyboard.readCharacter(character); }))
        editor.wasInterrupted = typed == DebugKeyboard::ControlC;
    *key = static_cast<wchar_t>(character);
    return typed == DebugKeyboard::Line ? 1 : 0;
}

unsigned char completeWord(EditLine* editor, int)
{
    const LineInfo* const info = el_line(editor);
    const std::string line(info->buffer, info->cursor);
    const std::vector<std::string> words = ownerOf(editor).shell.completions(line);
    if (words.empty())
        return CC_ERROR;
    const std::u16string first = fromUtf8(words.front());
    const std::u16string last = fromUtf8(words.back());
    const std::string common = toUtf8({first.begin(), std::ranges::mismatch(first, last).in1});
    const std::string more = common.substr(DebugShell::lastWord(line).size()) + (words.size() == 1 ? " " : "");
    if (!more.empty())
        return el_insertstr(editor, more.c_str()) == 0 ? CC_REFRESH : CC_ERROR;
    std::string list;
    for (const std::string& word : words)
        list.append(list.empty() ? "\n" : "  ").append(word);
    std::puts(list.c_str());
    return CC_REDISPLAY;
}

DebugKeyboard::Typed readEditedLine(LineEditor& editor, std::string& line)
{
    int length = 0;
    editor.wasInterrupted = false;
    // Or a key that comes just after the prompt would be taken for part of a line.
    el_set(editor.line.get(), EL_PREP_TERM, 1);
    const char* const typed = el_gets(editor.line.get(), &length);
    if (!typed || editor.wasInterrupted) {
        std::puts("");
        std::fflush(stdout);
        return editor.wasInterrupted ? DebugKeyboard::ControlC : DebugKeyboard::End;
    }
    line = typed;
    if (line.ends_with('\n'))
        line.pop_back();
    if (HistEvent event; !line.empty())
        history(editor.lines.get(), &event, H_ENTER, line.c_str());
    return DebugKeyboard::Line;
}

} // namespace

LineReader makeLineEditor(DebugKeyboard& keyboard, const DebugShell& shell)
{
    const std::shared_ptr<LineEditor> editor(new LineEditor{.keyboard = keyboard, .shell = shell});
    EditLine* const line = editor->line.get();
    if (!line || !editor->lines)
        throw std::bad_alloc();
    constexpr int linesKept = 1000;
    HistEvent event;
    history(editor->lines.get(), &event, H_SETSIZE, linesKept);
    history(editor->lines.get(), &event, H_SETUNIQUE, 1);
    const auto prompt = +[](EditLine*) { return debugPrompt; };
    el_set(line, EL_CLIENTDATA, editor.get());
    el_set(line, EL_PROMPT, prompt);
    el_set(line, EL_EDITOR, "emacs");
    el_set(line, EL_SIGNAL, 1); // So Ctrl+Z gives the shell its terminal as it was.
    el_set(line, EL_HIST, history, editor->lines.get());
    el_set(line, EL_GETCFN, readKey);
    el_set(line, EL_ADDFN, "complete", "Complete a command or a name", completeWord);
    el_set(line, EL_BIND, "^I", "complete", nullptr);
    el_set(line, EL_BIND, "^R", "em-inc-search-prev", nullptr);
    el_set(line, EL_BIND, "^W", "ed-delete-prev-word", nullptr);
    el_set(line, EL_BIND, "\\e[3~", "ed-delete-next-char", nullptr);
    el_source(line, nullptr);
    return [editor](std::string& typed) { return readEditedLine(*editor, typed); };
}

} // namespace tapedeck::cli

#else

tapedeck::cli::LineReader tapedeck::cli::makeLineEditor(DebugKeyboard&, const DebugShell&)
{
    return nullptr;
}

#endif
