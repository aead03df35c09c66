#pragma once

#include "engine/circuit/aig_encoder.h"
#include "engine/logic/proof_trimmer.h"
#include "engine/sweep/miter_formula.h"

namespace cutscope {

// Gathers a DRAT refutation of a plain miter. All that it speaks of lies in one hashed graph, whose inputs are the
// miter's variables and whose gates are extension variables. So a node's number is its variable in the proof, and a
// gate that several of the engine's graphs share needs no lemma to connect them.
class Refutation {
public:
    // With `certificate`, it may hold sums beside its lemmas, and is written there as it grows.
    Refutation(const CircuitPair& pair, const MiterFormula& miter, OutputFile* certificate = nullptr);

    Aig& graph() { return m_graph; }
    const std::vector<Edge>& inputs() const { return m_inputs; }

    void write(ProofStep step, std::span<const Edge> clause);
    // The clause must follow by unit propagation once each of `cases` has a value.
    void derive(std::vector<Edge> clause, std::span<const Edge> cases = {});
    // The same for a ≡ b, wherever `unless` is false.
    void equate(Edge a, Edge b, std::span<const Edge> cases = {}, const std::vector<Edge>& unless = {});

    bool takesSums() const { return m_certificate != nullptr; }
    void writeSum(const std::string& lines);

    // Shows that each signal equals the edge that lowering gives it. False if the budget ends first.
    bool equateSignalsWithTheirNodes(Budget& budget);
    // Once each output's two signals are equated: writes what the refutation uses. False if the budget ends first.
    bool conclude(OutputFile& file, Budget& budget);

private:
    void add(std::span<const Edge> clause, ProofTrimmer::Role role);
    void defineNewGates();
    void equateInnerVariables(SignalId gate, std::span<const Edge> pins);

    const CircuitPair& m_pair;
    const MiterFormula& m_miter;
    OutputFile* m_certificate;
    ProofTrimmer m_proof;
    Aig m_graph;
    NodeId m_definedEnd;
    std::vector<Edge> m_inputs; // in the order of the pair's
};

// One of the engine's graphs on the pair's inputs, as the refutation knows it. The graph may grow meanwhile.
// With no refutation it is false, and nothing else may be asked of it.
class ProofView {
public:
    ProofView(Refutation* refutation, const Aig& aig) : m_refutation(refutation), m_aig(aig) {}

    explicit operator bool() const { return m_refutation != nullptr; }
    Refutation* operator->() const { return m_refutation; }
    Edge operator()(Edge edge);
    std::vector<Edge> operator()(std::span<const Edge> edges);
    // For an encoder of this graph; empty with no refutation.
    EdgeProofSink sink();

private:
    Refutation* m_refutation;
    const Aig& m_aig;
    std::vector<Edge> m_mirror;
};

} // namespace cutscope
