#include "engine/relaxation/auto/guard_search.h"

#include "engine/relaxation/auto/unmatched.h"

#include <algorithm>
#include <utility>

namespace cutscope {

namespace {

constexpr std::size_t mostCases = 24;
constexpr std::size_t mostGuardsOfACase = 12;
constexpr std::size_t mostRegions = 24;
constexpr std::size_t mostRegionsGivenUp = 3;
constexpr std::size_t guardsTriedAlone = 5;
constexpr std::size_t gatesOfASmallGraph = 600;
// Synthesis leaves some matched nodes among the last unmatched ones, so the split goes a little further.
constexpr std::uint8_t levelsSplitBeyond = 8;
// The share of a region's unmatched depth that a case may leave.
constexpr double leftWhenExplained = 0.3;
// The share of it that the cases together must match.
constexpr double leastMatched = 0.6;
// A guard that only one side decodes is itself unmatched, but not deep in what is unmatched.
constexpr std::uint32_t deepestDecodedGuard = 12;
// About the unmatched depth of a four-bit multiplier. Anything less is easy as it is, however large the rest.
constexpr double depthWorthGuards = 600;

using Estimate = UnmatchedNodes::Estimate;

std::optional<bool> valueWhere(const Aig& aig, std::span<const Edge> forced, Edge edge, int depth) {
    if (const auto found = std::ranges::find(forced, edge.variable(), &Edge::variable); found != forced.end()) {
        return *found == edge;
    }
    if (depth == 0 || !aig.isGate(edge.variable())) {
        return std::nullopt;
    }
    const std::optional<bool> a = valueWhere(aig, forced, aig.first(edge.variable()), depth - 1);
    const std::optional<bool> b = valueWhere(aig, forced, aig.second(edge.variable()), depth - 1);
    if (a == false || b == false) {
        return edge.negated();
    }
    return a && b ? std::optional(!edge.negated()) : std::nullopt;
}

std::vector<Edge> withImplied(const Aig& aig, std::vector<Edge> forced) {
    constexpr std::size_t mostImplied = 64;
    constexpr int levelsEvaluated = 5;
    const auto force = [&](Edge edge) {
        if (forced.size() < mostImplied && std::ranges::count(forced, edge.variable(), &Edge::variable) == 0) {
            forced.push_back(edge);
        }
    };
    for (std::size_t before = 0; std::exchange(before, forced.size()) < forced.size();) {
        for (std::size_t index = 0; index < forced.size(); ++index) {
            const Edge edge = forced[index];
            if (!aig.isGate(edge.variable())) {
                continue;
            }
            const Edge a = aig.first(edge.variable());
            const Edge b = aig.second(edge.variable());
            for (const auto& [fanin, other] : {std::pair(a, b), std::pair(b, a)}) {
                if (!edge.negated() || valueWhere(aig, forced, other, levelsEvaluated) == true) {
                    force(fanin ^ edge.negated());
                }
            }
        }
    }
    return forced;
}

// A decision tree as it grows.
struct Trial {
    Side side = Side::Left; // guards need only explain one: the other may compute results that they leave unused
    std::size_t mostCases = 2;
    std::vector<bool> region;
    double before = 0;  // the unmatched depth in the region
    double after = 0;   // the same, summed over the cases
    double matched = 0; // what the cases take off `before` by equals, and not by constants
    std::vector<ForcedCase> cases = {};

    // Each case costs a copy of the region.
    double worth() const { return cases.empty() ? 0 : (before - after / cases.size()) / (2.0 + cases.size()); }
};

class GuardSearch {
public:
    GuardSearch(const CircuitPair& pair, const Miter& miter, GuardEffort effort, Budget& budget)
        : m_aig(miter.aig), m_isThorough(effort == GuardEffort::Thorough), m_budget(budget), m_unmatched(pair, miter),
          m_settled(m_aig.endNode(), false), m_open(m_unmatched.estimate({}, m_settled)), m_allDepths(m_open.depths) {}

