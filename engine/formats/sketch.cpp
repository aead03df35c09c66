#include "engine/formats/sketch.h"

#include "engine/formats/writers/circuit_writers.h"
#include "engine/support/text.h"

#include <numeric>

namespace cutscope {

namespace {

constexpr std::string_view negationSuffix = "_not";
constexpr std::size_t mostPinsOfASketchedGate = 8;

bool benchCanHold(const Circuit& circuit) {
    const auto isPlainLatch = [](const Latch& latch) {
        return latch.trigger == Trigger::Step && latch.reset == Reset::Zero && latch.undefined == Literal();
    };
    const auto isDefined = [](const Port& port) { return port.undefined == Literal() && port.floating == Literal(); };
    return circuit.boxes.empty() && circuit.constraints.empty() && circuit.obstacle.empty() &&
           circuit.assumptions.empty() && std::ranges::all_of(circuit.latches, isPlainLatch) &&
           std::ranges::all_of(circuit.outputs, isDefined);
}

} // namespace

std::span<const SketchType> sketchTypes() {
    constexpr std::size_t many = mostPinsOfASketchedGate;
    static constexpr auto types = std::to_array<SketchType>({{"INPUT", 0, 0},
                                                             {"AND", 2, many},
                                                             {"OR", 2, many},
                                                             {"XOR", 2, many},
                                                             {"NAND", 2, many},
                                                             {"NOR", 2, many},
                                                             {"XNOR", 2, many},
                                                             {"NOT", 1, 1},
                                                             {"BUFF", 1, 1},
                                                             {"MUX", 3, 3},
                                                             {"GND", 0, 0},
                                                             {"VDD", 0, 0}});
    return types;
}

bool Sketch::isName(std::string_view name) {
    return !name.empty() && std::ranges::none_of(name, [](char c) {
        return static_cast<unsigned char>(c) <= ' ' || std::string_view("#(),=\\").find(c) != std::string_view::npos;
    });
}

std::optional<Sketch> Sketch::of(std::string_view text) {
    Sketch sketch;
    while (!text.empty()) {
        sketch.m_lines.emplace_back(takeLine(text));
        if (!sketch.readLine(sketch.m_lines.size() - 1)) {
            return std::nullopt;
        }
    }
    return sketch;
}

std::optional<Sketch> Sketch::of(std::string_view text, const Circuit& circuit) {
    std::optional<Sketch> own = of(text);
    return own || !benchCanHold(circuit) ? own : of(benchText(circuit));
}

bool Sketch::readLine(std::size_t index) {
    std::string_view code = trimmed(std::string_view(m_lines[index]).substr(0, m_lines[index].find('#')));
    if (code.empty()) {
        return true;
    }
    const std::size_t equals = code.find('=');
    const std::string name(equals == std::string_view::npos ? "" : trimmed(code.substr(0, equals)));
    code.remove_prefix(equals + 1);
    const std::size_t open = code.find('(');
    Statement statement{upperCase(trimmed(code.substr(0, open))), {}, index};
    statement.type = statement.type == "BUF" ? "BUFF" : statement.type == "INV" ? "NOT" : statement.type;
    if (open != std::string_view::npos && !code.ends_with(')')) {
        return false;
    }
    for (std::size_t end = open; end != std::string_view::npos && end + 1 < code.size();) {
        const std::size_t begin = end + 1;
        end = std::min(code.find(',', begin), code.size() - 1);
        statement.pins.emplace_back(trimmed(code.substr(begin, end - begin)));
    }
    if (!std::ranges::all_of(statement.pins, isName)) {
        return false;
    }
    if (equals != std::string_view::npos) {
        m_read.insert(statement.pins.begin(), statement.pins.end());
        return isName(name) && !statement.type.empty() && m_statements.emplace(name, statement).second;
    }
    return statement.pins.size() == 1 &&
           (statement.type == "INPUT"
                ? m_statements.emplace(statement.pins[0], Statement{"INPUT", {}, index}).second
                : statement.type == "OUTPUT" && m_outputs.emplace(statement.pins[0], index).second);
}

std::string Sketch::text() const {
    std::string whole;
    std::ranges::for_each(m_lines, [&](const std::string& line) { whole.append(line) += '\n'; });
    return whole;
}

bool Sketch::isNegation(const std::string& name) const {
    const auto found = m_statements.find(name);
    return found != m_statements.end() && found->second.type == "NOT" && found->second.pins.size() == 1 &&
           name == found->second.pins[0] + std::string(negationSuffix) && !m_outputs.contains(name);
}

std::vector<std::string> Sketch::names() const {
    std::map<std::size_t, std::string> byLine;
    for (const auto& [name, statement] : m_statements) {
        byLine[statement.index] = name;
    }
    std::vector<std::string> all;
    for (const auto& [index, name] : byLine) {
        all.insert(all.end(), isNegation(name) ? 0 : 1, name);
    }
    std::set<std::string> wanted = m_read;
    std::ranges::for_each(m_outputs, [&](const auto& output) { wanted.insert(output.first); });
    std::ranges::copy_if(wanted, std::back_inserter(all),
                         [this](const std::string& name) { return lineOf(name) == 0; });
    return all;
}

SketchGate Sketch::gate(const std::string& name) const {
    SketchGate gate{name, {}, {}, m_outputs.contains(name)};
    if (const auto found = m_statements.find(name); found != m_statements.end()) {
        gate.type = found->second.type;
        for (const std::string& pin : found->second.pins) {
            gate.pins.push_back({isNegation(pin) ? m_statements.at(pin).pins[0] : pin, isNegation(pin)});
        }
    }
    return gate;
}

LineNumber Sketch::lineOf(const std::string& name) const {
    const auto found = m_statements.find(name);
    return found != m_statements.end() ? static_cast<LineNumber>(found->second.index + 1) : 0;
}

bool Sketch::isRead(const std::string& name) const {
    return m_read.contains(name) || m_outputs.contains(name);
}

std::string Sketch::unusedName(const std::string& stem) const {
    std::size_t number = 1;
    while (lineOf(stem + std::to_string(number)) != 0 || isRead(stem + std::to_string(number))) {
        ++number;
    }
    return stem + std::to_string(number);
}

// A search in depth, whose path is the loop when it meets itself.
std::vector<std::string> Sketch::loop() const {
    std::map<std::string_view, bool> isOnPath;
    for (const auto& [root, unused] : m_statements) {
        std::vector<std::pair<std::string_view, std::size_t>> path;
        path.insert(path.end(), isOnPath.emplace(root, true).second ? 1 : 0, {root, 0});
        while (!path.empty()) {
            const auto found = m_statements.find(std::string(path.back().first));
            if (found == m_statements.end() || found->second.type.starts_with("DFF") ||
                path.back().second == found->second.pins.size()) {
                isOnPath[path.back().first] = false;
                path.pop_back();
            } else if (const std::string& pin = found->second.pins[path.back().second++];
                       isOnPath.emplace(pin, true).second) {
                path.emplace_back(pin, 0);
            } else if (isOnPath[pin]) {
                std::vector<std::string> gates;
                for (; gates.empty() || gates.back() != pin; path.pop_back()) {
                    gates.emplace_back(path.back().first);
                }
                return gates;
            }
        }
    }
    return {};
}

std::vector<SketchFault> Sketch::faults() const {
    std::vector<SketchFault> all;
    const auto dangles = [this](const std::string& net) { return lineOf(net) == 0 && net != "vdd" && net != "gnd"; };
    for (const std::string& name : names()) {
        for (const NamedPin& pin : gate(name).pins) {
            if (dangles(pin.name)) {
                all.push_back(
                    {name, lineOf(name), false,
                     "A pin of " + name + " dangles: nothing drives " + pin.name + ". Choose another net for it."});
            }
        }
        if (m_outputs.contains(name) && dangles(name)) {
            all.push_back({name, static_cast<LineNumber>(m_outputs.at(name) + 1), false,
                           "Nothing drives the output " + name + ". Give it a gate."});
        }
    }
    std::vector<std::string> gates = loop();
    std::erase_if(gates, [&](const std::string& name) { return isNegation(name); });
    for (const std::string& name : gates) {
        all.push_back(
            {name, lineOf(name), true, "There is a loop through " + someNames(gates) + ". Move one of its wires."});
    }
    return all;
}

std::vector<std::string> Sketch::changedSince(const Sketch& earlier) const {
    const auto shape = [](SketchGate gate) {
        if (gate.type != "MUX" && !gate.type.starts_with("LUT")) {
            std::ranges::sort(gate.pins);
        }
        return std::pair(gate.type, gate.pins);
    };
    std::vector<std::string> changed = names();
    std::erase_if(changed, [&](const std::string& name) { return shape(gate(name)) == shape(earlier.gate(name)); });
    return changed;
}

// A missing pin gets an input, which cannot close a loop.
void Sketch::fitPins(SketchGate& gate) const {
    const auto type = std::ranges::find(sketchTypes(), gate.type, &SketchType::name);
    if (type == sketchTypes().end()) {
        gate.pins.resize(gate.type.empty() ? 0 : gate.pins.size());
        return;
    }
    gate.pins.resize(type->mostPins == type->fewestPins ? type->mostPins
                                                        : std::max(gate.pins.size(), type->fewestPins));
    std::vector<std::string> inputs = names();
    std::erase_if(inputs,
                  [&](const std::string& name) { return name == gate.name || this->gate(name).type != "INPUT"; });
    for (NamedPin& pin : gate.pins) {
        const auto unused = std::ranges::find_if(
            inputs, [&](const std::string& name) { return std::ranges::count(gate.pins, name, &NamedPin::name) == 0; });
        pin.name = !pin.name.empty()        ? pin.name
                   : unused != inputs.end() ? *unused
                   : !inputs.empty()        ? inputs[0]
                                            : "gnd";
    }
}

Sketch Sketch::with(SketchGate gate) const {
    fitPins(gate);
    // Each old line's replacement, and what comes after the last.
    std::vector<std::string> lines;
    std::ranges::transform(m_lines, std::back_inserter(lines), [](const std::string& line) { return line + '\n'; });
    lines.emplace_back();
    std::string added;
    std::string pins;
    for (const NamedPin& pin : gate.pins) {
        std::string net = pin.name + std::string(pin.negated ? negationSuffix : "");
        if (pin.negated && !isNegation(net)) {
            net = lineOf(net) == 0 && !isRead(net) ? net : unusedName(net);
            const std::string negation = net + " = NOT(" + pin.name + ")\n";
            added += added.find(negation) == std::string::npos ? negation : "";
        }
        pins.append(pins.empty() ? "(" : ", ") += net;
    }
    const auto after = [&](auto isWanted) {
        const auto last = std::find_if(m_lines.rbegin(), m_lines.rend(), isWanted);
        return static_cast<std::size_t>(m_lines.rend() - last);
    };
    const auto portLine = [](std::string_view keyword) {
        return [keyword](const std::string& line) {
            return upperCase(trimmed(line)).starts_with(keyword) && line.find('=') == std::string::npos;
        };
    };
    const std::string statement =
        gate.type == "INPUT" ? "INPUT(" + gate.name + ")"
                             : gate.name + " = " + (pins.empty() ? lowerCase(gate.type) : gate.type + pins + ")");
    if (const SketchGate old = this->gate(gate.name); old.type != gate.type || old.pins != gate.pins) {
        const LineNumber line = lineOf(gate.name);
        const std::size_t comment = line != 0 ? m_lines[line - 1].find('#') : std::string::npos;
        const std::string own =
            gate.type.empty()
                ? ""
                : added + statement + (comment != std::string::npos ? "  " + m_lines[line - 1].substr(comment) : "") +
                      '\n';
        if (line != 0) {
            lines[line - 1] = own;
        } else {
            lines[gate.type == "INPUT" ? after(portLine("INPUT")) : m_lines.size()].insert(0, own);
        }
    }
    if (gate.isOutput && !m_outputs.contains(gate.name)) {
        lines[std::max(after(portLine("INPUT")), after(portLine("OUTPUT")))].insert(0, "OUTPUT(" + gate.name + ")\n");
    } else if (!gate.isOutput && m_outputs.contains(gate.name)) {
        std::string& line = lines[m_outputs.at(gate.name)];
        line.resize(line.size() - m_lines[m_outputs.at(gate.name)].size() - 1);
    }
    Sketch next =
        of(std::accumulate(lines.begin(), lines.end(), std::string(), [](std::string all, const std::string& line) {
            return std::move(all += line);
        })).value();
    for (const NamedPin& pin : this->gate(gate.name).pins) {
        if (const std::string net = pin.name + std::string(negationSuffix);
            pin.negated && next.isNegation(net) && !next.isRead(net)) {
            next.m_lines.erase(next.m_lines.begin() + next.lineOf(net) - 1);
            next = of(next.text()).value();
        }
    }
    return next;
}

} // namespace cutscope
