#include "views/drawing/free_tracks.h"

#include <algorithm>
#include <bit>

namespace cutscope {

void FreeTracks::mark(int first, int length, bool free) {
    for (int track = first; track < first + length; ++track) {
        const std::uint64_t bit = std::uint64_t{1} << (track % 64);
        m_words[track / 64] = free ? m_words[track / 64] | bit : m_words[track / 64] & ~bit;
    }
}

int FreeTracks::take(int wanted, int length) {
    std::optional<int> first = length < 64 ? nearest(std::clamp(wanted, 0, m_count - 1), length) : std::nullopt;
    if (!first) {
        first = m_count;
        grow(length);
    }
    mark(*first, length, false);
    return *first;
}

void FreeTracks::grow(int length) {
    m_words.resize((m_count + length) / 64 + 2, 0);
    mark(m_count, length, true);
    m_count += length;
}

std::optional<int> FreeTracks::nearest(int wanted, int length) const {
    std::optional<int> best;
    const int words = static_cast<int>(m_words.size()) - 1;
    const auto look = [&](int word) {
        std::uint64_t starts = word >= 0 && word < words ? m_words[word] : 0;
        for (int shift = 1; shift < length && starts != 0; ++shift) {
            starts &= m_words[word] >> shift | m_words[word + 1] << (64 - shift);
        }
        for (; starts != 0; starts &= starts - 1) {
            const int track = word * 64 + std::countr_zero(starts);
            if (!best || std::abs(track - wanted) < std::abs(*best - wanted)) {
                best = track;
            }
        }
    };
    look(wanted / 64);
    for (int step = 1; step < words && (!best || std::abs(*best - wanted) > (step - 1) * 64); ++step) {
        look(wanted / 64 - step);
        look(wanted / 64 + step);
    }
    return best;
}

} // namespace cutscope
