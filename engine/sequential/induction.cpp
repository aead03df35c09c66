#include "engine/sequential/induction.h"

#include "engine/sequential/runs.h"
#include "engine/sweep/gate_prover.h"

#include <algorithm>
#include <bit>
#include <numeric>

namespace cutscope {

// Van Eijk's signal correspondence. Each round unrolls the product with every signal replaced by the first of its
// class, so that most guesses hold by hashing and the rest are local. If no replaced signal can differ from its own
// gate, then by induction over the gates the unrolling is the real one, and all guesses hold in it. If one can, then
// the first that does is wrong in the real circuit too, so simulating that model splits a class.
namespace {

constexpr int conflictsForAGuess = 300;
constexpr std::size_t mostHardGuessesTried = 6;
constexpr int refinementsOfAQuestion = 5;
// A state that follows one which meets the guesses must meet every guess that can be proved.
constexpr std::size_t cyclesPastAModel = 3;

class Round {
public:
    Round(const Product& product, Classes& classes, std::size_t depth, bool isStep, Induction& outcome, Random& random)
        : m_product(product), m_classes(classes), m_isStep(isStep),
          m_firstChecked(isStep ? depth : product.resetCycles),
          m_frameCount(isStep ? depth + 1 : product.resetCycles + depth), m_outcome(outcome), m_random(random),
          m_frames(product, m_frameCount, isStep ? Unrolling::Start::AnyState : Unrolling::Start::Reset,
                   classes.equals()),
          m_graph(m_frames.graph()) {
        for (std::size_t frame = isStep ? 0 : m_firstChecked; frame < m_frameCount; ++frame) {
            for (const SignalId signal : classes.members()) {
                const EdgePair both{m_frames.own(frame, signal), m_frames.at(frame, Literal(signal))};
                if (both.first != both.second && frame < m_firstChecked) {
                    m_assumed.push_back(~m_graph.parity(both.first, both.second));
                } else if (both.first != both.second) {
                    m_questions.push_back({signal, both});
                }
            }
        }
        m_values.resize(m_graph.endNode());
        clearModels();
    }

    // True if every guess stands.
    bool run(const HardProver& hardProver, std::uint64_t hardSteps, Budget& budget) {
        if (m_questions.empty() || (refutesBy({}) && learn())) {
            return m_questions.empty();
        }
        GateProver prover(m_graph);
        std::vector<Question> hard;
        for (const Question& question : m_questions) {
            if (budget.exhausted() || m_outcome.bug) {
                return false;
            }
            if (!question.isRefuted &&
                (hard.size() >= mostHardGuessesTried || ask(question.edges, prover, budget) == SatVerdict::Unknown)) {
                hard.push_back(question);
            }
        }
        learn();
        return !m_hasRefined && !m_outcome.bug && (hard.empty() || settle(hard, hardProver, budget.share(hardSteps)));
    }

private:
    struct Question {
        SignalId signal = 0;
        EdgePair edges;
        bool isRefuted = false;
    };

    Word wordOf(Edge edge) const { return m_values[edge.variable()] ^ maskOf(edge.negated()); }

    Edge allAssumed() {
        if (!m_allAssumed) {
            m_allAssumed = std::accumulate(m_assumed.begin(), m_assumed.end(), Aig::constant(true),
                                           [this](Edge all, Edge each) { return m_graph.conjunction(all, each); });
        }
        return *m_allAssumed;
    }

    // Most guesses need few of the assumptions, so a call gets only those that an earlier model of it broke.
    SatVerdict ask(EdgePair edges, GateProver& prover, Budget& budget) {
        Edge wanted = m_graph.parity(edges.first, edges.second);
        for (int refinement = 0;; ++refinement) {
            const Comparison answer = prover.compare(wanted, Aig::constant(false), budget, conflictsForAGuess);
            if (answer.difference != SatVerdict::Satisfiable || refutesBy(answer.input)) {
                return answer.difference;
            }
            const Edge before = wanted;
            for (const Edge each : m_assumed) {
                wanted = wordOf(each) == 0 ? m_graph.conjunction(wanted, each) : wanted;
            }
            wanted = wanted == before || refinement >= refinementsOfAQuestion
                         ? m_graph.conjunction(wanted, allAssumed())
                         : wanted;
        }
    }

    bool settle(const std::vector<Question>& hard, const HardProver& prover, Budget budget) {
        std::vector<EdgePair> pairs;
        pairs.reserve(hard.size());
        for (const Question& question : hard) {
            pairs.push_back({m_graph.conjunction(question.edges.first, allAssumed()),
                             m_graph.conjunction(question.edges.second, allAssumed())});
        }
        const HardComparison answer = prover(m_graph, pairs, budget);
        if (!answer.input.empty() && refutesBy(answer.input)) {
            learn();
            return false;
        }
        for (std::size_t index = 0; index < hard.size(); ++index) {
            if (!answer.areEqual[index]) {
                m_classes.drop(hard[index].signal);
                m_outcome.gaveUpSome = true;
            }
        }
        return std::ranges::count(answer.areEqual, false) == 0;
    }

