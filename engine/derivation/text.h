#pragma once

#include "engine/derivation/derivation.h"

namespace cutscope {

enum class RunKind : std::uint8_t {
    Words,
    Variable, // a name; `id` is the variable
    Clause,   // a label such as C3; `id` is the clause
    Sequent,  // a label such as D2; `id` is the D-sequent
    Term,     // `id` is its place in glossary()
};

struct TextRun {
    std::string text;
    RunKind kind = RunKind::Words;
    std::uint32_t id = 0;
    bool marked = false; // part of a certificate's conditional
};
using Text = std::vector<TextRun>;

std::string plainText(const Text& text);

struct GlossaryEntry {
    std::string_view term;
    std::string_view meaning;
};
std::span<const GlossaryEntry> glossary();

// What happened at a step and why that is allowed. Step 0 says what the problem is.
Text sentenceAt(const Derivation& derivation, Step step);
// The same in a few words, for a row of a list.
Text headlineAt(const Derivation& derivation, Step step);

// ¬x3 ∨ x4
Text clauseWords(const Subject& subject, const Clause& clause);
// y1 = 0, x3 = 1
Text assignmentWords(const Subject& subject, const Assignment& assignment);

// "START", "DS-PQE", "the SAT-based solver"
std::string_view solverTitle(PqeSolver solver);
// "target", "temporary", "removed", "in H"; for a clause of F₂, "original" or "added".
std::string_view roleName(ClauseOrigin origin, ClauseRole role);

} // namespace cutscope