    std::vector<GuardedRegion> run() {
        std::vector<GuardedRegion> regions;
        for (std::size_t givenUp = 0; regions.size() < mostRegions && givenUp < mostRegionsGivenUp;) {
            const std::array seeds{candidatesOf(Side::Left, m_open, nullptr),
                                   candidatesOf(Side::Right, m_open, nullptr)};
            const Trial best = bestTrial(seeds);
            if (m_budget.exhausted()) {
                return {};
            }
            if (!best.cases.empty()) {
                regions.push_back(settle(best));
            } else if (m_isThorough && giveUp(seeds)) {
                ++givenUp;
            } else {
                break;
            }
            m_open = m_unmatched.estimate({}, m_settled);
        }
        return regions;
    }

private:
    // The signal that collects most on a side is mostly all that is needed, and each case simulates everything.
    Trial bestTrial(const std::array<std::vector<NodeId>, 2>& seeds) {
        Trial best;
        const auto tryFrom = [&](std::size_t first, std::size_t end, std::size_t cases) {
            for (const Side side : {Side::Left, Side::Right}) {
                const std::vector<NodeId>& own = seeds[side == Side::Left ? 0 : 1];
                for (std::size_t rank = first; rank < std::min(end, own.size()); ++rank) {
                    if (Trial trial = tryTree(own[rank], side, cases, rank == 0 && cases == 2);
                        trial.worth() > best.worth()) {
                        best = std::move(trial);
                    }
                }
            }
            return !best.cases.empty();
        };
        const bool isCheap = m_isThorough || m_unmatched.gates().size() < gatesOfASmallGraph;
        std::ignore = tryFrom(0, 1, 2) || (isCheap && tryFrom(1, guardsTriedAlone, 2)) || tryFrom(0, 1, mostCases) ||
                      tryFrom(1, 2, mostCases);
        return best;
    }

    Trial tryTree(NodeId seed, Side side, std::size_t cases, bool isFirst) {
        Trial trial{side, cases, regionOf(std::array{Edge(seed)})};
        trial.before = depthWithin(trial.region, m_open, side);
        if (!isWorth(trial.before, 2) ||
            !(isFirst || m_isThorough || (cases == 2 && m_unmatched.gates().size() < gatesOfASmallGraph) ||
              isArithmetic(trial)) ||
            !splitOn(seed, {}, trial) || trial.matched < leastMatched * trial.before) {
            trial.cases.clear();
        }
        return trial;
    }

    // Parities are what SAT would founder on.
    bool isArithmetic(const Trial& trial) const {
        constexpr double leastShare = 0.1;
        double parities = 0;
        for (const NodeId gate : m_unmatched.gates()) {
            const auto choice = trial.region[gate] && m_unmatched.belongsOnlyTo(gate, trial.side)
                                    ? m_aig.asMultiplexer(gate)
                                    : std::nullopt;
            parities += choice && choice->high == ~choice->low ? m_open.depths[gate] : 0;
        }
        return parities >= leastShare * trial.before;
    }

    // Enough guards explain any small circuit, and say nothing about it.
    bool isWorth(double depth, std::size_t cases) const {
        return depth >= 2.0 * cases * cases + std::min(m_unmatched.gates().size() / 8.0, depthWorthGuards);
    }

    bool splitOn(NodeId guard, std::vector<Edge> given, Trial& trial) {
        // An active unit comes first, since that case is the one that fails.
        given.emplace_back(guard);
        const auto firstHigh = static_cast<std::ptrdiff_t>(trial.cases.size());
        if (!explain(given, trial)) {
            return false;
        }
        const auto firstLow = static_cast<std::ptrdiff_t>(trial.cases.size());
        given.back() = ~given.back();
        if (!explain(given, trial)) {
            return false;
        }
        std::rotate(trial.cases.begin() + firstHigh, trial.cases.begin() + firstLow, trial.cases.end());
        return true;
    }

