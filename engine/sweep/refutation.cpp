#include "engine/sweep/refutation.h"

#include "engine/circuit/gate_clauses.h"
#include "engine/circuit/lowering.h"
#include "engine/logic/truth_table.h"

#include <algorithm>

namespace cutscope {

namespace {
// False for a clause that always holds.
bool tidyLemma(std::vector<Edge>& clause) {
    std::erase(clause, Aig::constant(false));
    std::ranges::sort(clause);
    clause.erase(std::unique(clause.begin(), clause.end()), clause.end());
    return (clause.empty() || !clause[0].isConstant()) &&
           std::ranges::adjacent_find(clause, {}, &Edge::variable) == clause.end();
}

std::string proofLine(ProofStep step, std::span<const Literal> clause) {
    std::string line = step == ProofStep::Delete ? "d " : "";
    for (const Literal literal : clause) {
        line.append(std::to_string(literal.toDimacs())) += ' ';
    }
    return line + "0\n";
}

Clause asLiterals(std::span<const Edge> edges) {
    Clause clause;
    std::ranges::transform(edges, std::back_inserter(clause), [](Edge edge) { return Literal::fromCode(edge.code()); });
    return clause;
}
} // namespace

Refutation::Refutation(const CircuitPair& pair, const MiterFormula& miter, OutputFile* certificate)
    : m_pair(pair), m_miter(miter), m_certificate(certificate), m_graph(miter.endVariable - 1),
      m_definedEnd(m_graph.endNode()) {
    for (const Clause& clause : miter.clauses) {
        m_proof.add(clause, ProofTrimmer::Role::Given);
    }
    for (const PortPair& input : pair.inputs) {
        m_inputs.emplace_back(input.left != 0 ? input.left : input.right);
    }
}

void Refutation::add(std::span<const Edge> clause, ProofTrimmer::Role role) {
    m_proof.add(asLiterals(clause), role);
}

void Refutation::defineNewGates() {
    // A definition has the RAT property on its first literal, the new variable.
    for (; m_definedEnd < m_graph.endNode(); ++m_definedEnd) {
        const Edge gate(m_definedEnd);
        if (takesSums()) {
            m_certificate->write("and " +
                                 proofLine(ProofStep::Add, asLiterals(std::array{gate, m_graph.first(m_definedEnd),
                                                                                 m_graph.second(m_definedEnd)})));
            continue;
        }
        add(std::array{gate, ~m_graph.first(m_definedEnd), ~m_graph.second(m_definedEnd)},
            ProofTrimmer::Role::Definition);
        add(std::array{~gate, m_graph.first(m_definedEnd)}, ProofTrimmer::Role::Definition);
        add(std::array{~gate, m_graph.second(m_definedEnd)}, ProofTrimmer::Role::Definition);
    }
}

void Refutation::writeSum(const std::string& lines) {
    defineNewGates();
    m_certificate->write(lines);
}

void Refutation::write(ProofStep step, std::span<const Edge> clause) {
    defineNewGates();
    std::vector<Edge> lemma(clause.begin(), clause.end());
    if (!tidyLemma(lemma)) {
        return;
    }
    if (takesSums()) {
        m_certificate->write(proofLine(step, asLiterals(lemma)));
    } else if (step == ProofStep::Add) {
        add(lemma, ProofTrimmer::Role::Lemma);
    } else {
        m_proof.remove(asLiterals(lemma));
    }
}

void Refutation::derive(std::vector<Edge> clause, std::span<const Edge> cases) {
    if (!tidyLemma(clause)) {
        return;
    }
    const auto isSettled = [&](Edge edge) {
        return edge.isConstant() || std::ranges::count(clause, edge.variable(), &Edge::variable) != 0;
    };
    while (!cases.empty() && isSettled(cases[0])) {
        cases = cases.subspan(1);
    }
    std::vector<std::vector<Edge>> halves;
    // For the last case, one half makes the other follow by propagation.
    for (std::size_t half = 0; half < std::min<std::size_t>(cases.size(), 2); ++half) {
        halves.push_back(clause);
        halves.back().push_back(cases[0] ^ (half == 1));
        derive(halves.back(), cases.subspan(1));
    }
    write(ProofStep::Add, clause);
    for (const std::vector<Edge>& half : halves) {
        write(ProofStep::Delete, half);
    }
}

void Refutation::equate(Edge a, Edge b, std::span<const Edge> cases, const std::vector<Edge>& unless) {
    for (const bool flip : {false, true}) {
        std::vector<Edge> clause = unless;
        clause.insert(clause.end(), {a ^ flip, ~b ^ flip});
        derive(std::move(clause), cases);
    }
}

// The variables are those of gateClauses, and the nodes those of gateFunction.
void Refutation::equateInnerVariables(SignalId gate, std::span<const Edge> pins) {
    Variable inner = m_miter.firstInner[gate];
    if (m_pair.netlist.op(gate) == GateOp::Cover) {
        for (const std::string& cube : m_pair.netlist.cover(gate).cubes) {
            Edge matches = Aig::constant(true);
            for (std::size_t pin = 0; pin < pins.size(); ++pin) {
                matches = cube[pin] == '-' ? matches : m_graph.conjunction(matches, pins[pin] ^ (cube[pin] == '0'));
            }
            equate(Edge(inner++), matches);
        }
        return;
    }
    Edge sum = pins[0];
    for (std::size_t pin = 1; pin < pins.size(); ++pin) {
        const std::array cases{sum, pins[pin]};
        sum = m_graph.parity(sum, pins[pin]);
        equate(pin + 1 < pins.size() ? Edge(inner++) : Edge(gate, m_pair.netlist.op(gate) == GateOp::Xnor), sum, cases);
    }
}

bool Refutation::equateSignalsWithTheirNodes(Budget& budget) {
    const Netlist& netlist = m_pair.netlist;
    std::vector<Edge> edges = lowerGates(m_pair, {}, m_inputs, m_inputs, m_graph);
    for (SignalId gate = 1; gate < netlist.endId() && budget.spend(); ++gate) {
        const GateOp op = netlist.op(gate);
        if (op == GateOp::Input) {
            continue;
        }
        edges[gate] = lowerGate(netlist, gate, edges, m_graph);
        std::vector<Edge> pins;
        for (const Literal fanin : netlist.fanins(gate)) {
            pins.push_back(edges[fanin.variable()] ^ fanin.negated());
        }
        const bool isParity = op == GateOp::Xor || op == GateOp::Xnor;
        const bool isWide =
            isParity ? pins.size() > widestPlainParity : op == GateOp::Cover && pins.size() > tableVariables;
        if (isWide) {
            equateInnerVariables(gate, pins);
        }
        if (isWide || !(isParity || op == GateOp::Mux || op == GateOp::Cover)) {
            pins.clear();
        }
        equate(Edge(gate), edges[gate], pins);
    }
    return !budget.exhausted();
}

bool Refutation::conclude(OutputFile& file, Budget& budget) {
    for (std::size_t output = 0; output < m_pair.outputs.size(); ++output) {
        derive({~Edge(m_miter.differences[output].variable())}, std::array{Edge(m_pair.outputs[output].left)});
    }
    return takesSums() ||
           m_proof.trim(
               [&file](ProofStep step, std::span<const Literal> clause) { file.write(proofLine(step, clause)); },
               budget);
}

Edge ProofView::operator()(Edge edge) {
    for (auto node = static_cast<NodeId>(m_mirror.size()); node <= edge.variable(); ++node) {
        m_mirror.push_back(node == 0 ? Aig::constant(false)
                           : m_aig.isGate(node)
                               ? m_refutation->graph().conjunction(through(m_mirror, m_aig.first(node)),
                                                                   through(m_mirror, m_aig.second(node)))
                               : m_refutation->inputs()[node - 1]);
    }
    return through(m_mirror, edge);
}

std::vector<Edge> ProofView::operator()(std::span<const Edge> edges) {
    std::vector<Edge> mirrored;
    for (const Edge edge : edges) {
        mirrored.push_back((*this)(edge));
    }
    return mirrored;
}

EdgeProofSink ProofView::sink() {
    if (m_refutation == nullptr) {
        return {};
    }
    return [this](ProofStep step, std::span<const Edge> clause) { m_refutation->write(step, (*this)(clause)); };
}

} // namespace cutscope
