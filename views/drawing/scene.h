#pragma once

#include "views/drawing/layout.h"
#include "views/drawing/overlay.h"
#include "views/drawing/theme.h"
#include "views/drawing/viewport.h"
#include "views/models/selection.h"

#include <QPainter>

namespace cutscope {

// Around the viewport's area: the cuts' headers above it, and the circuits' names to its left.
constexpr QMarginsF sceneMargins(28, 30, 4, 4);

// Below that area, while the overlay shows the cut's problem.
constexpr int problemLegendHeight = 24;

// One picture. It borrows what it shows, and lives for one painting.
struct Scene {
    const Layout& layout;
    const CheckResult& result;
    const SelectionState& selection;
    const DrawingOverlay& overlay;
    Viewport view;
    Theme theme;
    SignalId hovered = 0;
    bool showBuffers = true;
    // About how many gates may be painted one by one. A view of many more shows their density.
    std::size_t effort = 3000;

    QRectF frame() const {
        return view.area().marginsAdded(sceneMargins).adjusted(0, 0, 0, overlay.showsProblem ? problemLegendHeight : 0);
    }
    // The ground of what lies below the selected cut.
    QColor tint() const;
    // One circuit alone has no boundary formulas.
    bool showsCuts() const { return !layout.pair->isAlone(); }
    bool showsSelectedCut() const { return showsCuts() && layout.diagram.columns.contains(selection.cut); }
};

// From here to the painter's restore(), lengths are the layout's, and the origin is this point of it.
void enterLayout(QPainter& painter, const Scene& scene, QPointF origin);

// Fills the scene's frame. The screen and every export share it.
void paintScene(QPainter& painter, const Scene& scene);

} // namespace cutscope
