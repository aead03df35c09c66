#include "engine/relaxation/auto/guard_search.h"

#include "engine/relaxation/auto/unmatched.h"

#include <algorithm>
#include <bit>
#include <numeric>

namespace cutscope {

namespace {

constexpr std::size_t maxGuards = 3;
constexpr std::size_t maxRegions = 24;
constexpr std::size_t candidatesPerKind = 4;
// The share of a region's unmatched depth that guards may leave: to end the search, and to be used at all.
constexpr double leftWhenExplained = 0.12;
constexpr double leftWhenUseful = 0.3;
// A guard that only one side decodes is itself unmatched, but not deep in what is unmatched.
constexpr std::uint32_t deepestDecodedGuard = 12;

struct Trial {
    std::vector<NodeId> guards;
    double left = 1;
    double gain = 0;
};

class GuardSearch {
public:
    GuardSearch(const CircuitPair& pair, const Miter& miter, Budget& budget)
        : m_aig(miter.aig), m_budget(budget), m_unmatched(pair, miter), m_settled(m_aig.endNode(), false),
          m_allDepths(m_unmatched.depths({}, 0, m_settled)), m_depths(m_allDepths) {}

    std::optional<GuardedRegion> next() {
        std::vector<std::vector<NodeId>> candidates{candidatesOf(Side::Left), candidatesOf(Side::Right)};
        // The signal that collects most on a side is mostly all that is needed, and each trial simulates everything.
        Trial best;
        for (const std::vector<NodeId>& side : candidates) {
            const Trial trial = side.empty() ? Trial() : tryGuards({side[0]});
            best = trial.left <= leftWhenExplained && trial.gain > best.gain ? trial : best;
        }
        for (std::size_t size = 1; size <= maxGuards && best.left > leftWhenExplained; ++size) {
            Trial bestOfSize;
            for (const std::vector<NodeId>& guards : subsets(candidates, size)) {
                const Trial trial = tryGuards(guards);
                if (trial.left <= leftWhenUseful && trial.gain > bestOfSize.gain) {
                    bestOfSize = trial;
                }
            }
            // Any further guard explains a little more, and doubles the work.
            if (bestOfSize.gain > 0 && bestOfSize.left < best.left / 2) {
                best = bestOfSize;
            }
        }
        if (best.guards.empty() || m_budget.exhausted()) {
            return std::nullopt;
        }
        GuardedRegion region{best.guards, regionOf(best.guards)};
        // What a case matches on the other side is settled too, or the search would go on about that.
        for (unsigned values = 0; values < 1U << best.guards.size(); ++values) {
            const std::vector<std::uint32_t> depths = m_unmatched.depths(best.guards, values, m_settled);
            for (NodeId node = 0; node < m_aig.endNode(); ++node) {
                m_settled[node] = m_settled[node] || region.nodes[node] || depths[node] == 0;
            }
        }
        m_depths = m_unmatched.depths({}, 0, m_settled);
        return region;
    }

private:
    // Each unmatched node sends a unit down to its fan-ins, half each way, until it meets a matched node. A signal
    // that gates or selects all the operands of a unit collects a large share of it, and an operand bit a small one.
    std::vector<NodeId> candidatesOf(Side side) const {
        std::vector<float> flow(m_aig.endNode(), 0);
        for (NodeId gate = m_aig.endNode() - 1; m_aig.isGate(gate); --gate) {
            if (m_depths[gate] > 0 && m_unmatched.belongsOnlyTo(gate, side)) {
                flow[m_aig.first(gate).variable()] += (flow[gate] + 1) / 2;
                flow[m_aig.second(gate).variable()] += (flow[gate] + 1) / 2;
            }
        }
        const float least = 1 + static_cast<float>(m_aig.endNode()) / 400;
        const auto byFlow = [&](NodeId a, NodeId b) { return flow[a] != flow[b] ? flow[a] > flow[b] : a < b; };
        std::vector<NodeId> found;
        for (const bool matched : {true, false}) {
            std::vector<NodeId> kind;
            for (NodeId node = 1; node < m_aig.endNode(); ++node) {
                if (flow[node] >= least && (m_depths[node] == 0) == matched && m_depths[node] <= deepestDecodedGuard) {
                    kind.push_back(node);
                }
            }
            std::ranges::sort(kind, byFlow);
            kind.resize(std::min(kind.size(), candidatesPerKind));
            found.insert(found.end(), kind.begin(), kind.end());
        }
        return found;
    }

