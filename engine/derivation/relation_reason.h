#pragma once

#include "engine/derivation/short_reason.h"
#include "engine/relaxation/check_result.h"

namespace cutscope {

// A proof of a whole definition by substitution, which ends on `clause`, one of its own. Nothing if a few gates and
// earlier definitions do not make both its sides the same function.
std::optional<ShortReason> relationReason(const CircuitPair& pair, const CheckResult& result, const Relation& relation,
                                          const Clause& clause);

} // namespace cutscope
