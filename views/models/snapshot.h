#pragma once

#include "engine/relaxation/check_result.h"

namespace cutscope {

// What the panes show: immutable, so that it passes between threads as it is. Both parts are set, or neither.
struct Snapshot {
    std::shared_ptr<const CircuitPair> pair;
    std::shared_ptr<const CheckResult> result;

    explicit operator bool() const { return pair != nullptr; }
};

} // namespace cutscope
