#include "engine/circuit/generators_blocks.h"
#include "engine/diagnosis/breakpoints.h"
#include "engine/diagnosis/candidates.h"
#include "engine/diagnosis/diagnosis.h"
#include "engine/diagnosis/effort.h"
#include "engine/diagnosis/experiments.h"
#include "engine/formats/pairing.h"
#include "engine/pqe/qdimacs.h"
#include "engine/relaxation/formula_text.h"
#include "tests/support/exhaustive_pair.h"
#include "tests/support/random_pairs.h"

#include <gtest/gtest.h>

#include <set>

namespace cutscope {
namespace {

const CheckOptions onPlainLevels{Strategy::Auto, CutMode::Levels};

// A checked pair, and the questions that the Cut pane asks of it.
struct Studied {
    explicit Studied(CircuitPair circuits, const CheckOptions& chosen = onPlainLevels)
        : pair(std::move(circuits)), options(chosen), result(check(pair, options, budget)) {}

    Diagnosis diagnosisOf(CutIndex cut) { return diagnose(pair, result, options, cut, budget); }
    ClaimResult claim(CutIndex cut, std::string_view text) { return tryClaim(pair, result, cut, text, budget); }

    Budget budget;
    CircuitPair pair;
    CheckOptions options;
    CheckResult result;
};

testing::AssertionResult isWitness(const ExhaustivePair& oracle, const CheckResult& result, CutIndex cut,
                                   const Witness& witness) {
    const std::size_t left = ExhaustivePair::inputOf(witness.left);
    const std::size_t right = ExhaustivePair::inputOf(witness.right);
    const bool holds = oracle.allows(result.clausesOn(cut), left, right) &&
                       !oracle.equalInputsGive(result.cuts->signalsOn(cut), left, right) &&
                       oracle.isSound(witness.excluding) && !oracle.allows({witness.excluding}, left, right);
    return holds ? testing::AssertionSuccess() : testing::AssertionFailure() << "no witness at cut " << cut;
}

void expectAgreementWithBruteForce(Studied study) {
    const ExhaustivePair oracle(study.pair);
    std::vector<Experiment> experiments;
    for (CutIndex cut = 0; cut < study.result.cuts->count; ++cut) {
        const Diagnosis diagnosis = study.diagnosisOf(cut);
        const bool exact =
            oracle.excludesWhatOnlyUnequalInputsGive(study.result.cuts->signalsOn(cut), study.result.clausesOn(cut));
        ASSERT_EQ(diagnosis.first.outcome, exact ? TerminationStep::Terminated : TerminationStep::Found)
            << "cut " << cut;
        experiments.push_back({cut, {}, true});
        if (!exact) {
            ASSERT_TRUE(isWitness(oracle, study.result, cut, diagnosis.first.witness));
            ASSERT_TRUE(isWitness(oracle, study.result, cut, diagnosis.loop->next(study.budget).witness));
            diagnosis.loop->add(diagnosis.first.witness.excluding);
            RunOnResult more = runOn(*diagnosis.loop, study.budget);
            ASSERT_TRUE(more.terminated);
            experiments.back().clauses = std::move(more.added);
            experiments.back().clauses.push_back(diagnosis.first.witness.excluding);
        }
    }
    const CheckResult ended = withExperiments(study.pair, study.result, experiments);
    EXPECT_EQ(ended.countCuts(CutStatus::Exact), ended.cuts->count);
    EXPECT_EQ(oracle.faultIn(ended), "");
}

TEST(TerminationLoop, AgreesWithBruteForceOnTheFamiliesWithPlainLevels) {
    for (const auto& [family, bits] : {std::pair("gated", 2),
                                       {"gated", 3},
                                       {"gated", 4},
                                       {"masked", 2},
                                       {"masked", 3},
                                       {"masked", 4},
                                       {"shared", 2}}) {
        SCOPED_TRACE(std::string(family) + std::to_string(bits));
        expectAgreementWithBruteForce(Studied(familyPair(family, bits)));
    }
}

TEST(TerminationLoop, AgreesWithBruteForceOnSeededPairs) {
    for (unsigned seed = 0; seed < 40; ++seed) {
        SCOPED_TRACE(seed);
        expectAgreementWithBruteForce(Studied(seededPair(seed, {5, 12, 2})));
    }
}

// Small pairs are enumerated, so the search that large ones get is driven here by itself.
TEST(TerminationLoop, TheSatSearchEndsExactlyWhenNoWitnessIsLeft) {
    for (unsigned seed = 0; seed < 40; ++seed) {
        Studied study(seededPair(seed, {5, 12, 2}));
        const ExhaustivePair oracle(study.pair);
        const CutIndex cut = study.result.cuts->count / 2;
        const std::vector<SignalId> signals = study.result.cuts->signalsOn(cut);
        const std::unique_ptr<CandidateSearch> search = satCandidates(study.pair, signals);
        std::ranges::for_each(study.result.clausesOn(cut), [&](const Clause& clause) { search->add(clause); });
        std::optional<Witness> candidate;
        while ((candidate = search->next(study.budget))) {
            const std::vector<bool> values = valuesUnder(study.pair, *candidate);
            std::size_t input = 0;
            const auto agrees = [&](SignalId signal) { return oracle.value(input, signal) == values[signal]; };
            for (; input < oracle.inputCount() && !std::ranges::all_of(signals, agrees); ++input) {
            }
            if (input == oracle.inputCount()) {
                break;
            }
            std::vector<bool> bits;
            for (std::size_t index = 0; index < study.pair.inputs.size(); ++index) {
                bits.push_back((input >> index & 1) != 0);
            }
            search->dismiss(bits);
        }
        EXPECT_EQ(!candidate, oracle.excludesWhatOnlyUnequalInputsGive(signals, study.result.clausesOn(cut)))
            << "seed " << seed;
    }
}

TEST(Diagnosis, TellsTheCausesApart) {
    const Diagnosis misaligned = Studied(familyPair("gated", 16)).diagnosisOf(12);
    EXPECT_EQ(misaligned.cause, Cause::Misaligned);
    EXPECT_EQ(misaligned.next, NextStep::AlignCuts);
    EXPECT_EQ(Studied(commutedMultipliers(7)).diagnosisOf(7).cause, Cause::NoRelative);
    EXPECT_EQ(
        Studied(familyPair("gated", 4), {Strategy::Exact, CutMode::Aligned, PqeSolver::Start, 20}).diagnosisOf(1).cause,
        Cause::HardCall);
    EXPECT_EQ(Studied(familyPair("gated", 3), {}).diagnosisOf(2).cause, Cause::Terminated);
}

TEST(Diagnosis, NamesNoCauseOnceItsBudgetHasEnded) {
    Studied study(familyPair("gated", 16));
    std::stop_source stop;
    stop.request_stop();
    Budget ended(stop.get_token());
    ASSERT_EQ(study.diagnosisOf(12).cause, Cause::Misaligned);
    const Diagnosis diagnosis = diagnose(study.pair, study.result, study.options, 12, ended);
    EXPECT_EQ(diagnosis.headline, "No cause yet");
    EXPECT_EQ(diagnosis.next, NextStep::None);
}

// The left side takes the parity of its inputs in two groups of eight, and the right side all at once.
TEST(Diagnosis, NamesTheSignalsOfAWideRelation) {
    std::string inputs;
    for (int index = 0; index < 16; ++index) {
        inputs += "INPUT(x" + std::to_string(index) + ")\n";
    }
    const std::string left =
        inputs + "OUTPUT(z)\np = XOR(x0,x1,x2,x3,x4,x5,x6,x7)\nq = XOR(x8,x9,x10,x11,x12,x13,x14,x15)\nz = XOR(p,q)\n";
    const std::string right =
        inputs + "OUTPUT(z)\nz = XOR(u,x1,x2,x3,x4,x5,x6,x7,x8,x9,x10,x11,x12,x13,x14,x15)\nu = BUFF(x0)\n";
    Studied study(benchPair(left, right));
    const Diagnosis diagnosis = study.diagnosisOf(1);
    EXPECT_EQ(diagnosis.cause, Cause::WideRelation);
    ASSERT_EQ(diagnosis.undefined.size(), 2U);
    EXPECT_EQ(diagnosis.undefined[0].definability, Definability::Definable);
    EXPECT_EQ(diagnosis.undefined[0].over.size(), 8U);
}

TEST(Diagnosis, SaysWhereTheCircuitsDiffer) {
    const auto build = [](bool buggy) {
        CircuitBuilder builder;
        Bus a = builder.inputBus("a", 8);
        const Bus b = builder.inputBus("b", 8);
        a[1] = builder.gate(buggy ? GateOp::Or : GateOp::And, {a[1], b[7]});
        return builder.finish(multiplyBuses(builder, a, b));
    };
    EXPECT_EQ(Studied(pairCircuits(build(false), build(true), PortMatch::Name), {}).diagnosisOf(14).cause,
              Cause::Different);
}

TEST(Diagnosis, ExportsAProblemWhoseSolutionEndsTheCut) {
    Studied study(familyPair("gated", 3));
    const PqeFile file = parseQdimacs(stuckProblemText(study.pair, study.result, 2), "stuck.pqe", study.budget);
    Experiment solved{2, takeOut(file.problem, {}, study.budget).solution, true};
    for (Clause& clause : solved.clauses) {
        for (Literal& literal : clause) {
            const std::string& name = file.names.at(literal.variable());
            const Side side = name.ends_with("″") ? Side::Right : Side::Left;
            literal = Literal(signalNamed(study.pair, side, name.substr(0, name.size() - 3)), literal.negated());
        }
    }
    EXPECT_EQ(ExhaustivePair(study.pair).faultIn(withExperiments(study.pair, study.result, std::array{solved})), "");
}

TEST(Experiments, AClaimIsProvedOrRefutedBeforeItCounts) {
    Studied study(familyPair("gated", 3));
    const ClaimResult proved = study.claim(1, "n6\" == a1'' & b1''");
    EXPECT_EQ(proved.outcome, ClaimResult::Unreadable);
    EXPECT_EQ(proved.message, "a1″ is not on cut 1; it lies on cut 0.");
    for (const char* text : {"n0' -> h''", "¬n0′ ∨ h″", "h'' & n1'' == (n1' & n3')", "n1'' ? n1' == h'' : 1"}) {
        const ClaimResult claim = study.claim(1, text);
        EXPECT_EQ(claim.outcome,
                  std::string_view(text).starts_with("n1'' ?") ? ClaimResult::Unreadable : ClaimResult::Proved)
            << text << claim.message;
    }
    const ClaimResult refuted = study.claim(1, "n0' == h''");
    ASSERT_EQ(refuted.outcome, ClaimResult::Refuted);
    const ExhaustivePair oracle(study.pair);
    const std::size_t input = ExhaustivePair::inputOf(refuted.input);
    EXPECT_NE(oracle.value(input, signalNamed(study.pair, Side::Left, "n0")),
              oracle.value(input, signalNamed(study.pair, Side::Right, "h")));
    EXPECT_EQ(study.claim(1, "n0' & nope'").column, 6U);
    EXPECT_NE(study.claim(1, "n0 | h''").message.find("needs '"), std::string::npos);
    EXPECT_EQ(study.claim(1, std::string(100'000, '(')).outcome, ClaimResult::Unreadable);
}

TEST(Experiments, WhatAFileClaimsIsProvedAgain) {
    Studied study(familyPair("gated", 3));
    const Clause sound = study.claim(1, "n0' -> h''").experiment.clauses.at(0);
    const std::vector<Experiment> claimed{{1, {sound, {sound[0]}, {Literal(9999)}}, true}, {99, {sound}, false}};
    EXPECT_EQ(provedAgain(study.pair, study.result, claimed, study.budget),
              (std::vector<Experiment>{{1, {sound}, false}}));
}

TEST(Resume, GoesOnFromWhatWasProvedAndRepeatsLess) {
    for (const Strategy strategy : {Strategy::Exact, Strategy::Local}) {
        CheckOptions options{strategy, CutMode::Aligned, PqeSolver::Start, 60};
        Studied study(familyPair("gated", 3), options);
        ASSERT_GT(study.result.countCuts(CutStatus::Open), 0);
        options.stepsPerCut = CheckOptions().stepsPerCut;
        const CheckResult resumed = resume(study.pair, options, study.result, study.budget);
        EXPECT_EQ(resumed.verdict, Verdict::Equivalent);
        EXPECT_EQ(ExhaustivePair(study.pair).faultIn(resumed), "");
    }
    Studied study(familyPair("shifter", 16), {});
    Budget again;
    const CheckResult resumed = resume(study.pair, {}, study.result, again);
    EXPECT_EQ(resumed.verdict, Verdict::Equivalent);
    EXPECT_EQ(resumed.relations, study.result.relations);
    EXPECT_LT(again.stepsSpent(), study.budget.stepsSpent() / 2);
}

TEST(Effort, ShowsShapesHeatTargetsAndBreakpoints) {
    const Studied study(familyPair("gated", 3), {Strategy::Exact});
    EXPECT_EQ(cutShapes(study.result)[0].widestClause, 2U);
    EXPECT_EQ(cutShapes(study.result)[0].signalCount, 14U);
    EXPECT_EQ(std::ranges::max(heatMap(study.result)), 1.0F);
    const std::vector<TargetEffort> slowest = slowestTargets(study.result, 2, 3);
    ASSERT_EQ(slowest.size(), 3U);
    EXPECT_TRUE(slowest[0].cut == 2 && slowest[0].steps >= slowest[2].steps && slowest[2].steps > 0);
    const Breakpoint mention{Breakpoint::Mentions, signalNamed(study.pair, Side::Left, "n0")};
    EXPECT_TRUE(isHit(mention, study.result, 1) && !isHit(mention, study.result, 0));
    EXPECT_TRUE(isHit({Breakpoint::LargerThan, 13}, study.result, 0) &&
                !isHit({Breakpoint::LargerThan, 14}, study.result, 0));
}

} // namespace
} // namespace cutscope
