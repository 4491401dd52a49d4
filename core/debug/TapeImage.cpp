#include "debug/TapeImage.h"

#include <algorithm>
#include <atomic>
#include <cstring>

namespace tapedeck {
namespace {

constexpr int pageBits = 12;
/// What the allocator and a shared pointer add to each object, generously.
constexpr std::int64_t overhead = 128;

template <typename Value>
std::shared_ptr<const Value> counted(Value value, std::int64_t bytes, std::int64_t& bytesInUse)
{
    std::atomic_ref<std::int64_t>(bytesInUse) += bytes + overhead;
    return {new Value(std::move(value)), [bytes, &bytesInUse](const Value* unused) {
                std::atomic_ref<std::int64_t>(bytesInUse) -= bytes + overhead;
                delete unused;
            }};
}

} // namespace

TapeImage::TapeImage(const Tape& tape, const TapeImage* similar, std::int64_t& bytesInUse)
    : m_visited(tape.visited())
{
    const std::int64_t begin = m_visited.first * tape.format().bytes;
    const std::int64_t end = (m_visited.last + 1) * tape.format().bytes;
    m_firstPage = begin >> pageBits;
    std::vector<std::shared_ptr<const Page>> pages(((end - 1) >> pageBits) - m_firstPage + 1);
    for (std::int64_t number = m_firstPage; number < m_firstPage + std::ssize(pages); ++number) {
        const std::byte* from = tape.origin() + std::max(begin, number << pageBits);
        const std::byte* to = tape.origin() + std::min(end, (number + 1) << pageBits);
        const auto holdsThese = [&](const Page& page) {
            return std::ssize(page) == to - from && std::memcmp(page.data(), from, page.size()) == 0;
        };
        const std::int64_t there = similar ? number - similar->m_firstPage : -1;
        auto& page = pages[number - m_firstPage];
        if (there >= 0 && there < std::ssize(*similar->m_pages) && holdsThese(*(*similar->m_pages)[there]))
            page = (*similar->m_pages)[there];
        else if (number > m_firstPage && holdsThese(*pages[number - m_firstPage - 1]))
            page = pages[number - m_firstPage - 1];
        else
            page = counted(Page(from, to), to - from, bytesInUse);
    }
    const std::int64_t tableBytes = std::ssize(pages) * std::int64_t{sizeof(pages[0])};
    m_pages = counted(std::move(pages), tableBytes, bytesInUse);
    if (!tape.largeValues().empty())
        m_large = counted(tape.largeValues(), std::ssize(tape.largeValues()) * overhead, bytesInUse);
}

void TapeImage::restore(Tape& tape) const
{
    tape.reset(m_visited, m_large ? *m_large : Tape::LargeValues());
    std::byte* to = tape.origin() + m_visited.first * tape.format().bytes;
    for (const auto& page : *m_pages)
        to = std::copy(page->begin(), page->end(), to);
}

std::int64_t TapeImage::bytesFor(const Tape& tape)
{
    const std::int64_t cells = tape.visited().size() * tape.format().bytes;
    return cells + ((cells >> pageBits) + 3 + std::ssize(tape.largeValues())) * (overhead + 16);
}

} // namespace tapedeck
