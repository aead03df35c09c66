#pragma once

#include "engine/sequential/classes.h"
#include "engine/sequential/unrolling.h"

namespace cutscope {

struct Reachability {
    std::optional<Cnf>
        invariant; // over the latches; beside the equalities it is inductive, and no output differs in it
    std::optional<Trace> bug;
};

// Property-directed reachability (Bradley's IC3), on a product in which some equalities are proved. It goes on where it
// left off. Level i is clauses that hold for i cycles after the reset; two levels that agree are an invariant.
class ReachabilitySearch {
public:
    ReachabilitySearch(const Product& product, const Classes& proved);

    // Neither, if the budget ends first.
    Reachability search(Budget& budget);

private:
    // Literals over the places of m_latches, from 1.
    using Cube = std::vector<Literal>;
    // One copy of the latches in a solver.
    struct Copy {
        std::vector<Literal> literals{Literal()};

        Cube of(const Cube& cube) const;
        Cube coreOf(const Cube& cube, const SatResult& answer) const;
    };
    // From each state of the cube, these inputs lead to a difference.
    struct Obligation {
        Cube cube;
        std::vector<std::vector<bool>> inputs;
    };
    struct OutOfBudget {};

    SatResult solve(AigEncoder& encoder, const std::vector<Literal>& assumptions, const Clause& once = {});
    SatResult enters(const Cube& cube, std::size_t level);
    Obligation predecessor(const SatResult& model, const Clause& leavesIt, const Obligation& next);
    Trace runInto(const SatResult& model, std::size_t cycles, const Obligation& next);
    std::optional<Trace> block(Obligation first);
    Cube generalized(Cube cube, const SatResult& answer, std::size_t level);
    void addLemma(const Cube& cube, std::size_t level);
    std::optional<Cnf> propagate();

    const Product& m_product;
    std::vector<SignalId> m_latches{0}; // those that equal no earlier signal
    Unrolling m_stepFrames;
    Unrolling m_startFrames;
    AigEncoder m_step;
    AigEncoder m_lift; // the same gates, with nothing assumed
    AigEncoder m_start;
    std::array<Copy, 2> m_inStep; // before and after a cycle
    std::array<Copy, 2> m_inLift;
    std::array<Copy, 2> m_inStart;
    std::vector<std::vector<Cube>> m_levels{{}}; // each cube at the highest level that excludes it
    std::vector<Literal> m_switches{Literal()};  // by level
    Budget* m_budget = nullptr;
};

} // namespace cutscope
