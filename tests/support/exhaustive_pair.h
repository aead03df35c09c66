#pragma once

#include "engine/relaxation/check_result.h"

namespace cutscope {

// A small pair's value of every signal under every input, and what follows from the papers' definitions.
// It evaluates the gates by itself, and shares no reasoning with the engine.
class ExhaustivePair {
public:
    explicit ExhaustivePair(const CircuitPair& pair);

    std::size_t inputCount() const { return m_values.size(); }
    // The first input of the pair is the lowest bit of `input`.
    bool value(std::size_t input, SignalId signal) const { return m_values[input][signal]; }
    static std::size_t inputOf(const std::vector<bool>& bits);

    bool outputsAgree(std::size_t output) const;
    bool isSound(const Clause& clause) const;
    // The left circuit gets one input and the right one the other.
    bool allows(const Cnf& formula, std::size_t leftInput, std::size_t rightInput) const;
    bool equalInputsGive(const std::vector<SignalId>& cut, std::size_t leftInput, std::size_t rightInput) const;
    // Condition (b) of a boundary formula.
    bool excludesWhatOnlyUnequalInputsGive(const std::vector<SignalId>& cut, const Cnf& formula) const;

    // The first claim of the result that is untrue; empty if there is none.
    std::string faultIn(const CheckResult& result) const;

private:
    std::vector<bool> valuesOn(const std::vector<SignalId>& cut, Side side, std::size_t input) const;
    std::string faultInCuts(const Cuts& cuts) const;
    std::string faultInVerdicts(const CheckResult& result) const;

    const CircuitPair& m_pair;
    std::vector<std::vector<bool>> m_values;
};

} // namespace cutscope
