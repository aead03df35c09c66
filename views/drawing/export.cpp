#include "views/drawing/export.h"

#include "views/drawing/sheet.h"

#include <QBuffer>
#include <QFileInfo>
#include <QPdfWriter>
#include <QSaveFile>
#include <QSvgGenerator>

namespace cutscope {
namespace {

constexpr double mostImagePixels = 16e6;

bool writeSvg(const Sheet& sheet, QIODevice& device) {
    QSvgGenerator svg;
    svg.setOutputDevice(&device);
    svg.setSize(sheet.size());
    svg.setViewBox(QRect({}, sheet.size()));
    svg.setResolution(96);
    svg.setTitle(sheet.title().toHtmlEscaped());
    svg.setDescription(QStringLiteral("Two circuits, their cuts and a boundary formula, drawn by Cutscope"));
    QPainter painter(&svg);
    sheet.paint(painter);
    return painter.end();
}

bool writePdf(const Sheet& sheet, QIODevice& device) {
    QPdfWriter pdf(&device);
    pdf.setTitle(sheet.title());
    pdf.setCreator(QStringLiteral("Cutscope"));
    pdf.setResolution(72);
    pdf.setPageLayout({QPageSize(sheet.size(), {}, QPageSize::ExactMatch), QPageLayout::Portrait, {}});
    QPainter painter(&pdf);
    sheet.paint(painter);
    return painter.end();
}

bool writePng(const Sheet& sheet, QIODevice& device) {
    const QSizeF size = sheet.size();
    const double scale = std::clamp(std::floor(std::sqrt(mostImagePixels / (size.width() * size.height()))), 1.0, 2.0);
    QImage image((size * scale).toSize(), QImage::Format_RGB32);
    if (image.isNull()) {
        return false;
    }
    QPainter painter(&image);
    painter.scale(scale, scale);
    sheet.paint(painter);
    return painter.end() && image.save(&device, "PNG");
}

} // namespace

std::optional<QString> exportDrawing(const ExportJob& job, const QString& path) {
    const QString format = QFileInfo(path).suffix().toLower();
    const auto write = format == "svg" ? writeSvg : format == "pdf" ? writePdf : format == "png" ? writePng : nullptr;
    if (write == nullptr) {
        return path + QStringLiteral(": the name must end in .svg, .png or .pdf");
    }
    if (!job.snapshot || !job.snapshot.result->cuts) {
        return path + QStringLiteral(": there is no drawing to export yet");
    }
    if (const CutIndex count = job.snapshot.result->cuts->count; job.selection.cut < 0 || job.selection.cut >= count) {
        return path +
               QStringLiteral(": there is no cut %1; the cuts are 0 to %2").arg(job.selection.cut).arg(count - 1);
    }
    QSaveFile file(path);
    if (!file.open(QIODevice::WriteOnly)) {
        return path + QStringLiteral(": ") + file.errorString();
    }
    // Through a buffer, since Qt's writers close their device, which a QSaveFile forbids.
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    if (!write(Sheet(job), buffer)) {
        return path + QStringLiteral(": the drawing could not be rendered");
    }
    if (file.write(buffer.data()) != buffer.data().size() || !file.commit()) {
        return path + QStringLiteral(": ") + file.errorString();
    }
    return std::nullopt;
}

} // namespace cutscope
