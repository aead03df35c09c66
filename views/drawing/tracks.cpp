#include "views/drawing/tracks.h"

#include <bit>
#include <optional>

namespace cutscope {
namespace {

// Tracks are two rows apart. A bit is set for each that is free.
class FreeTracks {
public:
    explicit FreeTracks(int count) { grow(count); }

    int count() const { return m_count; }

    void mark(int first, int length, bool free) {
        for (int track = first; track < first + length; ++track) {
            const std::uint64_t bit = std::uint64_t{1} << (track % 64);
            m_words[track / 64] = free ? m_words[track / 64] | bit : m_words[track / 64] & ~bit;
        }
    }

    // Takes `length` adjacent tracks that start as near to `wanted` as can be, and returns the first.
    int take(int wanted, int length) {
        std::optional<int> first = length < 64 ? nearest(std::clamp(wanted, 0, m_count - 1), length) : std::nullopt;
        if (!first) {
            first = m_count;
            grow(length);
        }
        mark(*first, length, false);
        return *first;
    }

private:
    void grow(int length) {
        m_words.resize((m_count + length) / 64 + 2, 0);
        mark(m_count, length, true);
        m_count += length;
    }

    std::optional<int> nearest(int wanted, int length) const {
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

    std::vector<std::uint64_t> m_words;
    int m_count = 0;
};

// The tracks that a gate needs on each side of its own.
int flankOf(const Net& net) {
    return net.reach(net.columns.first) / 2;
}

// An output holds a second track, which leaves room for its name.
int heldTracks(const Net& net) {
    return net.output >= 0 ? 2 : 1;
}

int tracksNeeded(const Diagram& diagram, Side side) {
    std::vector<int> change(diagram.columns.last + 2, 0);
    for (const Net& net : diagram.nets) {
        if (net.side == side) {
            change[net.columns.first] += 2 * flankOf(net) + 1;
            change[net.columns.first + 1] -= 2 * flankOf(net) + 1 - heldTracks(net);
            change[net.columns.last + 1] -= heldTracks(net);
        }
    }
    int most = 1;
    int used = 0;
    for (const int step : change) {
        used += step;
        most = std::max(most, used);
    }
    return most + most / 8;
}

// The mean track of the fan-ins that are wired to the gate, or failing those of the ones that it names.
std::optional<int> barycentre(const Diagram& diagram, const Net& net) {
    std::int64_t sum = 0;
    std::int64_t weights = 0;
    for (const Pin& pin : diagram.pinsOf(net)) {
        const int weight = diagram.nets[pin.net].stubbed ? 1 : 64;
        sum += std::int64_t{weight} * diagram.rows[pin.net];
        weights += weight;
    }
    return weights > 0 ? std::optional<int>(sum / weights / 2) : std::nullopt;
}

void placeSideOnTracks(Diagram& diagram, Side side) {
    FreeTracks tracks(tracksNeeded(diagram, side));
    std::vector<std::vector<std::pair<int, int>>> freedAfter(diagram.columns.last + 1);
    for (CutIndex column = diagram.columns.first; column <= diagram.columns.last; ++column) {
        const auto gates = std::span(diagram.nets).first(diagram.endNet(column)).subspan(diagram.beginNet(column));
        const std::int64_t count = std::ranges::count(gates, side, &Net::side);
        // Gates with no fan-in stand in their own order around the middle.
        const int pitch = static_cast<int>(std::clamp<std::int64_t>(tracks.count() / (count + 1), 3, 8));
        int next = std::max<int>(0, (tracks.count() - pitch * count) / 2);
        for (const Net& net : gates) {
            if (net.side != side) {
                continue;
            }
            const int flank = flankOf(net);
            const int first = tracks.take(barycentre(diagram, net).value_or(next + flank) - flank, 2 * flank + 1);
            next += pitch;
            diagram.rows[net.rowBegin] = 2 * (first + flank);
            freedAfter[column].emplace_back(first, flank);
            freedAfter[column].emplace_back(first + flank + heldTracks(net), flank + 1 - heldTracks(net));
            freedAfter[net.columns.last].emplace_back(first + flank, heldTracks(net));
        }
        for (const auto& [first, length] : freedAfter[column]) {
            tracks.mark(first, length, true);
        }
    }
}

} // namespace

void placeOnTracks(Diagram& diagram) {
    diagram.allocateRows(true);
    placeSideOnTracks(diagram, Side::Left);
    placeSideOnTracks(diagram, Side::Right);
}

} // namespace cutscope
