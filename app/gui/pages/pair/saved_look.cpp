#include "app/gui/pages/pair/saved_look.h"

#include "app/session/saved/signal_names.h"

#include <QPointF>

namespace cutscope {

SavedLook savedLook(const Workspace& workspace) {
    const auto [focus, view, showsSlice] = workspace.drawing()->look();
    SavedLook look{qRound(view.zoom * SavedLook::unit), qRound(view.centre.x() * SavedLook::unit),
                   qRound(view.centre.y() * SavedLook::unit)};
    for (const SignalId root : focus.roots) {
        look.cones.push_back(namesOf(*workspace.snapshot().pair, {Literal(root)}).front());
    }
    look.aroundCut = focus.kind == Focus::Kind::AroundCut ? std::optional(focus.cut) : std::nullopt;
    look.depth = focus.depth;
    look.showsSlice = showsSlice;
    return look;
}

bool restoreLook(Workspace& workspace, const SavedLook& look) {
    const auto& [pair, result] = workspace.snapshot();
    if (!pair) {
        return true;
    }
    const std::optional<Clause> roots = literalsNamed(*pair, look.cones);
    Focus focus{look.aroundCut             ? Focus::Kind::AroundCut
                : roots && !roots->empty() ? Focus::Kind::Cones
                                           : Focus::Kind::Everything,
                {},
                std::min(look.aroundCut.value_or(0), result->cuts->count - 1),
                look.depth};
    std::ranges::transform(roots.value_or(Clause()), std::back_inserter(focus.roots), &Literal::variable);
    workspace.drawing()->setLook(
        {focus, {look.zoom / SavedLook::unit, QPointF(look.x, look.y) / SavedLook::unit}, look.showsSlice});
    return roots.has_value();
}

} // namespace cutscope
