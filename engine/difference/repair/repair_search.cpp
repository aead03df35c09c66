#include "engine/difference/repair/repair_search.h"

#include "engine/circuit/lowering.h"
#include "engine/difference/agreement.h"
#include "engine/difference/samples.h"

namespace cutscope {

namespace {
constexpr std::size_t inputsForSifting = 10;
constexpr std::size_t mostCandidatesTried = 200;
constexpr std::size_t mostGatesForPartialChanges = 120;
constexpr std::size_t mostGatesForACopy = 6;
constexpr int mostProposalsAtAGate = 10;
constexpr std::array simpleChanges{ChangeKind::Type, ChangeKind::Wire, ChangeKind::Inverter};

// A gate with no equal whose fan-ins all have one is where the circuits part, and so the likeliest.
void putPartingFirst(const TrialPair& trial, std::vector<SignalId>& gates) {
    const std::vector<bool> matched = trial.matched();
    std::stable_partition(gates.begin(), gates.end(),
                          [&](SignalId gate) { return isWhereTheyPart(trial.pair().netlist, matched, gate); });
}
} // namespace

RepairSearch::Stage::Stage(const RepairSearch& search, std::optional<Patch> patch)
    : patched(patch ? std::make_optional<PatchedPair>(search.m_pair, std::move(*patch)) : std::nullopt),
      trial(patched ? patched->pair() : search.m_pair, search.m_inputs), finder(trial, search.m_rules) {}

RepairSearch::RepairSearch(const CircuitPair& pair, const CheckResult& result, std::span<const Input> counterexamples,
                           ChangeRules rules, Budget& budget, Budget& proofs)
    : m_pair(pair), m_result(result), m_rules(rules), m_budget(budget), m_proofs(proofs), m_inputs(counterexamples),
      m_first(*this, std::nullopt) {}

// Each call is charged for its linear passes too, so that steps also bound the work on a large pair.
Verdict RepairSearch::prove(const Patch& patch, std::optional<std::uint64_t> mostSteps) {
    constexpr SignalId signalsInAStep = 16;
    if (!m_proofs.spend(1 + m_pair.netlist.endId() / signalsInAStep) || m_proofs.exhausted()) {
        return Verdict::Undecided;
    }
    Budget share = m_proofs.share(mostSteps.value_or(0));
    const CheckResult result = checkPatch(m_pair, m_result, patch, mostSteps ? share : m_proofs);
    if (result.verdict == Verdict::Different) {
        m_inputs.add(result.counterexample);
        m_first.trial.refresh();
    }
    return result.verdict;
}

std::vector<SignalId> RepairSearch::suspectedGates(Stage& stage, Side side, const Input& counterexample) const {
    const CircuitPair& pair = stage.trial.pair();
    std::vector<SignalId> gates = gatesBelowDifference(pair, counterexample);
    std::erase_if(gates, [&](SignalId gate) { return pair.side(gate) != side || !stage.finder.mayChange(gate); });
    // Each 64 gates take one simulation of the pair, so of a huge one only the likeliest are tried.
    constexpr std::size_t gatesTimesSignals = 600'000'000;
    if (const std::size_t most = 64 + gatesTimesSignals / pair.netlist.endId(); gates.size() > most) {
        putPartingFirst(stage.trial, gates);
        gates.resize(most);
        std::ranges::sort(gates);
    }
    return gatesThatRepair(pair, gates, counterexample, m_budget);
}

std::vector<SignalId> RepairSearch::candidates(Stage& stage, Side side) {
    stage.trial.refresh();
    const std::vector<Input> inputs = stage.trial.counterexamples(inputsForSifting);
    std::vector<SignalId> gates;
    for (const Input& input : inputs) {
        gates = &input == inputs.data() ? suspectedGates(stage, side, input)
                                        : gatesThatRepair(stage.trial.pair(), gates, input, m_budget);
    }
    return gates;
}

std::optional<Patch> RepairSearch::changeAt(Stage& stage, SignalId gate, ChangeKind kind,
                                            std::optional<std::uint64_t> mostSteps) {
    for (int proposal = 0; proposal < mostProposalsAtAGate && !m_budget.exhausted(); ++proposal) {
        stage.trial.refresh();
        const std::optional<Need> need = stage.trial.needOf(gate);
        const std::optional<Patch> change = need ? stage.finder.propose(gate, *need, kind) : std::nullopt;
        if (!change) {
            return std::nullopt;
        }
        Patch whole = stage.followedBy(*change);
        if (const Verdict verdict = prove(whole, mostSteps); verdict != Verdict::Different) {
            return verdict == Verdict::Equivalent ? std::optional(std::move(whole)) : std::nullopt;
        }
    }
    return std::nullopt;
}

std::optional<Patch> RepairSearch::oneChange(Stage& stage, Side side, std::span<const ChangeKind> kinds) {
    std::vector<SignalId> gates = candidates(stage, side);
    if (!gates.empty()) {
        putPartingFirst(stage.trial, gates);
    }
    gates.resize(std::min(gates.size(), mostCandidatesTried));
    std::erase_if(gates, [&](SignalId gate) { return m_budget.exhausted() || !stage.trial.needOf(gate); });
    for (const ChangeKind kind : kinds) {
        for (const SignalId gate : gates) {
            if (std::optional<Patch> patch = changeAt(stage, gate, kind)) {
                return patch;
            }
        }
    }
    return std::nullopt;
}

std::optional<Patch> RepairSearch::changeOfWord(std::span<const SignalId> word) {
    const Netlist& netlist = m_pair.netlist;
    const GateOp old = netlist.op(word.front());
    const auto isAlike = [&](SignalId gate) { return netlist.op(gate) == old && m_first.finder.mayChange(gate); };
    if (old < GateOp::Buf || old > GateOp::Xnor || !std::ranges::all_of(word, isAlike)) {
        return std::nullopt;
    }
    for (const GateOp op : plainTypes) {
        if (op == old || (op <= GateOp::Not) != (old <= GateOp::Not) || m_budget.exhausted()) {
            continue;
        }
        Patch patch;
        std::ranges::for_each(word, [&](SignalId gate) {
            patch.changed[gate] = {op, looseGate(netlist, gate).fanins};
        });
        if (!TrialPair(PatchedPair(m_pair, patch).pair(), m_inputs).failing().any() &&
            prove(patch) == Verdict::Equivalent) {
            return patch;
        }
    }
    return std::nullopt;
}

std::vector<std::pair<int, Patch>> RepairSearch::partialChanges(Stage& stage, Side side) {
    stage.trial.refresh();
    // Each input and each gate takes passes over the whole pair, so a large one gets fewer.
    constexpr std::size_t signalsInAShare = 20'000;
    const std::size_t shares = std::min<std::size_t>(1 + stage.trial.pair().netlist.endId() / signalsInAShare, 5);
    std::map<SignalId, int> repairs;
    for (const Input& input : stage.trial.counterexamples(2 * inputsForSifting / shares)) {
        if (!m_budget.exhausted()) {
            std::ranges::for_each(suspectedGates(stage, side, input), [&](SignalId gate) { ++repairs[gate]; });
        }
    }
    std::vector<SignalId> gates;
    std::ranges::transform(repairs, std::back_inserter(gates), [](const auto& entry) { return entry.first; });
    std::ranges::stable_sort(gates, std::greater(), [&](SignalId gate) { return repairs[gate]; });
    putPartingFirst(stage.trial, gates);
    gates.resize(std::min(gates.size(), mostGatesForPartialChanges / shares));
    std::vector<std::pair<int, Patch>> changes;
    for (auto gate = gates.begin(); gate != gates.end() && !m_budget.exhausted(); ++gate) {
        for (auto& [gain, changed] : stage.finder.improvements(*gate, stage.trial.flip(std::span(gate, 1)))) {
            changes.emplace_back(gain, stage.followedBy({{{*gate, std::move(changed)}}, {}}));
        }
    }
    std::ranges::stable_sort(changes, std::greater(), [](const auto& entry) { return entry.first; });
    return changes;
}

// The trial inputs may show nothing more to repair, and then only a proof tells.
std::optional<Patch> RepairSearch::completed(Stage& stage, Side side) {
    if (!stage.trial.failing().any() && prove(stage.followedBy({})) == Verdict::Equivalent) {
        return stage.followedBy({});
    }
    return oneChange(stage, side, simpleChanges);
}

std::optional<Patch> RepairSearch::severalChanges(Side side, std::size_t firstChanges, std::size_t most) {
    std::vector<std::pair<int, Patch>> changes = partialChanges(m_first, side);
    for (std::size_t index = 0; index < std::min(changes.size(), firstChanges) && !m_budget.exhausted(); ++index) {
        Stage stage(*this, changes[index].second);
        if (std::optional<Patch> patch = completed(stage, side)) {
            return patch;
        }
    }
    for (std::size_t count = 1; count < most && most > 2 && !changes.empty() && !m_budget.exhausted(); ++count) {
        Stage stage(*this, changes.front().second);
        if (std::optional<Patch> patch = count > 1 ? completed(stage, side) : std::nullopt) {
            return patch;
        }
        changes = partialChanges(stage, side);
    }
    return std::nullopt;
}

// The left circuit has the same ids at every stage.
std::optional<Patch> RepairSearch::copyAt(const Stage& stage, SignalId gate, const Need& need,
                                          std::span<const Literal> partners, Literal likeliest) {
    const CircuitPair& pair = stage.trial.pair();
    Literal source = !likeliest.isConstant() && need.isMetBy(stage.trial.value(likeliest)) ? likeliest : Literal(1);
    while (source.variable() < pair.firstRight && !need.isMetBy(stage.trial.value(source))) {
        source = Literal::fromCode(source.code() + 1);
    }
    const std::vector<bool> follows = fanoutOf(pair.netlist, std::span(&gate, 1));
    std::vector<Literal> known(pair.netlist.endId());
    for (SignalId left = 1; left < pair.firstRight; ++left) {
        // A register's net will do for what it holds, since the copy of its asynchronous pins comes after it.
        if (const SignalId partner = partners[left].variable();
            !follows[partner] && (stage.finder.mayRead(partner) || pair.netlist.op(partner) == GateOp::Input)) {
            known[left] = partners[left];
        }
    }
    Patch patch;
    const std::optional<Literal> copy =
        source.variable() < pair.firstRight ? copyLogic(pair.netlist, source.variable(), known, patch) : std::nullopt;
    if (!copy) {
        return std::nullopt;
    }
    patch.changed[gate] = {copy->negated() != source.negated() ? GateOp::Not : GateOp::Buf,
                           {Literal(copy->variable())}};
    if (patch.changed[gate].op == GateOp::Buf && !patch.added.empty()) {
        patch.changed[gate] = patch.added.back();
        patch.added.pop_back();
    }
    return patch;
}

// Of the gates at which one of the left signals would mend the output that comes first, and spoil no other that is
// right, it takes the one whose copy is smallest. If it is cautious, it takes the last gate and the left output itself.
std::optional<Patch> RepairSearch::copyForFirstOutput(Stage& stage, std::vector<Literal> partners, bool isCautious) {
    const CircuitPair& pair = stage.trial.pair();
    const auto fails = [&](const PortPair& both) { return stage.trial.row(both.left) != stage.trial.row(both.right); };
    const PortPair first =
        std::ranges::min(pair.outputs, {}, [&](const PortPair& both) { return std::pair(!fails(both), both.right); });
    std::vector<PortPair> compared = pair.mirrors;
    std::ranges::remove_copy_if(pair.outputs, std::back_inserter(compared), fails);
    compared.push_back(first);
    stage.trial.compareOnly(std::move(compared));

    std::vector<SignalId> changed;
    for (const auto& [gate, function] : stage.patched->patch().changed) {
        changed.push_back(gate);
    }
    const std::vector<bool> wasChanged = fanoutOf(m_pair.netlist, changed);
    for (Literal& partner : partners) {
        partner = wasChanged[partner.variable()] ? Literal()
                                                 : Literal(stage.patched->newId(partner.variable()), partner.negated());
    }
    std::size_t tried = 0;
    std::vector<SignalId> gates{first.right};
    std::optional<Patch> best;
    for (std::size_t next = 0;
         next < gates.size() && tried < (isCautious ? 1 : mostGatesForACopy) && !m_budget.exhausted(); ++next) {
        const SignalId gate = gates[next];
        const std::optional<Need> need = stage.trial.needOf(gate);
        for (const Literal fanin : need ? pair.netlist.fanins(gate) : std::span<const Literal>()) {
            gates.insert(gates.end(), std::ranges::count(gates, fanin.variable()) == 0 ? 1 : 0, fanin.variable());
        }
        if (need && stage.finder.mayChange(gate)) {
            ++tried;
            std::optional<Patch> patch =
                copyAt(stage, gate, *need, partners, isCautious ? Literal(first.left) : Literal());
            best = patch && (!best || patch->added.size() < best->added.size()) ? std::move(patch) : std::move(best);
        }
    }
    return best ? std::optional(stage.followedBy(*best)) : std::nullopt;
}

// A copy that simulation has chosen wrongly is not mended by another, so a refutation starts the patch anew.
std::optional<Patch> RepairSearch::copiedLogic() {
    constexpr int boldAttempts = 3;
    constexpr int mostAttempts = 20;
    const std::vector<Literal> partners = provedPartners(m_pair, m_result);
    for (int attempt = 0; attempt < mostAttempts; ++attempt) {
        std::optional<Patch> patch = Patch();
        for (std::size_t step = 0; patch && step <= m_pair.outputs.size() && !m_budget.exhausted(); ++step) {
            Stage stage(*this, patch);
            if (!stage.trial.failing().any()) {
                break;
            }
            patch = copyForFirstOutput(stage, partners, attempt >= boldAttempts);
        }
        if (const Verdict verdict = patch && !m_budget.exhausted() ? prove(*patch) : Verdict::Undecided;
            verdict != Verdict::Different) {
            return verdict == Verdict::Equivalent ? patch : std::nullopt;
        }
    }
    return std::nullopt;
}

} // namespace cutscope
