#include "views/drawing/dot_rows.h"

#include "views/drawing/dot_child.h"

namespace cutscope {
namespace {

constexpr std::size_t mostDotElements = 9000;    // nodes and edges
constexpr std::ptrdiff_t mostDotRankWidth = 600; // both circuits; time grows with its square
constexpr std::size_t mostUntunedSlots = 700;

void addSlots(Agraph_t* graph, const Diagram& diagram, const Net& net, std::span<Agraph_t* const> ranks) {
    for (CutIndex column = net.columns.first; column <= net.columns.last; ++column) {
        Agraph_t* rank = ranks[column - diagram.columns.first];
        Agnode_t* node = dotNode(rank, diagram.slot(net, column), true);
        if (column > net.columns.first) {
            agedge(graph, dotNode(graph, diagram.slot(net, column - 1), false), node, nullptr, 1);
            continue;
        }
        setAttribute(node, "width", "0.3");
        for (const Pin& pin : diagram.pinsOf(net)) {
            if (const Net& source = diagram.nets[pin.net]; !source.stubbed) {
                agedge(graph, dotNode(graph, diagram.slot(source, column - 1), false), node, nullptr, 1);
            }
        }
    }
}

QByteArray describeSide(const Diagram& diagram, Side side) {
    const auto lock = lockGraphviz();
    const DotGraph graph = newDotGraph();
    const bool tuned = diagram.rows.size() > mostUntunedSlots;
    setDefault(graph.get(), AGRAPH, "nodesep", "0.02");
    setDefault(graph.get(), AGRAPH, "mclimit", tuned ? "0.5" : "4");
    setDefault(graph.get(), AGRAPH, "nslimit", tuned ? "0.2" : "20");
    setDefault(graph.get(), AGNODE, "width", "0.1");
    // A spine of one extra node a column holds the ranks in order, whatever the wires join.
    Agnode_t* previous = nullptr;
    std::vector<Agraph_t*> ranks;
    for (CutIndex column = diagram.columns.first; column <= diagram.columns.last; ++column) {
        // No name: cgraph orders named subgraphs by the addresses of their names, and dot's rows follow that order.
        Agraph_t* rank = ranks.emplace_back(agsubg(graph.get(), nullptr, 1));
        setAttribute(rank, "rank", "same");
        Agnode_t* spine = dotNode(rank, diagram.rows.size() + column, true);
        if (previous != nullptr) {
            agedge(graph.get(), previous, spine, nullptr, 1);
        }
        previous = spine;
    }
    for (const Net& net : diagram.nets) {
        if (net.side == side) {
            addSlots(graph.get(), diagram, net, ranks);
        }
    }
    return dotText(graph.get());
}

} // namespace

bool fitsDotBudget(const Diagram& diagram) {
    if (2 * diagram.slotCount() - diagram.nets.size() + diagram.pins.size() > mostDotElements) {
        return false;
    }
    for (CutIndex column = diagram.columns.first; column <= diagram.columns.last; ++column) {
        if (std::ranges::count_if(diagram.nets, [&](const Net& net) { return net.columns.contains(column); }) >
            mostDotRankWidth) {
            return false;
        }
    }
    return true;
}

std::optional<QString> placeWithDot(Diagram& diagram, const QString& program, const std::stop_token& stop) {
    diagram.allocateRows(false);
    for (const Side side : {Side::Left, Side::Right}) {
        std::vector<std::size_t> slotsOfSide;
        for (const Net& net : diagram.nets) {
            for (CutIndex column = net.columns.first; net.side == side && column <= net.columns.last; ++column) {
                slotsOfSide.push_back(diagram.slot(net, column));
            }
        }
        const DotPlaces places = placesByDot(program, describeSide(diagram, side), slotsOfSide, stop);
        if (places.failure) {
            return places.failure;
        }
        // dot's ranks run down the page, so its x is our height.
        for (std::size_t index = 0; index < slotsOfSide.size(); ++index) {
            diagram.rows[slotsOfSide[index]] = qRound(places.x[index]);
        }
    }
    return std::nullopt;
}

} // namespace cutscope
