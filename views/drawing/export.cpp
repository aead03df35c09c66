#include "views/drawing/export.h"

#include "engine/difference/run_waves.h"
#include "views/drawing/sheet.h"
#include "views/drawing/slice/slice_overlay.h"
#include "views/drawing/web_page.h"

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

bool writePage(ExportJob job, QIODevice& device) {
    constexpr SignalId mostSignalsOnAPage = 600;
    job.showsCut = !job.slice && job.snapshot.pair->netlist.endId() <= mostSignalsOnAPage;
    job.theme = Theme::light();
    QBuffer picture;
    picture.open(QIODevice::WriteOnly);
    if ((job.slice || job.showsCut) && !writeSvg(Sheet(job, false), picture)) {
        return false;
    }
    return device.write(webPage(job, QString::fromUtf8(picture.data())).toUtf8()) > 0;
}

// A picture of a different pair must not look like a pass.
void addDifference(ExportJob& job) {
    const auto& [pair, result] = job.snapshot;
    if (result->verdict != Verdict::Different) {
        return;
    }
    if (result->overTime) {
        const Run& run = result->overTime->run;
        job.difference = {run.back(),
                          differingOutputs(*pair, replay(*pair, run.back())),
                          {std::vector(pair->inputs.size(), true), false},
                          {},
                          {},
                          *slicesOfRun(*pair, *result).back(),
                          {},
                          {}};
    } else if (!job.difference) {
        Budget budget;
        job.difference = analyzeDifference(*pair, *result, result->counterexample, {}, budget);
    }
    if (!job.slice) {
        job.overlay.offer = offerOfDifference(nullptr, job.difference->input, replay(*pair, job.difference->input));
        job.overlay.badges = suspectBadges(job.difference->suspects);
        job.slice = layOutSlice(pair, job.difference->slice, {});
    }
}

} // namespace

std::optional<QString> exportDrawing(ExportJob job, const QString& path) {
    const QString format = QFileInfo(path).suffix().toLower();
    const auto write = format == "svg" ? writeSvg : format == "pdf" ? writePdf : format == "png" ? writePng : nullptr;
    if (write == nullptr && format != "html") {
        return path + QStringLiteral(": the name must end in .svg, .png, .pdf or .html");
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
    addDifference(job);
    if (write == nullptr ? !writePage(job, buffer) : !write(Sheet(job), buffer)) {
        return path + QStringLiteral(": the drawing could not be rendered");
    }
    if (file.write(buffer.data()) != buffer.data().size() || !file.commit()) {
        return path + QStringLiteral(": ") + file.errorString();
    }
    return std::nullopt;
}

} // namespace cutscope
