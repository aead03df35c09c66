#include "engine/methods/pdr.h"

#include "engine/formats/writers/circuit_writers.h"
#include "engine/support/child_process.h"

#include <charconv>

namespace cutscope {

PdrAnswer askPdr(const Circuit& circuit, const Cnf& clauses, Budget& budget) {
    // `undc` and `zero` give the latches that do not reset to 0 their meaning.
    constexpr const char* script = "read_aiger /dev/stdin; logic; undc; strash; zero; pdr -T 10";
    std::optional<std::string> abc = findProgram("yosys-abc");
    abc = abc ? abc : findProgram("berkeley-abc");
    if (!abc || budget.exhausted()) {
        return {};
    }
    Circuit question = circuit;
    std::vector<Literal> broken;
    for (const Clause& clause : clauses) {
        broken.emplace_back(question.netlist.addGate("", clause.empty() ? GateOp::Const1 : GateOp::Nor, clause));
    }
    question.outputs = {{"", question.netlist.addGate("", GateOp::Or, broken)}};
    question.hasNames = false;
    const std::optional<ChildResult> result =
        runChild({*abc, "-s", "-c", script}, circuitText(question, WrittenFormat::BinaryAiger), "", budget);
    if (!result || !result->succeeded) {
        return {};
    }
    constexpr std::string_view failure = "was asserted in frame ";
    const std::string& text = result->output;
    if (const std::size_t at = text.find(failure); at != std::string::npos) {
        std::size_t frame = 0;
        std::from_chars(text.data() + at + failure.size(), text.data() + text.size(), frame);
        return {false, frame};
    }
    return {text.find("Property proved") != std::string::npos, std::nullopt};
}

} // namespace cutscope
