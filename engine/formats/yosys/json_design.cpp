#include "engine/formats/yosys/json_design.h"

#include "engine/formats/cells/yosys_cells.h"
#include "engine/formats/verilog/lexer.h"
#include "engine/formats/yosys/memories.h"
#include "engine/formats/yosys/word_cells.h"
#include "engine/support/text.h"

#include <algorithm>

namespace cutscope::yosys {

namespace {

// techmap -extern puts the gates of an arithmetic operator into a module of such a name.
bool isOperator(std::string_view type) {
    return type.starts_with("$extern:");
}

std::string parameterText(const JsonProperties& parameters) {
    std::map<std::string, std::string> sorted(parameters.begin(), parameters.end());
    std::string text;
    for (const auto& [name, value] : sorted) {
        text.append(" ").append(name).append("=").append(
            value.substr(value.empty() ? 0 : std::min(value.find_first_not_of('0'), value.size() - 1)));
    }
    return text;
}

// A module that was derived for some parameters has a made-up name.
std::string typeName(const JsonModule& module) {
    const std::string_view name = module.attributes.text("hdlname");
    return name.empty() ? module.name : std::string(name.substr(name.starts_with('\\') ? 1 : 0));
}

// The `src` attribute that a netlist had before Yosys read it.
std::string earlierSource(const JsonItem& cell) {
    return verilog::sourceOf(cell.attributes.text("cutscope_src"));
}

class DesignReader {
public:
    DesignReader(std::span<const JsonModule> modules, SourceText& source, const LineFinder& lineOf)
        : m_source(source), m_lineOf(lineOf) {
        for (const JsonModule& module : modules) {
            m_modules.try_emplace(module.name, &module);
        }
    }

    // Reading a module opens those that it uses.
    std::vector<Model> read(const JsonModule& top) && {
        open(top, 0);
        std::vector<Model> models;
        for (std::size_t next = 0; next != m_open.size();) {
            readCells(m_open[next++]);
        }
        for (OpenModule& each : m_open) {
            models.push_back(std::move(each.model));
        }
        return models;
    }

private:
    struct OpenModule {
        Model model;
        std::optional<JsonNets> nets = {};
    };

    bool isOwnCell(const JsonItem& cell) const {
        const std::string_view type = cell.type();
        return isOperator(type) || yosysCell(type) || (type.starts_with('$') && !m_modules.contains(type));
    }

    OpenModule& open(const JsonModule& json, LineNumber userLine) {
        const auto [entry, isNew] = m_opened.try_emplace(&json, m_open.size());
        if (isNew) {
            const LineNumber line = isOperator(json.name) || m_lineOf(json) == 0 ? userLine : m_lineOf(json);
            const ModelKind kind = isOperator(json.name)                   ? ModelKind::Operator
                                   : json.attributes.flag("cutscope_cell") ? ModelKind::Cell
                                                                           : ModelKind::Design;
            OpenModule& added = m_open.emplace_back(OpenModule{{json.name,
                                                                line,
                                                                Module(m_source),
                                                                {},
                                                                kind,
                                                                typeName(json),
                                                                parameterText(json.parameters),
                                                                !json.cells.empty()}});
            added.nets.emplace(json, added.model.module, line,
                               [this](const JsonItem& cell) { return isOwnCell(cell); });
        }
        return m_open[entry->second];
    }

    // The last gates of a comparison have no line, and belong with its first ones, not with what reads it.
    LineNumber lineOfCell(const JsonNets& nets, const JsonItem& cell, int depth = 3) const {
        LineNumber line = m_lineOf(cell);
        if (line == 0 && depth > 0 && cell.name.find("$alumacc") != std::string::npos) {
            for (const JsonItem* driver : nets.driversOf(cell)) {
                line = std::max(line, lineOfCell(nets, *driver, depth - 1));
            }
        }
        return line;
    }

    void readCells(OpenModule& open) {
        JsonNets& nets = open.nets.value();
        Memories memories(nets);
        while (true) {
            const auto [cell, readerLine] = nets.takeWaitingCell();
            if (cell == nullptr && !nets.readBypassedNames()) {
                return;
            }
            if (cell == nullptr) {
                continue;
            }
            const LineNumber line = open.model.kind == ModelKind::Operator ? 0 : lineOfCell(nets, *cell);
            nets.startCell(*cell, line == 0 ? readerLine : line);
            open.model.module.enterSite(0);
            if (const std::optional<YosysCell> simple = yosysCell(cell->type())) {
                addSimpleCell(*simple, nets);
            } else if (isOperator(cell->type()) || !isOwnCell(*cell)) {
                addInstance(open.model, nets);
            } else if (cell->type().starts_with("$memrd")) {
                memories.addRead();
            } else if (!addWordCell(nets)) {
                nets.failOnCell();
            }
        }
    }

