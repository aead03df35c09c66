#include "engine/formats/writers/statement_rewriter.h"

#include "engine/circuit/gate_function.h"
#include "engine/circuit/register_gates.h"
#include "engine/formats/verilog/lexer.h"
#include "engine/formats/writers/statements.h"
#include "engine/support/text.h"

namespace cutscope {

namespace {

// The first of these characters that lies in no comment, string or escaped name.
std::size_t findInCode(std::string_view text, std::string_view characters, std::size_t at = 0) {
    while (at < text.size() && characters.find(text[at]) == std::string_view::npos) {
        at += std::clamp<std::size_t>(verilog::opaqueLength(text.substr(at)), 1, text.size());
    }
    return std::min(at, text.size());
}

// The connections of an instance, ".VPWR(vdd)", to pins that its type does not compute with.
std::vector<std::string> supplyConnections(std::string_view instance, const CellType& type) {
    std::vector<std::string> connections;
    for (std::size_t dot = findInCode(instance, "."); dot < instance.size(); dot = findInCode(instance, ".", dot + 1)) {
        const std::string_view connection = instance.substr(dot, findInCode(instance, ")", dot) + 1 - dot);
        const std::string_view pin = trimmed(connection.substr(1, connection.find('(') - 1));
        if (pin != type.output && std::ranges::count(type.inputs, pin) == 0) {
            connections.emplace_back(connection);
        }
    }
    return connections;
}

std::string instancePath(const Origin& origin) {
    const std::shared_ptr<const Site> module = origin.site && origin.site->isCell ? origin.site->parent : origin.site;
    return module && !module->path().empty() ? module->path() + "/" : "";
}

} // namespace

StatementRewriter::StatementRewriter(std::string_view file, WrittenFormat format, const Circuit& circuit,
                                     const CellCatalog& cells)
    : m_lineEnd(file.find("\r\n") != std::string_view::npos ? "\r\n" : "\n"), m_format(format), m_circuit(circuit),
      m_cells(cells), m_signals(signalsByName(circuit.netlist, 1, circuit.netlist.endId())) {
    for (std::string_view rest = file; !rest.empty();) {
        std::string_view word = takeWord(rest);
        // An escaped name runs to the next space.
        if (const std::size_t escape = word.find('\\'); escape != std::string_view::npos) {
            m_words.intern(word.substr(escape));
        }
        for (; !word.empty(); word.remove_prefix(std::min(word.find_first_of("(),;="), word.size() - 1) + 1)) {
            m_words.intern(word.substr(0, word.find_first_of("(),;=")));
        }
    }
    for (const auto& [alias, pin] : circuit.leftovers->aliases) {
        m_aliases.emplace(pin.negated ? std::string_view() : std::string_view(pin.name), alias);
    }
}

std::size_t StatementRewriter::statementLength(std::string_view text) const {
    if (m_format == WrittenFormat::Verilog) {
        return std::min(findInCode(text, ";") + 1, text.size());
    }
    std::string_view rest = text;
    std::string_view last = takeLine(rest);
    for (std::string_view after = rest; !after.empty(); rest = after) {
        const std::string_view next = takeLine(after);
        const std::string_view code = trimmed(next.substr(0, next.find('#')));
        if (trimmed(last).ends_with('\\') || (m_format == WrittenFormat::Blif && !code.empty() && code[0] != '.')) {
            last = next;
        } else if (m_format != WrittenFormat::Blif || !code.empty()) {
            break;
        }
    }
    return static_cast<std::size_t>(last.data() - text.data()) + last.size();
}

std::string StatementRewriter::freshName(const std::string& name) {
    std::string fresh = m_words.unusedName(name);
    m_words.intern(fresh);
    return fresh;
}

// From the names of the flat circuit to those of the module that holds the statement.
bool StatementRewriter::moveIntoScope(NamedGate& gate, const std::string& scope) const {
    const auto move = [&](std::string& name) {
        const auto signal = m_signals.find(name);
        name.resize(netName(name).size());
        if (name.starts_with(scope) || (signal == m_signals.end() && name.find('/') == std::string::npos)) {
            name.erase(0, name.starts_with(scope) ? scope.size() : 0);
            return true;
        }
        for (auto [entry, end] = m_aliases.equal_range(name); entry != end; ++entry) {
            if (const std::string_view alias = entry->second;
                alias.starts_with(scope) && alias.find('/', scope.size()) == std::string::npos) {
                name = alias.substr(scope.size());
                return true;
            }
        }
        return false;
    };
    for (NamedPin& pin : gate.pins) {
        const auto signal = m_signals.find(pin.name);
        const GateOp source = signal == m_signals.end() ? GateOp::Input : m_circuit.netlist.op(signal->second);
        if (m_format == WrittenFormat::Verilog && (source == GateOp::Const0 || source == GateOp::Const1) &&
            isMadeUp(pin.name)) {
            pin = {{}, pin.negated != (source == GateOp::Const1)};
        } else if (!move(pin.name)) {
            return false;
        }
    }
    return move(gate.name);
}

// `a[3]` is a bit of a vector, unless the file escapes it whole.
std::string StatementRewriter::spelling(const std::string& net) const {
    const std::string whole = verilogName(net);
    const std::size_t bracket = net.rfind('[');
    return !net.ends_with(']') || bracket == std::string::npos || m_words.find("\\" + net)
               ? whole
               : verilogName(net.substr(0, bracket)) + net.substr(bracket);
}

std::optional<std::string> StatementRewriter::cellStatement(const NamedGate& gate, const Site& old,
                                                            std::string_view oldText) {
    WordLogic logic;
    const auto pinTable = [&](std::size_t pin) {
        return gate.pins[pin].negated && !gate.pins[pin].name.empty() ? ~variableTables[pin] : variableTables[pin];
    };
    const std::optional<CellChoice> choice =
        gate.pins.size() > tableVariables
            ? std::nullopt
            : m_cells.choose(gate.pins.size(), gateFunction(gate.op, gate.pins.size(), &gate.cover, logic, pinTable),
                             old.type);
    if (!choice) {
        return std::nullopt;
    }
    const CellType& type = m_cells.type(*choice);
    const bool isBlif = m_format == WrittenFormat::Blif;
    std::vector<std::string> connections;
    const auto connect = [&](const std::string& pin, const NamedPin& net) {
        const std::string wire = isBlif             ? net.name
                                 : net.name.empty() ? (net.negated ? "1'b1" : "1'b0")
                                                    : spelling(net.name);
        connections.push_back(isBlif ? pin + "=" + wire : "." + verilogName(pin) + "(" + wire + ")");
    };
    for (std::size_t input = 0; input < type.inputs.size(); ++input) {
        connect(type.inputs[input], gate.pins[choice->pins[input]]);
    }
    connect(type.output, {gate.name});
    if (const CellType* oldType = m_cells.find(old.type); oldType != nullptr && !isBlif) {
        std::ranges::move(supplyConnections(oldText, *oldType), std::back_inserter(connections));
    }
    const bool isOld = gate.origin.site && m_rewrittenCells.insert(old.path()).second;
    const bool isTall = oldText.find('\n') != std::string_view::npos;
    std::string text =
        isBlif ? std::string(takeWord(oldText)) + " " + type.name
               : verilogName(type.name) + " " +
                     verilogName(isOld ? old.instance : freshName("fix_cell" + std::to_string(++m_addedCells))) + " (";
    for (const std::string& connection : connections) {
        const bool isFirst = &connection == connections.data();
        text.append(isBlif ? " " : isTall ? (isFirst ? "\n  " : ",\n  ") : isFirst ? "" : ", ") += connection;
    }
    return text + (isBlif ? "\n" : isTall ? "\n);\n" : ");\n");
}

std::string StatementRewriter::statement(const NamedGate& gate) {
    const FreshName fresh = [this](const std::string& name) { return freshName(name); };
    if (m_format == WrittenFormat::Verilog) {
        return "assign " + spelling(gate.name) + " = " +
               verilogExpression(gate, [this](const std::string& net) { return spelling(net); }) + ";\n";
    }
    if (m_format == WrittenFormat::Blif) {
        return blifStatement(gate, fresh);
    }
    std::string text;
    std::ranges::for_each(plainGates(gate, fresh), [&](const NamedGate& plain) { text += benchStatement(plain); });
    return text;
}

std::optional<std::string> StatementRewriter::rewritten(std::string_view old, std::vector<NamedGate> gates) {
    if (gates.empty()) {
        return std::nullopt;
    }
    const Origin origin = gates.back().origin;
    const std::string scope = instancePath(origin);
    std::string text;
    for (NamedGate& gate : gates) {
        const bool isNewNet = !gate.origin.file || isMadeUp(gate.name);
        // A module with several instances is written once, as its last one has it.
        if (gate.origin.file && instancePath(gate.origin) != scope) {
            continue;
        }
        if (belongsToRegister(gate.name) || !moveIntoScope(gate, scope)) {
            return std::nullopt;
        }
        text += isNewNet && m_format == WrittenFormat::Verilog ? "wire " + spelling(gate.name) + ";\n" : "";
        const std::optional<std::string> cell =
            origin.site && origin.site->isCell ? cellStatement(gate, *origin.site, old) : std::nullopt;
        text += cell ? *cell : statement(gate);
    }
    const std::string indent(old.substr(0, old.find_first_not_of(" \t")));
    std::string indented;
    for (std::string_view rest = text; !rest.empty();) {
        indented.append(indented.empty() ? "" : m_lineEnd).append(indent) += takeLine(rest);
    }
    return indented;
}

} // namespace cutscope