    // Completes the model at random in each lane, and keeps lanes that meet the assumptions and break a guess.
    bool refutesBy(const PartialInput& model) {
        for (std::size_t input = 0; input < m_graph.inputCount(); ++input) {
            m_values[input + 1] = input < model.size() && model[input] ? maskOf(*model[input]) : m_random();
        }
        for (NodeId gate = m_graph.firstGate(); gate < m_values.size(); ++gate) {
            m_values[gate] = wordOf(m_graph.first(gate)) & wordOf(m_graph.second(gate));
        }
        const Word valid = std::accumulate(m_assumed.begin(), m_assumed.end(), ~Word{0},
                                           [this](Word all, Edge each) { return all & wordOf(each); });
        Word kept = 0;
        bool isAnyBroken = false;
        for (Question& question : m_questions) {
            const Word apart = valid & (wordOf(question.edges.first) ^ wordOf(question.edges.second));
            isAnyBroken = isAnyBroken || apart != 0;
            if (apart != 0 && !std::exchange(question.isRefuted, true) && (apart & kept) == 0) {
                kept |= apart & -apart;
            }
        }
        for (; kept != 0; kept &= kept - 1) {
            keepLane(std::countr_zero(kept));
        }
        return isAnyBroken;
    }

    void clearModels() {
        const Circuit& circuit = m_product.circuit;
        m_models = {std::vector<Word>(circuit.latches.size()),
                    {m_frameCount + cyclesPastAModel, std::vector<Word>(circuit.inputs.size())}};
        m_modelLanes = 0;
    }

    void keepLane(int lane) {
        const Circuit& circuit = m_product.circuit;
        const int free = std::countr_one(m_modelLanes);
        const auto bit = [&](std::size_t frame, SignalId signal) {
            return (wordOf(m_frames.own(frame, signal)) >> lane & 1) << free;
        };
        for (std::size_t latch = 0; latch < circuit.latches.size(); ++latch) {
            m_models.start[latch] |= bit(0, circuit.latches[latch].state);
        }
        for (std::size_t frame = 0; frame < m_frameCount; ++frame) {
            for (std::size_t input = 0; input < circuit.inputs.size(); ++input) {
                m_models.inputs[frame][input] |= bit(frame, circuit.inputs[input].signal);
            }
        }
        m_modelLanes |= Word{1} << free;
        if (m_modelLanes == ~Word{0}) {
            learn();
        }
    }

    // Gives whether this round has split a class.
    bool learn() {
        if (m_modelLanes == 0) {
            return m_hasRefined;
        }
        for (std::vector<Word>& cycle : std::span(m_models.inputs).subspan(m_frameCount)) {
            std::ranges::generate(cycle, std::ref(m_random));
        }
        simulate(m_product, m_models, [this](std::size_t cycle, const std::vector<Word>& values) {
            if (cycle >= m_firstChecked) {
                std::optional<Trace>& trace = m_isStep ? m_outcome.brokenStep : m_outcome.bug;
                if (const Word bad = values[m_product.bad] & m_modelLanes; bad != 0 && !trace) {
                    trace = m_models.lane(std::countr_zero(bad), cycle + 1);
                }
                m_hasRefined = m_classes.refine(values, m_modelLanes) || m_hasRefined;
            }
            return true;
        });
        if (!m_hasRefined) {
            throw std::logic_error("a model of the induction splits no class");
        }
        clearModels();
        return true;
    }

    const Product& m_product;
    Classes& m_classes;
    bool m_isStep;
    std::size_t m_firstChecked;
    std::size_t m_frameCount;
    Induction& m_outcome;
    Random& m_random;
    Unrolling m_frames;
    Aig& m_graph;
    std::vector<Edge> m_assumed;
    std::optional<Edge> m_allAssumed;
    std::vector<Question> m_questions;
    std::vector<Word> m_values; // by node of the frames
    Runs m_models;
    Word m_modelLanes = 0;
    bool m_hasRefined = false;
};

} // namespace

// Splitting a class keeps what the start has shown, so that comes first and once.
Induction induce(const Product& product, Classes& classes, std::size_t depth, const HardProver& prover,
                 std::uint64_t hardSteps, Budget& budget) {
    Induction outcome;
    Random random(depth);
    for (const bool isStep : {false, true}) {
        do {
            if (budget.exhausted() || outcome.bug) {
                return outcome;
            }
        } while (!Round(product, classes, depth, isStep, outcome, random).run(prover, hardSteps, budget));
    }
    outcome.hasEnded = true;
    return outcome;
}

} // namespace cutscope
