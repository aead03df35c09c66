#include "views/derivation/step_overlay.h"

#include "engine/derivation/navigation.h"
#include "engine/derivation/short_reason.h"

namespace cutscope {

DrawingOverlay overlayAtStep(const DerivationCursor& cursor) {
    DrawingOverlay overlay;
    if (cursor.derivation() == nullptr) {
        return overlay;
    }
    const Derivation& derivation = *cursor.derivation();
    const std::vector<SignalId>& gateOf = derivation.subject().gateOf;
    Assignment values;
    StepUses uses;
    if (const std::optional<std::size_t> line = cursor.reasonLine()) {
        const ReasonLine& shown = derivation.subject().reason->lines[*line];
        values = shown.values;
        uses.clauses = shown.clauses;
        for (const std::vector<SignalId>& group : shown.signalGroups) {
            std::ranges::copy(group, std::back_inserter(overlay.lit));
            overlay.arcs.insert(overlay.arcs.end(), group.size() > 1 ? 1 : 0, group);
        }
    } else {
        std::ranges::transform(cursor.state().trail, std::back_inserter(values), &AssignedLiteral::literal);
        uses = usesAt(derivation, cursor.step());
    }
    for (const Literal value : values) {
        if (const SignalId signal = cursor.signalOf(value.variable())) {
            overlay.values.resize(std::max<std::size_t>(overlay.values.size(), signal + 1));
            overlay.values[signal] = !value.negated();
        }
    }
    overlay.valueCuts = CutSpan{0, derivation.subject().cut};
    for (const ClauseId clause : uses.clauses) {
        if (clause <= gateOf.size() && gateOf[clause - 1] != 0) {
            overlay.lit.push_back(gateOf[clause - 1]);
            continue;
        }
        std::vector<SignalId> arc;
        for (const Literal literal : derivation.literalsOf(clause)) {
            arc.push_back(cursor.signalOf(literal.variable()));
        }
        std::erase(arc, SignalId{0});
        std::ranges::copy(arc, std::back_inserter(overlay.lit));
        if (arc.size() > 1) {
            overlay.arcs.push_back(std::move(arc));
        }
    }
    if (uses.clauses.empty()) {
        std::ranges::transform(uses.variables, std::back_inserter(overlay.lit),
                               [&](Variable variable) { return cursor.signalOf(variable); });
        std::erase(overlay.lit, SignalId{0});
    }
    return overlay;
}

} // namespace cutscope
