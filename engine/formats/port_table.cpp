#include "engine/formats/port_matching.h"

namespace cutscope {

PortTable proposedTable(const Circuit& left, const Circuit& right, PortMatch match) {
    const bool byOrder = match == PortMatch::Order || !left.hasNames || !right.hasNames;
    return {proposedPairs({left.source, left.inputs}, {right.source, right.inputs}, byOrder),
            proposedPairs({left.source, left.outputs}, {right.source, right.outputs}, byOrder),
            proposedPairs({left.source, statePorts(left)}, {right.source, statePorts(right)}, byOrder)};
}

Pairing simplestPairing(const Circuit& left, const Circuit& right, PortTable table) {
    const bool isWhole = table.inputs.size() == std::min(left.inputs.size(), right.inputs.size()) &&
                         table.outputs.size() == std::max(left.outputs.size(), right.outputs.size());
    if (isWhole && table == proposedTable(left, right, PortMatch::Name)) {
        return {PortMatch::Name};
    }
    // Under --match order, latches may still pair by name.
    if (isWhole && table.latches.empty() && table == proposedTable(left, right, PortMatch::Order)) {
        return {PortMatch::Order};
    }
    return {PortMatch::Name, std::move(table)};
}

} // namespace cutscope
