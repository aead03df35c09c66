#include "engine/derivation/text.h"

namespace cutscope {

std::span<const GlossaryEntry> glossary() {
    static constexpr auto entries = std::to_array<GlossaryEntry>({
        {"backtrack", "To undo the latest assignments, and go on from an earlier point of the search."},
        {"blocked",
         "A clause is blocked at a quantified variable when no other clause stands in the way of flipping that "
         "variable. Any assignment that falsifies the clause can then be mended by the flip, with the free "
         "variables untouched, so the clause is redundant."},
        {"candidate",
         "An assignment that satisfies every clause but the target. If there is none, the target is redundant."},
        {"certificate",
         "A clause that implies the target in a subspace, and so shows it redundant there. A conflict "
         "certificate follows from the formula and is added to it. A non-conflict one only records a part "
         "of the search that is done."},
        {"conditional", "The part of a D-sequent or certificate that says where it applies: the values under which the "
                        "clause is redundant. An empty conditional means everywhere."},
        {"conflict",
         "A clause whose literals are all false. No assignment that extends the current one satisfies the formula."},
        {"D-sequent", "A record (r) → C, which says that the clause C is redundant wherever the values r hold."},
        {"decision", "A value that the solver picks, to split the search in two. Free variables are decided first, so "
                     "that what it learns is about them."},
        {"fallback",
         "START can derive a temporary target that it has already proved, and go round in a circle. It then "
         "asks a SAT solver about the current values of the free variables."},
        {"free",
         "A variable outside the quantifier. The solution may mention only these. For a boundary formula they are "
         "the signals on the cut."},
        {"implied", "A clause is implied by another when it is true wherever that one is. It then adds nothing, and is "
                    "redundant."},
        {"join", "Two D-sequents for one clause, one for each value of a variable, give a D-sequent that no longer "
                 "depends on that variable."},
        {"lemma", "A clause that the solver derived and added to the formula."},
        {"noise",
         "A clause of the solution that the clauses which stay under the quantifier imply alone. It is harmless, "
         "and not needed."},
        {"plug",
         "A clause that keeps the solver from finding candidates of a kind that it has dealt with. It is no part "
         "of the solution."},
        {"PQE", "Partial quantifier elimination: given ∃X[F₁ ∧ F₂], find H over the free variables such that "
                "H ∧ ∃X[F₂] means the same. Only F₁ is taken out, which can be far cheaper than eliminating all."},
        {"quantified", "A variable under the quantifier ∃: it may take whatever value satisfies the formula. For a "
                       "boundary formula these are the signals below the cut."},
        {"redundant",
         "Dropping the clause does not change for which values of the free variables the formula can be satisfied."},
        {"resolution",
         "From the clauses A ∨ x and B ∨ ¬x follows A ∨ B, their resolvent. The variable x is the pivot."},
        {"solution", "The clauses H, over the free variables, that take the place of the targets."},
        {"special clause",
         "What START has resolved out of a false target before it meets a non-conflict certificate. "
         "It is added to the formula, so that the certificate to come does not rest on the target itself."},
        {"subspace", "All the assignments that extend the current one."},
        {"target", "A clause that is to be taken out of the quantifier. That is done once it is proved redundant."},
        {"target level",
         "When only one literal can still satisfy a target, the clauses with the opposite literal become "
         "temporary targets. If they are all redundant here, the target is blocked."},
        {"temporary target",
         "A clause that must be proved redundant only in the current subspace, to unblock the way for "
         "another target. It returns to the formula afterwards."},
        {"unit", "A clause whose literals are all false but one, which has no value yet. That one has to be true."},
    });
    return entries;
}

} // namespace cutscope
