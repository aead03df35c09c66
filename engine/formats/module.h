#pragma once

#include "engine/formats/name_table.h"
#include "engine/formats/source_text.h"

namespace cutscope {

// A module's nets count from 0, and none is a constant.
using ModuleNet = NameTable::Index;
using NetLiteral = BasicLiteral<struct NetTag>;

enum class DriverKind : std::uint8_t { None, Input, Latch, Gate };

struct Driver {
    DriverKind kind = DriverKind::None;
    GateOp op = GateOp::Input;
    LineNumber line = 0;
    std::uint32_t faninBegin = 0;
    std::uint32_t faninCount = 0;
    std::uint32_t cover = 0;
};

struct ModulePort {
    std::string name;
    ModuleNet net = 0;
    LineNumber line = 0;
};

struct LatchClock {
    ModuleNet net = 0;
    bool isFalling = false;
    bool isLevel = false;
};

struct ModuleLatch {
    std::string name;
    ModuleNet state = 0;
    ModuleNet next = 0;
    Reset reset = Reset::Zero;
    std::optional<LatchClock> clock;
};

// Gates on named nets in any order, as a reader meets them. A second driver for a net is an InputError at once.
class Module {
public:
    explicit Module(SourceText& source) : m_source(&source) {}

    // The net of this name, made on first mention.
    ModuleNet net(std::string_view name) { return withDriverSlot(m_names.intern(name)); }
    // A new net that find() does not know, for a format that refers to nets by number.
    ModuleNet unlistedNet(std::string_view name) { return withDriverSlot(m_names.append(name)); }

    void addInput(ModuleNet net, LineNumber line);
    void addOutput(std::string_view name, ModuleNet net, LineNumber line);
    void addLatch(ModuleNet state, ModuleNet next, Reset reset, LineNumber line, std::optional<LatchClock> clock = {});
    void addGate(ModuleNet net, GateOp op, std::span<const NetLiteral> fanins, LineNumber line);
    void addCover(ModuleNet net, std::span<const NetLiteral> fanins, Cover cover, LineNumber line);

    SourceText& source() const { return *m_source; }
    const NameTable& names() const { return m_names; }
    const std::vector<ModulePort>& inputs() const { return m_inputs; }
    const std::vector<ModulePort>& outputs() const { return m_outputs; }
    const std::vector<ModuleLatch>& latches() const { return m_latches; }
    // The nets that gates drive, in the order of the file.
    const std::vector<ModuleNet>& gates() const { return m_gates; }
    std::size_t signalCount() const { return m_inputs.size() + m_latches.size() + m_gates.size(); }
    const Driver& driver(ModuleNet net) const { return m_drivers[net]; }
    std::span<const NetLiteral> fanins(ModuleNet net) const {
        return std::span(m_fanins).subspan(m_drivers[net].faninBegin, m_drivers[net].faninCount);
    }
    const Cover& cover(ModuleNet net) const { return m_covers[m_drivers[net].cover]; }

private:
    ModuleNet withDriverSlot(ModuleNet net) {
        if (net == m_drivers.size()) {
            m_drivers.emplace_back();
        }
        return net;
    }
    Driver& drive(ModuleNet net, DriverKind kind, LineNumber line);

    SourceText* m_source;
    NameTable m_names;
    std::vector<Driver> m_drivers;
    std::vector<NetLiteral> m_fanins;
    std::vector<Cover> m_covers;
    std::vector<ModuleNet> m_gates;
    std::vector<ModulePort> m_inputs;
    std::vector<ModulePort> m_outputs;
    std::vector<ModuleLatch> m_latches;
};

// Sorts the gates, keeping the file's order where it can, and drops those that reach no output or latch.
// Throws InputError for a loop, or an undriven net that is needed.
Circuit buildCircuit(const Module& module);

} // namespace cutscope
