#pragma once

#include "engine/circuit/circuit.h"
#include "engine/circuit/named_gate.h"
#include "engine/formats/source_text.h"

#include <map>
#include <set>

namespace cutscope {

struct SketchGate {
    std::string name;
    std::string type; // BENCH's keyword in capitals, or INPUT; empty for a net that nothing drives
    std::vector<NamedPin> pins = {};
    bool isOutput = false;

    bool operator==(const SketchGate&) const = default;
};

struct SketchType {
    std::string_view name;
    std::size_t fewestPins = 0;
    std::size_t mostPins = 0;
};
// The types that a gate can be given.
std::span<const SketchType> sketchTypes();

struct SketchFault {
    std::string gate;
    LineNumber line = 0;
    bool isLoop = false; // else it reads a net that nothing drives, or is such an output
    std::string message = {};
};

// A netlist in BENCH that is being edited, and so may have loops, dangling pins and gates that nothing reads. An edit
// leaves every other line as it was. BENCH cannot negate a pin, so `a_not = NOT(a)` stands for a negated `a`.
class Sketch {
public:
    // Nothing unless each line is blank, a comment, or one whole statement about one net.
    static std::optional<Sketch> of(std::string_view text);
    // The text if it is such, and else the circuit read from it, written anew. Nothing if BENCH cannot hold that.
    static std::optional<Sketch> of(std::string_view text, const Circuit& circuit);

    std::string text() const;
    // Inputs, gates, and the nets that nothing drives.
    std::vector<std::string> names() const;
    SketchGate gate(const std::string& name) const;
    // 0 for a net that nothing drives.
    LineNumber lineOf(const std::string& name) const;
    bool isRead(const std::string& name) const;
    std::string unusedName(const std::string& stem) const;
    static bool isName(std::string_view name);
    std::vector<SketchFault> faults() const;
    // The gates that are new, or have another type or other pins.
    std::vector<std::string> changedSince(const Sketch& earlier) const;

    // Adds, changes or, with no type, deletes it. It gets as many pins as its type needs.
    Sketch with(SketchGate gate) const;

private:
    struct Statement {
        std::string type;
        std::vector<std::string> pins;
        std::size_t index = 0; // into m_lines
    };

    bool readLine(std::size_t index);
    bool isNegation(const std::string& name) const;
    std::vector<std::string> loop() const;
    void fitPins(SketchGate& gate) const;

    std::vector<std::string> m_lines;
    std::map<std::string, Statement> m_statements;
    std::map<std::string, std::size_t> m_outputs;
    std::set<std::string> m_read;
};

} // namespace cutscope
