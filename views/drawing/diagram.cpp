#include "views/drawing/diagram.h"

#include <numeric>

namespace cutscope {
namespace {

constexpr std::uint32_t mostWiredReaders = 12;
constexpr std::ptrdiff_t mostPassingSignals = 24;

// By signal. One with no columns is not drawn.
struct Presence {
    CutSpan columns;
    bool leftOut = false;
};

std::vector<Presence> presenceWithin(const CircuitPair& pair, const Cuts& cuts, CutSpan window) {
    std::vector<Presence> presence(cuts.spans.size());
    for (SignalId signal = 1; signal < presence.size(); ++signal) {
        presence[signal] = {cuts.spans[signal].intersected(window),
                            cuts.level(signal) <= window.first && pair.netlist.op(signal) != GateOp::Input};
    }
    return presence;
}

// In a wide pair most signals only pass the window, and would bury its gates.
void dropPassingSignals(std::vector<Presence>& presence, const Netlist& netlist, CutIndex firstCut) {
    std::vector<bool> passing(presence.size(), false);
    for (SignalId signal = 1; signal < presence.size(); ++signal) {
        const CutSpan columns = presence[signal].columns;
        passing[signal] = columns.contains(firstCut);
        if (!columns.empty() && !passing[signal]) {
            for (const Literal fanin : netlist.fanins(signal)) {
                passing[fanin.variable()] = false;
            }
        }
    }
    const auto count = std::count(passing.begin(), passing.end(), true);
    const auto drawn = std::ranges::count_if(presence, [](const Presence& each) { return !each.columns.empty(); });
    for (SignalId signal = 1; count > mostPassingSignals && count < drawn && signal < presence.size(); ++signal) {
        if (passing[signal]) {
            presence[signal] = {};
        }
    }
}

std::vector<Presence> presenceInCones(const Netlist& netlist, const Cuts& cuts, const Focus& focus) {
    std::vector<Presence> presence(cuts.spans.size());
    std::vector<int> depthLeft(cuts.spans.size(), -1);
    CutIndex top = 0;
    for (const SignalId root : focus.roots) {
        top = std::max(top, cuts.level(root));
    }
    for (const SignalId root : focus.roots) {
        depthLeft[root] = focus.depth;
        presence[root].columns = cuts.spans[root].intersected({0, top});
    }
    // Readers come first, so a signal's columns already reach from its first reader to its last.
    for (SignalId signal = netlist.endId() - 1; signal > 0; --signal) {
        if (depthLeft[signal] <= 0) {
            presence[signal].leftOut = netlist.op(signal) != GateOp::Input;
            continue;
        }
        const CutIndex level = cuts.level(signal);
        if (netlist.op(signal) != GateOp::Input) {
            presence[signal].columns.first = level;
        }
        for (const Literal fanin : netlist.fanins(signal)) {
            depthLeft[fanin.variable()] = std::max(depthLeft[fanin.variable()], depthLeft[signal] - 1);
            CutSpan& span = presence[fanin.variable()].columns;
            span = {span.empty() ? level - 1 : std::min(span.first, level - 1), std::max(span.last, level - 1)};
        }
    }
    return presence;
}

std::vector<Presence> presenceIn(const CircuitPair& pair, const Cuts& cuts, const Focus& focus) {
    if (focus.kind == Focus::Kind::Cones) {
        return presenceInCones(pair.netlist, cuts, focus);
    }
    if (focus.kind == Focus::Kind::AroundCut) {
        const CutIndex cut = std::clamp(focus.cut, 0, cuts.count - 1);
        const CutSpan window{std::max(0, cut - focus.depth), cut + focus.depth};
        std::vector<Presence> presence = presenceWithin(pair, cuts, window);
        dropPassingSignals(presence, pair.netlist, window.first);
        return presence;
    }
    return presenceWithin(pair, cuts, {0, cuts.count - 1});
}

void indexNets(Diagram& diagram) {
    std::ranges::stable_sort(diagram.nets, {}, [](const Net& net) { return net.columns.first; });
    const CutIndex first = diagram.nets.empty() ? 0 : diagram.nets.front().columns.first;
    diagram.columns = {first, first};
    for (const Net& net : diagram.nets) {
        diagram.columns.last = std::max(diagram.columns.last, net.columns.last);
    }
    diagram.columnBegin.assign(diagram.columns.last - first + 2, 0);
    for (NetId id = 0; id < diagram.nets.size(); ++id) {
        diagram.netsBySignal[diagram.nets[id].signal] = id;
        ++diagram.columnBegin[diagram.nets[id].columns.first - first + 1];
    }
    std::partial_sum(diagram.columnBegin.begin(), diagram.columnBegin.end(), diagram.columnBegin.begin());
}

void connectPins(Diagram& diagram, const Netlist& netlist) {
    std::vector<std::uint32_t> readers(diagram.nets.size(), 0);
    for (Net& net : diagram.nets) {
        net.pinBegin = diagram.pins.size();
        net.pinCount = net.leftOut ? 0 : netlist.fanins(net.signal).size();
        for (const Literal fanin : netlist.fanins(net.signal).first(net.pinCount)) {
            const NetId source = diagram.netOf(fanin.variable());
            diagram.pins.push_back({source, fanin.negated()});
            Net& read = diagram.nets[source];
            read.stubbed = ++readers[source] > mostWiredReaders;
            read.endsInGate = !read.stubbed && read.columns.last < net.columns.first;
        }
    }
}

} // namespace

int Net::reach(CutIndex column) const {
    if (column == columns.first) {
        return std::max(2, static_cast<int>(pinCount));
    }
    return output >= 0 && column == columns.last ? 2 : 0;
}

std::size_t Diagram::slotCount() const {
    return std::accumulate(nets.begin(), nets.end(), std::size_t{0}, [](std::size_t sum, const Net& net) {
        return sum + net.columns.last - net.columns.first + 1;
    });
}

void Diagram::allocateRows(bool tracks) {
    onTracks = tracks;
    std::size_t count = 0;
    for (Net& net : nets) {
        net.rowBegin = count;
        count = slot(net, net.columns.last) + 1;
    }
    rows.assign(count, 0);
}

void Diagram::untanglePins() {
    for (const Net& net : nets) {
        if (net.op != GateOp::Mux && net.op != GateOp::Cover) {
            std::ranges::sort(std::span(pins).subspan(net.pinBegin, net.pinCount), {}, [&](const Pin& pin) {
                return std::pair(row(nets[pin.net], net.columns.first - 1), pin.negated);
            });
        }
    }
}

Diagram makeDiagram(const CircuitPair& pair, const Cuts& cuts, const Focus& focus) {
    Diagram diagram;
    const std::vector<Presence> presence = presenceIn(pair, cuts, focus);
    for (SignalId signal = 1; signal < presence.size(); ++signal) {
        if (!presence[signal].columns.empty()) {
            diagram.nets.push_back({.signal = signal,
                                    .columns = presence[signal].columns,
                                    .op = pair.netlist.op(signal),
                                    .side = pair.side(signal),
                                    .leftOut = presence[signal].leftOut});
        }
    }
    diagram.netsBySignal.assign(presence.size(), noNet);
    indexNets(diagram);
    connectPins(diagram, pair.netlist);
    const auto markEnd = [&](SignalId signal, std::size_t end) {
        if (const NetId id = diagram.netOf(signal);
            id != noNet && presence[signal].columns.last == cuts.count - 1 && diagram.nets[id].output < 0) {
            diagram.nets[id].output = static_cast<std::int32_t>(end);
        }
    };
    for (std::size_t output = 0; output < pair.outputs.size(); ++output) {
        markEnd(pair.outputs[output].left, output);
        markEnd(pair.outputs[output].right, output);
    }
    for (std::size_t index = 0; index < pair.registers().size(); ++index) {
        markEnd(pair.registers()[index].next, pair.outputs.size() + index);
    }
    return diagram;
}

} // namespace cutscope
