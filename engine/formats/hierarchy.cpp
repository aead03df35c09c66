#include "engine/formats/hierarchy.h"

#include "engine/formats/cells/cell_library.h"
#include "engine/formats/model_links.h"
#include "engine/formats/supplies.h"
#include "engine/support/text.h"

#include <algorithm>
#include <numeric>

namespace cutscope {

namespace {

// An instance in the flat module.
struct Placement {
    std::string path;
    std::vector<ModuleNet> nets; // the flat net for each net of the model
    std::uint32_t site = 0;
    std::optional<LineNumber> line = {}; // for all its gates
};

class Flattener {
public:
    Flattener(std::vector<Model> models, std::size_t top)
        : m_models(std::move(models)), m_links(linkModels(m_models, top)),
          m_hasLatches(std::ranges::any_of(m_models, [](const Model& each) { return !each.module.latches().empty(); })),
          m_flat(std::move(m_models[top].module)) {
        Placement whole{{}, std::vector<ModuleNet>(m_flat.names().size())};
        std::iota(whole.nets.begin(), whole.nets.end(), 0);
        expandInstances(top, whole);
    }

    Module take() && { return std::move(m_flat); }

private:
    // The limit on nesting bounds this recursion.
    void expandInstances(std::size_t model, const Placement& outer) {
        for (std::size_t i = 0; i < m_links[model].size(); ++i) {
            m_flat.source().tick();
            const Instance& instance = m_models[model].instances[i];
            const ModelLink& link = m_links[model][i];
            const Model& inner = m_models[link.model];
            const Placement placement = place(instance, link, outer);
            if (inner.isBlackBox()) {
                addBox(inner, link, placement, outer.line.value_or(instance.line));
            } else {
                copyNames(inner, link, placement);
                copyLatches(inner, placement);
                copyGates(inner.module, placement);
                expandInstances(link.model, placement);
            }
        }
    }

    // A connected port is the outer net itself; every other net of the instance is new.
    Placement place(const Instance& instance, const ModelLink& link, const Placement& outer) {
        constexpr ModuleNet unplaced = ~ModuleNet{0};
        const Model& model = m_models[link.model];
        const NameTable& names = model.module.names();
        Placement inner{outer.path + instance.name + "/", std::vector(names.size(), unplaced), outer.site, outer.line};
        if (inner.path.size() > longestInstancePath) {
            inner.path =
                (model.kind == ModelKind::Operator ? "$" : "instance") + std::to_string(++m_shortenedPaths) + "/";
        }
        if (model.kind != ModelKind::Operator) {
            inner.site =
                m_flat.addSite({m_flat.sites()[outer.site], instance.name,
                                model.type + (model.isBlackBox() ? model.parameters + instance.parameters : ""),
                                instance.source, model.kind == ModelKind::Cell});
        }
        if (model.kind != ModelKind::Design && !inner.line) {
            inner.line = instance.line;
        }
        for (std::size_t pin = 0; pin < link.ports.size(); ++pin) {
            inner.nets[link.ports[pin]] = outer.nets[instance.pins[pin].net];
        }
        for (ModuleNet net = 0; net < names.size(); ++net) {
            if (inner.nets[net] == unplaced && model.module.target(net) == net) {
                inner.nets[net] = m_flat.freshNet(inner.path + std::string(names.name(net)));
            }
        }
        for (ModuleNet net = 0; net < names.size(); ++net) {
            inner.nets[net] = inner.nets[model.module.target(net)];
        }
        return inner;
    }

