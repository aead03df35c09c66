#pragma once

#include "engine/derivation/text.h"

namespace cutscope {

// Fills a pattern in. Each {} takes the next part. [word] is a term of the glossary, and [words|term] one in other
// words.
Text phrase(std::string_view pattern, std::initializer_list<Text> parts = {});

Text words(std::string text);
// "a, b and c"; past a few, "a, b, c and 12 more".
Text listed(const std::vector<Text>& items);
void extend(Text& text, const Text& more);

// Names the things of one step as they are called then.
class Naming {
public:
    Naming(const Derivation& derivation, Step step) : m_derivation(derivation), m_step(step) {}

    Text variable(Variable variable) const;
    Text value(Literal literal) const { return values({literal}); }
    Text values(const Assignment& assignment) const { return assignmentWords(m_derivation.subject(), assignment); }
    Text label(ClauseId clause) const { return {{m_derivation.labelOf(clause, m_step), RunKind::Clause, clause}}; }
    Text labels(std::span<const ClauseId> clauses) const;
    Text literals(ClauseId clause) const {
        return clauseWords(m_derivation.subject(), m_derivation.literalsOf(clause));
    }
    // C1 = ¬x3 ∨ x4, and its gate if it describes one.
    Text clause(ClauseId clause) const;
    static Text sequentLabel(SequentId sequent) { return {{"D" + std::to_string(sequent), RunKind::Sequent, sequent}}; }
    // (y1 = 0) → C1
    Text sequent(const Assignment& conditional, ClauseId clause) const {
        return phrase("({}) → {}", {values(conditional), label(clause)});
    }

protected:
    const Derivation& derivation() const { return m_derivation; }
    Step step() const { return m_step; }

private:
    const Derivation& m_derivation;
    Step m_step;
};

// "blocked at x3"
Text ruleWords(const Naming& name, const SequentDerived& event);

} // namespace cutscope
