#pragma once

#include "engine/logic/sat_solver.h"

#include <array>

namespace cutscope {

// A small CDCL solver for the thousands of easy questions that a sweep asks about one circuit. CaDiCaL assigns every
// variable in every call. This one works only within the cone of the assumptions, and stops once each gate with a value
// is justified: its fan-ins' values force that value. The inputs that are left may then have any values.
class GateSolver {
public:
    explicit GateSolver(ProofSink proof = {});

    // A gate's variable is the next one, counting from 1. No fan-in is a constant, and none stands twice in an AND.
    Literal addInput() { return addGate({}); }
    Literal addAnd(Literal a, Literal b);
    Literal addMultiplexer(Literal select, Literal high, Literal low);
    Variable endVariable() const { return static_cast<Variable>(m_gates.size()); }

    // The call, and each conflict in it, is a step of the budget. The solver keeps what it has learned, and after
    // `Unsatisfiable` the negated assumptions follow from its proof by unit propagation. If the cone has more than
    // `mostGates`, only its nearest gates count, and a model of those is `Unknown`.
    SatVerdict solve(std::span<const Literal> assumptions, Budget& budget, int conflictLimit,
                     std::size_t mostGates = ~std::size_t{0});
    // After `Satisfiable`, until the next change.
    std::span<const Literal> assignment() const { return m_trail; }
    // The variables in the last call's cone, or more.
    std::size_t coneSize() const { return m_coneSize; }
    // Takes the solver's clauses out of the proof again.
    void leaveProof();

private:
    using ClauseRef = std::uint32_t; // into m_arena: a size, a glue, and the literals
    using Fanins = std::array<Literal, 3>;
    static constexpr ClauseRef noClause = ~ClauseRef{0};

    struct Watch {
        Literal blocker;
        ClauseRef clause : 31;
        bool isBinary : 1;
    };
    struct State {
        ClauseRef reason = noClause;
        std::uint32_t level = 0;
        std::uint32_t call = 0; // the last one whose cone held it
        bool isSeen = false;
        bool phase = false;
        bool isBorder = false; // of that cone
    };
    struct Level {
        std::size_t trailSize = 0;
        std::vector<Variable> justified; // gates of lower levels that this one justifies
    };

    Literal addGate(Fanins fanins);
    ClauseRef store(std::span<const Literal> clause, std::uint32_t glue);
    void addDefinition(std::initializer_list<Literal> literals);
    void watch(ClauseRef clause);
    std::span<Literal> literalsOf(ClauseRef clause) { return {&m_arena[clause + 2], m_arena[clause].code()}; }

    int valueOf(Literal literal) const { return m_values[literal.code()]; }
    std::uint32_t levelOf(Literal literal) const { return m_states[literal.variable()].level; }
    void assign(Literal literal, ClauseRef reason);
    void openLevel();
    void backtrack(std::uint32_t level);
    ClauseRef propagate();
    ClauseRef propagateFalse(Literal falsified);

    void markCone(std::span<const Literal> roots, std::size_t mostGates);
    std::optional<std::uint32_t> justifyingLevel(Variable gate) const;
    void enqueue(Variable gate);
    std::optional<Literal> nextDecision();

    void learnFrom(ClauseRef conflict);
    void findFirstUip(ClauseRef conflict);
    bool isImpliedByLearned(Variable variable, int depth);
    void restart();
    void forgetWeakClauses();

    ProofSink m_proof;
    std::vector<Fanins> m_gates{{}}; // constants where there is no fan-in
    std::vector<Literal> m_arena;
    std::size_t m_learnedCount = 0;
    std::size_t m_mostLearned = 3000;
    std::vector<std::vector<Watch>> m_watches{2}; // by literal

    std::vector<std::int8_t> m_values{-1, 1}; // by literal
    std::vector<State> m_states{1};
    std::vector<Literal> m_trail;
    std::vector<Level> m_levels{1}; // kept beyond m_level, for their memory
    std::uint32_t m_level = 0;
    std::size_t m_propagated = 0;
    std::uint32_t m_call = 0;
    std::size_t m_coneSize = 0;
    bool m_isWholeCone = true;

    std::vector<float> m_activities{0};
    float m_bump = 1;
    std::vector<std::pair<float, Variable>> m_frontier; // a heap, which may also hold gates that need nothing
    std::size_t m_enqueued = 0;                         // of the trail

    Clause m_learned;
    std::vector<Variable> m_scratch;
};

} // namespace cutscope
