#pragma once

#include "engine/derivation/subject.h"
#include "engine/derivation/text.h"

namespace cutscope {

struct ReasonLine {
    Text text;
    Assignment assumed;                 // the goal's negation, and this line's case
    Assignment values;                  // those, and what the lines so far derive from them
    std::vector<ClauseId> clauses = {}; // that this line uses
    // The signals of each gate or relation that it uses, where it argues from whole ones.
    std::vector<std::vector<SignalId>> signalGroups = {};
};

// A proof of one clause as a lecturer would write it: suppose it false, and reach a contradiction in each of a few
// cases.
struct ShortReason {
    std::vector<Text> gates;    // "n11′ = n9′ ∧ n7′"
    std::vector<Text> premises; // "C2 = ¬n9′ ∨ h″"
    std::vector<ReasonLine> lines;
};

constexpr std::size_t mostLinesOfAReason = 8;

Text gateEquation(const CircuitPair& pair, SignalId gate);

// Of the subject's goal, from its clauses. Nothing if it has no goal, or no proof of so few lines is found.
std::optional<ShortReason> shortReason(const CircuitPair& pair, const Subject& subject, Budget& budget);

} // namespace cutscope