    bool explain(const std::vector<Edge>& given, Trial& trial) {
        const std::size_t cases = std::max(trial.cases.size(), given.size()) + 1;
        if (cases > trial.mostCases || given.size() > mostGuardsOfACase || !isWorth(trial.before, cases) ||
            m_budget.exhausted()) {
            return false;
        }
        std::vector<Edge> forced = withImplied(m_aig, given);
        const Estimate estimate = m_unmatched.estimate(forced, m_settled);
        const double left = depthWithin(trial.region, estimate, trial.side);
        if (left <= leftWhenExplained * trial.before) {
            for (const NodeId gate : m_unmatched.gates()) {
                if (trial.region[gate] && m_unmatched.belongsOnlyTo(gate, trial.side) &&
                    estimate.isConstant[gate] == 0) {
                    trial.matched += 1.0 * m_open.depths[gate] - estimate.depths[gate];
                }
            }
            trial.after += left;
            trial.cases.push_back({given, std::move(forced)});
            return true;
        }
        const std::vector<NodeId> next =
            trial.mostCases > 2 ? candidatesOf(trial.side, estimate, &trial.region) : std::vector<NodeId>();
        return !next.empty() && splitOn(next[0], given, trial);
    }

    // Each unmatched node sends its depth down to its fan-ins, half each way, until it meets a matched node. A signal
    // that gates or selects all the operands of a unit collects a large share of it, and an operand bit a small one.
    // So may a node at the foot of a carry chain, but that has few readers, or lies behind a signal that has many.
    std::vector<NodeId> candidatesOf(Side side, const Estimate& estimate, const std::vector<bool>* region) const {
        constexpr std::uint8_t mostReadersCounted = 16;
        std::vector<float> flow(m_aig.endNode(), 0);
        std::vector<std::uint8_t> readers(m_aig.endNode(), 0);
        std::vector<NodeId> reached;
        for (auto gate = m_unmatched.gates().rbegin(); gate != m_unmatched.gates().rend(); ++gate) {
            if (estimate.depths[*gate] == 0 || !m_unmatched.belongsOnlyTo(*gate, side)) {
                continue;
            }
            const float sent =
                flow[*gate] + (region == nullptr || (*region)[*gate] ? static_cast<float>(estimate.depths[*gate]) : 0);
            const std::array fanins{m_aig.first(*gate).variable(), m_aig.second(*gate).variable()};
            const bool isWire = estimate.isConstant[fanins[0]] != 0 || estimate.isConstant[fanins[1]] != 0;
            for (const NodeId fanin : fanins) {
                if (sent > 0 && estimate.isConstant[fanin] == 0) {
                    if (flow[fanin] == 0 && estimate.depths[fanin] <= deepestDecodedGuard) {
                        reached.push_back(fanin);
                    }
                    flow[fanin] += isWire ? sent : sent / 2;
                    readers[fanin] += readers[fanin] < mostReadersCounted ? 1 : 0;
                }
            }
        }
        std::vector<bool> isOperand(m_aig.endNode(), false);
        const auto isBroad = [&](Edge edge) {
            return isOperand[edge.variable()] || 2 * readers[edge.variable()] >= mostReadersCounted;
        };
        std::ranges::sort(reached);
        for (const NodeId node : reached) {
            isOperand[node] = estimate.depths[node] > 0 && (isBroad(m_aig.first(node)) || isBroad(m_aig.second(node)));
            flow[node] *= isOperand[node] ? 1 : static_cast<float>(readers[node]);
        }
        const auto end = reached.begin() + std::min<std::ptrdiff_t>(std::ssize(reached), guardsTriedAlone);
        std::ranges::partial_sort(reached, end, {}, [&](NodeId node) { return std::pair(-flow[node], node); });
        return {reached.begin(), end};
    }

