#pragma once

#include "engine/circuit/generators.h"
#include "engine/formats/pairing.h"
#include "engine/relaxation/check.h"
#include "views/models/snapshot.h"

namespace cutscope {

inline Snapshot checkedSnapshot(const Circuit& left, const Circuit& right) {
    const auto pair = std::make_shared<const CircuitPair>(pairCircuits(left, right, PortMatch::Name));
    Budget budget;
    return {pair, std::make_shared<const CheckResult>(check(*pair, {}, budget))};
}

inline Snapshot gatedSnapshot(int bits) {
    const auto [left, right] = generatePair("gated", bits);
    return checkedSnapshot(left, right);
}

} // namespace cutscope
