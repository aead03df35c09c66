#pragma once

#include "engine/diagnosis/diagnosis.h"

namespace cutscope {

// Sets the headline, the sentence and the next step from the cause and its evidence.
void putIntoWords(const CircuitPair& pair, const CheckResult& result, const CheckOptions& run, Diagnosis& diagnosis);

} // namespace cutscope
