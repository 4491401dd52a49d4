#pragma once

#include <QObject>

#include <functional>
#include <optional>
#include <thread>

namespace tapedeck {

/// Work on another thread, one piece at a time. Starting another or destroying the job cancels it.
class Job : public QObject {
public:
    [[nodiscard]] bool isRunning() const { return m_isRunning; }

    void cancel()
    {
        m_thread = {};
        m_isRunning = false;
        ++m_number;
    }

    /// Calls `work` with a stop token on the thread, then `use` with its result here; with nothing if memory ran out.
    template <typename Result>
    void start(std::function<std::optional<Result>(const std::stop_token&)> work,
               std::function<void(std::optional<Result>)> use)
    {
        cancel();
        m_isRunning = true;
        m_thread = std::jthread(
            [this, number = m_number, work = std::move(work), use = std::move(use)](const std::stop_token& stop) {
                std::optional<Result> result;
                try {
                    result = work(stop);
                } catch (const std::bad_alloc&) {
                    result.reset();
                }
                QMetaObject::invokeMethod(
                    this,
                    [this, number, use, result = std::move(result)] {
                        if (number != m_number)
                            return;
                        m_isRunning = false;
                        use(result);
                    },
                    Qt::QueuedConnection);
            });
    }

private:
    std::uint64_t m_number = 0;
    bool m_isRunning = false;
    std::jthread m_thread;
};

} // namespace tapedeck
