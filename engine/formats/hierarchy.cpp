#include "engine/formats/hierarchy.h"

#include "engine/formats/model_links.h"

#include <numeric>

namespace cutscope {

namespace {

class Flattener {
public:
    Flattener(std::vector<Model> models, std::size_t top)
        : m_models(std::move(models)), m_links(linkModels(m_models, top)), m_flat(std::move(m_models[top].module)) {
        std::vector<ModuleNet> sameNets(m_flat.names().size());
        std::iota(sameNets.begin(), sameNets.end(), 0);
        expandInstances(top, "", sameNets);
    }

    Module take() && { return std::move(m_flat); }

private:
    // `nets` gives the flat net for each net of the model. The limit on nesting bounds this recursion.
    void expandInstances(std::size_t model, const std::string& path, std::span<const ModuleNet> nets) {
        for (std::size_t i = 0; i < m_links[model].size(); ++i) {
            m_flat.source().tick();
            const Instance& instance = m_models[model].instances[i];
            const ModelLink& link = m_links[model][i];
            std::string innerPath = path + instance.name + "/";
            if (innerPath.size() > longestInstancePath) {
                innerPath = "instance" + std::to_string(++m_shortenedPaths) + "/";
            }
            const std::vector<ModuleNet> innerNets = placeNets(instance, link, innerPath, nets);
            copyLogic(m_models[link.model].module, innerNets);
            expandInstances(link.model, innerPath, innerNets);
        }
    }

    // A connected port is the outer net itself; every other net of the instance is new.
    std::vector<ModuleNet> placeNets(const Instance& instance, const ModelLink& link, const std::string& path,
                                     std::span<const ModuleNet> outerNets) {
        constexpr ModuleNet unplaced = ~ModuleNet{0};
        const NameTable& names = m_models[link.model].module.names();
        std::vector<ModuleNet> nets(names.size(), unplaced);
        for (std::size_t pin = 0; pin < link.ports.size(); ++pin) {
            nets[link.ports[pin]] = outerNets[instance.pins[pin].net];
        }
        for (ModuleNet net = 0; net < names.size(); ++net) {
            if (nets[net] == unplaced) {
                nets[net] = m_flat.net(m_flat.names().unusedName(path + std::string(names.name(net))));
            }
        }
        return nets;
    }

    void copyLogic(const Module& module, std::span<const ModuleNet> nets) {
        for (const ModuleLatch& latch : module.latches()) {
            std::optional<LatchClock> clock = latch.clock;
            if (clock) {
                clock->net = nets[clock->net];
            }
            m_flat.addLatch(nets[latch.state], nets[latch.next], latch.reset, module.driver(latch.state).line, clock);
        }
        for (const ModuleNet gate : module.gates()) {
            m_fanins.clear();
            for (const NetLiteral fanin : module.fanins(gate)) {
                m_fanins.emplace_back(nets[fanin.variable()], fanin.negated());
            }
            const Driver& driver = module.driver(gate);
            if (driver.op == GateOp::Cover) {
                m_flat.addCover(nets[gate], m_fanins, module.cover(gate), driver.line);
            } else {
                m_flat.addGate(nets[gate], driver.op, m_fanins, driver.line);
            }
        }
    }

    std::vector<Model> m_models;
    std::vector<std::vector<ModelLink>> m_links;
    Module m_flat;
    std::vector<NetLiteral> m_fanins;
    std::size_t m_shortenedPaths = 0;
};

} // namespace

std::size_t topModel(std::span<const Model> models) {
    NameTable used;
    for (const Model& model : models) {
        for (const Instance& instance : model.instances) {
            if (instance.model != model.name) {
                used.intern(instance.model);
            }
        }
    }
    for (std::size_t i = 0; i < models.size(); ++i) {
        if (!used.find(models[i].name) && !models[i].isBlackBox) {
            return i;
        }
    }
    return 0;
}

Module flatten(std::vector<Model> models, std::size_t top) {
    return Flattener(std::move(models), top).take();
}

} // namespace cutscope
