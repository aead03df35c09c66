#include "app/gui/window/toolbar.h"

#include "app/gui/window/assumptions_button.h"
#include "app/gui/window/pair_label.h"
#include "app/gui/window/verdict_badge.h"
#include "views/widgets/choice_box.h"
#include "views/widgets/labels.h"

#include <QBoxLayout>
#include <QLabel>
#include <QToolButton>

namespace cutscope {

Toolbar::Toolbar(const Actions& actions, const DocumentController& documents, RunController& runs, const Stage& stage) {
    setMovable(false);
    setIconSize({20, 20});
    toggleViewAction()->setVisible(false);
    addAction(actions.open);
    qobject_cast<QToolButton*>(widgetForAction(actions.open))->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    addAction(actions.save);
    addSeparator();
    addActions({actions.back, actions.forward});
    QList<QAction*> ofPair{addSeparator()};
    addActions({actions.run, actions.pause, actions.nextCut, actions.stop});
    ofPair << addSeparator();
    addOptions(runs, stage);
    ofPair << addSeparator();

    // These two change their width, so they come last: no button moves under the pointer.
    auto* status = new QWidget;
    auto* badge = new VerdictBadge(documents, runs);
    auto* layout = new QHBoxLayout(status);
    layout->setContentsMargins(0, 0, 4, 0);
    layout->addWidget(new PairLabel(documents));
    layout->addWidget(badge);
    layout->addWidget(new AssumptionsButton(documents));
    ofPair << addWidget(status);
    QLabel* problem = plainLabel();
    problem->setWordWrap(false);
    problem->setContentsMargins(6, 0, 6, 0);
    QAction* ofProblem = addWidget(problem);
    ofProblem->setVisible(false);
    connect(&stage, &Stage::switched, this, [=, &stage] {
        problem->setText((stage.showsProblem() ? "Playground:  " : "") + stage.title());
        ofProblem->setVisible(!stage.showsPair());
        for (QAction* part : ofPair) {
            part->setVisible(stage.showsPair());
        }
    });
    connect(badge, &QAbstractButton::clicked, this, &Toolbar::verdictClicked);
}

void Toolbar::addOptions(RunController& runs, const Stage& stage) {
    auto* strategy = new ChoiceBox<Strategy>(strategyChoices, "Strategy");
    auto* cuts = new ChoiceBox<CutMode>(cutChoices, "Cuts");
    auto* solver = new ChoiceBox<PqeSolver>(solverChoices, "Solver");
    QList<QAction*> parts; // a label and a box for each, the solver's last
    for (QComboBox* box : std::array<QComboBox*, 3>{cuts, strategy, solver}) {
        auto* label = new QLabel(box->accessibleName());
        label->setForegroundRole(QPalette::PlaceholderText);
        label->setContentsMargins(5, 0, 3, 0);
        parts << addWidget(label);
        parts << addWidget(box);
        box->setFocusPolicy(Qt::TabFocus);
        connect(box, &QComboBox::activated, this, [=, &runs] {
            CheckOptions options = runs.options();
            options.strategy = strategy->value();
            options.cuts = cuts->value();
            options.solver = solver->value();
            runs.setOptions(options);
        });
    }
    const auto follow = [=, &runs, &stage] {
        strategy->setValue(runs.options().strategy);
        cuts->setValue(runs.options().cuts);
        solver->setValue(runs.options().solver);
        for (qsizetype i = 0; i < parts.size(); ++i) {
            const bool applies = i < parts.size() - 2 || !runs.options().sweeps();
            parts[i]->setVisible(applies && stage.showsPair());
        }
    };
    connect(&runs, &RunController::stateChanged, this, follow);
    connect(&stage, &Stage::switched, this, follow);
    follow();
}

} // namespace cutscope
