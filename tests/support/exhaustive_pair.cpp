#include "tests/support/exhaustive_pair.h"

#include <map>
#include <set>

namespace cutscope {

namespace {

bool evaluateGate(const Netlist& netlist, SignalId gate, const std::vector<bool>& values) {
    std::string pins;
    for (const Literal fanin : netlist.fanins(gate)) {
        pins += values[fanin.variable()] != fanin.negated() ? '1' : '0';
    }
    const auto ones = static_cast<std::size_t>(std::ranges::count(pins, '1'));
    const std::string_view op = opName(netlist.op(gate));
    if (op == "mux") {
        return pins[pins[0] == '1' ? 1 : 2] == '1';
    }
    if (op == "cover") {
        const auto matches = [&](const std::string& cube) {
            return std::ranges::equal(cube, pins, [](char want, char have) { return want == '-' || want == have; });
        };
        return std::ranges::any_of(netlist.cover(gate).cubes, matches) == netlist.cover(gate).value;
    }
    const bool plain = op.ends_with("and") ? ones == pins.size() : op.starts_with('x') ? ones % 2 == 1 : ones > 0;
    return plain != (op.starts_with('n') || op == "xnor" || op == "const1");
}

} // namespace

ExhaustivePair::ExhaustivePair(const CircuitPair& pair) : m_pair(pair) {
    for (std::size_t input = 0; input < std::size_t{1} << pair.inputs.size(); ++input) {
        std::vector<bool>& values = m_values.emplace_back(pair.netlist.endId());
        for (std::size_t index = 0; index < pair.inputs.size(); ++index) {
            values[pair.inputs[index].left] = values[pair.inputs[index].right] = (input >> index & 1) != 0;
        }
        for (SignalId signal = 1; signal < pair.netlist.endId(); ++signal) {
            if (pair.netlist.op(signal) != GateOp::Input) {
                values[signal] = evaluateGate(pair.netlist, signal, values);
            }
        }
    }
}

std::size_t ExhaustivePair::inputOf(const std::vector<bool>& bits) {
    std::size_t input = 0;
    for (std::size_t index = 0; index < bits.size(); ++index) {
        input |= bits[index] ? std::size_t{1} << index : 0;
    }
    return input;
}

bool ExhaustivePair::outputsAgree(std::size_t output) const {
    const PortPair& ports = m_pair.outputs[output];
    return std::ranges::all_of(m_values, [&](const auto& values) { return values[ports.left] == values[ports.right]; });
}

bool ExhaustivePair::isSound(const Clause& clause) const {
    return std::ranges::all_of(m_values, [&](const auto& values) {
        return std::ranges::any_of(clause, [&](Literal in) { return values[in.variable()] != in.negated(); });
    });
}

bool ExhaustivePair::allows(const Cnf& formula, std::size_t leftInput, std::size_t rightInput) const {
    const auto holds = [&](Literal in) {
        return value(m_pair.side(in.variable()) == Side::Left ? leftInput : rightInput, in.variable()) != in.negated();
    };
    return std::ranges::all_of(formula, [&](const Clause& clause) { return std::ranges::any_of(clause, holds); });
}

std::vector<bool> ExhaustivePair::valuesOn(const std::vector<SignalId>& cut, Side side, std::size_t input) const {
    std::vector<bool> values;
    for (const SignalId signal : cut) {
        if (m_pair.side(signal) == side) {
            values.push_back(value(input, signal));
        }
    }
    return values;
}

bool ExhaustivePair::equalInputsGive(const std::vector<SignalId>& cut, std::size_t leftInput,
                                     std::size_t rightInput) const {
    return std::ranges::any_of(m_values, [&](const auto& values) {
        return std::ranges::all_of(cut, [&](SignalId signal) {
            return values[signal] == value(m_pair.side(signal) == Side::Left ? leftInput : rightInput, signal);
        });
    });
}

bool ExhaustivePair::excludesWhatOnlyUnequalInputsGive(const std::vector<SignalId>& cut, const Cnf& formula) const {
    // Each side's cut values, by the first input that gives them.
    std::map<std::vector<bool>, std::size_t> left;
    std::map<std::vector<bool>, std::size_t> right;
    std::set<std::pair<std::size_t, std::size_t>> possible;
    for (std::size_t input = 0; input < inputCount(); ++input) {
        possible.emplace(left.emplace(valuesOn(cut, Side::Left, input), input).first->second,
                         right.emplace(valuesOn(cut, Side::Right, input), input).first->second);
    }
    for (const auto& [leftValues, leftInput] : left) {
        for (const auto& [rightValues, rightInput] : right) {
            if (allows(formula, leftInput, rightInput) && !possible.contains({leftInput, rightInput})) {
                return false;
            }
        }
    }
    return true;
}

std::string ExhaustivePair::faultInCuts(const Cuts& cuts) const {
    for (SignalId signal = 1; signal < m_pair.netlist.endId(); ++signal) {
        const CutSpan span = cuts.spans[signal];
        const auto feeds = [&](Literal fanin) { return cuts.spans[fanin.variable()].contains(span.first - 1); };
        if (span.empty() || span.last >= cuts.count ||
            (m_pair.netlist.op(signal) == GateOp::Input) != (span.first == 0) ||
            !std::ranges::all_of(m_pair.netlist.fanins(signal), feeds)) {
            return "signal " + std::to_string(signal) + " is on the wrong cuts";
        }
    }
    const auto endsLast = [&](const PortPair& output) {
        return cuts.spans[output.left].last == cuts.count - 1 && cuts.spans[output.right].last == cuts.count - 1;
    };
    return std::ranges::all_of(m_pair.outputs, endsLast) ? "" : "an output is not on the last cut";
}

std::string ExhaustivePair::faultInVerdicts(const CheckResult& result) const {
    bool allAgree = true;
    bool shown = false;
    for (std::size_t index = 0; index < m_pair.outputs.size(); ++index) {
        const bool agree = outputsAgree(index);
        allAgree = allAgree && agree;
        if (result.outputs[index] == (agree ? Verdict::Different : Verdict::Equivalent)) {
            return "output " + std::to_string(index) + " has the wrong verdict";
        }
        const std::size_t input = inputOf(result.counterexample);
        shown = shown || value(input, m_pair.outputs[index].left) != value(input, m_pair.outputs[index].right);
    }
    if (result.verdict == (allAgree ? Verdict::Different : Verdict::Equivalent)) {
        return "the verdict is wrong";
    }
    const bool replays = shown && result.counterexample.size() == m_pair.inputs.size();
    return result.verdict == Verdict::Different && !replays ? "the counterexample is none" : "";
}

std::string ExhaustivePair::faultIn(const CheckResult& result) const {
    if (std::string fault = faultInCuts(*result.cuts) + faultInVerdicts(result); !fault.empty()) {
        return fault;
    }
    for (const Relation& relation : result.relations) {
        for (const Clause& clause : relation.clauses()) {
            const auto onItsCuts = [&](Literal in) {
                return result.cuts->spans[in.variable()].intersected(relation.cuts) == relation.cuts;
            };
            if (!isSound(clause) || relation.cuts.empty() || !std::ranges::all_of(clause, onItsCuts)) {
                return "a clause is unsound, or not on its cuts";
            }
        }
    }
    for (CutIndex cut = 0; cut < result.cuts->count; ++cut) {
        const Cnf formula = result.clausesOn(cut);
        if (formula.size() != result.summaries[cut].clauseCount) {
            return "cut " + std::to_string(cut) + " has the wrong count of clauses";
        }
        if (result.summaries[cut].status == CutStatus::Exact &&
            !excludesWhatOnlyUnequalInputsGive(result.cuts->signalsOn(cut), formula)) {
            return "cut " + std::to_string(cut) + " is not exact";
        }
    }
    return "";
}

} // namespace cutscope
