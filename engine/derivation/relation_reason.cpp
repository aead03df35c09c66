#include "engine/derivation/relation_reason.h"

#include "engine/circuit/gate_function.h"
#include "engine/circuit/patterns.h"
#include "engine/derivation/phrase.h"
#include "engine/relaxation/formula_text.h"
#include "engine/relaxation/small_function.h"
#include "engine/support/text.h"

#include <set>
#include <tuple>

namespace cutscope {

namespace {

constexpr std::size_t mostGatesSubstituted = 4;

class Substitution {
public:
    Substitution(const CircuitPair& pair, const CheckResult& result, const Relation& relation, SmallFunction claimed)
        : m_pair(pair), m_result(result), m_relation(relation), m_claimed(claimed) {}

    // Puts definitions, or else the latest gate, in place of signals until the truth tables of both sides agree.
    bool succeeds() {
        m_gates.insert(m_relation.defined);
        while (m_gates.size() <= mostGatesSubstituted && std::ranges::all_of(m_gates, [this](SignalId gate) {
                   return m_pair.netlist.op(gate) != GateOp::Input;
               })) {
            gatherLeaves();
            if (m_leaves.size() <= tableVariables && tableOf(m_relation.defined) == tableOf(m_claimed)) {
                return true;
            }
            if (m_leaves.empty()) {
                break;
            }
            m_gates.insert(std::ranges::max(m_leaves, {}, [this](SignalId leaf) {
                return std::tuple(m_pair.netlist.op(leaf) != GateOp::Input, isOwn(leaf), m_result.cuts->level(leaf));
            }));
        }
        return false;
    }

    ShortReason write(const Clause& clause) const {
        ShortReason reason;
        std::array<std::vector<std::vector<SignalId>>, 3> used; // own gates, definitions, the other side's gates
        for (const SignalId gate : m_gates) {
            reason.gates.push_back(gateEquation(m_pair, gate));
            used[isOwn(gate) ? 0 : 2].push_back({gate});
        }
        for (const auto& [signal, function] : m_definitions) {
            reason.premises.push_back(
                words(signalText(m_pair, signal) + " ≡ " + joined(functionText(m_pair, function))));
            std::ranges::copy(function.signals(), std::back_inserter(used[1].emplace_back(1, signal)));
        }
        const auto add = [&](const std::string& line, const std::vector<std::vector<SignalId>>& groups) {
            reason.lines.push_back({words(line), {}, {}, {}, groups});
        };
        const FormulaText own = gateText(m_pair, m_relation.defined);
        const FormulaText other = functionText(m_pair, m_claimed);
        add((used[0].size() > 1 ? "By the gates, " : "By its gate, ") + signalText(m_pair, m_relation.defined) + " = " +
                expanded(own, false) + ".",
            used[0]);
        if (!used[1].empty()) {
            add("By the earlier relations, that is " + expanded(own, true) + ".", used[1]);
        }
        if (!used[2].empty()) {
            add("By the other circuit’s " + std::string(used[2].size() > 1 ? "gates, " : "gate, ") + joined(other) +
                    " = " + expanded(other, true) + ".",
                used[2]);
        }
        if (expanded(own, true) != expanded(other, true)) {
            std::vector<std::vector<SignalId>> everything = used[0];
            everything.insert(everything.end(), used[2].begin(), used[2].end());
            for (const std::string& line : comparison()) {
                add(line, everything);
            }
        }
        add("So " + joined(relationText(m_pair, m_relation)) + ", and its clause " +
                joined(clauseText(m_pair, clause)) + " holds.",
            {m_relation.mentionedSignals()});
        return reason;
    }

private:
    bool isOwn(SignalId signal) const { return m_pair.side(signal) == m_pair.side(m_relation.defined); }

    // Only by signals of the other side, so that no substitution comes back to where it began.
    std::optional<SmallFunction> earlierDefinition(SignalId signal) const {
        for (const Relation& each : m_result.relations) {
            if (each.cuts.first >= m_relation.cuts.first || each.defined == 0 || !each.mentions(signal)) {
                continue;
            }
            const std::optional<SmallFunction> function =
                SmallFunction::of(each.isEquality() && each.defined != signal
                                      ? Relation::equality(signal, Literal(each.defined, each.operands[0].negated()))
                                      : each);
            if (function && (each.defined == signal || each.isEquality()) &&
                std::ranges::none_of(function->signals(), [this](SignalId in) { return isOwn(in); })) {
                return function;
            }
        }
        return std::nullopt;
    }

