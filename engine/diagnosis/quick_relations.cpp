#include "engine/diagnosis/quick_relations.h"

#include "engine/relaxation/auto/auto_strategy.h"

namespace cutscope {

std::vector<Relation> quickRelations(const CircuitPair& pair, Budget& budget) {
    constexpr std::uint64_t stepsForAnyPair = 3'000;
    constexpr std::uint64_t stepsPerSignal = 24;
    Budget share = budget.share(stepsForAnyPair + stepsPerSignal * pair.netlist.endId());
    return sweptRelations(pair, share);
}

} // namespace cutscope
