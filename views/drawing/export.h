#pragma once

#include "engine/difference/difference.h"
#include "views/drawing/focus.h"
#include "views/drawing/slice/slice_layout.h"
#include "views/drawing/theme.h"
#include "views/models/selection.h"
#include "views/models/snapshot.h"
#include "views/models/source_files.h"

namespace cutscope {

// All that an export needs, as a value that may go to another thread.
struct ExportJob {
    ExportJob() = default;
    ExportJob(Snapshot shown, CutIndex cut) : snapshot(std::move(shown)) { selection.cut = cut; }

    Snapshot snapshot;
    SelectionState selection;
    Theme theme = Theme::light();
    Focus focus;
    bool showBuffers = true;
    DrawingOverlay overlay;
    bool showsCut = true;
    // For a different pair, these two are worked out if they are missing.
    std::optional<SliceLayout> slice;
    std::optional<Difference> difference;
    SourceFiles sources;
};

// Writes SVG, PNG, PDF or HTML by the path's extension: the verdict and the slice of a different pair, and the drawing
// with its cut and that cut's formula. Returns what went
// wrong, in which case a file that was there is untouched. Needs a QGuiApplication, and runs on any thread.
std::optional<QString> exportDrawing(ExportJob job, const QString& path);

} // namespace cutscope
