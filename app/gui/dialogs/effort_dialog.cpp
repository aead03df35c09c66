#include "app/gui/dialogs/effort_dialog.h"

#include <QFormLayout>
#include <QSpinBox>

namespace cutscope {

EffortDialog::EffortDialog(RunController& runs, QWidget* parent)
    : FormDialog("Effort", "For the strategies exact, local and range. A cut that uses up its steps stays open.",
                 "Run Again", parent) {
    constexpr std::uint64_t mostSteps = 2'000'000'000;
    auto* steps = new QSpinBox;
    steps->setObjectName("steps");
    steps->setRange(0, mostSteps);
    steps->setGroupSeparatorShown(true);
    steps->setStepType(QAbstractSpinBox::AdaptiveDecimalStepType);
    steps->setValue(static_cast<int>(std::min(runs.options().stepsPerCut, mostSteps)));
    auto* levels = new QSpinBox;
    levels->setObjectName("levels");
    levels->setRange(1, 1'000'000);
    levels->setValue(runs.options().windowLevels);
    levels->setToolTip("How many levels of gates below a cut its termination check sees");
    form()->addRow("&Steps for each cut", steps);
    form()->addRow("&Levels in local's window", levels);
    steps->setFocus();
    connect(this, &QDialog::accepted, this, [=, &runs] {
        CheckOptions options = runs.options();
        options.stepsPerCut = static_cast<std::uint64_t>(steps->value());
        options.windowLevels = levels->value();
        runs.setOptions(options);
    });
}

} // namespace cutscope
