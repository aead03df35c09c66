#include "engine/formats/pairing.h"
#include "engine/formats/writers/circuit_writers.h"
#include "engine/relaxation/bufferize.h"
#include "engine/relaxation/bufferized_pair.h"
#include "engine/support/text.h"
#include "tests/engine/formats/reading.h"
#include "tests/support/random_pairs.h"

#include <filesystem>

#include <set>

namespace cutscope {

namespace {

// The gates as plain ones on plain fan-ins, in any order. `line` spells one.
std::string
plainGateLines(const Circuit& circuit, std::mt19937& random,
               const std::function<std::string(const std::string&, const std::string&, const std::string&)>& line) {
    const Netlist& netlist = circuit.netlist;
    Strings lines;
    const auto gate = [&](const std::string& op, const std::string& name, const std::string& fanins) {
        lines.push_back(line(op, name, fanins));
        return name;
    };
    const auto helper = [&](const std::string& op, const std::string& fanins) {
        return gate(op, "h" + std::to_string(lines.size()), fanins);
    };
    const std::string one = helper("xnor", "s1, s1");
    for (SignalId signal = 1; signal < netlist.endId(); ++signal) {
        const GateOp op = netlist.op(signal);
        const std::string name = "s" + std::to_string(signal);
        const auto pin = [&](std::size_t index, bool negate) {
            const Literal fanin = netlist.fanins(signal)[index] ^ negate;
            return helper(fanin.negated() ? "not" : "buf", "s" + std::to_string(fanin.variable()));
        };
        if (op == GateOp::Cover || op == GateOp::Mux) {
            const Cover cover = op == GateOp::Mux ? Cover{{"11-", "0-1"}, true} : netlist.cover(signal);
            std::string terms = helper("not", one);
            for (const std::string& cube : cover.cubes) {
                std::string factors = one;
                for (std::size_t index = 0; index < cube.size(); ++index) {
                    factors += cube[index] == '-' ? "" : ", " + pin(index, cube[index] == '0');
                }
                terms += ", " + helper("and", factors);
            }
            gate(cover.value ? "or" : "nor", name, terms);
        } else if (op == GateOp::Const0 || op == GateOp::Const1) {
            gate(op == GateOp::Const0 ? "not" : "buf", name, one);
        } else if (op != GateOp::Input) {
            std::string fanins = pin(0, false);
            for (std::size_t index = 1; index < netlist.fanins(signal).size(); ++index) {
                fanins += ", " + pin(index, false);
            }
            gate(std::string(opName(op)), name, fanins);
        }
    }
    for (std::size_t output = 0; output < circuit.outputs.size(); ++output) {
        gate("buf", "o" + std::to_string(output), "s" + std::to_string(circuit.outputs[output].signal));
    }
    std::ranges::shuffle(lines, random);
    return std::accumulate(lines.begin(), lines.end(), std::string());
}

TEST(RoundTrip, ARandomCircuitReadsBackInEveryFormat) {
    for (unsigned seed = 0; seed < 200; ++seed) {
        std::mt19937 random(seed);
        const Circuit circuit = randomLogic(random, {1 + static_cast<int>(seed % 6), 30, 4});
        std::string bench;
        std::string verilog = "module m (";
        for (const Port& input : circuit.inputs) {
            bench += "INPUT(s" + std::to_string(input.signal) + ")\n";
            verilog += "input s" + std::to_string(input.signal) + ", ";
        }
        for (std::size_t output = 0; output < circuit.outputs.size(); ++output) {
            bench += "OUTPUT(o" + std::to_string(output) + ")\n";
            verilog += "output o" + std::to_string(output) + (output + 1 < circuit.outputs.size() ? ", " : ");\n");
        }
        bench += plainGateLines(circuit, random, [](auto& op, auto& name, auto& fanins) {
            return std::string(name).append(" = ").append(op).append("(").append(fanins).append(")\n");
        });
        verilog += plainGateLines(circuit, random, [](auto& op, auto& name, auto& fanins) {
            return std::string(op).append(" (").append(name).append(", ").append(fanins).append(");\n");
        });
        for (const std::string& text :
             {bench, verilog + "endmodule", circuitText(circuit, WrittenFormat::Blif),
              circuitText(circuit, WrittenFormat::AsciiAiger), circuitText(circuit, WrittenFormat::BinaryAiger)}) {
            ASSERT_EQ(outputColumns(parsed(text)), outputColumns(circuit)) << text;
        }
    }
}

TEST(RoundTrip, LatchesKeepTheirNamesAndResetValues) {
    const Circuit circuit = parsed(".inputs a\n.outputs q\n.latch a p 0\n.latch p q 1\n.latch q r\n");
    for (const std::string& text :
         {circuitText(circuit, WrittenFormat::Blif), circuitText(circuit, WrittenFormat::AsciiAiger),
          circuitText(circuit, WrittenFormat::BinaryAiger)}) {
        const Circuit again = parsed(text);
        EXPECT_EQ(outputColumns(again), outputColumns(circuit));
        for (std::size_t latch = 0; latch < circuit.latches.size(); ++latch) {
            EXPECT_EQ(again.latches.at(latch).name, circuit.latches[latch].name);
            EXPECT_EQ(again.latches.at(latch).reset, circuit.latches[latch].reset);
        }
    }
}

// The tables that stand for one wide parity lie on one level, and their inner nets have a dollar.
static bool skipsNoLevel(const std::string& blif) {
    std::map<std::string, int> levels;
    std::istringstream lines(blif);
    for (std::string line; std::getline(lines, line);) {
        std::istringstream words(line);
        const Strings nets{std::istream_iterator<std::string>(words), {}};
        if (line.starts_with(".names")) {
            std::set<int> below;
            std::for_each(nets.begin() + 1, nets.end() - 1, [&](const std::string& net) { below.insert(levels[net]); });
            if (below.size() > 1) {
                return false;
            }
            levels[nets.back()] =
                (below.empty() ? 0 : *below.begin()) + (nets.back().find('$') == std::string::npos ? 1 : 0);
        }
    }
    return true;
}

TEST(RoundTrip, AUsersNameIsNeverTakenForABuffers) {
    const Circuit circuit = parsed(".inputs a b\n.outputs z\n.names a b a@1\n11 1\n.names a a@1 z\n10 1\n");
    const CircuitPair pair = pairCircuits(circuit, circuit, PortMatch::Order);
    std::string text;
    writeBufferized(pair, levelCuts(pair), WrittenFormat::Blif, [&text](std::string_view more) { text += more; });
    EXPECT_EQ(outputColumns(parsed(text))[0].substr(0, 4), outputColumns(circuit)[0]);
}

TEST(RoundTrip, TheBufferizedPairHasBothFunctionsAndSkipsNoLevel) {
    for (unsigned seed = 0; seed < 50; ++seed) {
        std::mt19937 random(seed);
        const Circuit circuit = randomLogic(random, {3, 20, 2});
        const CircuitPair pair = pairCircuits(circuit, rebuilt(circuit, random), PortMatch::Order);
        const Cuts cuts = levelCuts(pair);
        const auto written = [&](WrittenFormat format) {
            std::string text;
            writeBufferized(pair, cuts, format, [&text](std::string_view more) { text += more; });
            return text;
        };
        ASSERT_TRUE(skipsNoLevel(written(WrittenFormat::Blif))) << written(WrittenFormat::Blif);
        const Strings columns = outputColumns(parsed(written(WrittenFormat::Blif)));
        ASSERT_EQ(outputColumns(parsed(written(WrittenFormat::AsciiAiger))), columns);
        ASSERT_EQ(outputColumns(parsed(written(WrittenFormat::BinaryAiger))), columns);
        const Strings expected = outputColumns(circuit);
        for (std::size_t row = 0; row < 64; ++row) {
            ASSERT_EQ(columns[0][row], expected[0][row % 8]);
            ASSERT_EQ(columns[3][row], expected[1][row / 8]);
        }
    }
}

std::string replacedAll(std::string text, const std::string& from, const std::string& to) {
    for (std::size_t at = text.find(from); at != std::string::npos; at = text.find(from, at + to.size())) {
        text.replace(at, from.size(), to);
    }
    return text;
}

TEST(RoundTrip, EverySampleReadsTheSameHoweverItWasSaved) {
    int circuits = 0;
    for (const auto& file : std::filesystem::recursive_directory_iterator(CUTSCOPE_SOURCE_DIR "/samples")) {
        const std::string ending = file.path().extension();
        const bool isOfAProject = file.path().parent_path().filename() == "design";
        if (isOfAProject || (ending != ".bench" && ending != ".blif" && ending != ".v")) {
            continue;
        }
        ++circuits;
        const std::string text = readFileContent(file.path());
        const Strings gates = gateLines(parsed(text));
        for (const std::string& variant :
             {replacedAll(text, "\n", "\r\n"), "\xEF\xBB\xBF" + text, "\n\n" + replacedAll(text, "\n", "\n \n"),
              std::string(trimmed(text)), replacedAll(text, " ", "\t")}) {
            EXPECT_EQ(gateLines(parsed(variant)), gates) << file.path();
        }
        Strings lowered;
        std::ranges::transform(gates, std::back_inserter(lowered), lowerCase);
        EXPECT_EQ(gateLines(parsed(lowerCase(text))), lowered) << file.path();
    }
    EXPECT_GT(circuits, 10);
}

} // namespace

} // namespace cutscope