    static void addSimpleCell(const YosysCell& simple, JsonNets& nets) {
        const JsonItem& cell = nets.cell();
        Bits inputs;
        for (const std::string& pin : std::span(simple.pins).first(simple.pins.size() - 1)) {
            inputs.push_back(nets.input(pin, 1)[0]);
        }
        if (nets.outputs().size() != 1) {
            nets.fail("cell " + inQuotes(cell.name) + " needs an output of one bit; write the netlist again");
        }
        if (!cell.name.starts_with('$')) {
            nets.terms().module().addSite({.instance = cell.name,
                                           .type = std::string(cell.type()),
                                           .source = earlierSource(cell),
                                           .isCell = true});
        }
        simple.add(nets.terms(), inputs, nets.outputs()[0]);
    }

    // The name that each bit of a port has in its model.
    static std::map<std::string_view, std::span<const ModulePort>> portBits(const OpenModule& open) {
        const Module& module = open.model.module;
        std::array<std::span<const ModulePort>, 3> rest{module.inputs(), module.outputs(), module.inouts()};
        std::map<std::string_view, std::span<const ModulePort>> bits;
        for (const JsonItem& port : open.nets.value().json().ports) {
            const std::string_view direction = port.fields.text("direction");
            std::span<const ModulePort>& list = rest[direction == "input" ? 0 : direction == "output" ? 1 : 2];
            bits[port.name] = list.first(port.bits().size());
            list = list.subspan(port.bits().size());
        }
        return bits;
    }

    // An x in any bit of an operand makes all of the result x, and so does a division by 0.
    static Bit spoiler(JsonNets& nets, const JsonModule& operation) {
        Terms& terms = nets.terms();
        Bits operands;
        for (const auto& [pin, bits] : nets.cell().connections) {
            std::ranges::copy(isOutputPin(nets.cell(), pin) ? Bits() : nets.input(pin), std::back_inserter(operands));
        }
        const Bit all = terms.combine(GateOp::Xor, operands);
        const std::string_view kind = operation.attributes.text("techmap_celltype");
        const bool divides = kind.starts_with("$div") || kind.starts_with("$mod");
        return divides ? terms.choice(terms.combine(GateOp::Or, nets.input("B")), all, Bit::undefined()) : all;
    }

    void addInstance(Model& outer, JsonNets& nets) {
        const JsonItem& cell = nets.cell();
        Terms& terms = nets.terms();
        const auto json = m_modules.find(cell.type());
        const OpenModule* inner = json == m_modules.end() ? nullptr : &open(*json->second, terms.line());
        if (inner != nullptr && !cell.parameters.empty() && !json->second->cells.empty()) {
            nets.fail("instance " + inQuotes(cell.name) +
                      " has parameters that its module was not built for; run Yosys's hierarchy before write_json");
        }
        const bool computes = inner != nullptr && isOperator(cell.type());
        const Bit spoils = computes ? spoiler(nets, *json->second) : Bit();
        const std::string name =
            cell.name.starts_with('$') ? std::string(outer.module.names().name(nets.innerNet())) : cell.name;
        Instance instance{std::string(cell.type()),      name, {}, terms.line(), earlierSource(cell),
                          parameterText(cell.parameters)};
        auto ports = inner == nullptr ? decltype(portBits(*inner))() : portBits(*inner);
        for (const auto& [pin, bits] : cell.connections) {
            const bool isResult = computes && isOutputPin(cell, pin);
            Bits values = isResult ? Bits(bits.size()) : nets.input(pin);
            const std::span<const ModulePort> port = ports[pin];
            for (std::size_t at = 0; at < values.size(); ++at) {
                const ModuleNet net =
                    isResult ? nets.innerNet() : terms.netFor(values[at], std::string(name).append("/").append(pin));
                const std::string plain = values.size() == 1 ? pin : pin + "[" + std::to_string(at) + "]";
                instance.pins.push_back({at < port.size() ? port[at].name : plain, net});
                values[at] = isResult ? terms.strict(Bit::net(net), spoils) : Bit();
            }
            if (isResult) {
                nets.drive(nets.outputs(pin), values);
            }
        }
        outer.instances.push_back(std::move(instance));
    }

    SourceText& m_source;
    const LineFinder& m_lineOf;
    std::map<std::string_view, const JsonModule*> m_modules;
    std::deque<OpenModule> m_open;
    std::map<const JsonModule*, std::size_t> m_opened;
};

} // namespace

Circuit buildJsonDesign(std::span<const JsonModule> modules, const JsonModule& top, SourceText& source,
                        const LineFinder& lineOf, CellLibrary& library) {
    return buildHierarchy(DesignReader(modules, source, lineOf).read(top), 0, library);
}

} // namespace cutscope::yosys
