#include "engine/derivation/text.h"

namespace cutscope {

std::span<const GlossaryEntry> glossary() {
    static constexpr auto entries = std::to_array<GlossaryEntry>({
        {"backtrack", "To undo the latest assignments, and go on from an earlier point of the search."},
        {"blocked", "A clause is blocked at a quantified variable when no other clause stands in the way of flipping "
                    "that variable. Any assignment that falsifies the clause can then be mended by the flip, with the "
                    "free variables untouched, so the clause is redundant."},
        {"boundary formula",
         "A formula over the signals of a cut that is true whenever both circuits get the same input, and false on all "
         "values of the cut that only unequal inputs give. On values that no inputs give, it may be either."},
        {"buffer", "A gate that only passes its value on. Buffers carry a signal over the cuts between its gate and "
                   "its readers, so that each gate reads only the cut before it."},
        {"candidate",
         "An assignment that satisfies every clause but the target. If there is none, the target is redundant."},
        {"certificate", "A clause that implies the target in a subspace, and so shows it redundant there. A conflict "
                        "certificate follows from the formula and is added to it. A non-conflict one need not follow "
                        "from it, but adding it would change nothing about which values of the free variables are "
                        "possible. That is all the proof needs, so it is only recorded."},
        {"clause", "An “or” of signals and negated signals, its literals. It rules out just the values that make all "
                   "its literals false."},
        {"conditional", "The part of a D-sequent or a certificate that says where it applies. That of a D-sequent "
                        "lists the values under which the clause is redundant. That of a certificate is a clause, and "
                        "the certificate applies where this is false. An empty conditional means everywhere."},
        {"conflict",
         "A clause whose literals are all false. No assignment that extends the current one satisfies the formula."},
        {"counterexample", "One input for both circuits on which some output differs."},
        {"cut", "A set of signals, of both circuits, that every path from an input to an output crosses."},
        {"D-sequent", "A record (r) → C, which says that the clause C is redundant wherever the values r hold."},
        {"dead end", "A wire that ends in a bar. No later gate reads its signal, which was carried this far because a "
                     "relation on a cut needs it."},
        {"decision", "A value that the solver picks, to split the search in two. Free variables are decided first, so "
                     "that what it learns is about them."},
        {"definition", "A relation that fixes one signal by signals of the other circuit, as n7′ ≡ h″ ∧ n1″ does. If "
                       "every signal of one side on a cut has one, the cut is exact."},
        {"exact", "A cut is exact when its formula is proved to be a boundary formula."},
        {"fallback", "START can derive a temporary target that it has already proved, and go round in a circle. It "
                     "then asks a SAT solver about the current values of the free variables."},
        {"free", "A variable outside the quantifier. The solution may mention only these. For a boundary formula they "
                 "are the signals on the cut."},
        {"image", "The values that equal inputs give a cut. A formula for the image must rule out all others, and a "
                  "boundary formula only some of them."},
        {"implied", "A clause is implied by another when it is true wherever that one is. It then adds nothing, and is "
                    "redundant."},
        {"induction", "A proof for all cycles at once: a relation between the registers holds at the start, and if it "
                      "holds in one cycle, then it holds in the next."},
        {"join", "Two D-sequents for one clause, one for each value of a variable, give a D-sequent that no longer "
                 "depends on that variable."},
        {"lemma", "A clause that the solver derived and added to the formula."},
        {"noise", "A clause of the solution that the clauses which stay under the quantifier imply alone. It is "
                  "harmless, and not needed."},
        {"plug", "A clause that keeps the solver from finding candidates of a kind that it has dealt with. It is no "
                 "part of the solution."},
        {"PQE", "Partial quantifier elimination: given ∃X[F₁ ∧ F₂], find H over the free variables such that H ∧ "
                "∃X[F₂] means the same. Only F₁ is taken out, which can be far cheaper than eliminating all."},
        {"quantified", "A variable under the quantifier ∃: it may take whatever value satisfies the formula. For a "
                       "boundary formula these are the signals below the cut."},
        {"redundant",
         "Dropping the clause does not change for which values of the free variables the formula can be satisfied."},
        {"relative",
         "A signal of the other circuit by which a signal can be defined. In the simplest case the two are equal."},
        {"resolution",
         "From the clauses A ∨ x and B ∨ ¬x follows A ∨ B, their resolvent. The variable x is the pivot."},
        {"solution", "The clauses H, over the free variables, that take the place of the targets."},
        {"sound", "A formula is sound when it is proved true whenever both circuits get the same input. It may still "
                  "allow values that only unequal inputs give."},
        {"special clause",
         "What START has resolved out of a false target before it meets a non-conflict certificate. It is added to the "
         "formula, so that the certificate to come does not rest on the target itself."},
        {"subspace", "All the assignments that extend the current one."},
        {"target", "A clause that is to be taken out of the quantifier. That is done once it is proved redundant."},
        {"target level", "When only one literal can still satisfy a target, the clauses with the opposite literal "
                         "become temporary targets. If they are all redundant here, the target is blocked."},
        {"temporary target", "A clause that must be proved redundant only in the current subspace, to unblock the way "
                             "for another target. It returns to the formula afterwards."},
        {"terminate", "Work on a cut terminates when no witness is left, so that the cut is exact."},
        {"twin", "The signal that has the same place in the other circuit: the same gate of the same unit, though not "
                 "always with the same value."},
        {"unit", "A clause whose literals are all false but one, which has no value yet. That one has to be true."},
        {"witness", "Two unequal inputs, one for each circuit, that give a cut values which its formula allows and no "
                    "equal inputs give. It shows that the cut is not exact."},
    });
    return entries;
}

} // namespace cutscope
