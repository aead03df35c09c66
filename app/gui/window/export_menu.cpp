#include "app/gui/window/export_menu.h"

#include "app/gui/exports/bookmark_pages.h"
#include "app/gui/exports/step_pages.h"
#include "engine/derivation/graphs.h"
#include "engine/derivation/transcript.h"
#include "engine/relaxation/bufferized_pair.h"
#include "engine/relaxation/formula_text.h"
#include "views/derivation/graphs/graph_painter.h"

#include <QProgressDialog>

namespace cutscope {

namespace {
void askForPath(const MenuTargets& targets, const QString& suffix, std::function<void(const QString&)> chosen) {
    targets.exporter.ask(targets.files.saver().baseName() + '.' + suffix, targets.stage.window(), std::move(chosen));
}

void exportDerivation(const MenuTargets& targets, const QString& suffix) {
    askForPath(targets, suffix, [targets, suffix](const QString& path) {
        const DerivationCursor& cursor = targets.stage.cursor();
        if (cursor.derivation() == nullptr) {
            return;
        }
        // A record belongs to one thread, and this one may still grow.
        const auto copy = std::make_shared<const Derivation>(*cursor.derivation());
        const StepRange steps = pagedSteps(*copy, cursor.step());
        const bool isPaged = suffix == "pdf" || suffix == "html";
        const bool isPart = isPaged && steps.last - steps.first < copy->lastStep();
        const auto content = [=, title = targets.stage.title()] {
            if (isPaged) {
                return (suffix == "pdf" ? stepPages : stepPagesHtml)(*copy, steps, title);
            }
            return suffix == "tex" ? transcriptLatex(*copy) : transcriptText(*copy);
        };
        targets.exporter.write(path, content,
                               isPart ? QString(", with steps %1 to %2 only").arg(steps.first).arg(steps.last) : "");
    });
}

// The graph is the one in sight at this step, but with its later nodes too.
void exportGraph(const MenuTargets& targets, GraphKind kind) {
    const DerivationCursor& cursor = targets.stage.cursor();
    askForPath(targets, "svg",
               [targets, graph = graphAt(*cursor.derivation(), kind, cursor.step()),
                last = cursor.lastStep()](const QString& path) {
                   targets.exporter.write(path, [graph, last] {
                       return graphSvg(graph, layOutGraph(graph, QStringLiteral("dot"), {}), last).toStdString();
                   });
               });
}

void fillDerivationMenu(QMenu& menu, const MenuTargets& targets) {
    for (const auto& [text, suffix] : {std::pair("As &Text…", "txt"),
                                       {"As &LaTeX…", "tex"},
                                       {"As &PDF, a Page for Each Step…", "pdf"},
                                       {"As a &Web Page…", "html"}}) {
        menu.addAction(text, &menu, [targets, ending = suffix] { exportDerivation(targets, ending); });
    }
    menu.addSeparator();
    for (const auto& [text, graph] : {std::pair("&Search Tree as SVG…", GraphKind::Tree),
                                      {"&Joins as SVG…", GraphKind::Joins},
                                      {"&Resolution as SVG…", GraphKind::Resolution}}) {
        QAction* action = menu.addAction(text, &menu, [targets, kind = graph] { exportGraph(targets, kind); });
        QObject::connect(&menu, &QMenu::aboutToShow, action, [action, kind = graph, &stage = targets.stage] {
            const Derivation* derivation = stage.cursor().derivation();
            action->setEnabled(derivation != nullptr &&
                               !graphAt(*derivation, kind, stage.cursor().step()).nodes.empty());
        });
    }
}

void exportBookmarks(const MenuTargets& targets, const QString& suffix) {
    askForPath(targets, suffix, [targets](const QString& path) {
        const QString title =
            targets.bookmarks.title().isEmpty() ? targets.files.saver().baseName() : targets.bookmarks.title();
        auto* dialog = new QProgressDialog("Visiting each bookmark…", "Cancel", 0, targets.bookmarks.count(),
                                           targets.stage.window());
        dialog->setWindowTitle("Export the Bookmarks");
        dialog->setMinimumWidth(dialog->fontMetrics().averageCharWidth() * 50);
        dialog->setWindowModality(Qt::WindowModal);
        const SavedView start = targets.stage.view().value_or(targets.bookmarks.all().front().view);
        auto* pages = new BookmarkPages(targets.stage, targets.bookmarks.all(), dialog);
        const auto leave = [=] {
            pages->stop();
            dialog->disconnect(pages);
            dialog->hide();
            dialog->deleteLater();
            targets.stage.restoreView(start);
        };
        QObject::connect(dialog, &QProgressDialog::canceled, pages, leave);
        QObject::connect(dialog, &QDialog::rejected, pages, leave);
        QObject::connect(pages, &BookmarkPages::progressed, dialog, &QProgressDialog::setValue, Qt::QueuedConnection);
        QObject::connect(pages, &BookmarkPages::finished, dialog, [=](const std::vector<BookmarkPage>& all) {
            targets.exporter.write(path, [path, title, all] { return bookmarkPagesFile(path, title, all); });
            leave();
        });
        dialog->show();
    });
}

void exportBufferized(const MenuTargets& targets, const QString& suffix) {
    askForPath(targets, suffix, [targets, suffix](const QString& path) {
        targets.exporter.stream(path, [shown = targets.stage.workspace().snapshot(), suffix](OutputFile& file) {
            writeBufferized(*shown.pair, *shown.result->cuts, writtenFormatOf('.' + suffix.toStdString()),
                            [&file](std::string_view text) { file.write(text); });
        });
    });
}

void exportFormula(const MenuTargets& targets) {
    askForPath(targets, "cnf", [targets](const QString& path) {
        const Workspace& workspace = targets.stage.workspace();
        targets.exporter.write(path, [shown = workspace.snapshot(), cut = workspace.selectedCut()] {
            return formulaDimacs(*shown.pair, *shown.result, shown.result->formulaOf(cut));
        });
    });
}

void exportResult(const MenuTargets& targets) {
    askForPath(targets, "txt", [targets](const QString& path) {
        if (const MethodReport* report = targets.stage.methodPage().report()) {
            targets.exporter.write(path, [text = report->text] { return text; });
        }
    });
}

void exportProblem(const MenuTargets& targets) {
    askForPath(targets, "pqe", [targets](const QString& path) {
        targets.exporter.write(path, [text = targets.stage.playground().state().text] { return text.toStdString(); });
    });
}
} // namespace

void fillExportMenu(QMenu& menu, const MenuTargets& targets) {
    Stage& stage = targets.stage;
    QList<QAction*> ofDrawing;
    for (const QString format : {"svg", "png", "pdf", "html"}) {
        ofDrawing << menu.addAction((format == "html" ? "Result as " : "Drawing as ") + format.toUpper() + "…", &menu,
                                    [targets, format] {
                                        askForPath(targets, format, [targets](const QString& path) {
                                            targets.exporter.write(path, targets.stage.difference().exportJob());
                                        });
                                    });
    }
    ofDrawing << menu.addSeparator()
              << menu.addAction("Cut’s &Formula as DIMACS…", &menu, [targets] { exportFormula(targets); })
              << menu.addAction("Bufferized Pair as BLIF…", &menu, [targets] { exportBufferized(targets, "blif"); })
              << menu.addAction("Bufferized Pair as AIGER…", &menu, [targets] { exportBufferized(targets, "aig"); });
    QAction* ofMethod = menu.addAction("Result as Text…", &menu, [targets] { exportResult(targets); });
    QAction* ofProblem = menu.addAction("Problem as QDIMACS…", &menu, [targets] { exportProblem(targets); });
    menu.addSeparator();
    QMenu* ofDerivation = menu.addMenu("&Derivation");
    fillDerivationMenu(*ofDerivation, targets);
    menu.addSeparator();
    const QList<QAction*> ofBookmarks{
        menu.addAction("&Bookmarks as PDF Slides…", &menu, [targets] { exportBookmarks(targets, "pdf"); }),
        menu.addAction("Bookmarks as a &Web Page…", &menu, [targets] { exportBookmarks(targets, "html"); })};

    QObject::connect(&menu, &QMenu::aboutToShow, &menu, [=, &stage] {
        for (QAction* action : ofDrawing) {
            action->setVisible(stage.showsPair());
            action->setEnabled(stage.showsPair() && stage.workspace().drawing()->isReady());
        }
        ofDerivation->setEnabled(stage.cursor().derivation() != nullptr);
        ofMethod->setVisible(stage.showsMethod());
        ofMethod->setEnabled(stage.showsMethod() && stage.methodPage().report() != nullptr);
        ofProblem->setVisible(stage.showsProblem());
        for (QAction* action : ofBookmarks) {
            action->setEnabled(targets.bookmarks.count() > 0);
        }
    });
}

} // namespace cutscope
