#include "engine/difference/suspects.h"

#include "engine/circuit/lowering.h"
#include "engine/circuit/register_gates.h"
#include "engine/difference/agreement.h"
#include "engine/difference/repair/repair_search.h"
#include "engine/difference/statement_suspects.h"
#include "engine/support/text.h"

#include <set>

namespace cutscope {

namespace {

constexpr std::size_t mostGatesExamined = 96;
constexpr std::size_t mostWordsExamined = 400;
constexpr std::size_t inputsForWords = 24;
constexpr std::size_t mostSuspectsProved = 6;
constexpr std::size_t firstChangesOfTwo = 10;
constexpr std::size_t mostPartialSuspects = 5;
constexpr std::uint64_t stepsForAChange = 8000;
constexpr std::size_t mostSignalsInFull = 100'000;
constexpr int mostRounds = 4;

// A suspect, with what speaks for it.
struct Lead {
    Suspect suspect;
    bool isWhereTheyPart = false;
    int reach = 0; // on how many good inputs it shows at an output; a fault that showed on more would spoil more
    bool restoresEqual = false; // with its change, it has an equal in the other circuit
};

class SuspectSearch {
public:
    SuspectSearch(const CircuitPair& pair, const CheckResult& result, std::span<const Input> counterexamples,
                  const std::optional<Divergence>& divergence, Budget& budget, Budget& proofs)
        : m_pair(withUnreadGates(pair)), m_statements(pair), m_budget(budget), m_proofs(proofs),
          m_search(m_pair, result, counterexamples, {.needsNames = true}, budget, proofs),
          m_isHinted(pair.netlist.endId()) {
        if (divergence && !divergence->sharedName.empty()) {
            for (const SignalId gate :
                 coneOf(pair.netlist, std::array{divergence->left, divergence->right.variable()})) {
                m_isHinted[gate] = true;
            }
        }
    }

    std::size_t refutations() const { return m_search.refutations(); }

    // A refuted change brings a new counterexample, which may rule out other suspects too.
    std::vector<Suspect> run() {
        gather();
        for (int round = 0; round < mostRounds; ++round) {
            const std::size_t before = refutations();
            proveLeading();
            if (refutations() == before) {
                break;
            }
            gather();
        }
        const auto isSettled = [](const Lead& lead) {
            return !lead.suspect.word.empty() ||
                   (!lead.suspect.change.empty() && lead.suspect.kind <= ChangeKind::Inverter);
        };
        if (std::ranges::none_of(m_leads, isSettled) && m_pair.netlist.endId() <= mostSignalsInFull) {
            addSeveralFaults();
        }
        sortLeads();
        std::vector<Suspect> ranked;
        std::ranges::transform(m_leads, std::back_inserter(ranked), &Lead::suspect);
        return ranked;
    }

private:
    // Each gate that is examined takes a few passes over the pair.
    std::size_t affordable(std::size_t count) const {
        return std::min(count, 2 + count * mostSignalsInFull / 4 / m_pair.netlist.endId());
    }

    void gather() {
        std::erase_if(m_leads, [](const Lead& lead) { return !lead.suspect.proved; });
        m_matched = m_search.trial().matched();
        std::set<SignalId> kept;
        std::ranges::for_each(m_leads, [&](const Lead& lead) { kept.insert(lead.suspect.gate); });
        for (const Side side : bothSides) {
            std::vector<SignalId> gates = m_search.candidates(side);
            std::stable_partition(gates.begin(), gates.end(),
                                  [this](SignalId gate) { return isWhereTheyPart(m_pair.netlist, m_matched, gate); });
            gates.resize(std::min(gates.size(), affordable(mostGatesExamined)));
            for (const SignalId gate : gates) {
                if (!kept.contains(gate) && !m_budget.exhausted()) {
                    examineGate(gate);
                }
            }
        }
        examineWords();
        sortLeads();
    }

    void examineGate(SignalId gate) {
        const std::optional<Need> need = m_search.trial().needOf(gate);
        if (!need) {
            return;
        }
        Lead& lead = m_leads.emplace_back(
            Lead{{gate}, partsAt(gate), ((need->on | need->off) & ~m_search.trial().failing()).count()});
        for (const ChangeKind kind : {ChangeKind::Type, ChangeKind::Inverter, ChangeKind::Wire, ChangeKind::Table}) {
            if (const std::optional<Patch> patch = m_search.finder().propose(gate, *need, kind)) {
                const bool restoresEqual =
                    patch->added.empty() && m_search.finder().restoresEqual(gate, patch->changed.at(gate));
                if (lead.suspect.change.empty() ||
                    (restoresEqual && !lead.restoresEqual && kind != ChangeKind::Table)) {
                    lead.suspect.change = describeChange(m_pair.netlist, *patch, gate);
                    lead.suspect.kind = kind;
                    lead.restoresEqual = restoresEqual;
                }
            }
        }
    }

