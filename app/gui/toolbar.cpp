#include "app/gui/toolbar.h"

#include "app/gui/choice_box.h"
#include "app/gui/pair_label.h"
#include "app/gui/verdict_badge.h"

#include <QBoxLayout>
#include <QLabel>
#include <QToolButton>

namespace cutscope {

Toolbar::Toolbar(const Actions& actions, const DocumentController& documents, RunController& runs) {
    setMovable(false);
    setIconSize({20, 20});
    toggleViewAction()->setVisible(false);
    addAction(actions.open);
    qobject_cast<QToolButton*>(widgetForAction(actions.open))->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    addSeparator();
    addActions({actions.back, actions.forward});
    addSeparator();
    addActions({actions.run, actions.pause, actions.nextCut, actions.stop});
    addSeparator();
    addOptions(runs);
    addSeparator();

    // These two change their width, so they come last: no button moves under the pointer.
    auto* status = new QWidget;
    auto* badge = new VerdictBadge(documents, runs);
    auto* layout = new QHBoxLayout(status);
    layout->setContentsMargins(0, 0, 4, 0);
    layout->addWidget(new PairLabel(documents));
    layout->addWidget(badge);
    addWidget(status);
    connect(badge, &QAbstractButton::clicked, this, &Toolbar::verdictClicked);
}

void Toolbar::addOptions(RunController& runs) {
    auto* strategy = new ChoiceBox<Strategy>(strategyChoices, "Strategy");
    auto* cuts = new ChoiceBox<CutMode>(cutChoices, "Cuts");
    auto* solver = new ChoiceBox<PqeSolver>(solverChoices, "Solver");
    QList<QAction*> solverParts;
    for (QComboBox* box : std::array<QComboBox*, 3>{cuts, strategy, solver}) {
        auto* label = new QLabel(box->accessibleName());
        label->setForegroundRole(QPalette::PlaceholderText);
        label->setContentsMargins(5, 0, 3, 0);
        solverParts = {addWidget(label), addWidget(box)};
        box->setFocusPolicy(Qt::TabFocus);
        connect(box, &QComboBox::activated, this, [=, &runs] {
            CheckOptions options = runs.options();
            options.strategy = strategy->value();
            options.cuts = cuts->value();
            options.solver = solver->value();
            runs.setOptions(options);
        });
    }
    const auto follow = [=, &runs] {
        strategy->setValue(runs.options().strategy);
        cuts->setValue(runs.options().cuts);
        solver->setValue(runs.options().solver);
        for (QAction* part : solverParts) {
            part->setVisible(runs.options().strategy != Strategy::Auto);
        }
    };
    connect(&runs, &RunController::stateChanged, this, follow);
    follow();
}

} // namespace cutscope
