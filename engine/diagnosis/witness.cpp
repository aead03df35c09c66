#include "engine/diagnosis/witness.h"

#include "engine/circuit/simulation.h"

namespace cutscope {

std::vector<bool> valuesUnder(const CircuitPair& pair, const Witness& witness) {
    std::vector<bool> values = replay(pair, witness.left);
    const std::vector<bool> right = replay(pair, witness.right);
    std::copy(right.begin() + pair.firstRight, right.end(), values.begin() + pair.firstRight);
    return values;
}

} // namespace cutscope
