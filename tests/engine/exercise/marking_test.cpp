#include "engine/derivation/text.h"
#include "engine/diagnosis/termination_loop.h"
#include "engine/exercise/marking.h"
#include "engine/formats/writers/circuit_writers.h"
#include "engine/pqe/qdimacs.h"
#include "engine/relaxation/formula_text.h"
#include "engine/relaxation/lor/termination.h"
#include "tests/support/exhaustive_cnf.h"
#include "tests/support/exhaustive_pair.h"
#include "tests/support/pqe_problems.h"
#include "tests/support/random_pairs.h"

#include <gtest/gtest.h>

namespace cutscope {
namespace {

SourceFile fileOfText(const std::string& name, std::string text) {
    return {name, std::make_shared<const std::string>(std::move(text))};
}

struct PosedPair {
    explicit PosedPair(unsigned seed) : random(seed) {
        const Circuit left = randomLogic(random, {3, 6, 1});
        const Circuit right = rebuilt(left, random);
        setting = {{fileOfText("l.bench", benchText(left)),
                    fileOfText("r.bench", benchText(seed % 2 == 0 ? right : mutated(right, random)))},
                   {},
                   {},
                   {.cuts = CutMode::Levels},
                   0};
        pair = benchPair(*setting.files[0].content, *setting.files[1].content);
        result = check(pair, setting.options, budget);
        setting.cut = static_cast<CutIndex>(random() % result.cuts->count);
        cut = result.cuts->signalsOn(setting.cut);
    }

    std::string textOf(const Cnf& clauses) const {
        std::string text = "1";
        std::ranges::for_each(clauses, [&](const Clause& clause) { text += ", " + joined(clauseText(pair, clause)); });
        return text;
    }

    std::string textOf(std::size_t input, const std::string& primes) const {
        std::string text;
        for (std::size_t port = 0; port < pair.inputs.size(); ++port) {
            text += " " + pair.inputs[port].name + primes + "=" + std::to_string(input >> port & 1);
        }
        return text;
    }

