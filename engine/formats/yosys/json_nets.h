#pragma once

#include "engine/formats/terms.h"
#include "engine/formats/yosys/json_netlist.h"

#include <functional>
#include <unordered_map>

namespace cutscope::yosys {

// "a[3]", or "a" for a wire of one bit.
std::string bitName(const JsonItem& wire, std::size_t position);
// Whether Yosys's own cell drives this pin.
bool isOutputPin(const JsonItem& cell, std::string_view pin);

// The nets of one JSON module as those of a Module. A net is made when something reads it, and its cells wait their
// turn from then on, so what reaches no port is never read: assertions, $display, and what Yosys has left over. A net
// with no name of the user's is called after the one that it feeds, as in "y[3]$12".
class JsonNets {
public:
    // Adds the ports. `isOwn` tells Yosys's own cells from the instances, which are all read.
    JsonNets(const JsonModule& json, Module& module, LineNumber line,
             const std::function<bool(const JsonItem&)>& isOwn);

    const JsonModule& json() const { return m_json; }
    Terms& terms() { return m_terms; }
    // The next cell that something reads, with the line of that reader; null at the end.
    std::pair<const JsonItem*, LineNumber> takeWaitingCell();
    // Lets the buffers wait that only give a user's name to a gate or a register which is read. They reach nothing, and
    // are kept as names. Gives whether there are any.
    bool readBypassedNames();
    // It lies on this line, and is what the calls below are about.
    void startCell(const JsonItem& cell, LineNumber line);
    void restartTerms() { m_terms.startStatement(m_terms.line(), m_terms.lastNumber()); }

    const JsonItem& cell() const { return *m_cell; }
    Bit bit(JsonBit bit, const std::string& owner);
    Bits input(std::string_view pin) { return input(*m_cell, pin); }
    Bits input(const JsonItem& cell, std::string_view pin);
    // The same for a pin that must have so many bits.
    Bits input(std::string_view pin, std::size_t width);
    // Those of the cell's first output pin.
    const std::vector<ModuleNet>& outputs() const { return m_outputs; }
    std::vector<ModuleNet> outputs(std::string_view pin);
    // Drives them with these bits, and with 0 where there are too few.
    void drive(const Bits& bits) { drive(m_outputs, bits); }
    void drive(std::span<const ModuleNet> nets, const Bits& bits);
    // A new net with a made-up name.
    ModuleNet innerNet() { return madeUpNet(m_owner); }
    // Those of Yosys's own cells that drive the first bits of this one's inputs.
    std::vector<const JsonItem*> driversOf(const JsonItem& cell) const;
    // Follows buffers back.
    JsonBit sourceOf(JsonBit bit) const;

    [[noreturn]] void fail(const std::string& cause) const { m_module.source().fail(m_terms.line(), cause); }
    [[noreturn]] void failOnCell() const;

private:
    struct Net {
        std::optional<ModuleNet> net;
        bool isRead = false;
        std::vector<std::size_t> drivers;
    };

    void addPort(const JsonItem& port, LineNumber line);
    void addNames(const JsonItem& wire);
    ModuleNet madeUpNet(const std::string& owner);
    std::string ownerOf(ModuleNet net) const;

    const JsonModule& m_json;
    Module& m_module;
    Terms m_terms;
    std::unordered_map<JsonBit, Net> m_nets;
    std::vector<bool> m_hasWaited; // by cell
    std::deque<std::pair<const JsonItem*, LineNumber>> m_waiting;
    std::vector<std::pair<ModuleNet, JsonBit>> m_copies; // outputs whose bit has a net already
    const JsonItem* m_cell = nullptr;
    std::vector<ModuleNet> m_outputs;
    std::string m_owner;
};

} // namespace cutscope::yosys
