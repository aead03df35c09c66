#include "engine/difference/slice/slice.h"

#include "engine/circuit/register_gates.h"
#include "engine/difference/buses.h"

#include <algorithm>
#include <set>

namespace cutscope {

namespace {

constexpr std::size_t mostPinsDrawn = 6;
constexpr std::size_t fewestBitsOfABus = 3;

void nameNode(SliceNode& node, const std::vector<std::string_view>& names) {
    const std::optional<IndexedName> lead = indexedName(names.front());
    std::map<std::size_t, SignalId> bits;
    for (std::size_t at = 0; at < names.size() && lead; ++at) {
        if (const std::optional<IndexedName> each = indexedName(names[at]); each && each->before == lead->before) {
            bits.emplace(each->index, node.bits[at]);
        }
    }
    node.name = names.front();
    if (lead && names.size() > 1 && bits.size() == names.size() &&
        bits.rbegin()->first - bits.begin()->first < bits.size()) {
        node.name = lead->withRange(bits.rbegin()->first, bits.begin()->first);
        std::ranges::transform(bits, std::back_inserter(node.number), [](const auto& bit) { return bit.second; });
    }
}

class NodeBuilder {
public:
    NodeBuilder(const CircuitPair& pair, const Slice& slice) : m_netlist(pair.netlist), m_slice(slice) {
        for (const Bundle& gate : slice.gates) {
            std::ranges::for_each(gate, [&](SignalId signal) { m_gateOf.emplace(signal, &gate); });
        }
        for (const auto& [from, to] : slice.onward) {
            m_before.emplace(to, from);
        }
    }

    std::vector<SliceNode> build() && {
        for (const SliceEnd& end : m_slice.ends) {
            const std::size_t source = nodeFor(end.bits, 0);
            if (!end.names.empty()) {
                SliceNode output{SliceNode::Kind::Output, end.bits, 0, {{source}}};
                nameNode(output, {end.names.begin(), end.names.end()});
                m_nodes.push_back(std::move(output));
            }
        }
        for (auto node = m_nodes.rbegin(); node != m_nodes.rend(); ++node) {
            for (const SliceNode::Pin& pin : node->pins) {
                m_nodes[pin.node].column = std::max(m_nodes[pin.node].column, node->column + 1);
            }
        }
        return std::move(m_nodes);
    }

private:
    struct PinGroup {
        Bundle bits;
        bool negated = false;
    };

    bool isInput(SignalId signal) const {
        return m_netlist.fanins(signal).empty() || showsRegister(m_netlist.name(signal));
    }
    bool isSpoken(SignalId signal) const { return m_gateOf.contains(signal) || m_slice.onward.contains(signal); }

    // The recursion is as deep as the user has opened gates.
    std::size_t nodeFor(const Bundle& signals, SignalId reader) {
        const auto drawn = m_gateOf.find(signals.front());
        const bool isDrawn = drawn != m_gateOf.end();
        SliceNode node{SliceNode::Kind::Gate, isDrawn ? *drawn->second : signals, isDrawn ? 0 : reader};
        const std::pair key(node.bits.front(), node.reader);
        const auto [known, isNew] = m_made.try_emplace(key, unfinished);
        if (!isNew && known->second != unfinished) {
            return known->second;
        }
        // The bits of a word may read each other, and the picture must have no loop.
        if (!isNew) {
            node = {SliceNode::Kind::Hidden, signals, reader};
        } else if (isDrawn) {
            for (const PinGroup& group : pinsOf(node.bits)) {
                node.pins.push_back({nodeFor(group.bits, key.first), group.negated});
            }
        } else {
            fold(node);
        }
        std::vector<std::string_view> names;
        std::ranges::transform(node.bits, std::back_inserter(names), [this](SignalId signal) {
            const std::string_view name = m_netlist.name(signal);
            return netName(name);
        });
        nameNode(node, names);
        m_nodes.push_back(std::move(node));
        known->second = isNew ? m_nodes.size() - 1 : unfinished;
        return m_nodes.size() - 1;
    }

    void fold(SliceNode& node) {
        const auto all = [&](const auto& holds) { return std::ranges::all_of(node.bits, holds); };
        std::set<SignalId> sources;
        for (std::vector<std::pair<SignalId, std::size_t>> wanted{{node.bits.front(), 1}}; !wanted.empty();) {
            const auto [signal, count] = wanted.back();
            wanted.pop_back();
            for (auto [link, end] = m_before.equal_range(signal); link != end; ++link) {
                if (m_gateOf.contains(link->second)) {
                    sources.insert(link->second);
                    node.gateCount = std::max(node.gateCount, count);
                } else {
                    wanted.emplace_back(link->second, count + 1);
                }
            }
        }
        node.kind = !sources.empty()                                                     ? SliceNode::Kind::Passage
                    : all([this](SignalId signal) { return isInput(signal); })           ? SliceNode::Kind::Input
                    : all([this](SignalId signal) { return (*m_slice.agrees)[signal]; }) ? SliceNode::Kind::Agreed
                                                                                         : SliceNode::Kind::Hidden;
        for (const SignalId source : sources) {
            node.pins.push_back({nodeFor({source}, node.bits.front())});
        }
    }

