#pragma once

#include "views/drawing/export.h"

namespace cutscope {

// All text of a page goes through here. `style` is a class.
QString htmlElement(const QString& tag, const QString& text, const QString& style = {});

// One HTML file that needs no network and runs no script: the verdict, its assumptions, the picture, the difference if
// there is one, and the cuts. `svg` is a whole SVG file, or empty.
QString webPage(const ExportJob& job, const QString& svg);

} // namespace cutscope
