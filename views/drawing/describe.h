#pragma once

#include "engine/relaxation/check_result.h"
#include "views/drawing/hit_test.h"

namespace cutscope {

// All of these are plain text.

// "H₃: exact, 14 clauses"
QString describeCut(const CheckResult& result, CutIndex cut);
// A few lines on the signal or else the cut; empty for neither.
QString describeHit(const Layout& layout, const CheckResult& result, const Hit& hit);
// What the layout shows and what it leaves out; empty if it shows everything.
QString describeFocus(const Layout& layout);

} // namespace cutscope
