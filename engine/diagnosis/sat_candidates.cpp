#include "engine/circuit/aig_encoder.h"
#include "engine/circuit/lowering.h"
#include "engine/diagnosis/candidates.h"

namespace cutscope {

namespace {

// Each dismissed candidate could be blocked by itself, but there are as many as the cut has values. So a dismissal
// blocks a rule instead: "take these inputs from the left, these from the right and fix the rest", and with it every
// candidate whose cut values that rule reproduces.
class SatCandidates : public CandidateSearch {
public:
    SatCandidates(const CircuitPair& pair, const std::vector<SignalId>& cut)
        : m_pair(pair), m_cut(cut), m_gates(coneOf(pair.netlist, cut)), m_aig(2 * pair.inputs.size()),
          m_encoder(m_aig, SatWorkload::ManyEasyCalls) {
        std::array<std::vector<Edge>, 2> inputs;
        for (std::size_t index = 0; index < pair.inputs.size(); ++index) {
            // An input of one side alone is the same in both, as it is in a witness.
            const bool isShared = pair.inputs[index].left != 0 && pair.inputs[index].right != 0;
            inputs[0].push_back(Aig::input(2 * index));
            inputs[1].push_back(Aig::input(2 * index + (isShared ? 1 : 0)));
        }
        m_left = inputs[0];
        m_right = inputs[1];
        m_edges = lowerGates(pair, m_gates, m_left, m_right, m_aig);
        block(m_left);
        block(m_right);
    }

    void add(const Clause& clause) override {
        Clause encoded;
        for (const Literal literal : clause) {
            encoded.push_back(m_encoder.encode(m_edges[literal.variable()]) ^ literal.negated());
        }
        m_encoder.solver().add(encoded);
    }

    std::optional<Witness> next(Budget& budget) override {
        const SatResult model = m_encoder.solver().solve({}, budget);
        if (!model.satisfiable()) {
            return std::nullopt;
        }
        const std::vector<std::optional<bool>> values = m_encoder.inputsOf(model);
        m_last = {};
        for (std::size_t index = 0; index < m_left.size(); ++index) {
            const std::optional<bool> left = values[m_left[index].variable() - 1];
            const std::optional<bool> right = values[m_right[index].variable() - 1];
            m_last.left.push_back(left.value_or(right.value_or(false)));
            m_last.right.push_back(right.value_or(m_last.left.back()));
        }
        return m_last;
    }

    void dismiss(const std::vector<bool>& input) override {
        std::vector<Edge> rule;
        std::vector<Edge> fixed;
        for (std::size_t index = 0; index < input.size(); ++index) {
            fixed.push_back(Aig::constant(input[index]));
            rule.push_back(input[index] == m_last.right[index]  ? m_right[index]
                           : input[index] == m_last.left[index] ? m_left[index]
                                                                : fixed.back());
        }
        // Each rule is a copy of the circuits, so past a size only the candidate itself is blocked.
        constexpr NodeId largestGraph = 400'000;
        block(m_aig.endNode() < largestGraph ? rule : fixed);
    }

private:
    // Some signal of the cut must differ from what it is when both circuits get these inputs.
    void block(const std::vector<Edge>& inputs) {
        const std::vector<Edge> edges = lowerGates(m_pair, m_gates, inputs, inputs, m_aig);
        Clause differs;
        for (const SignalId signal : m_cut) {
            differs.push_back(m_encoder.encode(m_aig.parity(m_edges[signal], edges[signal])));
        }
        m_encoder.solver().add(differs);
    }

    const CircuitPair& m_pair;
    std::vector<SignalId> m_cut;
    std::vector<SignalId> m_gates;
    Aig m_aig;
    AigEncoder m_encoder;
    std::vector<Edge> m_left;
    std::vector<Edge> m_right;
    std::vector<Edge> m_edges;
    Witness m_last;
};

} // namespace

std::unique_ptr<CandidateSearch> satCandidates(const CircuitPair& pair, const std::vector<SignalId>& cut) {
    return std::make_unique<SatCandidates>(pair, cut);
}

} // namespace cutscope
