#include "views/drawing/wiring.h"

#include "engine/circuit/provenance.h"
#include "views/drawing/channel_router.h"

namespace cutscope {
namespace {

// An estimate, since measuring every name of a large pair would take longer than the rest. The painter squeezes a
// name that turns out wider.
int nameRoom(std::string_view name, int fontSize, int longest = longestName) {
    return (std::min<int>(name.size(), longest) * 63 + 40) * fontSize / 100;
}

Column columnAt(const Layout& layout, CutIndex index, int lanesEnd) {
    const Diagram& diagram = layout.diagram;
    const Netlist& netlist = layout.pair->netlist;
    int width = 14;
    int stubRoom = 0;
    for (NetId id = diagram.beginNet(index); id < diagram.endNet(index); ++id) {
        const Net& net = diagram.nets[id];
        width = std::max(width, nameRoom(netlist.name(net.signal), nameFontSize) +
                                    (net.isTerminal() ? 17 : gateWidth + nameClearance));
        if (!net.isTerminal()) {
            width = std::max(width, nameRoom(cellLabel(netlist.origin(net.signal)), cellFontSize, longestCell) +
                                        gateWidth + nameClearance);
        }
        for (const Pin& pin : diagram.pinsOf(net)) {
            if (const Net& source = diagram.nets[pin.net]; source.stubbed) {
                stubRoom = std::max(stubRoom, nameRoom(netlist.name(source.signal), stubFontSize) + 4);
            }
        }
    }
    return {.left = lanesEnd + stubRoom, .cut = lanesEnd + stubRoom + width, .stubRoom = stubRoom};
}

// The nets that turn or end in the channel after a column. One that only runs on is left to its run.
std::vector<Route> routesAfter(const Layout& layout, CutIndex column) {
    const Diagram& diagram = layout.diagram;
    std::vector<std::pair<NetId, int>> sinks;
    for (NetId id = diagram.beginNet(column + 1); id < diagram.endNet(column + 1); ++id) {
        const Net& gate = diagram.nets[id];
        for (std::uint32_t pin = 0; pin < gate.pinCount; ++pin) {
            const NetId source = diagram.pinsOf(gate)[pin].net;
            if (const Net& net = diagram.nets[source]; !net.stubbed) {
                sinks.emplace_back(source, layout.y(gate, column + 1) + gate.pinOffset(pin) * rowHeight);
                if (net.columns.last > column) {
                    sinks.emplace_back(source, layout.y(net, column + 1));
                }
            }
        }
    }
    for (NetId id = 0; !diagram.onTracks && id < diagram.endNet(column); ++id) {
        const Net& net = diagram.nets[id];
        if (net.columns.last > column && layout.y(net, column) != layout.y(net, column + 1)) {
            sinks.emplace_back(id, layout.y(net, column + 1));
        }
    }
    std::ranges::sort(sinks);
    sinks.erase(std::unique(sinks.begin(), sinks.end()), sinks.end());
    std::vector<Route> routes;
    for (const auto& [id, sink] : sinks) {
        if (routes.empty() || routes.back().net != id) {
            routes.push_back({id, layout.y(diagram.nets[id], column), {}});
        }
        routes.back().sinks.push_back(sink);
    }
    return routes;
}

struct Channel {
    CutIndex column = 0;
    int left = 0;
    int right = 0;
    int lanePitch = 0;
    int margin = 0;

    int laneX(int lane) const { return left + 2 + margin + lane * lanePitch; }
};

void addRoute(Layout& layout, const Channel& channel, const Route& route) {
    const auto add = [&](int x1, int y1, int x2, int y2) { layout.segments.push_back({x1, y1, x2, y2, route.net}); };
    const Net& net = layout.diagram.nets[route.net];
    const bool runsOn = net.columns.last > channel.column && layout.y(net, channel.column + 1) == route.source;
    if (route.lane < 0) {
        add(channel.left, route.source, channel.right, route.source);
        return;
    }
    const int lane = channel.laneX(route.lane);
    if (route.doglegHeight) {
        const int dogleg = channel.laneX(route.doglegLane);
        add(channel.left, route.source, dogleg, route.source);
        add(dogleg, route.source, dogleg, route.entry());
        add(dogleg, route.entry(), lane, route.entry());
    } else if (!runsOn) {
        add(channel.left, route.source, lane, route.source);
    }
    add(lane, route.top(), lane, route.bottom());
    const auto isInner = [&](int y) { return route.top() < y && y < route.bottom(); };
    for (const int sink : route.sinks) {
        if (!runsOn || sink != route.source) {
            add(lane, sink, channel.right, sink);
        }
        if (isInner(sink) != (sink == route.entry())) {
            add(lane, sink, lane, sink);
        }
    }
    if (isInner(route.entry())) {
        add(lane, route.entry(), lane, route.entry());
    }
}

void addRuns(Layout& layout, NetId id) {
    const Net& net = layout.diagram.nets[id];
    const QRect gate = layout.gateBox(net);
    int start = gate.x() + gate.width();
    for (CutIndex column = layout.diagram.onTracks ? net.columns.last : net.columns.first;; ++column) {
        const int y = layout.y(net, column);
        if (column == net.columns.last || layout.y(net, column + 1) != y) {
            layout.runs.push_back({start, y, layout.column(column).cut + wireOverhang, y, id});
            if (column == net.columns.last) {
                return;
            }
            start = layout.column(column + 1).left;
        }
    }
}

// A drawing that would be narrower than a screen for its height spends the difference on its channels, where the arcs
// then stay clear of the gates.
int channelPadding(const Layout& layout) {
    constexpr int usualColumnWidth = 70;
    const int columns = layout.diagram.columns.last - layout.diagram.columns.first + 1;
    return std::clamp(layout.size.height() * 9 / 5 / columns - usualColumnWidth, 2, 24);
}

} // namespace

void wire(Layout& layout, const std::stop_token& stop) {
    const Diagram& diagram = layout.diagram;
    const int padding = channelPadding(layout);
    layout.columns = {columnAt(layout, diagram.columns.first, 6)};
    for (CutIndex column = diagram.columns.first; column < diagram.columns.last; ++column) {
        if (stop.stop_requested()) {
            return;
        }
        std::vector<Route> routes = routesAfter(layout, column);
        const int lanes = assignLanes(routes);
        Channel channel{column, layout.columns.back().cut + wireOverhang, 0,
                        lanes > 24  ? 3
                        : lanes > 4 ? 4
                                    : 5,
                        padding / 2};
        const Column next =
            columnAt(layout, column + 1,
                     std::max(channel.laneX(lanes) + padding / 2, layout.columns.back().cut + narrowestChannel));
        channel.right = next.left;
        layout.columns.back().segmentBegin = layout.segments.size();
        for (const Route& route : routes) {
            addRoute(layout, channel, route);
        }
        layout.columns.back().segmentEnd = layout.segments.size();
        layout.columns.push_back(next);
    }
    int portRoom = 0;
    for (NetId id = 0; id < diagram.nets.size(); ++id) {
        addRuns(layout, id);
        if (const int output = diagram.nets[id].output; output >= 0) {
            portRoom = std::max(portRoom, nameRoom(layout.pair->endName(output), nameFontSize) + 9);
        }
    }
    layout.size.setWidth(layout.columns.back().cut + narrowestChannel + portRoom + 6);
}

} // namespace cutscope
