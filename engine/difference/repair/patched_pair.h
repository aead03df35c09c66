#pragma once

#include "engine/circuit/patch.h"
#include "engine/relaxation/check_result.h"

namespace cutscope {

// The pair with the gates of the right file that reach nothing, after all its own signals. Only for trying changes.
CircuitPair withUnreadGates(const CircuitPair& pair);

// A pair with a patch applied, on which further changes can be tried.
class PatchedPair {
public:
    PatchedPair(const CircuitPair& original, Patch patch);

    const CircuitPair& pair() const { return m_pair; }
    const Patch& patch() const { return m_patch; }
    SignalId newId(SignalId original) const { return m_newId[original]; }
    // Its patch and one of pair() together, as a patch of the original.
    Patch followedBy(const Patch& next) const;

private:
    Patch m_patch;
    CircuitPair m_pair;
    std::vector<SignalId> m_newId;
    std::vector<SignalId> m_oldId;
};

// The verdict on the outputs and the mirrors once the patch is applied, with a counterexample. It leaves out the
// outputs that `earlier` has proved and that the patch does not reach.
CheckResult checkPatch(const CircuitPair& pair, const CheckResult& earlier, const Patch& patch, Budget& budget);

// Adds to the patch a copy of the logic behind a signal, of either side, and gives the copy. `known` has the literal
// that stands for a signal where there is one already, as for the inputs, and gains the new ones.
std::optional<Literal> copyLogic(const Netlist& netlist, SignalId signal, std::vector<Literal>& known, Patch& patch);
// For `known`: each input of either side as that of the given one.
std::vector<Literal> inputsOn(const CircuitPair& pair, Side side);

} // namespace cutscope
