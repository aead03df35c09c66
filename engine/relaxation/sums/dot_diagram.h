#pragma once

#include "engine/relaxation/check_result.h"
#include "engine/relaxation/formula_text.h"

namespace cutscope {

// The sum of one cut as a textbook draws it: the dots of the left circuit and the constant add up to those of the
// right.
struct DotDiagram {
    struct Dot {
        Literal literal;
        std::size_t givenBy = 0; // from 1: the adder that has put it on this cut, if one has
        std::size_t takenBy = 0; // the same for the adder that takes it on the next
    };

    std::array<std::vector<std::vector<Dot>>, 2> columns; // by side, and then by weight
    std::string constant;                                 // in decimal
    FormulaText line;                                     // the same as one equation, which an experiment accepts
    std::string sentence;                                 // what the adders of this cut have traded
    std::size_t tallest = 0;                              // the most dots in a column, here or where the sum starts
};

// Of the cut's longest sum, if it has one.
std::optional<DotDiagram> dotDiagramOf(const CircuitPair& pair, const CheckResult& result, CutIndex cut);

struct AdderOutline {
    std::vector<SignalId> gates;
    bool endsOnCut = false;
};
// Those of all sums. Where there are very many, only the ones that end on the cut.
std::vector<AdderOutline> adderOutlines(const CircuitPair& pair, const CheckResult& result, CutIndex cut);

// "The adders were not shown to keep their sum at n7″ and n9″."
std::string leakSentence(const CircuitPair& pair, const CheckResult& result);

// Its start, where it is long.
FormulaText briefSumText(FormulaText line);

} // namespace cutscope
