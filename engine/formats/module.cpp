#include "engine/formats/module.h"

#include "engine/formats/input_limits.h"
#include "engine/formats/text.h"

namespace cutscope {

namespace {
std::string describeDriver(DriverKind kind) {
    return kind == DriverKind::Input ? "an input" : kind == DriverKind::Latch ? "a latch" : "a gate";
}
} // namespace

Driver& Module::drive(ModuleNet net, DriverKind kind, LineNumber line) {
    m_source->tick();
    Driver& driver = m_drivers[net];
    if (driver.kind != DriverKind::None) {
        const std::string first = describeDriver(driver.kind) + " on line " + std::to_string(driver.line);
        m_source->fail(line, "net " + inQuotes(m_names.name(net)) + " has two drivers, " + first + " and " +
                                 describeDriver(kind) + " here; remove or rename one of them");
    }
    if (signalCount() >= maxSignals) {
        m_source->failTooManySignals(line);
    }
    driver.kind = kind;
    driver.line = line;
    return driver;
}

void Module::addInput(ModuleNet net, LineNumber line) {
    drive(net, DriverKind::Input, line);
    m_inputs.push_back({std::string(m_names.name(net)), net, line});
}

void Module::addOutput(std::string_view name, ModuleNet net, LineNumber line) {
    m_source->tick();
    if (m_outputs.size() >= maxSignals) {
        m_source->failTooManySignals(line);
    }
    m_outputs.push_back({std::string(name), net, line});
}

void Module::addLatch(ModuleNet state, ModuleNet next, Reset reset, LineNumber line, std::optional<LatchClock> clock) {
    drive(state, DriverKind::Latch, line);
    m_latches.push_back({std::string(m_names.name(state)), state, next, reset, clock});
}

void Module::addGate(ModuleNet net, GateOp op, std::span<const NetLiteral> fanins, LineNumber line) {
    Driver& driver = drive(net, DriverKind::Gate, line);
    driver.op = op;
    driver.faninBegin = static_cast<std::uint32_t>(m_fanins.size());
    driver.faninCount = static_cast<std::uint32_t>(fanins.size());
    m_fanins.insert(m_fanins.end(), fanins.begin(), fanins.end());
    m_gates.push_back(net);
}

void Module::addCover(ModuleNet net, std::span<const NetLiteral> fanins, Cover cover, LineNumber line) {
    addGate(net, GateOp::Cover, fanins, line);
    m_drivers[net].cover = static_cast<std::uint32_t>(m_covers.size());
    m_covers.push_back(std::move(cover));
}

} // namespace cutscope
