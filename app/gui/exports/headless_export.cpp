#include "app/gui/exports/headless_export.h"

#include "app/gui/appearance/appearance.h"
#include "app/gui/exports/bookmark_pages.h"
#include "app/gui/exports/step_pages.h"
#include "app/session/paths.h"
#include "app/session/work_files.h"
#include "engine/support/output_file.h"
#include "views/drawing/export.h"
#include "views/models/mishap.h"
#include "views/models/selection_moves.h"

#include <QEventLoop>
#include <QFileInfo>

#include <iostream>

namespace cutscope {

std::optional<QString> exportWithoutWindow(const Document& files, const CheckOptions& options,
                                           std::optional<CutIndex> cut, const QString& path) {
    Budget budget;
    const auto loaded = loadDocument([&] { return files; }, budget);
    if (const auto* failure = std::get_if<LoadFailure>(&loaded)) {
        return failure->message;
    }
    const auto& pair = std::get<Document>(loaded).pair;
    for (const std::string& notice : pair->notices) {
        std::cerr << "notice: " << notice << '\n';
    }
    for (const std::string& assumption : pair->assumptions) {
        std::cerr << "notice: assuming that " << assumption << '\n';
    }
    const Snapshot snapshot{pair, std::make_shared<const CheckResult>(check(*pair, options, budget))};
    const CutIndex count = snapshot.result->cuts->count;
    if (cut >= count) {
        return QString("cutscope: there is no cut %1; this pair has cuts 0 to %2").arg(cut.value_or(0)).arg(count - 1);
    }
    ExportJob job(snapshot, cut.value_or(middleCut(*snapshot.result)));
    job.showsCut = cut || snapshot.result->verdict != Verdict::Different;
    job.sources = std::get<Document>(loaded).sourceFiles();
    return exportDrawing(std::move(job), path);
}

std::optional<QString> exportSavedWork(const QString& file, const QString& path) {
    constexpr QSize pageSize(1280, 660);
    Budget budget;
    SavedWork work;
    if (const QString error = mishapIn([&] { work = readWork(file, budget); }); !error.isEmpty()) {
        return error;
    }
    std::vector<Bookmark> views = work.bookmarks;
    if (work.view) {
        views.push_back({{}, *work.view});
    }
    const Appearance appearance;
    Selection selection;
    DocumentController documents;
    RunController runs;
    Stage stage(documents, runs, selection);
    stage.resize(pageSize);
    stage.show();
    QEventLoop loop;
    std::vector<BookmarkPage> pages;
    const BookmarkPages visits(stage, views);
    QObject::connect(&visits, &BookmarkPages::finished, &loop, [&](const std::vector<BookmarkPage>& all) {
        pages = all;
        loop.quit();
    });
    loop.exec();
    QStringList faults;
    for (std::size_t place = 0; place < pages.size(); ++place) {
        if (!pages[place].missing.isEmpty()) {
            faults << file + (place < work.bookmarks.size() ? QString(": bookmark %1: ").arg(place + 1) : ": ") +
                          pages[place].missing;
        }
    }
    pages.resize(std::max<std::size_t>(work.bookmarks.size(), 1));
    const QString title = work.title.isEmpty() ? QFileInfo(file).completeBaseName() : work.title;
    faults << mishapIn([&] { writeWholeFile(pathBytes(path), bookmarkPagesFile(path, title, pages)); });
    faults.removeAll(QString());
    return faults.isEmpty() ? std::nullopt : std::optional(faults.join('\n'));
}

std::optional<QString> exportProblem(const QString& file, PqeSolver solver, const QString& path) {
    const QString error = mishapIn([&] {
        Budget budget;
        const Derivation derivation = derive(
            std::make_shared<const Subject>(subjectOf(readQdimacs(pathBytes(file), budget), {solver, false, {}})),
            budget);
        writeWholeFile(pathBytes(path), (hasEnding(path, {".html"}) ? stepPagesHtml : stepPages)(
                                            derivation, pagedSteps(derivation, 0), QFileInfo(file).fileName()));
    });
    return error.isEmpty() ? std::nullopt : std::optional(error);
}

} // namespace cutscope