    // All that the gate's statement reads has an equal in the other circuit, and the gate has none.
    bool partsAt(SignalId gate) const {
        const std::size_t own = m_statements.indexOfGate[gate];
        const auto readsEquals = [&](SignalId each) {
            return std::ranges::all_of(m_pair.netlist.fanins(each), [&](Literal in) {
                return m_matched[in.variable()] || m_statements.indexOfGate[in.variable()] == own;
            });
        };
        return !m_matched[gate] && std::ranges::all_of(m_statements.all[own].gates, readsEquals);
    }

    void examineWords() {
        std::set<std::size_t> taken;
        std::ranges::for_each(m_leads,
                              [&](const Lead& lead) { taken.insert(m_statements.indexOfGate[lead.suspect.gate]); });
        std::vector<std::vector<bool>> values;
        std::size_t examined = 0;
        for (std::size_t index = 0; index < m_statements.all.size() && examined < affordable(mostWordsExamined);
             ++index) {
            const std::vector<SignalId>& word = m_statements.all[index].results;
            const auto isInRegister = [this](SignalId gate) { return belongsToRegister(m_pair.netlist.name(gate)); };
            if (word.size() < 2 || taken.contains(index) || std::ranges::all_of(word, isInRegister) ||
                m_budget.exhausted()) {
                continue;
            }
            if (examined++ == 0) {
                for (const Input& input : m_search.trial().counterexamples(inputsForWords)) {
                    values.push_back(replay(m_pair, input));
                }
            }
            if (std::ranges::all_of(
                    values, [&](const std::vector<bool>& each) { return canRepair(m_pair, word, each, m_budget); })) {
                const SignalId first =
                    std::ranges::min(word, {}, [this](SignalId gate) { return bool{m_matched[gate]}; });
                m_leads.push_back({{first, word}, partsAt(first), m_search.trial().flip(word).spoiled.count()});
            }
        }
    }

    void sortLeads() {
        std::ranges::stable_sort(m_leads, std::greater(), [this](const Lead& lead) {
            const Suspect& suspect = lead.suspect;
            const bool isSimple =
                !suspect.change.empty() && suspect.kind <= ChangeKind::Inverter && suspect.percent == 100;
            const bool isInRegister = belongsToRegister(m_pair.netlist.name(suspect.gate));
            // The right circuit is mostly the revised one.
            return std::tuple(suspect.percent, !isInRegister, isSimple, isSimple && lead.restoresEqual,
                              isSimple && suspect.kind == ChangeKind::Type, bool{m_isHinted[suspect.gate]},
                              lead.isWhereTheyPart, !suspect.change.empty(), -lead.reach, m_pair.side(suspect.gate));
        });
        std::set<std::size_t> seen;
        std::erase_if(m_leads, [&](const Lead& lead) {
            return !seen.insert(m_statements.indexOfGate[lead.suspect.gate]).second;
        });
    }

    void proveLeading() {
        for (Lead& lead : std::span(m_leads).first(std::min(m_leads.size(), mostSuspectsProved))) {
            Suspect& suspect = lead.suspect;
            if (suspect.proved || m_proofs.exhausted()) {
                continue;
            }
            if (const std::optional<Patch> whole =
                    suspect.word.empty() ? std::nullopt : m_search.changeOfWord(suspect.word)) {
                suspect = {suspect.gate, suspect.word, describeChange(m_pair.netlist, *whole, suspect.gate),
                           ChangeKind::Type, true};
            } else if (!suspect.change.empty()) {
                const std::size_t before = refutations();
                const std::optional<Patch> patch = m_search.changeAt(suspect.gate, suspect.kind, stepsForAChange);
                suspect.proved = patch.has_value();
                suspect.change = patch                     ? describeChange(m_pair.netlist, *patch, suspect.gate)
                                 : refutations() == before ? suspect.change
                                                           : "";
            }
        }
        for (Lead& lead : std::span(m_leads).first(std::min(m_leads.size(), mostSuspectsProved))) {
            if (!lead.suspect.proved && lead.suspect.change.empty() && !m_proofs.exhausted()) {
                lead.suspect.proved = proveBlindly(lead.suspect);
            }
        }
    }

