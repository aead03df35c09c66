#pragma once

#include "engine/difference/buses.h"
#include "views/models/difference_state.h"

#include <QTableWidget>

namespace cutscope {

// Several counterexamples side by side, a row for each bus, after a column of what all that were tried have in common.
class CounterexampleTable : public QTableWidget {
public:
    CounterexampleTable();

    // Those with a bit in common come first.
    void setCounterexamples(const DifferenceState& state, const Difference& analysis, std::vector<PortBus> buses,
                            Radix radix);
};

} // namespace cutscope
