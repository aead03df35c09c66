#pragma once

#include "engine/derivation/text.h"

namespace cutscope {

enum class NodeKind : std::uint8_t { Root, Branch, Level, Leaf, Conflict, Join, Given, Resolvent, Certificate };

struct GraphNode {
    NodeKind kind = NodeKind::Root;
    // Where it comes into being, and where a click on it leads. A clause of the problem has step 0.
    Step step = 0;
    ClauseId clause = 0; // if it is one
    Text title;
    Text detail; // a second line; may be empty
    // Nodes beyond it were left out.
    bool isCutShort = false;
};

struct GraphEdge {
    std::size_t from = 0;
    std::size_t to = 0;
    Text label; // a pivot, or the variable of a join; may be empty
};

// Edges point down the page. A graph is the same for a run of neighbouring steps, and may hold nodes of later ones, so
// that a view lays it out once and lets it grow.
struct StepGraph {
    std::string caption;
    std::vector<GraphNode> nodes;
    std::vector<GraphEdge> edges;
};

// The search for the current target: a node for each branch and target level, with the values that it implies, and one
// for each leaf and join. Of a large tree it is the stretch around the step, with the path to it.
StepGraph searchTree(const Derivation& derivation, Step step);

// DS-PQE: the D-sequents that lead to the current target's last one, the atomic ones on top. If they are too many,
// those that lead to the step's own.
StepGraph joinGraph(const Derivation& derivation, Step step);

// The resolutions that give a clause, its premises on top and the literals of a certificate's conditional marked.
StepGraph resolutionGraph(const Derivation& derivation, ClauseId clause);
// The certificate or lemma that the step is building or has just built, else the last one before it.
std::optional<ClauseId> certificateAt(const Derivation& derivation, Step step);

enum class GraphKind : std::uint8_t { Tree, Joins, Resolution };
StepGraph graphAt(const Derivation& derivation, GraphKind kind, Step step);

} // namespace cutscope
