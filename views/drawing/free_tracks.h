#pragma once

#include <cstdint>
#include <optional>
#include <vector>

namespace cutscope {

// Tracks are two rows apart. A bit is set for each that is free.
class FreeTracks {
public:
    explicit FreeTracks(int count) { grow(count); }

    int count() const { return m_count; }

    void mark(int first, int length, bool free);

    // Takes `length` adjacent tracks that start as near to `wanted` as can be, and returns the first.
    int take(int wanted, int length);

private:
    void grow(int length);

    std::optional<int> nearest(int wanted, int length) const;

    std::vector<std::uint64_t> m_words;
    int m_count = 0;
};

} // namespace cutscope
