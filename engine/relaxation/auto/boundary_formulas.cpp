#include "engine/relaxation/auto/boundary_formulas.h"

#include <set>

// The termination check is Proposition 4 of Equivalence Checking By Logic Relaxation. If the formula defines every
// signal of one side on a cut by the other side's, then the input that gives those their values gives the whole cut
// assignment, on both sides. So the formula allows nothing that only unequal inputs give.

namespace cutscope {

namespace {

// By cut: whether each signal of the side is defined there, or is an input that the other side does not have.
std::vector<bool> fullyDefined(const CircuitPair& pair, const Cuts& cuts, Side side,
                               const std::vector<CutSpan>& definedOn) {
    CutTally undefined(cuts.count);
    for (SignalId signal = pair.beginId(side); signal < pair.endId(side); ++signal) {
        undefined.add(cuts.spans[signal], 1);
        undefined.add(definedOn[signal], -1);
    }
    for (const PortPair& input : pair.inputs) {
        if (input.on(opposite(side)) == 0) {
            undefined.add(cuts.spans[input.on(side)], -1);
            undefined.add(definedOn[input.on(side)], 1);
        }
    }
    std::vector<bool> defined;
    for (const std::int64_t count : undefined.totals()) {
        defined.push_back(count == 0);
    }
    return defined;
}

std::vector<bool> terminatedCuts(const CircuitPair& pair, const Cuts& cuts, const Definitions& definitions) {
    std::vector<CutSpan> definedOn(cuts.spans.size());
    for (const Relation& relation : definitions.relations) {
        definedOn[relation.defined] = relation.cuts;
        // An equality defines in both directions.
        const SignalId other = relation.operands[0].variable();
        if (relation.isEquality() && other != 0 && pair.side(other) != definitions.side &&
            relation.cuts.last - relation.cuts.first > definedOn[other].last - definedOn[other].first) {
            definedOn[other] = relation.cuts;
        }
    }
    std::vector<bool> terminated = fullyDefined(pair, cuts, Side::Left, definedOn);
    const std::vector<bool> right = fullyDefined(pair, cuts, Side::Right, definedOn);
    std::transform(right.begin(), right.end(), terminated.begin(), terminated.begin(), std::logical_or());
    return terminated;
}

// The last cut states each proved pair of outputs, also where one signal drives several.
void addOutputEqualities(const CircuitPair& pair, Side side, CheckResult& result) {
    const CutIndex lastCut = result.cuts->count - 1;
    const auto defined = std::ssize(result.relations);
    std::set<std::pair<SignalId, Literal>> stated;
    for (const Relation& relation : result.relations) {
        if (relation.isEquality() && relation.cuts.last == lastCut) {
            stated.emplace(relation.defined, relation.operands[0]);
        }
    }
    for (std::size_t index = 0; index < pair.outputs.size(); ++index) {
        const SignalId signal = pair.outputs[index].on(side);
        const Literal other(pair.outputs[index].on(opposite(side)));
        if (result.outputs[index] == Verdict::Equivalent && stated.emplace(signal, other).second) {
            result.relations.push_back(Relation::equality(signal, other));
            result.relations.back().cuts = {lastCut, lastCut};
            const auto same = std::ranges::lower_bound(result.relations.begin(), result.relations.begin() + defined,
                                                       signal, {}, &Relation::defined);
            result.relations.back().evidence = same->defined == signal ? same->evidence : Evidence::Sat;
        }
    }
}

} // namespace

void buildBoundaryFormulas(const CircuitPair& pair, Definitions definitions, CutIndex lastEnded, CutStatus otherwise,
                           CheckResult& result) {
    const Cuts& cuts = *result.cuts;
    for (Relation& relation : definitions.relations) {
        relation.placeOn(cuts);
        relation.cuts.last = std::min(relation.cuts.last, lastEnded);
    }
    std::erase_if(definitions.relations, [](const Relation& relation) { return relation.cuts.empty(); });
    const std::vector<bool> terminated = terminatedCuts(pair, cuts, definitions);
    result.relations = std::move(definitions.relations);
    if (lastEnded == cuts.count - 1) {
        addOutputEqualities(pair, definitions.side, result);
    }
    result.summaries.assign(cuts.count, {});
    for (CutIndex cut = 0; cut <= lastEnded; ++cut) {
        result.summaries[cut].status = terminated[cut] ? CutStatus::Exact : otherwise;
    }
    result.countClauses();
}

} // namespace cutscope
