#pragma once

#include "engine/difference/difference.h"
#include "views/drawing/hit_test.h"

namespace cutscope {

// All of these are plain text.

// "N′ old.v, N″ new.blif"
QString pairTitle(const CircuitPair& pair);
// A line on the outputs, and one on the first suspect if there is one.
QStringList describeDifference(const CircuitPair& pair, const Difference& difference);
// "H₃: exact, 14 clauses"
QString describeCut(const CheckResult& result, CutIndex cut);
// A few lines on a signal: its gate, its register, and where it comes from.
QString describeSignal(const CircuitPair& pair, SignalId signal);
// A few lines on the signal or else the cut; empty for neither.
QString describeHit(const Layout& layout, const CheckResult& result, const Hit& hit);
// What the layout shows and what it leaves out; empty if it shows everything.
QString describeFocus(const Layout& layout);

} // namespace cutscope
