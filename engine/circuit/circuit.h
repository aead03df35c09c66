#pragma once

#include "engine/circuit/latch.h"
#include "engine/circuit/named_gate.h"

namespace cutscope {

// Where an output is x or z, its signal's value means nothing.
struct Port {
    std::string name;
    SignalId signal = 0;
    Literal undefined = {}; // it is x or z
    Literal floating = {};  // it is z
};

// An instance of a module with no body. Its outputs are Input signals of the netlist. Ports have their pins' names.
struct BlackBox {
    std::string name;
    std::string type;
    std::vector<Port> inputs;
    std::vector<Port> outputs;
};

// A Verilog module that no other one uses.
struct TopCandidate {
    std::string name;
    std::size_t portHash = 0;
    std::size_t textHash = 0;
};

// One circuit as read. Every gate reaches an output, a latch, a black box or a constraint; an input need not.
struct Circuit {
    std::string source; // the file's path as the user gave it
    Netlist netlist;
    std::vector<Port> inputs;
    std::vector<Port> outputs;
    std::vector<Latch> latches;
    std::size_t badStateCount = 0; // so many of the last outputs are AIGER's bad-state properties
    bool hasNames = true;          // false when the reader made all port names up
    std::vector<std::string> notices;
    std::vector<BlackBox> boxes = {};
    std::vector<Literal> constraints = {}; // only the inputs and states that satisfy them all count
    // What must be so for the netlist to do as a simulator does with the file.
    std::vector<std::string> assumptions = {};
    std::string obstacle = {}; // something that the netlist does not model, so that no proof about it counts
    // Where the top module was a guess: that one, then the others.
    std::vector<TopCandidate> topCandidates = {};
    std::string name = "top"; // of its top module or model
    std::shared_ptr<const Leftovers> leftovers = std::make_shared<const Leftovers>();
};

// Whether one step of `next` is one cycle: all latches move together, on an input or on no named clock.
bool hasOneClock(const Circuit& circuit);

// Gives the ports, latches, boxes and constraints the ids that their signals have in another netlist, and takes that.
void replaceNetlist(Circuit& circuit, Netlist netlist, std::span<const SignalId> newId);

// Drops the gates that reach nothing, and numbers the signals anew. A name that is not empty replaces its signal's.
void dropUnreadGates(Circuit& circuit, std::span<const std::string> newNames = {});

} // namespace cutscope
