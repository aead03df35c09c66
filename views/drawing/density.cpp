#include "views/drawing/density.h"

#include "views/drawing/culling.h"
#include "views/drawing/ink.h"

namespace cutscope {
namespace {

constexpr int shadeCount = 64;

struct DensityCell {
    int wiresStarting = 0; // less those that end
    int gates = 0;
};

std::array<QRgb, shadeCount> shadesOf(const QColor& ink) {
    std::array<QRgb, shadeCount> shades{};
    for (int shade = 0; shade < shadeCount; ++shade) {
        shades[shade] = qPremultiply(translucent(ink, shade / (shadeCount - 1.0)).rgba());
    }
    return shades;
}

} // namespace

QImage densityImage(const Layout& layout, const Viewport& view, const Theme& theme, QSize pixels) {
    const QRectF world = view.visible();
    const int width = pixels.width();
    const double perX = width / world.width();
    const double perY = pixels.height() / world.height();
    const auto cellX = [&](int x) { return static_cast<int>(std::clamp((x - world.left()) * perX, 0.0, 1.0 * width)); };
    std::vector<DensityCell> cells(static_cast<std::size_t>(width + 1) * pixels.height());
    std::size_t gateCells = 0;
    std::size_t gates = 0;
    for (const Segment& run : layout.runs) {
        const double row = (run.y1 - world.top()) * perY;
        if (row < 0 || row >= pixels.height() || run.x2 < world.left() || run.x1 > world.right()) {
            continue;
        }
        DensityCell* line = &cells[static_cast<std::size_t>(row) * (width + 1)];
        ++line[cellX(run.x1)].wiresStarting;
        --line[cellX(run.x2)].wiresStarting;
        // A run starts at its gate, but for the few that start at a bend.
        if (run.x1 >= world.left()) {
            gateCells += line[cellX(run.x1)].gates++ == 0 ? 1 : 0;
            ++gates;
        }
    }
    const float perWire = 0.22F * shadeCount / std::max(1.0, 1 / (perY * 2 * rowHeight));
    const float perGate = 0.45F * shadeCount * gateCells / std::max<std::size_t>(gates, 1);
    const std::array shades{shadesOf(theme.left), shadesOf(theme.right)};
    QImage image(pixels, QImage::Format_ARGB32_Premultiplied);
    for (int row = 0; row < pixels.height(); ++row) {
        const auto& shade = shades[world.top() + (row + 1) / perY > layout.bands[1].top ? 1 : 0];
        auto* line = reinterpret_cast<QRgb*>(image.scanLine(row));
        int wires = 0;
        for (int column = 0; column < width; ++column) {
            const DensityCell& cell = cells[static_cast<std::size_t>(row) * (width + 1) + column];
            wires += cell.wiresStarting;
            const float strength = wires * perWire + cell.gates * perGate + (wires + cell.gates > 0 ? 3 : 0);
            line[column] = shade[std::min(static_cast<int>(strength), shadeCount - 1)];
        }
    }
    return image;
}

} // namespace cutscope
