#include "engine/difference/source_map.h"

#include "engine/circuit/register_gates.h"
#include "engine/difference/agreement.h"
#include "engine/difference/buses.h"

#include <set>

namespace cutscope {

namespace {

const Site* moduleOf(const Origin& origin) {
    const Site* site = origin.site.get();
    while (site != nullptr && (site->isCell || site->type.empty())) {
        site = site->parent.get();
    }
    return site;
}

// By signal: it reaches an output that is not proved, along signals that have no proved equal.
std::vector<bool> unprovedSignals(const CircuitPair& pair, const CheckResult& result) {
    const std::vector<Literal> partners = provedPartners(pair, result);
    std::vector<bool> isOpen(partners.size());
    for (std::size_t index = 0; index < pair.outputs.size(); ++index) {
        if (index >= result.outputs.size() || result.outputs[index] != Verdict::Equivalent) {
            isOpen[pair.outputs[index].left] = isOpen[pair.outputs[index].right] = true;
        }
    }
    for (SignalId signal = pair.netlist.endId() - 1; signal > 0; --signal) {
        for (const Literal fanin : isOpen[signal] ? pair.netlist.fanins(signal) : std::span<const Literal>()) {
            isOpen[fanin.variable()] = isOpen[fanin.variable()] || partners[fanin.variable()].isConstant();
        }
    }
    return isOpen;
}

} // namespace

SourceMap::SourceMap(const CircuitPair& pair) : m_pair(pair) {
    for (const Side side : bothSides) {
        auto& names = m_names[indexOf(side)];
        for (SignalId signal = pair.beginId(side); signal < pair.endId(side); ++signal) {
            const Origin origin = pair.netlist.origin(signal);
            if (origin.file && !origin.isAuxiliary) {
                m_lines[{side, *origin.file}][origin.line].push_back(signal);
            }
            const std::string_view name = pair.netlist.name(signal);
            names.insert_or_assign(std::string(netName(name)), Literal(signal));
        }
        const auto addAlias = [&](const std::string& alias, const NamedPin& pin) {
            const std::string_view name = pin.name;
            if (const auto known = names.find(netName(name)); known != names.end()) {
                names.emplace(alias, known->second ^ pin.negated);
            }
        };
        if (const auto& leftovers = pair.leftovers[indexOf(side)]) {
            forEachAlias(*leftovers, addAlias);
        }
    }
}

bool SourceMap::startsStatement(const SourceKey& source, std::uint32_t line) const {
    const auto file = m_lines.find(source);
    return file != m_lines.end() && file->second.contains(line);
}

std::vector<SignalId> SourceMap::signalsOn(const SourceKey& source, std::uint32_t line) const {
    const auto file = m_lines.find(source);
    if (file == m_lines.end() || file->second.upper_bound(line) == file->second.begin()) {
        return {};
    }
    std::vector<SignalId> found = std::prev(file->second.upper_bound(line))->second;
    std::ranges::reverse(found);
    std::stable_partition(found.begin(), found.end(), [this](SignalId signal) {
        return m_pair.netlist.name(signal).find('$') == std::string_view::npos;
    });
    return found;
}

std::vector<std::string> SourceMap::valuesOf(const SourceKey& source, std::uint32_t line, std::string_view name,
                                             const std::vector<bool>& values) const {
    std::set<std::string> scopes;
    const auto file = m_lines.find(source);
    // A declaration comes before the first gate of its module.
    const std::uint32_t first = file == m_lines.end() ? 0 : file->second.begin()->first;
    for (const SignalId signal : signalsOn(source, std::max(line, first))) {
        const Site* module = moduleOf(m_pair.netlist.origin(signal));
        scopes.insert(module != nullptr ? module->path() + "/" : "");
    }
    const auto& names = m_names[indexOf(source.side)];
    std::vector<std::string> lines;
    for (const std::string& scope : scopes) {
        const std::string whole = scope + std::string(name);
        std::vector<PortPair> bits;
        for (auto each = names.lower_bound(whole); each != names.end() && each->first.starts_with(whole); ++each) {
            if (each->first == whole || (each->first[whole.size()] == '[' && each->first.ends_with(']'))) {
                bits.push_back({each->first, each->second.code()});
            }
        }
        for (const PortBus& bus : groupBuses(bits)) {
            std::vector<std::optional<bool>> number;
            for (const std::size_t port : bus.ports) {
                const Literal literal = Literal::fromCode(bits[port].left);
                number.emplace_back(values[literal.variable()] != literal.negated());
            }
            lines.push_back(bus.name + " = " + busText(number, Radix::Hexadecimal));
        }
    }
    return lines;
}

std::vector<ModuleSummary> summarizeModules(const CircuitPair& pair, const CheckResult& result,
                                            std::span<const Suspect> leading) {
    constexpr std::size_t mostShown = 3;
    std::vector<ModuleSummary> modules{{Side::Left, std::nullopt}, {Side::Right, std::nullopt}};
    std::map<const Site*, std::size_t> known;
    const std::function<std::size_t(const Site*, Side)> placeOf = [&](const Site* site, Side side) {
        if (site != nullptr && !known.contains(site)) {
            const std::size_t parent = placeOf(moduleOf({.site = site->parent}), side);
            known[site] = modules.size();
            modules.push_back({side, parent, site->instance, site->type});
        }
        return site == nullptr ? indexOf(side) : known[site];
    };
    const auto note = [&](SignalId gate, ModuleState state, std::size_t count) {
        const Origin origin = pair.netlist.origin(gate);
        for (std::optional<std::size_t> at = placeOf(moduleOf(origin), pair.side(gate)); at && !origin.isAuxiliary;
             at = modules[*at].parent) {
            ModuleSummary& module = modules[*at];
            module.gateCount += count;
            if (state > module.state) {
                module.state = state;
                module.shown.clear();
            }
            module.shown.insert(module.shown.end(), state == module.state && module.shown.size() < mostShown ? 1 : 0,
                                gate);
        }
    };
    const std::vector<bool> isOpen = unprovedSignals(pair, result);
    for (SignalId gate = pair.netlist.endId() - 1; gate > 0; --gate) {
        if (pair.netlist.op(gate) != GateOp::Input) {
            note(gate, isOpen[gate] ? ModuleState::Open : ModuleState::Proved, 1);
        }
    }
    std::ranges::for_each(leading, [&](const Suspect& suspect) { note(suspect.gate, ModuleState::Suspected, 0); });
    return modules;
}

} // namespace cutscope
