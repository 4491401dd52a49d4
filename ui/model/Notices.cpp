#include "model/Notices.h"

#include "wording/ProblemText.h"

namespace tapedeck {

void Notices::post(const Notice& notice)
{
    const auto same = std::ranges::find(m_notices, notice.topic, &Notice::topic);
    const bool isNews = same == m_notices.end() || same->text != notice.text;
    (same == m_notices.end() ? m_notices.emplace_back() : *same) = notice;
    if (isNews)
        emit changed();
}

void Notices::withdraw(const QString& topic)
{
    if (std::erase_if(m_notices, [&](const Notice& notice) { return notice.topic == topic; }) > 0)
        emit changed();
}

void Notices::report(const QString& topic, const QString& sentence, const std::optional<Problem>& problem)
{
    if (!problem) {
        m_reported.remove(topic);
        withdraw(topic);
    } else if (!m_reported.contains(topic)) {
        m_reported.insert(topic);
        post({topic, fillIn(sentence, {ProblemText::of(*problem)})});
    }
}

void Notices::review()
{
    if (std::erase_if(m_notices, [](const Notice& notice) { return notice.holds && !notice.holds(); }) > 0)
        emit changed();
}

} // namespace tapedeck
