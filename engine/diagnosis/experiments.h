#pragma once

#include "engine/relaxation/check_result.h"

namespace cutscope {

// Clauses and sums that the user had added to one cut, all proved.
struct Experiment {
    CutIndex cut = 0;
    Cnf clauses;
    bool terminates = false;            // with these and all earlier ones, no witness is left
    std::vector<std::string> sums = {}; // as parseSum() reads them

    bool operator==(const Experiment&) const = default;
};

// The result with the experiments' clauses on their cuts, and with the cuts exact that they end.
CheckResult withExperiments(const CircuitPair& pair, CheckResult result, std::span<const Experiment> experiments);

// Proves experiments again, as those from a saved file or another run must be. It drops each clause that does not hold
// or is not on its cut, and each claim of termination that it cannot prove.
std::vector<Experiment> provedAgain(const CircuitPair& pair, const CheckResult& result,
                                    std::vector<Experiment> experiments, Budget& budget);

struct ClaimResult {
    enum Outcome { Proved, Refuted, Unreadable, OutOfBudget };

    Outcome outcome = OutOfBudget;
    std::string message;     // a sentence, for each outcome
    Experiment experiment;   // when proved
    std::vector<bool> input; // when refuted: both circuits get it, and the claim is false
    std::size_t column = 0;  // when unreadable: a byte offset into the text
};

// Proves or refutes a clause or relation that the user typed, such as `n7' == h'' & n5''`.
ClaimResult tryClaim(const CircuitPair& pair, const CheckResult& result, CutIndex cut, std::string_view text,
                     Budget& budget);

} // namespace cutscope