    void addBox(const Model& model, const ModelLink& link, const Placement& placement, LineNumber line) {
        const auto isConnected = [&](const ModulePort& port) { return std::ranges::count(link.ports, port.net) != 0; };
        for (const ModulePort& port : model.module.inouts()) {
            if (isConnected(port) && !supplyLevel(port.name)) {
                m_flat.source().fail(line, "the black box " + inQuotes(model.type) + " has the inout pin " +
                                               inQuotes(port.name) + ", which cannot be compared; give it a body");
            }
        }
        ModuleBox box{m_flat.sites()[placement.site], {}, {}, line};
        m_flat.enterSite(placement.site);
        for (const ModulePort& port : model.module.inputs()) {
            if (!supplyLevel(port.name)) {
                box.inputs.push_back({port.name, placement.nets[port.net], line});
            }
            if (!isConnected(port)) {
                m_flat.addGate(placement.nets[port.net], GateOp::Const0, {}, line, GateRole::Floating);
            }
        }
        for (const ModulePort& port : model.module.outputs()) {
            box.outputs.push_back({port.name, placement.nets[port.net], line});
        }
        m_flat.addBox(std::move(box));
    }

    // The names that flattening loses: those of ports, and all of them under a shortened path. Latches pair by them;
    // without latches they only help a reader of the source, and a first part is enough.
    void copyNames(const Model& model, const ModelLink& link, const Placement& placement) {
        constexpr std::size_t mostNamesForReaders = 100'000;
        if ((!m_hasLatches && m_flat.aliases().size() > mostNamesForReaders) || model.kind != ModelKind::Design) {
            return;
        }
        const Module& module = model.module;
        m_flat.enterSite(placement.site);
        std::vector<ModuleNet> renamed = link.ports;
        if (m_shortenedPaths > 0) {
            renamed.resize(module.names().size());
            std::iota(renamed.begin(), renamed.end(), 0);
        }
        for (const ModuleNet net : renamed) {
            m_flat.addAlias(placement.nets[net], module.names().name(net));
        }
        for (const NetAlias& alias : module.aliases()) {
            m_flat.addAlias(placement.nets[alias.net], alias.name);
        }
        for (const auto& [net, value] : module.starts()) {
            m_flat.setStart(placement.nets[net], value);
        }
    }

    // Gives the line that the copy of this driver is on.
    LineNumber enter(const Module& module, const Driver& driver, const Placement& placement) {
        m_flat.setFolding(driver.folds);
        if (driver.site == 0 || placement.line) {
            m_flat.enterSite(placement.site);
        } else {
            Site site = *module.sites()[driver.site];
            site.parent = m_flat.sites()[placement.site];
            m_flat.addSite(std::move(site));
        }
        return placement.line.value_or(driver.line);
    }

    void copyLatches(const Model& model, const Placement& placement) {
        const Module& module = model.module;
        for (ModuleLatch latch : module.latches()) {
            const Driver& driver = module.driver(latch.state);
            if (driver.site == 0 && (module.latches().size() > 1 || !model.instances.empty())) {
                latch.invertsInstance.reset();
            }
            latch.state = placement.nets[latch.state];
            latch.next = placement.nets[latch.next];
            for (std::optional<NetLiteral>* pin : {&latch.clock, &latch.enable, &latch.clear, &latch.preset}) {
                if (*pin) {
                    *pin = NetLiteral(placement.nets[(*pin)->variable()], (*pin)->negated());
                }
            }
            m_flat.addLatch(latch, enter(module, driver, placement));
        }
    }

    void copyGates(const Module& module, const Placement& placement) {
        for (const ModuleNet gate : module.gates()) {
            m_fanins.clear();
            for (const NetLiteral fanin : module.fanins(gate)) {
                m_fanins.emplace_back(placement.nets[fanin.variable()], fanin.negated());
            }
            const Driver& driver = module.driver(gate);
            const LineNumber line = enter(module, driver, placement);
            if (driver.op == GateOp::Cover) {
                m_flat.addCover(placement.nets[gate], m_fanins, module.cover(gate), line);
            } else {
                m_flat.addGate(placement.nets[gate], driver.op, m_fanins, line, driver.role);
            }
        }
    }

