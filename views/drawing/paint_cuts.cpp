#include "views/drawing/paint_cuts.h"

#include "views/drawing/ink.h"

namespace cutscope {
namespace {

constexpr int headerFontSize = 13;
constexpr double headerHeight = 20;

double cutX(const Scene& scene, CutIndex cut) {
    return scene.view.x(scene.layout.column(cut).cut);
}

CutSpan cutsInSight(const Scene& scene) {
    return scene.layout.columnsBetween(scene.view.visible().left(), scene.view.visible().right());
}

CutStatus statusOf(const Scene& scene, CutIndex cut) {
    return cut < std::ssize(scene.result.summaries) ? scene.result.summaries[cut].status : CutStatus::Open;
}

// Headers sit just above the circuits, or at the top of the frame once those reach it.
double headerTop(const Scene& scene) {
    return std::max(scene.view.area().top(), scene.view.y(0)) - sceneMargins.top() + 4;
}

double circuitsBottom(const Scene& scene) {
    return std::min(scene.frame().bottom(), scene.view.y(scene.layout.size.height()));
}

double meanCutDistance(const Scene& scene) {
    return scene.layout.size.width() * scene.view.scaleX() / static_cast<double>(scene.layout.columns.size());
}

QRectF headerBox(const Scene& scene, CutIndex cut) {
    const double width = 32 + 6 * static_cast<double>(QString::number(cut).size());
    QRectF box(cutX(scene, cut) - width / 2, headerTop(scene), width, headerHeight);
    if (cutX(scene, cut) <= scene.frame().right()) {
        box.moveRight(std::min(box.right(), scene.frame().right() - 1));
    }
    return box;
}

void paintHeader(QPainter& painter, const Scene& scene, CutIndex cut) {
    const bool selected = cut == scene.selection.cut;
    const QRectF box = headerBox(scene, cut);
    if (selected) {
        painter.setPen(Qt::NoPen);
        painter.setBrush(scene.theme.relation);
        painter.drawRoundedRect(box, headerHeight / 2, headerHeight / 2);
    }
    const CutStatus status = statusOf(scene, cut);
    drawStatusMark(painter, {box.left() + 9.5, box.center().y()}, status,
                   selected ? scene.theme.paper : scene.theme.color(status));
    painter.setFont(drawingFont(headerFontSize, selected));
    painter.setPen(selected ? scene.theme.paper : scene.theme.mutedInk);
    drawFitted(painter, box.adjusted(15.5, 0, -3, -1), Qt::AlignLeft, cutLabel(cut));
}

// Where not every cut has a header, this gives each its status: thick for exact, half for sound, thin for open.
void paintStatusRibbon(QPainter& painter, const Scene& scene, CutSpan cuts) {
    for (CutIndex first = cuts.first, last = first; first <= cuts.last; first = ++last) {
        const CutStatus status = statusOf(scene, first);
        while (last < cuts.last && statusOf(scene, last + 1) == status) {
            ++last;
        }
        const double left = scene.view.x(scene.layout.column(first).left);
        const double right = last < cuts.last ? scene.view.x(scene.layout.column(last + 1).left) : cutX(scene, last);
        const double height = status == CutStatus::Exact ? 4 : status == CutStatus::Sound ? 2 : 1;
        painter.fillRect(QRectF(left, headerTop(scene) + headerHeight + 1, std::max(1.0, right - left), height),
                         scene.theme.color(status));
    }
}

void paintHeaders(QPainter& painter, const Scene& scene) {
    const CutSpan cuts = cutsInSight(scene);
    // Steps of 1, 2, 5, 10, 20 and so on.
    int step = 1;
    for (int i = 0; step * meanCutDistance(scene) < headerBox(scene, cuts.last).width(); ++i) {
        step = i % 3 == 1 ? step / 2 * 5 : step * 2;
    }
    const QRectF selected = scene.showsSelectedCut() ? headerBox(scene, scene.selection.cut) : QRectF();
    if (step > 1) {
        paintStatusRibbon(painter, scene, cuts);
    }
    QRectF previous;
    for (CutIndex cut = (cuts.first + step - 1) / step * step; cut <= cuts.last; cut += step) {
        const QRectF box = headerBox(scene, cut).adjusted(4, 0, -3, 0);
        if (box.left() >= scene.frame().left() && !box.intersects(previous) && !box.intersects(selected)) {
            paintHeader(painter, scene, cut);
            previous = box;
        }
    }
    if (scene.showsSelectedCut()) {
        paintHeader(painter, scene, scene.selection.cut);
    }
}

void paintSideName(QPainter& painter, const Scene& scene, Side side) {
    const Band& band = scene.layout.bands[static_cast<int>(side)];
    const double top = std::max(scene.view.y(band.top), scene.view.area().top()) + 2;
    const double bottom = std::min(scene.view.y(band.bottom), scene.view.area().bottom()) - 2;
    const double right = std::max(scene.view.area().left(), scene.view.x(0));
    if (bottom - top > 8) {
        painter.fillRect(QRectF(right - 3, top, 2, bottom - top), translucent(scene.theme.color(side), 0.55));
        painter.setFont(drawingFont(15, true));
        painter.setPen(scene.theme.color(side));
        drawFitted(painter, QRectF(right - 26, top, 22, bottom - top), Qt::AlignHCenter,
                   side == Side::Left ? QStringLiteral("N′") : QStringLiteral("N″"));
    }
}

} // namespace

void paintCutLines(QPainter& painter, const Scene& scene) {
    if (!scene.showsCuts()) {
        return;
    }
    const double top = headerTop(scene) + headerHeight;
    const double left = std::max(scene.frame().left(), scene.view.x(0));
    const CutSpan columns = scene.layout.diagram.columns;
    if (scene.selection.cut >= columns.first) {
        const double right = std::min(scene.frame().right(), cutX(scene, std::min(scene.selection.cut, columns.last)));
        painter.fillRect(QRectF(QPointF(left, top + 6), QPointF(std::max(left, right), circuitsBottom(scene))).toRect(),
                         scene.tint());
    }
    QPen pen(blend(scene.theme.faint, scene.theme.mutedInk, 0.25), 1, Qt::CustomDashLine, Qt::FlatCap);
    pen.setDashPattern({3, 3});
    painter.setPen(pen);
    const CutSpan cuts = cutsInSight(scene);
    for (CutIndex cut = cuts.first; meanCutDistance(scene) > 14 && cut <= cuts.last; ++cut) {
        const double x = std::floor(cutX(scene, cut)) + 0.5;
        painter.drawLine(QLineF(x, top, x, circuitsBottom(scene)));
    }
}

void paintSelectedCut(QPainter& painter, const Scene& scene) {
    if (scene.showsSelectedCut()) {
        const double x = std::round(cutX(scene, scene.selection.cut));
        painter.fillRect(QRectF(QPointF(x - 1, headerTop(scene) + headerHeight), QPointF(x + 1, circuitsBottom(scene))),
                         scene.theme.relation);
    }
}

void paintMargins(QPainter& painter, const Scene& scene) {
    if (!scene.showsCuts()) {
        return;
    }
    const QRectF frame = scene.frame();
    if (scene.view.y(0) < scene.view.area().top() - 1) {
        const QRectF header(frame.topLeft(), QSizeF(frame.width(), sceneMargins.top() - 1));
        painter.fillRect(header, scene.theme.paper);
        painter.fillRect(QRectF(header.bottomLeft(), QSizeF(frame.width(), 1)), scene.theme.faint);
    }
    painter.fillRect(QRectF(frame.topLeft(), QSizeF(sceneMargins.left(), frame.height())), scene.theme.paper);
    paintHeaders(painter, scene);
    paintSideName(painter, scene, Side::Left);
    paintSideName(painter, scene, Side::Right);
}

} // namespace cutscope
