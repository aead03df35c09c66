#include "app/gui/menus.h"

#include "app/gui/effort_dialog.h"
#include "app/gui/generator_dialog.h"
#include "app/gui/help.h"
#include "app/gui/recent_pairs.h"
#include "app/gui/samples.h"
#include "views/models/wording.h"

#include <QActionGroup>
#include <QFileInfo>

namespace cutscope {

namespace {
// In a menu, & marks a key and a tab starts the second column.
QString literalMenuText(QString text) {
    return text.replace('&', "&&").replace('\t', ' ');
}

void addRecentMenu(QMenu& file, DocumentController& documents) {
    QMenu* menu = file.addMenu("Open &Recent");
    menu->setToolTipsVisible(true);
    QObject::connect(&file, &QMenu::aboutToShow, menu, [menu, &documents] {
        menu->clear();
        for (const Document& pair : recentPairs()) {
            menu->addAction(literalMenuText(pair.title()), menu, [pair, &documents] { documents.open(pair); })
                ->setToolTip(literalTip(pair.left.path + '\n' + pair.right.path));
        }
        menu->setDisabled(menu->isEmpty());
        menu->addSeparator();
        menu->addAction("&Clear This List", menu, forgetRecentPairs);
    });
}

void addExportMenu(QMenu& file, const MenuTargets& targets) {
    QMenu* menu = file.addMenu("&Export Drawing");
    for (const QString format : {"svg", "png", "pdf"}) {
        const auto ask = [targets, format] {
            const QString name = QFileInfo(targets.documents.document().left.name).baseName().remove("_left");
            targets.exporter.ask(targets.workspace.drawing()->exportJob(), name + '.' + format,
                                 targets.workspace.window());
        };
        menu->addAction("As " + format.toUpper() + "…", menu, ask)->setObjectName("export_" + format);
    }
    QObject::connect(&file, &QMenu::aboutToShow, menu,
                     [menu, targets] { menu->setEnabled(targets.workspace.drawing()->isReady()); });
}

void fillFileMenu(QMenu& menu, const MenuTargets& targets) {
    menu.addAction(targets.actions.open);
    addRecentMenu(menu, targets.documents);
    menu.addActions({targets.actions.reload, targets.actions.swapSides});
    menu.addSeparator();
    addExportMenu(menu, targets);
    menu.addActions(targets.workspace.tabs()->formula()->copyActions());
    menu.addSeparator();
    menu.addAction("&Quit", QKeySequence("Ctrl+Q"), targets.workspace.window(), &QWidget::close);
}

void fillSamplesMenu(QMenu& menu, const MenuTargets& targets) {
    for (const Sample& sample : builtInSamples()) {
        const QString text = sample.description.isEmpty() ? sample.name : sample.name + "  —  " + sample.description;
        menu.addAction(literalMenuText(text), &menu, [targets, sample] { targets.documents.open(sample.document); })
            ->setObjectName(sample.name);
    }
    menu.addSeparator();
    menu.addAction("&Generate a Pair…", QKeySequence("Ctrl+G"), &menu,
                   [targets] { (new GeneratorDialog(targets.documents, targets.workspace.window()))->open(); });
}

void fillAppearanceMenu(QMenu& menu, Appearance& appearance) {
    auto* group = new QActionGroup(&menu);
    const auto add = [&](const QString& text, ColorScheme scheme) {
        QAction* action = menu.addAction(text, &menu, [&appearance, scheme] { appearance.setScheme(scheme); });
        action->setObjectName(action->iconText());
        action->setCheckable(true);
        action->setChecked(appearance.scheme() == scheme);
        group->addAction(action);
    };
    add("Follow the &System", ColorScheme::System);
    add("&Light", ColorScheme::Light);
    add("&Dark", ColorScheme::Dark);
}

void fillViewMenu(QMenu& menu, const MenuTargets& targets) {
    const Actions& actions = targets.actions;
    menu.addActions({actions.back, actions.forward, actions.earlierCut, actions.laterCut});
    menu.addSeparator();
    menu.addActions(targets.workspace.drawing()->viewActions());
    menu.addSeparator();
    fillAppearanceMenu(*menu.addMenu("&Appearance"), targets.appearance);
}
} // namespace

void fillMenuBar(QMenuBar& bar, const MenuTargets& targets) {
    const Actions& actions = targets.actions;
    fillFileMenu(*bar.addMenu("&File"), targets);
    fillSamplesMenu(*bar.addMenu("&Samples"), targets);
    QMenu* run = bar.addMenu("&Run");
    run->addActions({actions.run, actions.pause, actions.nextCut, actions.stop});
    run->addSeparator();
    run->addAction("&Effort…", run,
                   [targets] { (new EffortDialog(targets.runs, targets.workspace.window()))->open(); });
    fillViewMenu(*bar.addMenu("&View"), targets);
    QMenu* help = bar.addMenu("&Help");
    help->addAction("&Keys and Gestures", Qt::Key_F1, &bar, [&bar] { showShortcuts(&bar); });
    help->addAction("&About Cutscope", &bar, [&bar] { showAbout(bar.window()); });
}

} // namespace cutscope
