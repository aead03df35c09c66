#include "engine/relaxation/blocks/block_check.h"

#include "engine/relaxation/bufferize.h"
#include "engine/support/text.h"

namespace cutscope {

namespace {

// A block starts once all that it reads has ended, so the outputs of a block share a cut.
Cuts blockCuts(const CircuitPair& pair, const Partition& partition) {
    std::vector<CutIndex> levels(pair.netlist.endId(), 0);
    std::vector<CutIndex> ends;
    for (const SpecificationBlock& block : partition.blocks) {
        CutIndex start = 0;
        for (const SignalId input : block.inputs) {
            start =
                std::max(start, partition.blockOf[input] == Partition::noBlock ? 0 : ends[partition.blockOf[input]]);
        }
        ends.push_back(start);
        for (const SignalId gate : block.gates) {
            levels[gate] = std::max(start + 1, earliestLevel(pair.netlist, gate, levels));
            ends.back() = std::max(ends.back(), levels[gate]);
        }
    }
    return bufferize(pair, levels);
}

bool holdsEqual(const Correlation& correlation, const PortPair& output) {
    const auto columnOf = [&](SignalId signal) {
        return std::ranges::find(correlation.columns, signal) - correlation.columns.begin();
    };
    const auto left = columnOf(output.left);
    const auto right = columnOf(output.right);
    return right < std::ssize(correlation.columns) && std::ranges::all_of(correlation.rows, [&](std::uint64_t row) {
               return ((row >> left ^ row >> right) & 1) == 0;
           });
}

} // namespace

CheckResult judgeByCorrelations(const CircuitPair& pair, const Partition& partition, const Correlations& correlations,
                                Budget& budget) {
    CheckResult result;
    result.cuts = std::make_shared<const Cuts>(blockCuts(pair, partition));
    const auto addRelation = [&](Relation relation, Evidence evidence) {
        relation.evidence = evidence;
        relation.placeOn(*result.cuts);
        result.relations.push_back(std::move(relation));
    };
    std::vector<SignalId> partners(pair.netlist.endId());
    for (const PortPair& input : pair.inputs) {
        partners[input.left] = input.right;
        if (input.left != 0 && input.right != 0) {
            addRelation(Relation::equality(input.left, Literal(input.right)), Evidence::EqualInputs);
        }
    }
    for (const Correlation& correlation : correlations.byBlock) {
        for (Clause& clause : budget.exhausted() ? Cnf() : correlation.clauses()) {
            addRelation(Relation::disjunction(std::move(clause)), Evidence::Elimination);
        }
    }
    const bool isWhole = correlations.byBlock.size() == partition.blocks.size();
    result.summaries.assign(result.cuts->count, {isWhole ? CutStatus::Sound : CutStatus::Open, 0});
    result.summaries[0].status = CutStatus::Exact;
    result.countClauses();
    result.obstacle = correlations.obstacle;
    result.limitHit = budget.limitHit();
    result.verdict = Verdict::Equivalent;
    for (const PortPair& output : pair.outputs) {
        const std::size_t block = partition.blockOf[output.left];
        const bool isEqual = partners[output.left] == output.right ||
                             (block < correlations.byBlock.size() && holdsEqual(correlations.byBlock[block], output));
        result.outputs.push_back(isEqual ? Verdict::Equivalent : Verdict::Undecided);
        result.verdict = isEqual ? result.verdict : Verdict::Undecided;
        if (!isEqual && isWhole && result.obstacle.empty()) {
            result.obstacle = "No correlation function makes the two sides of output " + inQuotes(output.name) +
                              " equal. The circuits differ, or these blocks are no common specification; the strategy "
                              "auto tells which.";
        }
    }
    return result;
}

} // namespace cutscope
