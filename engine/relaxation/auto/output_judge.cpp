#include "engine/relaxation/auto/output_judge.h"

#include <bit>
#include <cassert>

namespace cutscope {

void OutputJudge::replayWord(const PatternBlock& patterns, std::size_t word) {
    const std::vector<Word> values = simulatePair(m_pair, [&](std::size_t index) { return patterns[index][word]; });
    for (std::size_t index = 0; index < m_verdicts.size(); ++index) {
        const Word difference = values[m_pair.outputs[index].left] ^ values[m_pair.outputs[index].right];
        if (difference == 0) {
            continue;
        }
        assert(m_verdicts[index] != Verdict::Equivalent);
        m_verdicts[index] = Verdict::Different;
        if (!m_counterexample) {
            std::vector<bool>& input = m_counterexample.emplace();
            for (const Block& block : patterns) {
                input.push_back((block[word] >> std::countr_zero(difference) & 1) != 0);
            }
        }
    }
}

void OutputJudge::update(const Miter& miter, const PatternPool& patterns) {
    for (std::size_t index = 0; index < m_verdicts.size(); ++index) {
        if (miter.joins(m_pair.outputs[index])) {
            m_verdicts[index] = Verdict::Equivalent;
        }
    }
    std::vector<Block> values;
    for (; m_blocksSeen < patterns.blocks().size() && hasOpenOutputs(); ++m_blocksSeen) {
        const PatternBlock& block = patterns.blocks()[m_blocksSeen];
        simulate(miter.aig, block, values);
        for (std::size_t word = 0; word < blockWords; ++word) {
            const auto valueOf = [&](Edge edge) { return values[edge.variable()][word] ^ maskOf(edge.negated()); };
            for (std::size_t index = 0; index < m_verdicts.size(); ++index) {
                const PortPair& output = m_pair.outputs[index];
                if (m_verdicts[index] == Verdict::Undecided &&
                    valueOf(miter.edges[output.left]) != valueOf(miter.edges[output.right])) {
                    replayWord(block, word);
                }
            }
        }
    }
}

void OutputJudge::solveOpenOutputs(Miter& miter, PatternPool& patterns, Budget& budget, Prover& prover,
                                   int conflictLimit) {
    const bool knownDifferent = m_counterexample.has_value();
    // Outputs mostly share their hard part, so after a few that the limit ends, the rest would go the same way.
    int triesLeft = 3;
    for (std::size_t index = 0; index < m_verdicts.size() && triesLeft > 0 && !budget.exhausted(); ++index) {
        if (m_verdicts[index] != Verdict::Undecided) {
            continue;
        }
        Edge& left = miter.edges[m_pair.outputs[index].left];
        Edge& right = miter.edges[m_pair.outputs[index].right];
        const Comparison comparison = prover.compare(left, right, budget, conflictLimit);
        miter.effort[left.variable()] += comparison.steps;
        miter.effort[right.variable()] += comparison.steps;
        triesLeft -= comparison.difference == SatVerdict::Unknown ? 1 : 0;
        if (comparison.difference == SatVerdict::Unsatisfiable) {
            left = right = std::min(left, right);
            miter.note(left, prover.evidence());
            m_verdicts[index] = Verdict::Equivalent;
        } else if (comparison.difference == SatVerdict::Satisfiable) {
            patterns.add(comparison.input);
            patterns.closeWord();
            update(miter, patterns);
            // The first difference answers the question, and the caller decides what the other outputs are worth.
            if (!knownDifferent) {
                return;
            }
        }
    }
}

Verdict OutputJudge::verdict() const {
    if (m_counterexample) {
        return Verdict::Different;
    }
    return hasOpenOutputs() ? Verdict::Undecided : Verdict::Equivalent;
}

bool OutputJudge::hasOpenOutputs() const {
    return std::ranges::find(m_verdicts, Verdict::Undecided) != m_verdicts.end();
}

std::vector<PortPair> OutputJudge::openOutputs() const {
    std::vector<PortPair> open;
    for (std::size_t index = 0; index < m_verdicts.size(); ++index) {
        if (m_verdicts[index] == Verdict::Undecided) {
            open.push_back(m_pair.outputs[index]);
        }
    }
    return open;
}

std::vector<bool> OutputJudge::unprovedCones(const Miter& miter) const {
    std::vector<bool> cones(miter.aig.endNode(), false);
    for (std::size_t index = 0; index < m_verdicts.size(); ++index) {
        if (m_verdicts[index] != Verdict::Equivalent) {
            cones[miter.edges[m_pair.outputs[index].left].variable()] = true;
            cones[miter.edges[m_pair.outputs[index].right].variable()] = true;
        }
    }
    markCones(miter.aig, cones);
    for (const CaseSplit& split : miter.splits) {
        for (const GuardCase& each : split) {
            for (NodeId node = 1; node < miter.aig.endNode(); ++node) {
                if (cones[node]) {
                    cones[each.cofactors[node].variable()] = true;
                }
            }
        }
    }
    return cones;
}

void OutputJudge::fill(CheckResult& result) const {
    result.verdict = verdict();
    result.outputs = m_verdicts;
    result.counterexample = m_counterexample.value_or(std::vector<bool>());
}

} // namespace cutscope
