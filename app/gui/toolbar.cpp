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
    addOptions(runs);
    addSeparator();
    addActions({actions.run, actions.pause, actions.nextCut, actions.stop});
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
    for (QComboBox* box : std::array<QComboBox*, 2>{strategy, cuts}) {
        auto* label = new QLabel(box->accessibleName());
        label->setForegroundRole(QPalette::PlaceholderText);
        label->setContentsMargins(5, 0, 3, 0);
        addWidget(label);
        addWidget(box);
        box->setFocusPolicy(Qt::TabFocus);
        connect(box, &QComboBox::activated, this, [=, &runs] {
            CheckOptions options = runs.options();
            options.strategy = strategy->value();
            options.cuts = cuts->value();
            runs.setOptions(options);
        });
    }
    connect(&runs, &RunController::stateChanged, this, [=, &runs] {
        strategy->setValue(runs.options().strategy);
        cuts->setValue(runs.options().cuts);
    });
}

} // namespace cutscope