    std::vector<PinGroup> pinsOf(const Bundle& gate) const {
        std::vector<PinGroup> groups;
        const std::span<const Literal> fanins = m_netlist.fanins(gate.front());
        for (std::size_t pin = 0; pin < fanins.size(); ++pin) {
            PinGroup& group = groups.emplace_back(PinGroup{{}, fanins[pin].negated()});
            std::set<SignalId> seen;
            for (const SignalId bit : gate) {
                const SignalId fanin = m_netlist.fanins(bit)[pin].variable();
                group.bits.insert(group.bits.end(), seen.insert(fanin).second ? 1 : 0, fanin);
            }
        }
        const GateOp op = m_netlist.op(gate.front());
        return gate.size() == 1 && (op < GateOp::Mux || groups.size() > mostPinsDrawn) ? merged(std::move(groups))
                                                                                       : groups;
    }

    // The bits of a bus make one pin, and so do all that are too many to draw.
    std::vector<PinGroup> merged(std::vector<PinGroup> groups) const {
        const auto busOf = [this](const PinGroup& group) {
            const std::optional<IndexedName> name = indexedName(m_netlist.name(group.bits[0]));
            return std::pair(name && !isSpoken(group.bits[0]) ? name->before : std::string_view(), group.negated);
        };
        std::map<std::pair<std::string_view, bool>, Bundle> buses;
        std::ranges::for_each(groups, [&](const PinGroup& group) { buses[busOf(group)].push_back(group.bits[0]); });
        std::vector<PinGroup> kept;
        for (const PinGroup& group : groups) {
            const Bundle& bus = buses[busOf(group)];
            if (busOf(group).first.empty() || bus.size() < fewestBitsOfABus) {
                kept.push_back(group);
            } else if (bus.front() == group.bits[0]) {
                kept.push_back({bus, group.negated});
            }
        }
        if (kept.size() > mostPinsDrawn) {
            const auto rest = std::stable_partition(kept.begin(), kept.end(),
                                                    [this](const PinGroup& group) { return isSpoken(group.bits[0]); });
            const auto last = std::clamp(rest, kept.begin() + mostPinsDrawn - 1, kept.end() - 1);
            std::for_each(last + 1, kept.end(), [&](const PinGroup& group) {
                std::ranges::copy(group.bits, std::back_inserter(last->bits));
            });
            kept.erase(last + 1, kept.end());
        }
        return kept;
    }

    static constexpr std::size_t unfinished = ~std::size_t{0};

    const Netlist& m_netlist;
    const Slice& m_slice;
    std::map<SignalId, const Bundle*> m_gateOf;
    std::multimap<SignalId, SignalId> m_before;
    std::map<std::pair<SignalId, SignalId>, std::size_t> m_made;
    std::vector<SliceNode> m_nodes;
};

} // namespace

void Slice::open(const Netlist& netlist, const Bundle& fold) {
    const auto lead = std::ranges::find_if(fold, [&](SignalId signal) { return netlist.op(signal) != GateOp::Input; });
    std::set<SignalId> drawn;
    std::ranges::for_each(gates, [&](const Bundle& gate) { drawn.insert(gate.begin(), gate.end()); });
    if (lead == fold.end() || drawn.contains(*lead)) {
        return;
    }
    const std::span<const Literal> pins = netlist.fanins(*lead);
    const auto isAlike = [&](SignalId bit) {
        return netlist.op(bit) == netlist.op(*lead) && !drawn.contains(bit) &&
               std::ranges::equal(netlist.fanins(bit), pins, {}, &Literal::negated, &Literal::negated) &&
               (netlist.op(bit) != GateOp::Cover || (netlist.cover(bit).cubes == netlist.cover(*lead).cubes &&
                                                     netlist.cover(bit).value == netlist.cover(*lead).value));
    };
    gates.push_back(pins.size() <= mostPinsDrawn && std::ranges::all_of(fold, isAlike) ? fold : Bundle{*lead});
}

void Slice::close(SignalId gate) {
    std::erase_if(gates, [gate](const Bundle& each) { return each.front() == gate; });
}

void Slice::addPath(std::span<const SignalId> path) {
    for (std::size_t at = 1; at < path.size() && onward.emplace(path[at - 1], path[at]).second;) {
        ++at;
    }
}

std::vector<SliceNode> sliceNodes(const CircuitPair& pair, const Slice& slice) {
    return NodeBuilder(pair, slice).build();
}

std::string valueText(const SliceNode& node, const std::vector<bool>& values) {
    std::vector<std::optional<bool>> bits;
    for (const SignalId signal : node.number.empty() ? Bundle{node.bits.front()} : node.number) {
        if (signal >= values.size()) {
            return {};
        }
        bits.emplace_back(values[signal]);
    }
    return busText(bits, Radix::Hexadecimal);
}

} // namespace cutscope
