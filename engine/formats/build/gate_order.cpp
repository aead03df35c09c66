#include "engine/formats/build/gate_order.h"

#include "engine/support/text.h"

#include <algorithm>
#include <unordered_map>

namespace cutscope {

namespace {

struct GateVisit {
    ModuleNet net = 0;
    std::uint32_t nextFanin = 0;
};

// Each net of `loop` reads the next one, and the last reads the first.
[[noreturn]] void failOnLoop(const Module& module, std::span<const GateVisit> loop) {
    constexpr std::size_t longestShown = 6;
    const std::string first = inQuotes(module.names().name(loop[0].net));
    std::string nets = first;
    for (std::size_t i = 1; i < std::min(loop.size(), longestShown); ++i) {
        nets += " -> " + inQuotes(module.names().name(loop[loop.size() - i].net));
    }
    nets += (loop.size() > longestShown ? " -> … -> " : " -> ") + first;
    module.source().fail(module.driver(loop[0].net).line,
                         "the gates form a loop, " + nets + "; break it, or put a latch on it");
}

using PinsOfLatches = std::unordered_map<ModuleNet, std::vector<NetLiteral>>;

// To a level latch they are one more way of being open, and no reader sees through an open latch.
PinsOfLatches asynchronousPins(const Module& module) {
    PinsOfLatches pins;
    for (const ModuleLatch& latch : module.latches()) {
        for (const std::optional<NetLiteral>& pin : {latch.clear, latch.preset}) {
            if (pin && latch.trigger != Trigger::Level) {
                pins[latch.state].push_back(*pin);
            }
        }
    }
    return pins;
}

// Depth first with a stack of its own, since logic depth has no limit. Gives nothing for a loop through `pins`.
std::optional<std::vector<ModuleNet>> gatesAfterTheirFanins(const Module& module, const PinsOfLatches& pins) {
    enum class Mark : std::uint8_t { New, OnPath, Done };
    std::vector<ModuleNet> roots = module.gates();
    for (const ModuleLatch& latch : module.latches()) {
        roots.insert(roots.end(), pins.count(latch.state), latch.state);
    }
    std::vector<Mark> marks(module.names().size(), Mark::Done);
    for (const ModuleNet root : roots) {
        marks[root] = Mark::New;
    }
    std::vector<ModuleNet> order;
    order.reserve(roots.size());
    std::vector<GateVisit> path;
    const auto enter = [&](ModuleNet net) {
        if (marks[net] == Mark::New) {
            module.source().tick();
            marks[net] = Mark::OnPath;
            path.push_back({net, 0});
        }
    };
    for (const ModuleNet root : roots) {
        for (enter(root); !path.empty();) {
            GateVisit& visit = path.back();
            const bool isGate = module.driver(visit.net).kind == DriverKind::Gate;
            const std::span<const NetLiteral> fanins = isGate ? module.fanins(visit.net) : pins.at(visit.net);
            if (visit.nextFanin == fanins.size()) {
                marks[visit.net] = Mark::Done;
                order.push_back(visit.net);
                path.pop_back();
            } else if (const ModuleNet fanin = fanins[visit.nextFanin++].variable(); marks[fanin] != Mark::OnPath) {
                enter(fanin);
            } else if (pins.empty()) {
                failOnLoop(module, {std::ranges::find(path, fanin, &GateVisit::net), path.end()});
            } else {
                return std::nullopt;
            }
        }
    }
    return order;
}

// Each of a net's several drivers must be able to let go of it.
void refuseFights(const Module& module, std::span<const ModuleNet> order) {
    std::vector<bool> canFloat(module.names().size());
    const auto floats = [&](NetLiteral fanin) { return canFloat[fanin.variable()]; };
    for (const ModuleNet net : order) {
        const GateRole role = module.driver(net).role;
        const std::span<const NetLiteral> fanins = module.fanins(net);
        if (role == GateRole::Bus && !std::ranges::all_of(fanins, floats)) {
            const bool firstHolds = !floats(fanins[0]);
            const NetLiteral second = firstHolds ? fanins[1] : *std::ranges::find_if_not(fanins, floats);
            module.failOnTwoDrivers(net, module.driver(fanins[0].variable()), DriverKind::Gate,
                                    module.driver(second.variable()).line);
        }
        canFloat[net] = role == GateRole::Floating || role == GateRole::Bus ||
                        (role == GateRole::Switch && std::ranges::any_of(fanins, floats));
    }
}

std::vector<bool> neededNets(const Module& module, std::span<const ModuleNet> order) {
    std::vector<bool> needed(module.names().size());
    const auto need = [&](ModuleNet net, LineNumber line) {
        if (module.driver(net).kind == DriverKind::None) {
            failOnUndriven(module, net, line);
        }
        needed[net] = true;
    };
    for (const ModulePort& output : module.outputs()) {
        need(output.net, output.line);
    }
    for (const ModuleBox& box : module.boxes()) {
        std::ranges::for_each(box.inputs, [&](const ModulePort& pin) { need(pin.net, box.line); });
    }
    std::ranges::for_each(module.constraints(), [&](ModuleNet net) { need(net, 0); });
    for (const ModuleLatch& latch : module.latches()) {
        const LineNumber line = module.driver(latch.state).line;
        needed[latch.state] = needed[latch.clock.value_or(NetLiteral(latch.state)).variable()] = true;
        need(latch.next, line);
        for (const std::optional<NetLiteral>& pin : {latch.enable, latch.clear, latch.preset}) {
            need(pin.value_or(NetLiteral(latch.state)).variable(), line);
        }
    }
    for (std::size_t left = order.size(); left > 0; --left) {
        if (const ModuleNet gate = order[left - 1]; needed[gate]) {
            for (const NetLiteral fanin : module.fanins(gate)) {
                need(fanin.variable(), module.driver(gate).line);
            }
        }
    }
    return needed;
}

} // namespace

void failOnUndriven(const Module& module, ModuleNet net, LineNumber line) {
    module.source().fail(line, "nothing drives net " + inQuotes(module.names().name(net)) +
                                   "; check its spelling, then make it an input or give it a gate");
}

GateOrder orderGates(const Module& module) {
    std::optional<std::vector<ModuleNet>> withPins = gatesAfterTheirFanins(module, asynchronousPins(module));
    std::vector<ModuleNet> order = withPins ? std::move(*withPins) : gatesAfterTheirFanins(module, {}).value();
    refuseFights(module, order);
    const std::vector<bool> needed = neededNets(module, order);
    const auto isUnread = [&](ModuleNet net) { return !needed[net]; };
    std::vector<ModuleNet> unread;
    std::ranges::copy_if(order, std::back_inserter(unread), isUnread);
    std::erase_if(order, isUnread);
    return {std::move(order), std::move(unread)};
}

} // namespace cutscope
