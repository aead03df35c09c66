#pragma once

#include "engine/relaxation/ending/derived_definition.h"
#include "engine/relaxation/lor/termination.h"

namespace cutscope {

// EC_LoR for a pair that is not tiny, with one PQE problem a gate. Each takes the definitions of the gate's fan-ins
// out, with only the gate and its support free. A cut that these do not end still gets the whole problem of Fig. 5.
class SplitFormulas {
public:
    // Of the planned relations it takes which signals each reads, and no clause.
    SplitFormulas(const CircuitPair& pair, const CheckOptions& options, std::span<const Relation> planned,
                  Termination& termination, CheckResult& result);

    BoundaryFormula formulaOf(CutIndex cut, const BoundaryFormula& previous, const Cnf& known, Budget& whole);

private:
    std::optional<Relation> derive(const DefinedCircuit& circuit, SignalId gate, Budget& budget);

    const CircuitPair& m_pair;
    const CheckOptions& m_options;
    Termination& m_termination;
    CheckResult& m_result;
    Side m_side = Side::Left;
    std::unordered_map<SignalId, std::vector<SignalId>> m_supports;
    std::vector<bool> m_needsNoDefinition; // by signal: an input that only this side has
};

} // namespace cutscope
