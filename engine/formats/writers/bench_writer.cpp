#include "engine/formats/writers/circuit_writers.h"
#include "engine/formats/writers/flat_circuit.h"
#include "engine/formats/writers/statements.h"

namespace cutscope {

std::string benchText(const Circuit& circuit) {
    FlatCircuit flat(circuit, "#(),=\\");
    std::string text;
    for (const std::string& input : flat.inputs) {
        text += "INPUT(" + input + ")\n";
    }
    for (const std::string& output : flat.outputs) {
        text += "OUTPUT(" + output + ")\n";
    }
    for (const Latch& latch : circuit.latches) {
        text.append(flat.nets[latch.state]).append(" = DFF(").append(flat.nets[latch.next]).append(")\n");
    }
    for (const NamedGate& gate : flat.gates) {
        for (const NamedGate& plain : plainGates(gate, [&](const std::string& name) { return flat.freshName(name); })) {
            text += benchStatement(plain);
        }
    }
    return text;
}

} // namespace cutscope
