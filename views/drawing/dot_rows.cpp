#include "views/drawing/dot_rows.h"

#include <QDeadlineTimer>
#include <QProcess>
#include <cgraph.h>
#include <memory>
#include <mutex>

namespace cutscope {
namespace {

constexpr std::size_t mostDotElements = 9000;    // nodes and edges
constexpr std::ptrdiff_t mostDotRankWidth = 600; // both circuits; time grows with its square
constexpr std::size_t mostUntunedSlots = 700;
constexpr int dotPatienceMs = 10000;

// cgraph keeps global state, so one thread at a time may be inside it.
std::unique_lock<std::mutex> lockGraphviz() {
    static std::mutex mutex;
    return std::unique_lock(mutex);
}

using Graph = std::unique_ptr<Agraph_t, decltype(&agclose)>;

// Older versions of cgraph take their strings as mutable.
void setAttribute(void* object, std::string name, std::string value) {
    std::string none;
    agsafeset(object, name.data(), value.data(), none.data());
}

void setDefault(Agraph_t* graph, int kind, std::string name, std::string value) {
    agattr(graph, kind, name.data(), value.data());
}

// Graphviz sees generated ids only, never a name from a file.
Agnode_t* slotNode(Agraph_t* graph, std::size_t slot, bool create) {
    return agnode(graph, ("n" + std::to_string(slot)).data(), create ? 1 : 0);
}

void addSlots(Agraph_t* graph, const Diagram& diagram, const Net& net) {
    for (CutIndex column = net.columns.first; column <= net.columns.last; ++column) {
        Agraph_t* rank = agsubg(graph, ("c" + std::to_string(column)).data(), 0);
        Agnode_t* node = slotNode(rank, diagram.slot(net, column), true);
        if (column > net.columns.first) {
            agedge(graph, slotNode(graph, diagram.slot(net, column - 1), false), node, nullptr, 1);
            continue;
        }
        setAttribute(node, "width", "0.3");
        for (const Pin& pin : diagram.pinsOf(net)) {
            if (const Net& source = diagram.nets[pin.net]; !source.stubbed) {
                agedge(graph, slotNode(graph, diagram.slot(source, column - 1), false), node, nullptr, 1);
            }
        }
    }
}

QByteArray dotText(Agraph_t* graph) {
    char* bytes = nullptr;
    std::size_t size = 0;
    FILE* stream = open_memstream(&bytes, &size);
    if (stream == nullptr) {
        return {};
    }
    agwrite(graph, stream);
    std::fclose(stream);
    const std::unique_ptr<char, decltype(&std::free)> owner(bytes, &std::free);
    return {bytes, static_cast<qsizetype>(size)};
}

QByteArray describeSide(const Diagram& diagram, Side side) {
    const auto lock = lockGraphviz();
    const Graph graph(agopen(std::string("side").data(), Agstrictdirected, nullptr), &agclose);
    const bool tuned = diagram.rows.size() > mostUntunedSlots;
    setDefault(graph.get(), AGRAPH, "splines", "none");
    setDefault(graph.get(), AGRAPH, "nodesep", "0.02");
    setDefault(graph.get(), AGRAPH, "mclimit", tuned ? "0.5" : "4");
    setDefault(graph.get(), AGRAPH, "nslimit", tuned ? "0.2" : "20");
    setDefault(graph.get(), AGNODE, "label", "");
    setDefault(graph.get(), AGNODE, "shape", "box");
    setDefault(graph.get(), AGNODE, "fixedsize", "true");
    setDefault(graph.get(), AGNODE, "width", "0.1");
    // A spine of one extra node a column holds the ranks in order, whatever the wires join.
    Agnode_t* previous = nullptr;
    for (CutIndex column = diagram.columns.first; column <= diagram.columns.last; ++column) {
        Agraph_t* rank = agsubg(graph.get(), ("c" + std::to_string(column)).data(), 1);
        setAttribute(rank, "rank", "same");
        Agnode_t* spine = slotNode(rank, diagram.rows.size() + column, true);
        if (previous != nullptr) {
            agedge(graph.get(), previous, spine, nullptr, 1);
        }
        previous = spine;
    }
    for (const Net& net : diagram.nets) {
        if (net.side == side) {
            addSlots(graph.get(), diagram, net);
        }
    }
    return dotText(graph.get());
}

// dot's ranks run down the page, so its x is our height.
bool readSide(Diagram& diagram, Side side, const QByteArray& text) {
    const auto lock = lockGraphviz();
    const agerrlevel_t reported = agseterr(AGMAX);
    const Graph graph(agmemread(text.constData()), &agclose);
    agseterr(reported);
    if (!graph) {
        return false;
    }
    for (const Net& net : diagram.nets) {
        for (CutIndex column = net.columns.first; net.side == side && column <= net.columns.last; ++column) {
            Agnode_t* node = slotNode(graph.get(), diagram.slot(net, column), false);
            const QByteArray position = node != nullptr ? agget(node, std::string("pos").data()) : nullptr;
            bool isNumber = false;
            diagram.rows[diagram.slot(net, column)] = qRound(position.left(position.indexOf(',')).toDouble(&isNumber));
            if (!isNumber) {
                return false;
            }
        }
    }
    return true;
}

std::optional<QString> runDot(QProcess& dot, const QByteArray& input, const std::stop_token& stop) {
    dot.start();
    if (!dot.waitForStarted()) {
        return QStringLiteral("Graphviz’s dot could not be started");
    }
    dot.write(input);
    dot.closeWriteChannel();
    const QDeadlineTimer deadline(dotPatienceMs);
    while (dot.state() != QProcess::NotRunning && !dot.waitForFinished(10)) {
        if (stop.stop_requested() || deadline.hasExpired()) {
            dot.kill();
            dot.waitForFinished();
            return QStringLiteral("Graphviz’s dot took too long");
        }
    }
    if (dot.exitStatus() != QProcess::NormalExit || dot.exitCode() != 0) {
        return QStringLiteral("Graphviz’s dot failed");
    }
    return std::nullopt;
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
        QProcess dot;
        dot.setProgram(program);
        dot.setArguments({QStringLiteral("-Tdot")});
        if (auto failure = runDot(dot, describeSide(diagram, side), stop)) {
            return failure;
        }
        if (!readSide(diagram, side, dot.readAllStandardOutput())) {
            return QStringLiteral("Graphviz’s dot gave no layout");
        }
    }
    return std::nullopt;
}

} // namespace cutscope
