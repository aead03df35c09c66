#pragma once

#include <QString>
#include <cgraph.h>
#include <memory>
#include <mutex>
#include <optional>
#include <span>
#include <stop_token>
#include <vector>

// Graphs are built and read with cgraph, and laid out by dot in a child process, which can be killed. Graphviz sees
// generated ids and fixed sizes only, never a name from a file.

namespace cutscope {

// cgraph keeps global state, so one thread at a time may be inside it. Hold this as long as a DotGraph lives.
std::unique_lock<std::mutex> lockGraphviz();

using DotGraph = std::unique_ptr<Agraph_t, decltype(&agclose)>;

// Of unlabelled boxes, whose edges dot does not route.
DotGraph newDotGraph();
// Older versions of cgraph take their strings as mutable.
void setAttribute(void* object, std::string name, std::string value);
void setDefault(Agraph_t* graph, int kind, std::string name, std::string value);
Agnode_t* dotNode(Agraph_t* graph, std::size_t number, bool create);
QByteArray dotText(Agraph_t* graph);

struct DotPlaces {
    std::vector<double> x; // in points, for each node that was asked for
    std::optional<QString> failure;
};

// Call it without the lock. A stop kills the child.
DotPlaces placesByDot(const QString& program, const QByteArray& text, std::span<const std::size_t> nodes,
                      const std::stop_token& stop);

} // namespace cutscope