    std::vector<Model> m_models;
    std::vector<std::vector<ModelLink>> m_links;
    bool m_hasLatches;
    Module m_flat;
    std::vector<NetLiteral> m_fanins;
    std::size_t m_shortenedPaths = 0;
};

// A cell takes the place of a model that is missing or has no body.
void takeCellsFromLibrary(std::vector<Model>& models, std::size_t top, CellLibrary& library) {
    std::map<std::string, LineNumber> wanted;
    for (const Model& model : models) {
        std::ranges::for_each(model.instances,
                              [&](const Instance& each) { wanted.try_emplace(each.model, each.line); });
    }
    SourceText& source = models[top].module.source();
    for (Model& model : models) {
        const auto use = wanted.extract(model.name);
        if (use && !model.hasBody() && &model != &models[top]) {
            model = library.model(model.name, source, use.mapped()).value_or(model);
        }
    }
    for (const auto& [name, line] : wanted) {
        if (std::optional<Model> cell = library.model(name, source, line)) {
            models.push_back(std::move(*cell));
        }
    }
}

// The supply pins that a model lacks, and the unknown cells with no others: fill, taps and decaps. Tells if any went.
bool dropSupplies(std::vector<Model>& models) {
    std::map<std::string_view, const Module*> modules;
    for (const Model& model : models) {
        modules.try_emplace(model.name, &model.module);
    }
    const auto isSupply = [](const InstancePin& pin) { return supplyLevel(pin.port).has_value(); };
    std::size_t dropped = 0;
    for (Model& model : models) {
        dropped += std::erase_if(model.instances, [&](const Instance& each) {
            return !modules.contains(each.model) && std::ranges::all_of(each.pins, isSupply);
        });
        for (Instance& instance : model.instances) {
            const auto inner = modules.find(instance.model);
            dropped += std::erase_if(instance.pins, [&](const InstancePin& pin) {
                return inner != modules.end() && !inner->second->names().find(pin.port) && isSupply(pin);
            });
        }
    }
    return dropped > 0;
}

} // namespace

bool Model::hasBody() const {
    return hasUnreadLogic || !instances.empty() || module.signalCount() > module.inputs().size() ||
           std::ranges::any_of(module.outputs(), [&](const ModulePort& port) {
               return module.driver(port.net).kind == DriverKind::Input;
           });
}

std::vector<std::size_t> unusedModels(std::span<const Model> models) {
    NameTable used;
    for (const Model& model : models) {
        for (const Instance& instance : model.instances) {
            if (instance.model != model.name) {
                used.intern(instance.model);
            }
        }
    }
    std::vector<std::size_t> unused;
    for (std::size_t i = 0; i < models.size(); ++i) {
        if (!used.find(models[i].name) && !models[i].isBlackBox()) {
            unused.push_back(i);
        }
    }
    return unused.empty() ? std::vector<std::size_t>{0} : unused;
}

void failOnUnknownCell(const SourceText& source, LineNumber line, std::string_view cell) {
    throw UnknownCellError(source.error(line, "cell " + inQuotes(cell) +
                                                  " is unknown; give its library with --lib, or " +
                                                  "its file with --left-file or --right-file"));
}

Circuit buildHierarchy(std::vector<Model> models, std::size_t top, CellLibrary& library) {
    const SourceText& source = models[top].module.source();
    takeCellsFromLibrary(models, top, library);
    const bool dropsSupplies = dropSupplies(models);
    // The top module of what Yosys elaborates has a name of ours.
    const std::string name = models[top].type.find('$') == std::string::npos ? models[top].type : std::string();
    Module flat = Flattener(std::move(models), top).take();
    Circuit circuit = buildCircuit(std::move(flat));
    circuit.name = name.empty() ? circuit.name : name;
    if (dropsSupplies) {
        circuit.notices.push_back(source.notice(0, "dropped supply pins, and the unknown cells that have no others"));
    }
    return circuit;
}

} // namespace cutscope
