#include "engine/relaxation/report.h"
#include "tests/support/scratch_folder.h"

#include <gtest/gtest.h>

#include <array>

namespace cutscope {

TEST(Report, HoldsTheSignalsPortsCutsAndClauses) {
    CircuitPair pair;
    pair.netlist.addInput("a");
    pair.netlist.addGate("z\"", GateOp::Buf, std::array{~Literal(1)});
    pair.firstRight = pair.netlist.addInput("b");
    pair.netlist.addCover("z", std::array{Literal(3)}, {{"1"}, false});
    pair.inputs = {{"a", 1, 0}, {"b", 0, 3}};
    pair.outputs = {{"z", 2, 4}};
    CheckResult result;
    result.verdict = Verdict::Different;
    result.cuts = std::make_shared<Cuts>(Cuts{2, {{}, {0, 0}, {1, 1}, {0, 1}, {1, 1}}});
    result.summaries = {{CutStatus::Exact, 0}, {CutStatus::Open, 1}};
    result.relations = {Relation::disjunction({~Literal(3), ~Literal(4)})};
    result.relations[0].cuts = {1, 1};
    result.outputs = {Verdict::Different};
    result.counterexample = {true, false};

    const ScratchFolder folder;
    OutputFile file(folder.path("report"));
    writeReport(file, pair, result);
    file.commit();
    EXPECT_EQ(folder.read("report"), R"json({"format": 1, "verdict": "different",
 "counterexample": [1, 0],
 "signals": [
  {"id": 1, "side": "left", "name": "a", "op": "input", "fanin": [], "cuts": [0, 0]},
  {"id": 2, "side": "left", "name": "z\"", "op": "buf", "fanin": [-1], "cuts": [1, 1]},
  {"id": 3, "side": "right", "name": "b", "op": "input", "fanin": [], "cuts": [0, 1]},
  {"id": 4, "side": "right", "name": "z", "op": "cover", "fanin": [3], "cubes": ["1"], "value": 0, "cuts": [1, 1]}],
 "inputs": [[1, 0], [0, 3]],
 "outputs": [[2, 4]],
 "output_verdicts": ["different"],
 "cuts": [{"status": "exact"}, {"status": "open"}],
 "clauses": [
  {"literals": [-3, -4], "cuts": [1, 1], "by": "same gates"}],
 "sums": []}
)json");
}

} // namespace cutscope
