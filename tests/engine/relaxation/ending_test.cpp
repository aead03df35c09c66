#include "engine/derivation/explain.h"
#include "engine/diagnosis/missing_definitions.h"
#include "engine/relaxation/auto/alignment.h"
#include "tests/support/exhaustive_pair.h"
#include "tests/support/random_pairs.h"

#include <gtest/gtest.h>

namespace cutscope {
namespace {

CheckResult checked(const CircuitPair& pair, const CheckOptions& options = {}) {
    Budget budget;
    return check(pair, options, budget);
}

// Wide gates on the same signals, each side in a bracketing of its own, so that few inner signals are equal.
CircuitPair rebracketedPair(unsigned seed, int inputs) {
    const auto side = [&](unsigned order) {
        std::mt19937 plan(seed);
        std::mt19937 style(2 * seed + order);
        std::string text;
        std::vector<std::string> signals;
        for (int index = 0; index < inputs; ++index) {
            text += "INPUT(" + signals.emplace_back("x" + std::to_string(index)) + ")\n";
        }
        for (int gates = 0; std::ssize(signals) < inputs + 20;) {
            std::vector<std::string> terms = signals;
            std::shuffle(terms.begin(), terms.end(), plan);
            terms.resize(std::min<std::size_t>(terms.size(), 3 + plan() % 12));
            const std::string op =
                std::array{"XOR", "XOR", "AND", "OR"}[terms.size() > 8 ? 2 + plan() % 2 : plan() % 4];
            while (terms.size() > 1) {
                std::swap(terms[style() % terms.size()], terms.back());
                const std::string last = terms.back();
                terms.pop_back();
                std::string& other = terms[style() % terms.size()];
                const std::string name = "n" + std::to_string(gates++);
                text.append(name).append(" = ").append(op).append("(").append(other).append(", ").append(last) += ")\n";
                other = name;
            }
            const std::string name = signals.emplace_back("z" + std::to_string(signals.size()));
            text.append("OUTPUT(").append(name).append(")\n").append(name).append(" = NOT(").append(terms[0]) += ")\n";
        }
        return text;
    };
    return benchPair(side(0), side(1));
}

TEST(Ending, EveryCutOfAnEquivalentPairBecomesExactAndTrulySo) {
    std::map<Evidence, int> evidence;
    int wide = 0;
    for (unsigned seed = 0; seed < 24; ++seed) {
        const CircuitPair pair = rebracketedPair(seed, 8);
        const CheckResult result = checked(pair);
        ASSERT_EQ(ExhaustivePair(pair).faultIn(result), "") << seed;
        ASSERT_EQ(result.countCuts(CutStatus::Exact), result.cuts->count) << seed;
        ASSERT_TRUE(result.sums.empty()) << seed;
        ASSERT_EQ(ExhaustivePair(pair).faultIn(checked(pair, {Strategy::Auto, CutMode::Levels})), "") << seed;
        ASSERT_EQ(*checked(pair, {Strategy::Auto, CutMode::Levels}).cuts, levelCuts(pair));
        for (const Relation& relation : result.relations) {
            ++evidence[relation.evidence];
            wide += relation.kind == RelationKind::Wide ? 1 : 0;
            ASSERT_EQ(relation.evidence == Evidence::EqualInputs, pair.netlist.op(relation.defined) == GateOp::Input);
            ASSERT_EQ(relation.evidence == Evidence::Pqe, runBehind(result, 0, relation.clauses()[0]) != nullptr);
        }
    }
    EXPECT_GT(evidence[Evidence::Pqe], 10);
    EXPECT_GT(evidence[Evidence::OwnGate], 0);
    EXPECT_GT(evidence[Evidence::Window], 20);
    EXPECT_GT(wide, 5);
}

TEST(Ending, ExactTakesALargerPairAGateAtATime) {
    for (unsigned seed = 0; seed < 12; ++seed) {
        const CircuitPair pair = rebracketedPair(seed, 7);
        const CheckResult result =
            checked(pair, {Strategy::Exact, CutMode::Aligned,
                           std::array{PqeSolver::Start, PqeSolver::Dseq, PqeSolver::Sat}[seed % 3]});
        ASSERT_EQ(ExhaustivePair(pair).faultIn(result), "") << seed;
        ASSERT_EQ(result.countCuts(CutStatus::Exact), result.cuts->count) << seed;
        ASSERT_EQ(result.verdict, Verdict::Equivalent);
        ASSERT_GT(std::ranges::count_if(result.runs, [](const auto& run) { return run->gate != 0; }), 20) << seed;
    }
    const CheckResult tiny = checked(familyPair("gated", 3), {Strategy::Exact});
    EXPECT_EQ(std::ssize(tiny.runs), tiny.cuts->count - 1);
    EXPECT_TRUE(std::ranges::all_of(tiny.runs, [](const auto& run) { return run->gate == 0; }));
}

// Each run, shown again, must take as many steps and give the same clauses in the same order.
int repeatRuns(const CircuitPair& pair, const CheckResult& result) {
    int incomplete = 0;
    for (const std::shared_ptr<const SolverRun>& run : result.runs) {
        Budget budget;
        std::size_t events = 0;
        const PqeResult again =
            solve(*explainRun(pair, *run, std::nullopt).subject, budget, [&](const TraceEvent&) { ++events; });
        EXPECT_EQ(budget.stepsSpent(), run->steps);
        EXPECT_EQ(again.solution, run->solution);
        EXPECT_EQ(again.outcome, run->outcome);
        EXPECT_GT(events, 0U);
        incomplete += run->outcome == PqeOutcome::Incomplete ? 1 : 0;
    }
    return incomplete;
}

TEST(Ending, TheDerivationOfARunTakesThatRunsSteps) {
    const CircuitPair larger = rebracketedPair(1, 8);
    for (const Strategy strategy : {Strategy::Auto, Strategy::Exact, Strategy::Local}) {
        const CheckResult result = checked(larger, {strategy, CutMode::Aligned, PqeSolver::Start, 20'000});
        ASSERT_FALSE(result.runs.empty());
        repeatRuns(larger, result);
    }
    const CircuitPair pair = familyPair("gated", 3);
    for (const PqeSolver solver : {PqeSolver::Start, PqeSolver::Dseq, PqeSolver::Sat}) {
        const CheckResult open = checked(pair, {Strategy::Exact, CutMode::Levels, solver, 30});
        EXPECT_GT(repeatRuns(pair, open), 0);
        Budget budget;
        const CheckResult resumed = resume(pair, {Strategy::Exact, CutMode::Levels, solver}, open, budget);
        repeatRuns(pair, resumed);
        const CutIndex cut = (*std::ranges::find(open.runs, PqeOutcome::Incomplete, &SolverRun::outcome))->cut;
        EXPECT_EQ(runBehind(resumed, cut, std::nullopt)->outcome, PqeOutcome::Solved);
        const CheckResult tried =
            withExperiments(pair, open, std::array{Experiment{cut, resumed.clausesOn(cut), true}});
        EXPECT_EQ(runBehind(tried, cut, std::nullopt), runBehind(open, cut, std::nullopt));
    }
}

// The halves of a long AND, taken in two ways, which then wait beside a long chain.
TEST(Ending, ACutThatWouldBeTooWideStaysSoundAndSaysWhy) {
    const auto side = [](bool isLeft) {
        std::string text = "OUTPUT(z)\nINPUT(c0)\nz = AND(p, q, c20)\nc1 = NAND(c0, p, q)\n";
        std::array<std::string, 2> halves;
        for (int index = 0; index < 80; ++index) {
            text += "INPUT(x" + std::to_string(index) + ")\n";
            halves[isLeft ? index % 2 : index / 40] += ", x" + std::to_string(index);
        }
        for (int index = 2; index <= 20; ++index) {
            text += "c" + std::to_string(index) + " = NOT(c" + std::to_string(index - 1) + ")\n";
        }
        return text + "p = AND(" + halves[0].substr(2) + ")\nq = AND(" + halves[1].substr(2) + ")\n";
    };
    const CircuitPair pair = benchPair(side(true), side(false));
    const CheckResult result = checked(pair);
    ASSERT_EQ(result.verdict, Verdict::Equivalent);
    ASSERT_EQ(result.summaries[10].status, CutStatus::Sound);
    EXPECT_LE(result.cuts->signalsOn(10).size(), widthAlwaysAllowed);
    Budget budget;
    const Diagnosis diagnosis = diagnose(pair, result, {}, 10, budget);
    EXPECT_EQ(diagnosis.cause, Cause::TooWide);
    EXPECT_NE(diagnosis.sentence.find("Their definitions read x0"), std::string::npos) << diagnosis.sentence;
}

TEST(Ending, TheDiagnosisDerivesTheDefinitionThatItHasFound) {
    const auto side = [](bool isLeft) {
        std::string text = "OUTPUT(z)\n";
        for (int index = 0; index < 8; ++index) {
            text += "INPUT(x" + std::to_string(index) + ")\n";
        }
        return text + (isLeft ? "p = XOR(x0, x1, x2, x3, x4, x5, x6)\nz = AND(p, x7)"
                              : "u = BUFF(x0)\nv = XOR(u, x1, x2, x3, x4, x5, x6)\nz = AND(v, x7)");
    };
    const CircuitPair pair = benchPair(side(true), side(false));
    const CheckOptions options{Strategy::Auto, CutMode::Levels};
    const CheckResult result = checked(pair, options);
    Budget budget;
    Diagnosis diagnosis = diagnose(pair, result, options, 1, budget);
    ASSERT_TRUE(std::ranges::any_of(diagnosis.undefined, hasDerivableDefinition)) << diagnosis.sentence;
    std::size_t count = 0;
    const Experiment experiment = deriveMissingDefinitions(pair, result, diagnosis, count, budget);
    const CheckResult after = withExperiments(pair, result, std::array{experiment});
    EXPECT_EQ(count, 1U);
    EXPECT_EQ(after.summaries[1].status, CutStatus::Exact);
    EXPECT_EQ(after.relations.size(), result.relations.size() + 1);
    EXPECT_EQ(ExhaustivePair(pair).faultIn(after), "");
}

TEST(Ending, TheAdviceNamesOnlyACutThatHasNotTerminated) {
    int named = 0;
    for (unsigned seed = 0; seed < 60; ++seed) {
        const CircuitPair pair = seededPair(2 * seed);
        CheckResult result = checked(pair, {Strategy::Exact, CutMode::Levels, PqeSolver::Start, 5});
        findStuckCut(pair, result);
        ASSERT_EQ(result.stuckCut.has_value(), explainUndecided(result).find("Cut ") != std::string::npos);
        if (const std::optional<CutIndex> cut = result.stuckCut) {
            ++named;
            ASSERT_FALSE(ExhaustivePair(pair).excludesWhatOnlyUnequalInputsGive(result.cuts->signalsOn(*cut),
                                                                                result.clausesOn(*cut)))
                << seed;
        }
    }
    EXPECT_GT(named, 10);
}

} // namespace
} // namespace cutscope
