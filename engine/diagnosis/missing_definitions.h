#pragma once

#include "engine/diagnosis/diagnosis.h"
#include "engine/diagnosis/experiments.h"

namespace cutscope {

// It is a function of so few signals that its definition may read as a formula.
bool hasDerivableDefinition(const UndefinedSignal& signal);

// Derives by PQE the definition of each such signal of a diagnosis. One that takes too many clauses is left out.
// `derived` gets how many were found.
Experiment deriveMissingDefinitions(const CircuitPair& pair, const CheckResult& result, const Diagnosis& diagnosis,
                                    std::size_t& derived, Budget& budget);

} // namespace cutscope
