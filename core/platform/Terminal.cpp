#include "platform/Terminal.h"

#include <atomic>
#include <clocale>
#include <csignal>
#include <cwchar>

namespace tapedeck::platform {

static std::atomic<bool> isControlCPressed = false;

void surviveClosedPipes()
{
    std::signal(SIGPIPE, SIG_IGN);
    std::signal(SIGXFSZ, SIG_IGN);
}

void catchControlC()
{
    std::signal(SIGINT, [](int) { isControlCPressed = true; });
}

bool takeControlC()
{
    return isControlCPressed.exchange(false);
}

int columnsOf(char32_t character)
{
    static const locale_t unicode = newlocale(LC_CTYPE_MASK, "C.UTF-8", nullptr);
    const locale_t previous = uselocale(unicode);
    const int columns = wcwidth(static_cast<wchar_t>(character));
    uselocale(previous);
    return character < ' ' || columns < 0 ? 1 : columns;
}

} // namespace tapedeck::platform