    void gatherLeaves() {
        std::vector<SignalId> pending(m_claimed.signals().begin(), m_claimed.signals().end());
        pending.push_back(m_relation.defined);
        std::set<SignalId> seen;
        m_leaves.clear();
        while (!pending.empty()) {
            const SignalId signal = pending.back();
            pending.pop_back();
            if (!seen.insert(signal).second) {
                continue;
            }
            if (m_gates.contains(signal)) {
                std::ranges::transform(m_pair.netlist.fanins(signal), std::back_inserter(pending), &Literal::variable);
            } else if (const auto function = isOwn(signal) ? earlierDefinition(signal) : std::nullopt) {
                m_definitions[signal] = *function;
                std::ranges::copy(function->signals(), std::back_inserter(pending));
            } else {
                m_leaves.push_back(signal);
            }
        }
        std::ranges::sort(m_leaves);
    }

    TruthTable tableOf(const SmallFunction& function) const {
        std::vector<TruthTable> arguments;
        std::ranges::transform(function.signals(), std::back_inserter(arguments),
                               [this](SignalId in) { return tableOf(in); });
        return compose(function.table, arguments);
    }

    TruthTable tableOf(SignalId signal) const {
        if (m_gates.contains(signal)) {
            WordLogic logic;
            return gateFunction(m_pair.netlist, signal, logic, [&](std::size_t pin) -> TruthTable {
                const Literal fanin = m_pair.netlist.fanins(signal)[pin];
                return tableOf(fanin.variable()) ^ maskOf(fanin.negated());
            });
        }
        return m_definitions.contains(signal) ? tableOf(m_definitions.at(signal))
                                              : variableTables[std::ranges::find(m_leaves, signal) - m_leaves.begin()];
    }

    std::string expanded(const FormulaText& text, bool withDefinitions) const {
        std::string whole;
        for (const FormulaToken& token : text) {
            const bool isGate = m_gates.contains(token.signal);
            if (!isGate && !(withDefinitions && m_definitions.contains(token.signal))) {
                whole += token.text;
                continue;
            }
            const std::string part =
                expanded(isGate ? gateText(m_pair, token.signal) : functionText(m_pair, m_definitions.at(token.signal)),
                         withDefinitions);
            whole += text.size() > 1 && part.find(' ') != std::string::npos ? "(" + part + ")" : part;
        }
        return whole;
    }

    std::string textOf(TruthTable table) const {
        SmallFunction function{{}, static_cast<std::uint8_t>(m_leaves.size()), table};
        std::ranges::copy(m_leaves, function.support.begin());
        return joined(functionText(m_pair, function));
    }

    // By the cases of a signal that several definitions share, as a guard does.
    std::vector<std::string> comparison() const {
        const TruthTable table = tableOf(m_claimed);
        for (std::size_t leaf = 0; leaf < m_leaves.size(); ++leaf) {
            const auto reads = [&](const auto& entry) {
                return std::ranges::count(entry.second.signals(), m_leaves[leaf]) > 0;
            };
            if (std::ranges::count_if(m_definitions, reads) > 1) {
                const std::string guard = signalText(m_pair, m_leaves[leaf]);
                return {"If " + guard + " = 0, both come to " + textOf(cofactor(table, leaf, false)) + ".",
                        "If " + guard + " = 1, both come to " + textOf(cofactor(table, leaf, true)) + "."};
            }
        }
        return {"Both come to " + textOf(table) + ", as a table of " +
                countOf(std::size_t{1} << m_leaves.size(), "row") + " confirms."};
    }

    const CircuitPair& m_pair;
    const CheckResult& m_result;
    const Relation& m_relation;
    SmallFunction m_claimed;
    std::set<SignalId> m_gates;
    std::map<SignalId, SmallFunction> m_definitions;
    std::vector<SignalId> m_leaves;
};

} // namespace

std::optional<ShortReason> relationReason(const CircuitPair& pair, const CheckResult& result, const Relation& relation,
                                          const Clause& clause) {
    const std::optional<SmallFunction> claimed = relation.defined != 0 ? SmallFunction::of(relation) : std::nullopt;
    if (!claimed) {
        return std::nullopt;
    }
    Substitution substitution(pair, result, relation, *claimed);
    return substitution.succeeds() ? std::optional(substitution.write(clause)) : std::nullopt;
}

} // namespace cutscope
