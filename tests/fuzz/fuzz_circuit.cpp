// FUZZED_READER names the reader. Whatever it accepts must be a sound circuit, which the writers can write.
#include "engine/formats/cells/cell_library.h"
#include "engine/formats/pairing.h"
#include "engine/formats/readers.h"
#include "engine/formats/writers/circuit_writers.h"

using namespace cutscope;

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    const std::string_view content(reinterpret_cast<const char*>(data), size);
    Budget budget;
    Circuit circuit;
    try {
        parseCircuit(content, "fuzz", budget, {.top = {}, .isSavedWork = true});
    } catch (const InputError&) {
        // The reader below gets its turn even on what detection refuses.
    }
    try {
        SourceText source(content, "fuzz", budget);
        [[maybe_unused]] ReadOptions options{.top = {}, .isSavedWork = true}; // so that no `include reads a file
        CellLibrary library;
        circuit = FUZZED_READER;
        pairCircuits(circuit, circuit, PortMatch::Name);
    } catch (const InputError&) {
        return 0;
    }
    // The writers add gates, which must not pass the limit.
    if (circuit.boxes.empty() && circuit.netlist.endId() < 200 && size < 4'000) {
        for (const std::string& text :
             {circuitText(circuit, WrittenFormat::Blif), circuitText(circuit, WrittenFormat::BinaryAiger)}) {
            try {
                if (parseCircuit(text, "written", budget).outputs.size() != circuit.outputs.size()) {
                    std::abort();
                }
            } catch (const InputError& error) {
                if (error.cause().find("the limit") == std::string::npos) {
                    throw;
                }
            }
        }
    }
    return 0;
}