    // Sets of candidates. Larger sets draw on fewer of them, and a pair may take the best of each side.
    static std::vector<std::vector<NodeId>> subsets(const std::vector<std::vector<NodeId>>& sides, std::size_t size) {
        std::vector<std::vector<NodeId>> sets;
        for (const std::vector<NodeId>& side : sides) {
            const std::size_t pool = std::min(side.size(), size == 1 ? side.size() : 8 - size);
            for (unsigned mask = 1; mask < 1U << pool; ++mask) {
                if (static_cast<std::size_t>(std::popcount(mask)) != size) {
                    continue;
                }
                std::vector<NodeId>& set = sets.emplace_back();
                for (unsigned rest = mask; rest != 0; rest &= rest - 1) {
                    set.push_back(side[std::countr_zero(rest)]);
                }
            }
        }
        if (size == 2 && !sides[0].empty() && !sides[1].empty() && sides[0][0] != sides[1][0]) {
            sets.push_back({sides[0][0], sides[1][0]});
        }
        for (std::vector<NodeId>& set : sets) {
            std::ranges::sort(set);
        }
        std::ranges::sort(sets);
        sets.erase(std::unique(sets.begin(), sets.end()), sets.end());
        return sets;
    }

    // What the guards reach before the circuits meet again, and a few levels more: synthesis leaves some matched nodes
    // among the last unmatched ones.
    std::vector<bool> regionOf(std::span<const NodeId> guards) const {
        constexpr std::uint8_t matchedLevelsCrossed = 4;
        std::vector<bool> region(m_aig.endNode(), false);
        std::vector<std::uint8_t> reach(m_aig.endNode(), 0);
        for (const NodeId guard : guards) {
            reach[guard] = matchedLevelsCrossed;
        }
        for (NodeId gate = m_aig.firstGate(); gate < m_aig.endNode(); ++gate) {
            const std::uint8_t below =
                std::max(reach[m_aig.first(gate).variable()], reach[m_aig.second(gate).variable()]);
            if (below > 0 && reach[gate] == 0) {
                region[gate] = !m_unmatched.isShared(gate);
                reach[gate] = m_allDepths[gate] > 0 || m_unmatched.isShared(gate) ? matchedLevelsCrossed : below - 1;
            }
        }
        return region;
    }

    double depthWithin(const std::vector<bool>& region, const std::vector<std::uint32_t>& depths, Side side) const {
        double sum = 0;
        for (NodeId gate = m_aig.firstGate(); gate < m_aig.endNode(); ++gate) {
            sum += region[gate] && m_unmatched.belongsOnlyTo(gate, side) ? depths[gate] : 0;
        }
        return sum;
    }

    // Guards need only explain one side: the other may compute results that they then leave unused.
    Trial tryGuards(const std::vector<NodeId>& guards) {
        const std::vector<bool> region = regionOf(guards);
        const unsigned cases = 1U << guards.size();
        const std::array sides{Side::Left, Side::Right};
        std::array<double, 2> before{};
        std::array<double, 2> after{};
        std::ranges::transform(sides, before.begin(), [&](Side side) { return depthWithin(region, m_depths, side); });
        // Enough guards explain any small circuit, and say nothing about it.
        const double least = 2.0 * cases * cases + m_aig.endNode() / 8.0;
        const auto promising = [&](std::size_t side) {
            return before[side] >= least && after[side] <= leftWhenUseful * before[side];
        };
        for (unsigned values = cases; values-- > 0;) {
            if ((!promising(0) && !promising(1)) || m_budget.exhausted()) {
                return {};
            }
            const std::vector<std::uint32_t> depths = m_unmatched.depths(guards, values, m_settled);
            for (std::size_t side = 0; side < sides.size(); ++side) {
                after[side] += depthWithin(region, depths, sides[side]) / cases;
            }
        }
        Trial trial{guards};
        for (std::size_t side = 0; side < sides.size(); ++side) {
            if (promising(side) && after[side] / before[side] < trial.left) {
                trial.left = after[side] / before[side];
                trial.gain = before[side] - after[side];
            }
        }
        return trial;
    }

    const Aig& m_aig;
    Budget& m_budget;
    UnmatchedNodes m_unmatched;
    std::vector<bool> m_settled; // by the regions already found
    std::vector<std::uint32_t> m_allDepths;
    std::vector<std::uint32_t> m_depths; // of what is not settled
};

} // namespace

std::vector<GuardedRegion> findGuardedRegions(const CircuitPair& pair, const Miter& miter, Budget& budget) {
    GuardSearch search(pair, miter, budget);
    std::vector<GuardedRegion> regions;
    while (regions.size() < maxRegions) {
        std::optional<GuardedRegion> region = search.next();
        if (!region) {
            break;
        }
        regions.push_back(std::move(*region));
    }
    return regions;
}

} // namespace cutscope
