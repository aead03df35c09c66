#include "engine/relaxation/sums/cut_sum.h"

#include <numeric>
#include <set>

namespace cutscope {

// Each step is an identity, so the sum of the two words less any set of steps is 0. That of a cut lacks the steps of
// all later cuts. A step belongs to a cut that has all its signals, and steps that share anything else belong to one
// cut.
namespace {

// By step: the first of those that it shares something with that is no signal.
std::vector<std::size_t> groupsOf(const SumTrail& trail, SignalId endOfSignals) {
    std::vector<std::size_t> groups(trail.steps.size());
    std::iota(groups.begin(), groups.end(), 0);
    const auto firstOf = [&](std::size_t step) {
        while (groups[step] != step) {
            step = groups[step] = groups[groups[step]];
        }
        return step;
    };
    std::vector<std::size_t> users(trail.endId, groups.size());
    for (std::size_t step = 0; step < groups.size(); ++step) {
        for (const auto& [id, weight] : trail.steps[step].identity) {
            if (id >= endOfSignals) {
                users[id] = std::min(users[id], step);
                const auto [first, later] = std::minmax({firstOf(users[id]), firstOf(step)});
                groups[later] = first;
            }
        }
    }
    std::ranges::transform(groups, groups.begin(), firstOf);
    return groups;
}

// By group. An adder also waits for those that give its inputs, or they would count against the sum meanwhile.
std::vector<CutIndex> cutsOfGroups(const SumTrail& trail, const std::vector<std::size_t>& groups, const Cuts& cuts) {
    std::vector<CutIndex> times(groups.size());
    std::vector<CutIndex> given(trail.endId);
    std::ranges::transform(cuts.spans, given.begin(), &CutSpan::first);
    for (bool hasMoved = true; std::exchange(hasMoved, false);) {
        for (std::size_t step = groups.size(); step-- > 0;) {
            CutIndex& time = times[groups[step]];
            for (const auto& [id, weight] : trail.steps[step].identity) {
                hasMoved = hasMoved || given[id] > time;
                time = std::max(time, given[id]);
            }
            for (const SignalId head : trail.steps[step].heads) {
                hasMoved = hasMoved || given[head] < time;
                given[head] = std::max(given[head], time);
            }
        }
    }
    return times;
}

} // namespace

std::vector<CutSum::Part> CutSum::partsOn(CutIndex cut) const {
    std::vector<Part> found;
    std::ranges::copy_if(parts, std::back_inserter(found), [cut](const Part& part) { return part.cuts.contains(cut); });
    std::ranges::sort(found, {}, &Part::signal);
    return found;
}

CutSum placeSum(const SumTrail& trail, Cuts& cuts) {
    const auto endOfSignals = static_cast<SignalId>(cuts.spans.size());
    const std::vector<std::size_t> groups = groupsOf(trail, endOfSignals);
    const std::vector<CutIndex> times = cutsOfGroups(trail, groups, cuts);
    std::map<std::pair<CutIndex, std::size_t>, std::vector<std::size_t>, std::greater<>> byTime;
    for (std::size_t step = 0; step < groups.size(); ++step) {
        byTime[{times[groups[step]], groups[step]}].push_back(step);
    }

    CutSum sum{trail.bits, true, {cuts.count, byTime.empty() ? 0 : byTime.begin()->first.first}};
    std::vector<CutSum::Part> open(endOfSignals); // each lies on the cuts from here up to its last
    const auto change = [&](SignalId signal, const mpz_class& by, CutIndex below) {
        CutSum::Part& part = open[signal];
        if (part.weight != 0 && part.cuts.last > below) {
            sum.parts.push_back({signal, part.weight, {below + 1, part.cuts.last}});
            cuts.spans[signal].last =
                signal != 0 ? std::max(cuts.spans[signal].last, part.cuts.last) : cuts.spans[signal].last;
            sum.cuts.first = std::min(sum.cuts.first, below + 1);
        }
        part = {signal, nearestToZero(part.weight + by, trail.bits), {0, below}};
    };
    std::ranges::for_each(trail.top, [&](const auto& term) { change(term.first, term.second, sum.cuts.last); });
    for (const auto& [when, steps] : byTime) {
        std::map<SignalId, mpz_class> changes;
        std::set<SignalId> heads;
        for (const std::size_t step : steps) {
            std::ranges::for_each(trail.steps[step].identity,
                                  [&](const auto& term) { changes[term.first] -= term.second; });
            heads.insert(trail.steps[step].heads.begin(), trail.steps[step].heads.end());
        }
        CutSum::Trade trade{when.first, {}, {}};
        for (const auto& [id, by] : changes) {
            if (id < endOfSignals && nearestToZero(by, trail.bits) != 0) {
                change(id, by, when.first - 1);
                std::vector<SignalId>& list = heads.contains(id) ? trade.given : trade.taken;
                list.insert(list.end(), id != 0 ? 1 : 0, id);
            }
        }
        sum.trades.insert(sum.trades.end(), trade.taken.empty() ? 0 : 1, trade);
    }
    return sum;
}

} // namespace cutscope
