#include "engine/relaxation/over_time/over_time.h"

#include "engine/relaxation/auto/auto_strategy.h"
#include "engine/relaxation/claim_parser.h"
#include "engine/relaxation/over_time/register_relations.h"
#include "engine/relaxation/over_time/run_replay.h"
#include "engine/sequential/run_search.h"
#include "engine/sequential/runs.h"
#include "engine/support/input_error.h"

namespace cutscope {

namespace {

constexpr std::size_t mostSignalsInAReset = 30'000'000;

// The hard questions of an induction go to `auto`, as the outputs of a pair of their own.
HardComparison compareByAuto(const Aig& aig, std::span<const EdgePair> questions, Budget& budget) {
    std::array<std::vector<bool>, 2> cones{std::vector<bool>(aig.endNode()), std::vector<bool>(aig.endNode())};
    for (const auto& [first, second] : questions) {
        cones[0][first.variable()] = cones[1][second.variable()] = true;
    }
    std::ranges::for_each(cones, [&](std::vector<bool>& cone) { markCones(aig, cone); });
    CircuitPair pair;
    pair.outputs.resize(questions.size());
    std::map<NodeId, PortPair> inputs;
    for (const Side side : bothSides) {
        pair.firstRight = pair.netlist.endId();
        std::vector<SignalId> signalOf(aig.endNode(), pair.netlist.addGate("", GateOp::Const0, {}));
        const auto read = [&](Edge edge) { return Literal(signalOf[edge.variable()], edge.negated()); };
        for (NodeId node = 1; node < aig.endNode(); ++node) {
            if (cones[indexOf(side)][node] && aig.isGate(node)) {
                signalOf[node] =
                    pair.netlist.addGate("", GateOp::And, std::array{read(aig.first(node)), read(aig.second(node))});
            } else if (cones[indexOf(side)][node]) {
                signalOf[node] = (side == Side::Left ? inputs[node].left : inputs[node].right) =
                    pair.netlist.addInput("");
            }
        }
        for (std::size_t at = 0; at < questions.size(); ++at) {
            const Edge edge = side == Side::Left ? questions[at].first : questions[at].second;
            (side == Side::Left ? pair.outputs[at].left : pair.outputs[at].right) =
                pair.netlist.addGate("", GateOp::Buf, std::array{read(edge)});
        }
    }
    std::ranges::for_each(inputs, [&](const auto& each) { pair.inputs.push_back(each.second); });

    const CheckResult result = verdictByAuto(pair, budget);
    HardComparison answer;
    std::ranges::transform(result.outputs, std::back_inserter(answer.areEqual),
                           [](Verdict each) { return each == Verdict::Equivalent; });
    if (result.verdict == Verdict::Different) {
        answer.input.resize(aig.inputCount());
        std::ranges::for_each(inputs, [&, value = result.counterexample.begin()](const auto& each) mutable {
            answer.input[each.first - 1] = *value++;
        });
    }
    return answer;
}

Run runOfTrace(const CircuitPair& pair, const Product& product, const Trace& trace) {
    Run run;
    simulate(product, Runs::of(trace), [&](std::size_t /*cycle*/, const std::vector<Word>& values) {
        // The product rests in a cycle that breaks a constraint.
        if (valueOf(values, pair.machine.value().constraints) != 0) {
            std::ranges::transform(pair.inputs, std::back_inserter(run.emplace_back()), [&](const PortPair& port) {
                return values[port.left != 0 ? port.left : port.right] != 0;
            });
        }
        return true;
    });
    return run;
}

void judgeOutputs(const CircuitPair& pair, const RelationSearchState& state, OverTime& facts, CheckResult& result) {
    std::ranges::transform(state.product.differences, std::back_inserter(result.outputs), [&](SignalId gate) {
        return state.proved.isZero(gate) ? Verdict::Equivalent : Verdict::Undecided;
    });
    result.verdict = state.isProved() && !state.bug ? Verdict::Equivalent : Verdict::Undecided;
    if (!state.bug) {
        return;
    }
    Run run = runOfTrace(pair, state.product, *state.bug);
    for (const std::size_t output : outputsShownApart(pair, run)) {
        result.verdict = result.outputs[output] = Verdict::Different;
    }
    if (result.verdict == Verdict::Different) {
        result.counterexample = run.back();
        facts.run = std::move(run);
    } else {
        result.obstacle =
            "A run was found in which an output differs, but it may rest on an x that the left circuit has stored, or "
            "break a constraint during the reset. Give that register a value, or pass --latches cut.";
    }
}

CheckResult resultOver(const CircuitPair& pair, const RelationSearchState& state, OverTime facts) {
    CheckResult result;
    judgeOutputs(pair, state, facts, result);
    facts.depth = state.depth;
    facts.cyclesChecked = state.cyclesChecked;
    auto outcome = state.claims.begin();
    for (ClaimOutcome& claim : facts.claims) {
        claim = claim == ClaimOutcome::Unreadable || outcome == state.claims.end() ? claim : *outcome++;
    }
    if (result.verdict == Verdict::Undecided && state.brokenStep) {
        facts.brokenStep = runOfTrace(pair, state.product, *state.brokenStep);
    }
    result.overTime = std::make_shared<const OverTime>(std::move(facts));
    return result;
}

// False if the budget ends before some run is found.
bool hasSomeRun(const CircuitPair& pair, const Product& product, Budget& budget) {
    const SatVerdict verdict = meetsConstraints(product, budget);
    if (verdict == SatVerdict::Unsatisfiable) {
        throw InputError(
            pair.leftSource, 0,
            "no run from the start meets the constraints, so any two circuits would be equivalent; correct them");
    }
    return verdict == SatVerdict::Satisfiable;
}

} // namespace

CheckResult checkOverTime(const CircuitPair& pair, const CheckOptions& options, Budget& budget,
                          const CheckObserver& observer) {
    OverTime facts;
    std::vector<Cnf> claims;
    for (const std::string& text : options.relations) {
        try {
            claims.push_back(parseClaim(pair, text));
            facts.claims.push_back(ClaimOutcome::Open);
        } catch (const ClaimError&) {
            facts.claims.push_back(ClaimOutcome::Unreadable);
        }
    }
    const auto state = std::make_shared<RelationSearchState>(pair);
    const auto levels = std::make_shared<const Cuts>(levelCuts(pair));
    const auto soFar = [&] {
        CheckResult result = resultOver(pair, *state, facts);
        result.cuts = levels;
        result.summaries.resize(levels->count);
        return result;
    };
    const auto tell = [&](CheckEvent event) {
        if (observer && !budget.exhausted()) {
            budget.offTheClock([&] { observer({event, 0, levels->count, soFar}); });
        }
    };
    tell(CheckEvent::CutsPlaced);
    const bool isTooLong = state->product.resetCycles * pair.netlist.endId() > mostSignalsInAReset;
    if (!isTooLong && hasSomeRun(pair, state->product, budget)) {
        searchRelation(pair, claims, compareByAuto, *state, budget, [&] { tell(CheckEvent::Working); });
    }

    facts.proof = state->isProved() ? state : nullptr;
    CheckResult result = soFar();
    result.obstacle =
        isTooLong ? "The reset is too long to follow in circuits of this size. Give it fewer cycles." : result.obstacle;
    result.limitHit = result.verdict == Verdict::Undecided ? budget.limitHit() : Limit::None;
    if (!options.verdictOnly) {
        layOverCuts(pair, *state, claims, options.cuts, budget, result);
    }
    return result;
}

std::string_view claimOutcomeText(ClaimOutcome outcome) {
    constexpr std::array texts{"is proved, and used", "is false in some run", "is not proved, and so not used",
                               "cannot be read for these circuits"};
    return texts.at(static_cast<std::size_t>(outcome));
}

} // namespace cutscope