    std::mt19937 random;
    Budget budget;
    PairSetting setting;
    CircuitPair pair;
    CheckResult result;
    std::vector<SignalId> cut;
};

TEST(Marking, AcceptsJustTheBoundaryFormulasAndRefutesTheRestByInputs) {
    std::map<Mark::Outcome, int> seen;
    for (unsigned seed = 0; seed < 120; seed += 2) {
        PosedPair posed(seed);
        const ExhaustivePair truth(posed.pair);
        const Marker marker = markerOf({"t", TaskKind::Formula}, posed.setting, posed.budget);
        TerminationLoop loop(posed.pair, posed.result, posed.setting.cut);
        const Cnf exact = together(posed.result.sortedClausesOn(posed.setting.cut), runOn(loop, posed.budget).added);
        for (int change = 0; change < 5; ++change) {
            Cnf answer = exact;
            if (change % 2 == 1 && !answer.empty()) {
                answer.erase(answer.begin() + static_cast<std::ptrdiff_t>(posed.random() % answer.size()));
            } else if (change > 0) {
                Clause& added = answer.emplace_back(3);
                std::ranges::generate(added, [&] {
                    return Literal(posed.cut[posed.random() % posed.cut.size()], posed.random() % 2 == 0);
                });
            }
            const bool isSound =
                std::ranges::all_of(answer, [&](const Clause& clause) { return truth.isSound(clause); });
            const Mark mark = marker(posed.textOf(answer), posed.budget);
            ++seen[mark.outcome];
            ASSERT_EQ(mark.outcome,
                      isSound && truth.excludesWhatOnlyUnequalInputsGive(posed.cut, answer) ? Mark::Right : Mark::Wrong)
                << seed << mark.message;
            if (mark.outcome == Mark::Wrong) {
                const std::size_t left = ExhaustivePair::inputOf(mark.inputs.value().left);
                const std::size_t right = ExhaustivePair::inputOf(mark.inputs.value().right);
                ASSERT_NE(truth.allows(answer, left, right), truth.equalInputsGive(posed.cut, left, right)) << seed;
            }
        }
    }
    EXPECT_GT(std::min(seen[Mark::Right], seen[Mark::Wrong]), 50);
}

TEST(Marking, AcceptsJustTheWitnessesAndTheCounterexamples) {
    std::map<TaskKind, int> right;
    for (unsigned seed = 0; seed < 40; ++seed) {
        PosedPair posed(seed);
        const ExhaustivePair truth(posed.pair);
        const bool differs = posed.result.verdict == Verdict::Different;
        Cnf given = posed.result.clausesOn(posed.setting.cut);
        given.resize(given.size() / 2);
        const Task task{.id = "t", .kind = differs ? TaskKind::Input : TaskKind::Witness, .given = posed.textOf(given)};
        if (!differs && truth.excludesWhatOnlyUnequalInputsGive(posed.cut, given)) {
            EXPECT_THROW(markerOf(task, posed.setting, posed.budget), TaskError);
            continue;
        }
        const Marker marker = markerOf(task, posed.setting, posed.budget);
        for (std::size_t both = 0; both < truth.inputCount() * (differs ? 1 : truth.inputCount()); ++both) {
            const std::size_t left = both % truth.inputCount();
            const std::size_t other = both / truth.inputCount();
            const PortPair& output = posed.pair.outputs[0];
            const bool isRight =
                differs ? truth.value(left, output.left) != truth.value(left, output.right)
                        : truth.allows(given, left, other) && !truth.equalInputsGive(posed.cut, left, other);
            ASSERT_EQ(marker(differs ? posed.textOf(left, "") : posed.textOf(left, "'") + posed.textOf(other, "″"),
                             posed.budget)
                          .outcome,
                      isRight ? Mark::Right : Mark::Wrong)
                << seed;
            right[task.kind] += isRight ? 1 : 0;
        }
    }
    EXPECT_GT(std::min(right[TaskKind::Input], right[TaskKind::Witness]), 20);
}

TEST(Marking, AcceptsJustTheSolutionsOfAProblem) {
    std::map<Mark::Outcome, int> seen;
    for (unsigned seed = 0; seed < 150; ++seed) {
        std::mt19937 random(seed);
        Budget budget;
        const PqeProblem problem = seededProblem(seed);
        const Subject subject = subjectOf({problem, {}, {}}, {});
        const Marker marker = markerOf({"t", TaskKind::Solution},
                                       ProblemSetting{fileOfText("p.pqe", qdimacsText(problem)), {}, {}}, budget);
        for (int change = 0; change < 3; ++change) {
            Cnf answer = takeOut(problem, {}, budget).solution;
            if (change > 0 && !answer.empty()) {
                Clause& clause = answer[random() % answer.size()];
                change == 1 ? clause.resize(clause.size() / 2) : answer.pop_back();
            }
            std::string text = "1";
            for (const Clause& clause : answer) {
                text += "; " + (clause.empty() ? "0" : plainText(clauseWords(subject, clause)));
            }
            const Mark mark = marker(text, budget);
            ++seen[mark.outcome];
            ASSERT_EQ(mark.outcome, ExhaustiveCnf(problem).isSolution(answer) ? Mark::Right : Mark::Wrong)
                << seed << mark.message;
        }
    }
    EXPECT_GT(std::min(seen[Mark::Right], seen[Mark::Wrong]), 40);
}

TEST(Marking, AcceptsEitherOfTwoUnitClausesAsTheNextStep) {
    Budget budget;
    const ProblemSetting setting{fileOfText("p.pqe", "c take-out 1 0\np cnf 3 3\ne 2 3 0\n-2 3 0\n1 2 0\n1 -3 0\n"),
                                 {PqeSolver::Dseq, false, {}},
                                 {"decision", "y1 = 0", 0}};
    const Marker marker = markerOf({"t", TaskKind::Result}, setting, budget);
    EXPECT_EQ(marker("x2 = 1", budget).outcome, Mark::Right);
    EXPECT_EQ(marker("!x3", budget).outcome, Mark::Right);
    EXPECT_EQ(marker("x3 = 1", budget).outcome, Mark::Wrong);
    EXPECT_EQ(marker("x9", budget).message, "Cannot read this: the problem has no variable 'x9'.");
}

TEST(Marking, AMendIsNeitherACopyOfTheLeftCircuitNorALostOutput) {
    Budget budget;
    const std::string ports = "INPUT(a)\nINPUT(b)\nOUTPUT(y)\ny = BUFF(a)\n";
    const std::string left = ports + "OUTPUT(z)\np = AND(a, b)\nz = NOT(p)\n";
    const std::string right = ports + "OUTPUT(z)\nq = NOT(a)\nr = NOT(b)\n";
    const Marker marker = markerOf(
        {"t", TaskKind::Mend},
        PairSetting{{fileOfText("l.bench", left), fileOfText("r.bench", right + "z = AND(q, r)\n")}, {}, {}, {}, 0},
        budget);
    EXPECT_EQ(marker(right + "z = OR(r, q)\n", budget).outcome, Mark::Right);
    EXPECT_EQ(marker(right + "z = NAND(a, b)\n", budget).outcome, Mark::Right);
    EXPECT_EQ(marker(right + "z = XOR(q, r)\n", budget).message,
              "The circuits still differ: on a=0 b=0, z′=1 but z″=0.");
    EXPECT_EQ(marker(left, budget).outcome, Mark::Wrong);
    EXPECT_EQ(marker(ports, budget).outcome, Mark::Unreadable);
}

} // namespace
} // namespace cutscope
