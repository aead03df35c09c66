#include "engine/diagnosis/plain_witness.h"

#include <algorithm>

namespace cutscope {

Witness plainerWitness(const CircuitPair& pair, const Cnf& formula, Witness witness, Budget& budget) {
    const auto isStillAWitness = [&] {
        const std::vector<bool> values = valuesUnder(pair, witness);
        const auto holds = [&](const Clause& clause) {
            return std::ranges::any_of(clause, [&](Literal in) { return values[in.variable()] != in.negated(); });
        };
        return !holds(witness.excluding) && std::ranges::all_of(formula, holds);
    };
    for (std::size_t place = 0; place < witness.left.size(); ++place) {
        for (std::vector<bool>* side : {&witness.left, &witness.right}) {
            if (witness.left[place] != witness.right[place] && budget.spend(pair.netlist.endId())) {
                (*side)[place].flip();
                if (!isStillAWitness()) {
                    (*side)[place].flip();
                }
            }
        }
    }
    return witness;
}

} // namespace cutscope
