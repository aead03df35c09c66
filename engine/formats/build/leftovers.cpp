#include "engine/formats/build/leftovers.h"

namespace cutscope {

Leftovers leftoversOf(const Module& module, std::span<const ModuleNet> unread, const NetValues& values,
                      const Netlist& netlist) {
    constexpr std::size_t mostUnread = 100'000;
    constexpr std::size_t mostBytesOfAliases = std::size_t{4} << 20;
    const auto pinOf = [&](NetLiteral net) {
        const Literal literal = values.of(NetLiteral(net.variable())).signal;
        const SignalId signal = literal.variable();
        const bool isRenamed = signal < values.betterNames().size() && !values.betterNames()[signal].empty();
        const std::string_view name = signal == 0 ? module.names().name(net.variable())
                                      : isRenamed ? values.betterNames()[signal]
                                                  : netlist.name(signal);
        return NamedPin{std::string(name), net.negated() != (signal != 0 && literal.negated())};
    };
    Leftovers leftovers;
    for (const ModuleNet net : unread.first(std::min(unread.size(), mostUnread))) {
        const Driver& driver = module.driver(net);
        if (driver.folds && driver.op == GateOp::Buf && driver.role <= GateRole::Switch) {
            leftovers.aliases.emplace_back(module.names().name(net), pinOf(module.fanins(net)[0]));
        } else if (driver.kind == DriverKind::Gate && driver.role <= GateRole::Switch && !driver.folds) {
            module.source().tick();
            NamedGate& gate =
                leftovers.unread.emplace_back(NamedGate{std::string(module.names().name(net)),
                                                        driver.op,
                                                        {},
                                                        driver.op == GateOp::Cover ? module.cover(net) : Cover(),
                                                        module.origin(net)});
            std::ranges::transform(module.fanins(net), std::back_inserter(gate.pins), pinOf);
        }
    }
    std::size_t bytes = 0;
    for (const NetAlias& alias : module.aliases()) {
        if (bytes < mostBytesOfAliases) {
            const auto& [name, pin] = leftovers.aliases.emplace_back(
                Site{module.sites()[alias.site], alias.name}.path(), pinOf(NetLiteral(alias.net)));
            bytes += name.size() + pin.name.size();
        }
    }
    return leftovers;
}

} // namespace cutscope
