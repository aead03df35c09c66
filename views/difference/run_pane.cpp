#include "views/difference/run_pane.h"

#include "engine/support/text.h"
#include "views/drawing/describe.h"
#include "views/models/wording.h"
#include "views/widgets/labels.h"

#include <QMenu>
#include <QVBoxLayout>

namespace cutscope {

RunPane::RunPane()
    : m_title(plainLabel()), m_summary(plainLabel()), m_advice(plainLabel({}, QPalette::PlaceholderText)),
      m_reset(new SnugButton("run_reset", "Reset First…", "Compare the circuits after that reset")) {
    m_title->setObjectName("run_title");
    m_title->setWordWrap(false);
    followFont(*this, *m_title, 1.25, true);
    m_summary->setObjectName("run_summary");
    auto* parting =
        new SnugButton("run_parting", "Where They Part", "Go to the first cycle in which the two sides differ");
    auto* exports = new SnugButton("run_export", "Export", "Write every cycle of this run to a file");
    exports->setMenu(new QMenu(exports));
    for (const auto& [text, format] : {std::pair("Text…", DifferenceFormat::Text),
                                       {"VCD Waveform…", DifferenceFormat::Vcd},
                                       {"Verilog Testbench…", DifferenceFormat::Testbench}}) {
        exports->menu()->addAction(text, this, [this, chosen = format] { Q_EMIT exportRequested(chosen); });
    }

    auto* header = new QVBoxLayout;
    header->setContentsMargins(14, 10, 12, 4);
    header->setSpacing(5);
    header->addLayout(rowOf({m_title, nullptr, parting, exports}));
    header->addWidget(m_summary);
    QHBoxLayout* advice = rowOf({m_advice, m_reset});
    advice->setStretch(0, 1);
    header->addLayout(advice);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addLayout(header);
    layout->addWidget(m_waves, 1);
    setFocusProxy(m_waves);

    connect(parting, &QPushButton::clicked, this, [this] {
        m_waves->chooseCycle(m_partsAt);
        m_waves->setFocus();
    });
    connect(m_reset, &QPushButton::clicked, this, &RunPane::resetRequested);
    connect(m_waves, &WaveView::cycleChosen, this,
            [this](std::size_t cycle) { m_title->setText(QString("Cycle %1").arg(cycle)); });
}

void RunPane::setRun(const Snapshot& snapshot, std::shared_ptr<const RunWaves> waves,
                     const std::optional<LikelyReset>& reset) {
    const auto& [pair, result] = snapshot;
    const std::size_t resetCycles = pair->machine.value().resetCycles;
    const std::size_t last = result->overTime->run.size() - 1;
    const PortPair& output =
        pair->outputs[std::ranges::find(result->outputs, Verdict::Different) - result->outputs.begin()];
    m_partsAt = waves->partsAt;
    m_summary->setText(printable(
        fromUtf8("The output " + inQuotes(output.name) + " differs in cycle " + std::to_string(last) +
                 (resetCycles > 0 ? ", which is " + std::to_string(last - resetCycles) + " after the reset. " : ". ") +
                 (m_partsAt < last ? partingSentence(*waves) : ""))));
    showText(m_advice, reset ? printable(fromUtf8("Some registers start at any value, and " + inQuotes(reset->input) +
                                                  " looks like their reset."))
                             : QString());
    m_reset->setVisible(reset.has_value());
    m_waves->setWaves(std::move(waves), resetCycles);
    m_waves->chooseCycle(last);
}

} // namespace cutscope
