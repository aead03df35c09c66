#pragma once

#include "engine/relaxation/check_result.h"

#include <map>

namespace cutscope {

// Signals of one side that are drawn as one: a gate or a wire, or the bits of a word. The first leads: paths and folds
// follow it.
using Bundle = std::vector<SignalId>;

// Where a slice ends: at outputs, or with no names at the signals that it is about.
struct SliceEnd {
    Bundle bits;
    std::vector<std::string> names = {};
};

// The few gates that are drawn for one question. All else is folded.
struct Slice {
    std::vector<SliceEnd> ends;
    std::vector<Bundle> gates;
    // The paths that carry a value on: from each of their signals to the next.
    std::map<SignalId, SignalId> onward;
    // By signal: it is proved equal to one of the other circuit.
    std::shared_ptr<const std::vector<bool>> agrees;

    // Draws the gates behind a fold: all bits of a word if they are alike, else the first.
    void open(const Netlist& netlist, const Bundle& fold);
    void close(SignalId gate);
    // It stops where it meets an earlier path.
    void addPath(std::span<const SignalId> path);
};

struct SliceNode {
    enum class Kind : std::uint8_t {
        Gate,
        Input,   // or a constant, or a register
        Agreed,  // a fold: proved equal to a signal of the other side
        Hidden,  // any other fold
        Passage, // a fold on a path, which only hands on the value of a drawn gate
        Output,
    };
    struct Pin {
        std::size_t node = 0;
        bool negated = false;
    };

    Kind kind = Kind::Gate;
    Bundle bits;
    // Each reader has folds of its own, so this and the first signal tell a node from all others.
    SignalId reader = 0;
    std::vector<Pin> pins = {};
    std::string name = {};
    Bundle number = {};        // the signals again, the least significant first, if they make a bus
    std::size_t gateCount = 0; // of a passage
    std::size_t column = 0;    // counted back from the ends

    bool isFold() const { return kind != Kind::Gate && kind != Kind::Input && kind != Kind::Output; }
};

// What is drawn, each node after those that it reads. A gate that leads to no end is left out.
std::vector<SliceNode> sliceNodes(const CircuitPair& pair, const Slice& slice);

// "1", "0x3f"; empty if there are no values.
std::string valueText(const SliceNode& node, const std::vector<bool>& values);

} // namespace cutscope
