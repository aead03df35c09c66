#pragma once

#include "engine/difference/repair/changes.h"
#include "engine/difference/repair/patched_pair.h"

namespace cutscope {

// Finds changes that make a pair equivalent. Simulation proposes each one, the engine proves or refutes it, and a
// refutation joins the trial inputs, so that no wrong change is proposed twice. All that it is given must outlive it.
class RepairSearch {
public:
    RepairSearch(const CircuitPair& pair, const CheckResult& result, std::span<const Input> counterexamples,
                 ChangeRules rules, Budget& budget, Budget& proofs);

    TrialPair& trial() { return m_first.trial; }
    const ChangeFinder& finder() const { return m_first.finder; }
    // How many changes have been refuted.
    std::size_t refutations() const { return m_inputs.version(); }

    // The gates whose opposite value repairs the first few counterexamples, sorted.
    std::vector<SignalId> candidates(Side side) { return candidates(m_first, side); }
    Verdict prove(const Patch& patch, std::optional<std::uint64_t> mostSteps = std::nullopt);

    // Each of these gives a proved patch, or nothing.
    std::optional<Patch> changeAt(SignalId gate, ChangeKind kind, std::optional<std::uint64_t> mostSteps) {
        return changeAt(m_first, gate, kind, mostSteps);
    }
    std::optional<Patch> oneChange(Side side, std::span<const ChangeKind> kinds) {
        return oneChange(m_first, side, kinds);
    }
    // Another plain type for all these gates at once, as for a wrong operator on a word.
    std::optional<Patch> changeOfWord(std::span<const SignalId> word);
    // For several faults: each of so many first changes is tried with one more, and then the best with up to `most` in
    // all.
    std::optional<Patch> severalChanges(Side side, std::size_t firstChanges, std::size_t most);
    // The last resort: the right circuit gets copies of the left one's logic, back to the signals that are proved
    // equal.
    std::optional<Patch> copiedLogic();

    // Changes of type or wire that repair many counterexamples, the best first, each with how many. Not proved.
    std::vector<std::pair<int, Patch>> partialChanges(Side side) { return partialChanges(m_first, side); }

private:
    // The pair after the changes so far.
    struct Stage {
        Stage(const RepairSearch& search, std::optional<Patch> patch);
        Patch followedBy(const Patch& next) const { return patched ? patched->followedBy(next) : next; }

        std::optional<PatchedPair> patched;
        TrialPair trial;
        ChangeFinder finder;
    };

    std::vector<SignalId> suspectedGates(Stage& stage, Side side, const Input& counterexample) const;
    std::vector<SignalId> candidates(Stage& stage, Side side);
    std::optional<Patch> changeAt(Stage& stage, SignalId gate, ChangeKind kind,
                                  std::optional<std::uint64_t> mostSteps = std::nullopt);
    std::optional<Patch> oneChange(Stage& stage, Side side, std::span<const ChangeKind> kinds);
    std::vector<std::pair<int, Patch>> partialChanges(Stage& stage, Side side);
    std::optional<Patch> completed(Stage& stage, Side side);
    static std::optional<Patch> copyAt(const Stage& stage, SignalId gate, const Need& need,
                                       std::span<const Literal> partners, Literal likeliest);
    std::optional<Patch> copyForFirstOutput(Stage& stage, std::vector<Literal> partners, bool isCautious);

    const CircuitPair& m_pair;
    const CheckResult& m_result;
    ChangeRules m_rules;
    Budget& m_budget;
    Budget& m_proofs;
    TrialInputs m_inputs;
    Stage m_first;
};

} // namespace cutscope
