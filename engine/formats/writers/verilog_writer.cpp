#include "engine/formats/writers/circuit_writers.h"
#include "engine/formats/writers/flat_circuit.h"
#include "engine/formats/writers/statements.h"

#include <algorithm>
#include <charconv>
#include <map>
#include <set>

namespace cutscope {

namespace {

class VerilogWriter {
public:
    explicit VerilogWriter(const Circuit& circuit) : m_circuit(circuit), m_flat(circuit, "") {}

    std::string write() {
        declarePorts("input", m_flat.inputs);
        declarePorts("output", m_flat.outputs);
        std::string body;
        for (const Latch& latch : m_circuit.latches) {
            const std::string start = latch.reset == Reset::Unknown ? ""
                                      : latch.reset == Reset::One   ? "(* init = 1'b1 *) "
                                                                    : "(* init = 1'b0 *) ";
            const std::string& state = m_flat.nets[latch.state];
            // A port cannot take the attribute, so such a register has a net of its own behind it.
            const std::string net =
                m_ports.contains(state) && !start.empty() ? m_flat.freshName(state + "_reg") : state;
            declare(net, start);
            body += registerText(latch, net) + (net == state ? "" : assignment({state, GateOp::Buf, {{net}}}));
        }
        for (const NamedGate& gate : m_flat.gates) {
            declare(gate.name, "");
            body += assignment(gate);
        }
        return "module " + verilogName(m_circuit.name) + "(" + m_header + ");\n" + m_declarations + body +
               "endmodule\n";
    }

private:
    std::string spelling(const std::string& net) const {
        const auto port = m_ports.find(net);
        return port != m_ports.end() ? port->second : verilogName(net);
    }

    std::string assignment(const NamedGate& gate) const {
        return "  assign " + spelling(gate.name) + " = " +
               verilogExpression(gate, [this](const std::string& net) { return spelling(net); }) + ";\n";
    }

    void declare(const std::string& net, const std::string& attribute) {
        m_declarations += m_ports.contains(net) ? "" : "  " + attribute + "wire " + verilogName(net) + ";\n";
    }

    // Ports named a[0], a[1] and so on, with no gap, are one vector.
    void declarePorts(const std::string& direction, const std::vector<std::string>& ports) {
        std::map<std::string, std::set<unsigned>> bits;
        const auto stemOf = [](const std::string& port) { return port.substr(0, port.rfind('[')); };
        for (const std::string& port : ports) {
            unsigned index = 0;
            const std::string stem = stemOf(port);
            std::from_chars(port.data() + std::min(stem.size() + 1, port.size()), port.data() + port.size(), index);
            if (!stem.empty() && port == stem + "[" + std::to_string(index) + "]" && !m_flat.names.find(stem)) {
                bits[stem].insert(index);
            }
        }
        std::erase_if(bits,
                      [](const auto& bus) { return *bus.second.rbegin() - *bus.second.begin() >= bus.second.size(); });
        std::set<std::string> declared;
        for (const std::string& port : ports) {
            const auto bus = bits.find(stemOf(port));
            const std::string name = verilogName(bus != bits.end() ? bus->first : port);
            m_ports[port] = bus != bits.end() ? name + port.substr(bus->first.size()) : name;
            if (declared.insert(name).second) {
                m_header += (m_header.empty() ? "" : ", ") + name;
                m_declarations.append("  ").append(direction) +=
                    bus == bits.end() ? " "
                                      : " [" + std::to_string(*bus->second.rbegin()) + ":" +
                                            std::to_string(*bus->second.begin()) + "] ";
                m_declarations += name + ";\n";
            }
        }
        std::ranges::for_each(bits, [this](const auto& bus) { m_flat.names.intern(bus.first); });
    }

    std::string registerText(const Latch& latch, const std::string& net) {
        const auto pin = [this](const char* name, Literal literal) {
            const NamedGate wire{{}, GateOp::Buf, {{m_flat.nets[literal.variable()], literal.negated()}}};
            return std::string(".") + name + "(" +
                   verilogExpression(wire, [this](const std::string& each) { return spelling(each); }) + "), ";
        };
        const bool isLevel = latch.trigger == Trigger::Level;
        const bool isForced = latch.clear != Literal() || latch.preset != Literal();
        std::string type = "$_FF_";
        std::string pins;
        if (latch.trigger != Trigger::Step) {
            type = std::string(isLevel ? "$_DLATCH" : "$_DFF") + (isForced ? "SR_PPP_" : "_P_");
            pins = pin(isLevel ? "E" : "C", latch.clock) +
                   (isForced ? pin("S", latch.preset) + pin("R", latch.clear) : "");
        }
        return "  " + verilogName(type) + verilogName(m_flat.freshName(latch.name + "$cell")) + " (" + pins +
               pin("D", Literal(latch.next)) + ".Q(" + spelling(net) + "));\n";
    }

    const Circuit& m_circuit;
    FlatCircuit m_flat;
    std::map<std::string, std::string> m_ports; // their spellings
    std::string m_header;
    std::string m_declarations;
};

} // namespace

std::string verilogText(const Circuit& circuit) {
    return VerilogWriter(circuit).write();
}

} // namespace cutscope
