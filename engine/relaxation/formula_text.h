#pragma once

#include "engine/relaxation/check_result.h"

namespace cutscope {

struct SmallFunction;

enum class Notation {
    Unicode, // n7′ ≡ h″ ∧ ¬n5″
    Latex,   // for math mode
};

// A piece of a formula's text: the name of a signal, or (with signal 0) what stands between names.
struct FormulaToken {
    std::string text;
    SignalId signal = 0;
};
using FormulaText = std::vector<FormulaToken>;

// The signal's own name, with one prime on the left and two on the right; none in a circuit alone.
std::string signalText(const CircuitPair& pair, SignalId signal, Notation notation = Notation::Unicode);
FormulaText clauseText(const CircuitPair& pair, const Clause& clause, Notation notation = Notation::Unicode);
FormulaText relationText(const CircuitPair& pair, const Relation& relation, Notation notation = Notation::Unicode);
// The right-hand sides of a definition and of a gate's equation.
FormulaText functionText(const CircuitPair& pair, const SmallFunction& function);
FormulaText gateText(const CircuitPair& pair, SignalId gate);
std::string joined(const FormulaText& text);

// A word or two for a label, and a sentence.
std::string_view evidenceName(Evidence evidence);
std::string_view evidenceSentence(Evidence evidence);

// An input of the pair: " a=1 b=0".
std::string namedValues(const CircuitPair& pair, const std::vector<bool>& input);

// Relations of a result, by index, as a document: a line each, a LaTeX align* block, or DIMACS with the names in
// comments.
std::string formulaDocument(const CircuitPair& pair, const CheckResult& result, std::span<const std::size_t> relations,
                            Notation notation);
std::string formulaDimacs(const CircuitPair& pair, const CheckResult& result, std::span<const std::size_t> relations);

} // namespace cutscope
