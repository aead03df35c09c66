#include "app/gui/window/menus.h"

#include "app/gui/dialogs/effort_dialog.h"
#include "app/gui/dialogs/generator_dialog.h"
#include "app/gui/dialogs/glossary_dialog.h"
#include "app/gui/dialogs/ports_dialog.h"
#include "app/gui/dialogs/registers_dialog.h"
#include "app/gui/window/export_menu.h"
#include "app/gui/window/help.h"
#include "app/gui/window/lessons_menu.h"
#include "app/gui/window/methods_menu.h"
#include "app/session/recent_pairs.h"
#include "app/session/samples.h"
#include "views/models/wording.h"

#include <QActionGroup>
#include <QFileInfo>

namespace cutscope {

namespace {
// In a menu, & marks a key and a tab starts the second column.
QString literalMenuText(QString text) {
    return text.replace('&', "&&").replace('\t', ' ');
}

// Hidden, they also give up their keys to the playground.
void showOnlyForPairs(const QList<QAction*>& actions, Stage& stage) {
    QObject::connect(&stage, &Stage::switched, &stage, [actions, &stage] {
        for (QAction* action : actions) {
            action->setVisible(stage.showsPair());
        }
    });
}

void addRecentMenu(QMenu& file, const MenuTargets& targets) {
    QMenu* menu = file.addMenu("Open &Recent");
    menu->setToolTipsVisible(true);
    QObject::connect(&file, &QMenu::aboutToShow, menu, [menu, targets] {
        menu->clear();
        for (const QString& path : recentFiles()) {
            menu->addAction(literalMenuText(QFileInfo(path).fileName()), menu, [=] { targets.files.open(path); })
                ->setToolTip(literalTip(path));
        }
        for (const Document& pair : recentPairs()) {
            menu->addAction(literalMenuText(pair.title()), menu, [=] { targets.documents.open(pair); })
                ->setToolTip(literalTip(pair.left.path + '\n' + pair.right.path));
        }
        menu->setDisabled(menu->isEmpty());
        menu->addSeparator();
        menu->addAction("&Clear This List", menu, forgetRecent);
    });
}

void fillFileMenu(QMenu& menu, const MenuTargets& targets) {
    WorkFiles& files = targets.files;
    menu.addAction("&New PQE Problem", QKeySequence::New, &files, &WorkFiles::newProblem);
    menu.addAction("New Pair of &Circuits", QKeySequence("Ctrl+Shift+N"), &files, &WorkFiles::newPair);
    menu.addAction(targets.actions.open);
    addRecentMenu(menu, targets);
    menu.addActions({targets.actions.reload, targets.actions.swapSides});
    QAction* ports = menu.addAction("Ports and O&utputs…", QKeySequence("Ctrl+Shift+P"), &menu, [targets] {
        (new PortsDialog(targets.documents, targets.documents.document(), targets.stage.window()))->open();
    });
    QAction* registers = menu.addAction("Re&gisters…", &menu, [targets] {
        (new RegistersDialog(targets.documents, targets.documents.document().pairing, targets.stage.window()))->open();
    });
    for (QAction* action : {ports, registers}) {
        action->setEnabled(false);
        QObject::connect(targets.actions.swapSides, &QAction::enabledChanged, action, &QAction::setEnabled);
    }
    menu.addSeparator();
    menu.addAction(targets.actions.save);
    QAction* saveAs =
        menu.addAction("Save &As…", QKeySequence("Ctrl+Shift+S"), &files, [&files] { files.saver().saveAs(); });
    saveAs->setEnabled(false);
    QObject::connect(targets.actions.save, &QAction::enabledChanged, saveAs, &QAction::setEnabled);
    menu.addSeparator();
    fillExportMenu(*menu.addMenu("&Export"), targets);
    menu.addSeparator();
    menu.addAction("&Quit", QKeySequence("Ctrl+Q"), targets.stage.window(), &QWidget::close);
}

void fillSamplesMenu(QMenu& menu, const MenuTargets& targets) {
    const auto add = [&menu](const auto& sample, const std::function<void()>& open) {
        const QString text = sample.description.isEmpty() ? sample.name : sample.name + "  —  " + sample.description;
        menu.addAction(literalMenuText(text), &menu, open)->setObjectName(sample.name);
    };
    for (const SamplePair& sample : builtInSamples()) {
        add(sample, [targets, sample] { targets.documents.open(sample.document); });
    }
    menu.addAction("&Generate a Pair…", QKeySequence("Ctrl+G"), &menu,
                   [targets] { (new GeneratorDialog(targets.documents, targets.stage.window()))->open(); });
    menu.addSeparator();
    for (const SampleProblem& sample : builtInProblems()) {
        add(sample, [targets, sample] { targets.files.open(sample.path); });
    }
}

void fillRunMenu(QMenu& menu, const MenuTargets& targets) {
    const Actions& actions = targets.actions;
    menu.addActions({actions.run, actions.pause, actions.nextCut, actions.stop});
    menu.addSeparator();
    menu.addAction("&Effort…", &menu, [targets] { (new EffortDialog(targets.runs, targets.stage.window()))->open(); });
    showOnlyForPairs({menu.actions().back()}, targets.stage);
    QObject::connect(&targets.stage, &Stage::switched, &menu,
                     [&menu, &stage = targets.stage] { menu.menuAction()->setVisible(!stage.showsProblem()); });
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
    showOnlyForPairs(
        {menu.addAction("Next &Tab", QKeySequence("Ctrl+T"), targets.stage.workspace().tabs(), &SideTabs::showNextTab)},
        targets.stage);
    const QList<QAction*> ofDrawing = targets.stage.workspace().drawing()->viewActions();
    menu.addActions(ofDrawing);
    showOnlyForPairs(ofDrawing, targets.stage);
    menu.addSeparator();
    QAction* present = menu.addAction("&Present", Qt::Key_F11, &menu,
                                      [targets] { targets.presentation.setOn(!targets.presentation.isOn()); });
    // The key must work while the menu bar is hidden.
    targets.stage.window()->addAction(present);
    fillAppearanceMenu(*menu.addMenu("&Appearance"), targets.appearance);
}
} // namespace

void fillMenuBar(QMenuBar& bar, const MenuTargets& targets) {
    fillFileMenu(*bar.addMenu("&File"), targets);
    fillSamplesMenu(*bar.addMenu("&Samples"), targets);
    fillRunMenu(*bar.addMenu("&Run"), targets);
    fillMethodsMenu(*bar.addMenu("&Methods"), targets);
    fillViewMenu(*bar.addMenu("&View"), targets);
    fillLessonsMenu(*bar.addMenu("&Lessons"), targets);
    QMenu* help = bar.addMenu("&Help");
    help->addAction("&Keys and Gestures", Qt::Key_F1, &bar, [&bar] { showShortcuts(&bar); });
    help->addAction("&Glossary", &bar, [&bar] { showGlossary(*bar.window()); });
    help->addAction("&About Cutscope", &bar, [&bar] { showAbout(bar.window()); });
}

} // namespace cutscope
