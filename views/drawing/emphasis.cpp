#include "views/drawing/emphasis.h"

#include "views/drawing/ink.h"

namespace cutscope {

std::vector<SignalId> relatedSignals(const CheckResult& result, const SelectionState& selection) {
    if (!selection.relation.empty() || selection.signal == 0) {
        return selection.relation;
    }
    const auto definition = std::ranges::find_if(result.relations, [&](const Relation& relation) {
        return relation.cuts.contains(selection.cut) &&
               (relation.defined == selection.signal || (relation.isEquality() && relation.mentions(selection.signal)));
    });
    return definition != result.relations.end() ? definition->mentionedSignals() : std::vector{selection.signal};
}

std::vector<Emphasis> emphasisOf(const Scene& scene) {
    std::vector<Emphasis> emphasis(scene.layout.pair->netlist.endId(), Emphasis::None);
    const auto raise = [&](std::span<const SignalId> raised, Emphasis to) {
        for (const SignalId signal : raised) {
            if (signal < emphasis.size()) {
                emphasis[signal] = to;
            }
        }
    };
    raise(relatedSignals(scene.result, scene.selection), Emphasis::Related);
    raise(scene.overlay.lit, Emphasis::Lit);
    raise(std::array{scene.selection.signal, scene.hovered}, Emphasis::Lit);
    return emphasis;
}

QColor haloColor(const Theme& theme, Emphasis emphasis) {
    return emphasis == Emphasis::Lit ? blend(theme.paper, theme.selected, 0.5)
                                     : blend(theme.paper, theme.relation, 0.3);
}

std::optional<bool> valueOn(const DrawingOverlay& overlay, SignalId signal, CutIndex cut) {
    const bool shown = signal < overlay.values.size() && (!overlay.valueCuts || overlay.valueCuts->contains(cut));
    return shown ? overlay.values[signal] : std::nullopt;
}

} // namespace cutscope