    // What the guards reach before the circuits meet again, and so many levels more. Another unit may start right
    // there.
    std::vector<bool> regionOf(std::span<const Edge> guards, std::uint8_t levelsBeyond = 0) const {
        // The guards pass through a few matched levels, of decoding, before they come to what is unmatched.
        constexpr std::uint8_t levelsOfDecoding = 4;
        std::vector<bool> region(m_aig.endNode(), false);
        std::vector<std::uint8_t> toUnit(m_aig.endNode(), 0);
        std::vector<std::uint8_t> fromUnit(m_aig.endNode(), 0);
        for (const Edge guard : guards) {
            toUnit[guard.variable()] = levelsOfDecoding;
        }
        const std::uint8_t inUnit = levelsBeyond + 1;
        for (const NodeId gate : m_unmatched.gates()) {
            const NodeId a = m_aig.first(gate).variable();
            const NodeId b = m_aig.second(gate).variable();
            const std::uint8_t to = std::max(toUnit[a], toUnit[b]);
            const std::uint8_t from = std::max(fromUnit[a], fromUnit[b]);
            if (m_allDepths[gate] > 0 && (to > 0 || from == inUnit)) {
                fromUnit[gate] = inUnit;
            } else {
                fromUnit[gate] = std::max(from, std::uint8_t{1}) - 1;
                toUnit[gate] = std::max<int>(toUnit[gate], m_unmatched.isShared(gate) ? to : to - 1);
            }
            region[gate] = (fromUnit[gate] > 0 || to > 0) && !m_unmatched.isShared(gate);
        }
        return region;
    }

    double depthWithin(const std::vector<bool>& region, const Estimate& estimate, Side side) const {
        double sum = 0;
        for (const NodeId gate : m_unmatched.gates()) {
            sum += region[gate] && m_unmatched.belongsOnlyTo(gate, side) ? estimate.depths[gate] : 0;
        }
        return sum;
    }

    // What a case matches on the other side is settled too, or the search would go on about that. What stays deep in
    // some case is another unit, which needs more guards.
    GuardedRegion settle(const Trial& trial) {
        std::vector<Edge> forced;
        std::vector<bool> isDeep(m_aig.endNode(), false);
        std::vector<bool> isMatched(m_aig.endNode(), false);
        for (const ForcedCase& each : trial.cases) {
            forced.insert(forced.end(), each.forced.begin(), each.forced.end());
            const Estimate estimate = m_unmatched.estimate(each.forced, m_settled);
            for (const NodeId gate : m_unmatched.gates()) {
                isDeep[gate] = isDeep[gate] || estimate.depths[gate] > deepestDecodedGuard;
                isMatched[gate] = isMatched[gate] || estimate.depths[gate] == 0;
            }
        }
        for (const NodeId gate : m_unmatched.gates()) {
            const bool isExplained = trial.region[gate] && m_unmatched.belongsOnlyTo(gate, trial.side);
            m_settled[gate] = m_settled[gate] || (isExplained ? !isDeep[gate] : isMatched[gate]);
        }
        return {trial.cases, regionOf(forced, levelsSplitBeyond)};
    }

    // Another unit may hide behind one that no guards explain. False if there is none that is worth them.
    bool giveUp(const std::array<std::vector<NodeId>, 2>& seeds) {
        bool isAny = false;
        for (const Side side : {Side::Left, Side::Right}) {
            const std::vector<NodeId>& own = seeds[side == Side::Left ? 0 : 1];
            const std::vector<bool> region = own.empty() ? m_settled : regionOf(std::array{Edge(own[0])});
            isAny = isAny || isWorth(depthWithin(region, m_open, side), 2);
            for (const NodeId gate : m_unmatched.gates()) {
                m_settled[gate] = m_settled[gate] || (region[gate] && m_unmatched.belongsOnlyTo(gate, side));
            }
        }
        return isAny;
    }

    const Aig& m_aig;
    bool m_isThorough;
    Budget& m_budget;
    UnmatchedNodes m_unmatched;
    std::vector<bool> m_settled; // by the regions already found or given up
    Estimate m_open;             // of what is not settled
    std::vector<std::uint32_t> m_allDepths;
};

} // namespace

std::vector<GuardedRegion> findGuardedRegions(const CircuitPair& pair, const Miter& miter, GuardEffort effort,
                                              Budget& budget) {
    return GuardSearch(pair, miter, effort, budget).run();
}

} // namespace cutscope
