#include "engine/formats/yosys/json_nets.h"

#include "engine/formats/input_limits.h"
#include "engine/support/text.h"

#include <algorithm>
#include <utility>

namespace cutscope::yosys {

std::string bitName(const JsonItem& wire, std::size_t position) {
    const std::size_t width = wire.bits().size();
    const std::int64_t offset = wire.fields.number("offset");
    if (width == 1 && offset == 0 && !wire.attributes.flag("single_bit_vector")) {
        return wire.name;
    }
    const std::size_t index = wire.fields.flag("upto") ? width - 1 - position : position;
    return wire.name + "[" + std::to_string(offset + static_cast<std::int64_t>(index)) + "]";
}

bool isOutputPin(const JsonItem& cell, std::string_view pin) {
    return pin == "Y" || pin == "Q" || pin == "X" || pin == "CO" || pin == "RD_DATA" ||
           (pin == "DATA" && cell.type().starts_with("$memrd"));
}

JsonNets::JsonNets(const JsonModule& json, Module& module, LineNumber line,
                   const std::function<bool(const JsonItem&)>& isOwn)
    : m_json(json), m_module(module), m_terms(module, true), m_hasWaited(json.cells.size()) {
    m_terms.startStatement(line);
    module.setFolding(true);
    for (std::size_t index = 0; index < json.cells.size(); ++index) {
        const JsonItem& cell = json.cells[index];
        if (!isOwn(cell)) {
            m_waiting.emplace_back(&cell, line);
            continue;
        }
        for (const auto& [pin, bits] : cell.connections) {
            for (const JsonBit bit : isOutputPin(cell, pin) ? std::span(bits) : std::span<const JsonBit>()) {
                m_nets[bit].drivers.push_back(index);
            }
        }
    }
    for (const JsonItem& port : json.ports) {
        addPort(port, line);
    }
    std::ranges::for_each(json.nets, [this](const JsonItem& wire) { addNames(wire); });
    for (const auto& [net, source] : m_copies) {
        m_terms.drive(net, bit(source, ownerOf(net)));
    }
    for (const JsonItem& port : json.ports) {
        std::ranges::for_each(port.bits(), [&](JsonBit each) { bit(each, port.name); });
    }
}

void JsonNets::addPort(const JsonItem& port, LineNumber line) {
    const std::string_view direction = port.fields.text("direction");
    // Only the port's entry among the nets has its attributes.
    const auto named = std::ranges::find(m_json.nets, port.name, &JsonItem::name);
    const JsonItem& wire = named != m_json.nets.end() && named->bits().size() == port.bits().size() ? *named : port;
    for (std::size_t position = 0; position < port.bits().size(); ++position) {
        const JsonBit source = port.bits()[position];
        const ModuleNet net = m_module.freshNet(bitName(wire, position));
        const auto drivesIt = [&](const JsonItem& other) {
            return other.fields.text("direction") != "output" && std::ranges::count(other.bits(), source) != 0;
        };
        const bool isLater = direction == "output" && source >= 0 && m_nets[source].drivers.empty() &&
                             std::any_of(&port + 1, m_json.ports.data() + m_json.ports.size(), drivesIt);
        if (source >= 0 && !m_nets[source].net && !isLater) {
            m_nets[source].net = net;
        } else if (direction == "output") {
            m_copies.emplace_back(net, source);
        } else {
            fail("port " + inQuotes(port.name) +
                 " is joined to a constant or another port, so it has two drivers; remove one");
        }
        if (direction == "input") {
            m_module.addInput(net, line);
        } else if (direction == "output") {
            m_module.addOutput(m_module.names().name(net), net, line);
        } else {
            m_module.addInout(net, line);
        }
    }
}

void JsonNets::addNames(const JsonItem& wire) {
    const std::string_view start = wire.attributes.text("init");
    for (std::size_t position = 0; position < wire.bits().size(); ++position) {
        m_module.source().tick();
        const char first = position < start.size() ? start[start.size() - 1 - position] : 'x';
        const bool hasStart = first == '0' || first == '1';
        if (wire.bits()[position] < 0 || (wire.name.starts_with('$') && !hasStart)) {
            continue;
        }
        std::optional<ModuleNet>& net = m_nets[wire.bits()[position]].net;
        if (const std::string name = bitName(wire, position); !net) {
            net = m_module.freshNet(name);
        } else if (m_module.names().name(*net) != name) {
            m_module.addAlias(*net, name);
        }
        if (hasStart) {
            m_module.setStart(*net, first == '1');
        }
    }
}

std::pair<const JsonItem*, LineNumber> JsonNets::takeWaitingCell() {
    if (m_waiting.empty()) {
        return {};
    }
    const auto next = m_waiting.front();
    m_waiting.pop_front();
    return next;
}

bool JsonNets::readBypassedNames() {
    for (const JsonItem& wire : m_json.nets) {
        for (const JsonBit each : wire.name.starts_with('$') ? std::span<const JsonBit>() : wire.bits()) {
            const auto source = m_nets.find(sourceOf(each));
            if (each >= 0 && source != m_nets.end() && source->second.isRead && source->second.drivers.size() == 1) {
                bit(each, wire.name);
            }
        }
    }
    return !m_waiting.empty();
}

std::string JsonNets::ownerOf(ModuleNet net) const {
    const std::string_view name = m_module.names().name(net);
    return std::string(name.substr(0, name.find('$')));
}

ModuleNet JsonNets::madeUpNet(const std::string& owner) {
    return m_module.freshNet(owner + "$" + std::to_string(m_terms.takeNumber()));
}

void JsonNets::startCell(const JsonItem& cell, LineNumber line) {
    m_cell = &cell;
    m_terms.startStatement(line, m_terms.lastNumber());
    m_outputs.clear();
    m_owner = cell.name.starts_with('$') ? "n" : cell.name;
    for (const auto& [pin, bits] : cell.connections) {
        for (const JsonBit each : isOutputPin(cell, pin) ? std::span(bits) : std::span<const JsonBit>()) {
            if (const std::optional<ModuleNet> net = each < 0 ? std::nullopt : m_nets[each].net) {
                const std::string name = ownerOf(*net);
                m_owner = name.substr(0, bits.size() > 1 ? name.rfind('[') : name.size());
            }
        }
    }
    for (const std::string_view pin : {"Y", "Q", "DATA"}) {
        if (m_outputs.empty() && isOutputPin(cell, pin) && cell.type().starts_with('$')) {
            m_outputs = outputs(pin);
        }
    }
}

Bit JsonNets::bit(JsonBit bit, const std::string& owner) {
    if (bit < 0) {
        return bit == xBit ? Bit::undefined() : bit == zBit ? Bit::floating() : Bit::constant(bit == oneBit);
    }
    Net& known = m_nets[bit];
    if (!known.net) {
        known.net = madeUpNet(owner);
    }
    if (!std::exchange(known.isRead, true)) {
        for (const std::size_t driver : known.drivers) {
            if (!m_hasWaited[driver]) {
                m_hasWaited[driver] = true;
                m_waiting.emplace_back(&m_json.cells[driver], m_terms.line());
            }
        }
    }
    return Bit::net(*known.net);
}

Bits JsonNets::input(const JsonItem& cell, std::string_view pin) {
    const std::span<const JsonBit> bits = cell.bits(pin);
    const bool isBitwise = !m_outputs.empty() && bits.size() % m_outputs.size() == 0;
    Bits values;
    for (const JsonBit each : bits) {
        values.push_back(bit(each, isBitwise ? ownerOf(m_outputs[values.size() % m_outputs.size()]) : m_owner));
    }
    return values;
}

Bits JsonNets::input(std::string_view pin, std::size_t width) {
    if (m_cell->bits(pin).size() != width) {
        fail("pin " + inQuotes(pin) + " of cell " + inQuotes(m_cell->name) + " needs " + countOf(width, "bit") +
             "; write the netlist again");
    }
    return input(pin);
}

std::vector<ModuleNet> JsonNets::outputs(std::string_view pin) {
    std::vector<ModuleNet> nets;
    for (const JsonBit each : m_cell->bits(pin)) {
        if (each == zeroBit || each == oneBit) {
            fail("cell " + inQuotes(m_cell->name) + " drives a constant, so a net has two drivers; remove one");
        }
        std::optional<ModuleNet> open;
        std::optional<ModuleNet>& net = each < 0 ? open : m_nets[each].net;
        nets.push_back(net ? *net : net.emplace(innerNet()));
    }
    return nets;
}

void JsonNets::drive(std::span<const ModuleNet> nets, const Bits& bits) {
    for (std::size_t position = 0; position < nets.size(); ++position) {
        m_terms.drive(nets[position], position < bits.size() ? bits[position] : Bit(), ownerOf(nets[position]));
    }
}

std::vector<const JsonItem*> JsonNets::driversOf(const JsonItem& cell) const {
    std::vector<const JsonItem*> drivers;
    for (const auto& [pin, bits] : cell.connections) {
        const auto net = isOutputPin(cell, pin) || bits.empty() ? m_nets.end() : m_nets.find(sourceOf(bits[0]));
        if (net != m_nets.end() && !net->second.drivers.empty()) {
            drivers.push_back(&m_json.cells[net->second.drivers[0]]);
        }
    }
    return drivers;
}

JsonBit JsonNets::sourceOf(JsonBit bit) const {
    for (std::size_t step = 0; step < maxNesting; ++step) {
        const auto known = m_nets.find(bit);
        if (bit < 0 || known == m_nets.end() || known->second.drivers.size() != 1) {
            break;
        }
        const JsonItem& driver = m_json.cells[known->second.drivers[0]];
        if (driver.type() != "$_BUF_" || !driver.isConnected("A")) {
            break;
        }
        bit = driver.bits("A")[0];
    }
    return bit;
}

void JsonNets::failOnCell() const {
    throw NeedsYosysError(m_module.source().error(
        m_terms.line(), "cell " + inQuotes(m_cell->name) + " is a " + inQuotes(m_cell->type()) +
                            " of a kind that is not read; pass --yosys to have Yosys turn it into gates"));
}

} // namespace cutscope::yosys
