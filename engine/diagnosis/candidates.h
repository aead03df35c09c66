#pragma once

#include "engine/diagnosis/witness.h"

namespace cutscope {

// A complete search for pairs of inputs whose cut values satisfy a formula and may be out of reach of equal inputs.
class CandidateSearch {
public:
    CandidateSearch() = default;
    CandidateSearch(const CandidateSearch&) = delete;
    CandidateSearch& operator=(const CandidateSearch&) = delete;
    virtual ~CandidateSearch() = default;

    virtual void add(const Clause& clause) = 0;
    // A witness without its clause. Nothing if none is left, or the budget has ended.
    virtual std::optional<Witness> next(Budget& budget) = 0;
    // The last candidate is none: this input, given to both circuits, has its cut values.
    virtual void dismiss(const std::vector<bool>& input) = 0;
};

// Goes through all cut values of both sides, which takes few inputs. It never needs dismiss().
constexpr std::size_t mostInputsEnumerated = 18;
std::unique_ptr<CandidateSearch> enumeratedCandidates(const CircuitPair& pair, const std::vector<SignalId>& cut);

std::unique_ptr<CandidateSearch> satCandidates(const CircuitPair& pair, const std::vector<SignalId>& cut);

} // namespace cutscope
