#include "app/gui/dialogs/registers_dialog.h"

#include "engine/sequential/likely_reset.h"
#include "views/models/wording.h"
#include "views/widgets/choice_box.h"

#include <QFormLayout>
#include <QSpinBox>

namespace cutscope {

RegistersDialog::RegistersDialog(DocumentController& documents, const Pairing& start, QWidget* parent)
    : FormDialog("Registers",
                 "Under “cut”, paired registers may hold any state. Under “sequential”, only runs from the start "
                 "count, and the outputs are compared once the reset is over.",
                 "Compare", parent) {
    auto* mode = new ChoiceBox<LatchMode>(latchChoices, "latches");
    mode->setValue(start.reset ? LatchMode::Sequential : start.latches);
    auto* reset = new QComboBox;
    reset->setObjectName("reset");
    reset->addItem("None");
    const CircuitPair& pair = *documents.document().pair;
    for (const PortPair& input : pair.ownInputs().first(pair.ownInputs().size() - pair.latches.size())) {
        reset->addItem(fromUtf8(input.name));
    }
    const Tie given = start.reset.value_or(Tie{{}, true});
    if (start.reset && reset->findText(fromUtf8(given.name)) <= 0) {
        reset->addItem(fromUtf8(given.name));
    }
    reset->setCurrentIndex(std::max(0, reset->findText(fromUtf8(given.name))));
    auto* level = new QComboBox;
    level->setObjectName("level");
    level->addItems({"0", "1"});
    level->setCurrentIndex(given.value ? 1 : 0);
    auto* cycles = new QSpinBox;
    cycles->setObjectName("cycles");
    cycles->setRange(0, 999'999);
    cycles->setValue(static_cast<int>(start.resetCycles));
    form()->addRow("&Registers", mode);
    form()->addRow("Reset &input", reset);
    form()->addRow("&Held at", level);
    form()->addRow("For so many &cycles", cycles);

    const auto hasReset = [=] { return mode->value() == LatchMode::Sequential && reset->currentIndex() > 0; };
    const auto follow = [=] {
        reset->setEnabled(mode->value() == LatchMode::Sequential);
        level->setEnabled(hasReset());
        cycles->setEnabled(hasReset());
    };
    connect(mode, &QComboBox::currentIndexChanged, this, follow);
    connect(reset, &QComboBox::currentIndexChanged, this, follow);
    follow();
    connect(this, &QDialog::accepted, this, [=, &documents] {
        Document document = documents.document();
        document.pairing.latches = mode->value();
        document.pairing.reset =
            hasReset() ? std::optional(Tie{reset->currentText().toStdString(), level->currentIndex() == 1})
                       : std::nullopt;
        document.pairing.resetCycles = static_cast<std::size_t>(cycles->value());
        documents.pairAgain(document);
    });
}

void compareOverTime(DocumentController& documents, QWidget* parent) {
    Document document = documents.document();
    document.pairing.latches = LatchMode::Sequential;
    if (const std::optional<LikelyReset> reset = likelyReset(*document.pair)) {
        document.pairing.reset = Tie{reset->input, reset->value};
        (new RegistersDialog(documents, document.pairing, parent))->open();
    } else {
        documents.pairAgain(document);
    }
}

} // namespace cutscope
