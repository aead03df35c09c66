#include "views/drawing/tracks.h"

#include "views/drawing/free_tracks.h"

#include <limits>

namespace cutscope {
namespace {

// How much work all passes together may take, in nets placed.
constexpr std::size_t trackPlacements = 450000;
constexpr std::size_t mostTrackPasses = 6;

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

// The weighted mean of the tracks that a net is tied to.
struct Pull {
    std::int64_t rowSum = 0;
    std::int64_t weight = 0;

    // A stub is no wire, and counts only where nothing else does.
    void add(int row, const Net& wire) {
        const std::int64_t share = wire.stubbed ? 1 : 64;
        rowSum += share * row;
        weight += share;
    }
    int trackOr(int otherwise) const { return weight > 0 ? static_cast<int>(rowSum / weight / 2) : otherwise; }
};

std::vector<Pull> pullOfReaders(const Diagram& diagram) {
    std::vector<Pull> pulls(diagram.nets.size());
    for (const Net& net : diagram.nets) {
        for (const Pin& pin : diagram.pinsOf(net)) {
            pulls[pin.net].add(diagram.rows[net.rowBegin], diagram.nets[pin.net]);
        }
    }
    return pulls;
}

struct Wish {
    int track = 0;
    NetId net = 0;
};

// Moves the wishes apart as little as can be, so that gates which all want one place keep their order around it.
// Gates that touch form a cluster, which stands at the mean of what they ask of it.
void spread(std::vector<Wish>& wishes, int pitch, int trackCount) {
    std::ranges::stable_sort(wishes, {}, &Wish::track);
    std::vector<std::pair<double, int>> clusters; // the mean wish less the rank's share, and the size
    for (int rank = 0; rank < std::ssize(wishes); ++rank) {
        std::pair<double, int> cluster(wishes[rank].track - rank * pitch, 1);
        for (; !clusters.empty() && clusters.back().first > cluster.first; clusters.pop_back()) {
            const auto [mean, size] = clusters.back();
            cluster = {(mean * size + cluster.first * cluster.second) / (size + cluster.second), size + cluster.second};
        }
        clusters.push_back(cluster);
    }
    const int latest = std::max(1, trackCount - pitch * static_cast<int>(wishes.size()));
    int rank = 0;
    for (const auto& [mean, size] : clusters) {
        for (const int end = rank + size; rank < end; ++rank) {
            wishes[rank].track = std::clamp(static_cast<int>(mean), 1, latest) + rank * pitch;
        }
    }
}

std::vector<Wish> wishesIn(const Diagram& diagram, Side side, CutIndex column, std::span<const Pull> readers,
                           int trackCount) {
    std::vector<Wish> wishes;
    for (NetId id = diagram.beginNet(column); id < diagram.endNet(column); ++id) {
        if (diagram.nets[id].side == side) {
            Pull pull = readers[id];
            for (const Pin& pin : diagram.pinsOf(diagram.nets[id])) {
                pull.add(diagram.rows[pin.net], diagram.nets[pin.net]);
            }
            wishes.push_back({pull.trackOr(trackCount / 2), id});
        }
    }
    spread(wishes, 3, trackCount);
    return wishes;
}

void placeSideOnTracks(Diagram& diagram, Side side, std::span<const Pull> readers) {
    FreeTracks tracks(tracksNeeded(diagram, side));
    std::vector<std::vector<std::pair<int, int>>> freedAfter(diagram.columns.last + 1);
    for (CutIndex column = diagram.columns.first; column <= diagram.columns.last; ++column) {
        for (const Wish& wish : wishesIn(diagram, side, column, readers, tracks.count())) {
            const Net& net = diagram.nets[wish.net];
            const int flank = flankOf(net);
            const int first = tracks.take(wish.track - flank, 2 * flank + 1);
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

std::int64_t wireLength(const Diagram& diagram) {
    std::int64_t length = 0;
    for (const Net& net : diagram.nets) {
        for (const Pin& pin : diagram.pinsOf(net)) {
            length += diagram.nets[pin.net].stubbed ? 0 : std::abs(diagram.rows[net.rowBegin] - diagram.rows[pin.net]);
        }
    }
    return length;
}

} // namespace

// The first pass knows only the fan-ins. Each later one also knows where the pass before put the readers.
void placeOnTracks(Diagram& diagram) {
    diagram.allocateRows(true);
    std::vector<Pull> readers(diagram.nets.size());
    std::vector<int> best;
    std::int64_t shortest = std::numeric_limits<std::int64_t>::max();
    const std::size_t passes = std::clamp<std::size_t>(trackPlacements / (diagram.nets.size() + 1), 1, mostTrackPasses);
    for (std::size_t pass = 0; pass < passes; ++pass) {
        placeSideOnTracks(diagram, Side::Left, readers);
        placeSideOnTracks(diagram, Side::Right, readers);
        if (const std::int64_t length = wireLength(diagram); length < shortest) {
            shortest = length;
            best = diagram.rows;
        }

        readers = pullOfReaders(diagram);
    }
    diagram.rows = std::move(best);
}

} // namespace cutscope
