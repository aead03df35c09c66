#pragma once

#include "engine/difference/slice/slice.h"
#include "engine/relaxation/formula_text.h"
#include "engine/relaxation/over_time/over_time.h"

namespace cutscope {

// A port or a bus through a run.
struct Wave {
    enum class Kind : std::uint8_t { Input, Output, Register };
    Kind kind = Kind::Input;
    std::string name;
    std::optional<Side> side; // none for what is the same in both circuits
    std::vector<SignalId> bits;
    std::vector<std::string> values = {}; // by cycle
    std::vector<bool> isApart = {};       // by cycle: from the other side's
};

struct RunWaves {
    // The outputs that differ, the registers that part from their namesakes, the inputs that some gate reads, and the
    // outputs and registers that agree.
    std::vector<Wave> waves;
    std::size_t partsAt = 0; // the first cycle after the reset in which one of them is apart
    std::string parting;     // which does
};

RunWaves wavesOf(const CircuitPair& pair, const Run& run);

// By cycle: the gates that make two namesakes part in the next one, or else those behind the difference at the end.
std::vector<std::shared_ptr<const Slice>> slicesOfRun(const CircuitPair& pair, const CheckResult& result);

// "The two sides part in cycle 12, at 'count[3:0]'."
std::string partingSentence(const RunWaves& waves);
// The start of the registers that have no value of their own, and the inputs, cycle by cycle as they change.
std::string runText(const CircuitPair& pair, const Run& run);
// The registers of each side in each cycle of a step that breaks the induction, and the outputs that differ then.
std::vector<FormulaText> brokenStepLines(const CircuitPair& pair, const Run& step);

} // namespace cutscope