    // Such a proof may be as hard as a pair with no equal inner signals, so it gets few steps, and only one try.
    bool proveBlindly(const Suspect& suspect) {
        const std::uint64_t mostSteps = m_triedBlindly.empty() ? 20'000 : 1000;
        if ((suspect.word.empty() && !m_search.trial().needOf(suspect.gate)) ||
            !m_triedBlindly.insert(suspect.gate).second) {
            return false;
        }
        const std::optional<Patch> patch =
            patchByDifference(m_pair, suspect.word.empty() ? std::vector{suspect.gate} : suspect.word);
        return patch && m_search.prove(*patch, mostSteps) == Verdict::Equivalent;
    }

    void addSeveralFaults() {
        for (const Side side : {Side::Right, Side::Left}) {
            const std::optional<Patch> patch =
                m_proofs.exhausted() ? std::nullopt : m_search.severalChanges(side, affordable(firstChangesOfTwo), 2);
            if (patch) {
                const auto& changed = patch->changed;
                for (const auto& [gate, function] : changed) {
                    const SignalId partner =
                        changed.size() == 1 ? 0 : changed.begin()->first + changed.rbegin()->first - gate;
                    m_leads.push_back({{gate,
                                        {},
                                        describeChange(m_pair.netlist, *patch, gate),
                                        ChangeKind::Type,
                                        partner == 0,
                                        partner},
                                       true,
                                       0,
                                       true});
                }
                return;
            }
        }
        const int failing = m_search.trial().failing().count();
        for (const Side side : m_leads.empty() ? std::span(bothSides) : std::span<const Side>()) {
            std::vector<std::pair<int, Patch>> changes = m_search.partialChanges(side);
            changes.resize(std::min(changes.size(), mostPartialSuspects));
            for (const auto& [gain, patch] : changes) {
                const SignalId gate = patch.changed.begin()->first;
                m_leads.push_back({{.gate = gate,
                                    .change = describeChange(m_pair.netlist, patch, gate),
                                    .percent = std::clamp(100 * gain / failing, 1, 99)},
                                   partsAt(gate)});
            }
        }
    }

    CircuitPair m_pair;
    Statements m_statements;
    Budget& m_budget;
    Budget& m_proofs;
    RepairSearch m_search;
    std::vector<bool> m_isHinted;
    std::vector<bool> m_matched;
    std::vector<Lead> m_leads;
    std::set<SignalId> m_triedBlindly;
};

} // namespace

Suspects findSuspects(const CircuitPair& pair, const CheckResult& result, std::span<const Input> counterexamples,
                      const std::optional<Divergence>& divergence, std::uint64_t proofSteps, Budget& budget) {
    if (budget.exhausted()) {
        return {{}, counterexamples.size()};
    }
    Budget proofs = budget.share(proofSteps);
    SuspectSearch search(pair, result, counterexamples, divergence, budget, proofs);
    Suspects suspects{search.run()};
    suspects.counterexamplesTried = counterexamples.size() + search.refutations();
    // Where equal outputs would not make the circuits equivalent, no change is proved to.
    for (Suspect& suspect : suspects.ranked) {
        suspect.proved = suspect.proved && pair.obstacle.empty();
    }
    return suspects;
}

std::string suspectChange(const CircuitPair& pair, const Suspect& suspect) {
    if (suspect.leaks) {
        return "a look here, where the adders were not shown to keep their sum";
    }
    if (suspect.partner != 0) {
        return suspect.change + ", with a change at " + std::string(pair.netlist.name(suspect.partner));
    }
    if (suspect.percent < 100) {
        return suspect.change + ", for about " + std::to_string(suspect.percent) + " % of the counterexamples";
    }
    return !suspect.change.empty()
               ? suspect.change + (suspect.word.empty() ? "" : ", in all " + countOf(suspect.word.size(), "bit"))
           : suspect.word.empty() ? "a change that reads other signals"
                                  : "a change to its " + countOf(suspect.word.size(), "result");
}

std::string describeSuspect(const CircuitPair& pair, const Suspect& suspect) {
    return (suspect.proved ? "proved to be a repair: " : "try ") + suspectChange(pair, suspect);
}

} // namespace cutscope
