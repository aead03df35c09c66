#include "app/gui/pages/pair/run_tab.h"

#include "engine/difference/waveforms.h"

namespace cutscope {

namespace {
constexpr const char* runTabName = "run";
} // namespace

RunTab::RunTab(Workspace& workspace, Selection& selection, Exporter& exporter)
    : m_workspace(workspace), m_exporter(exporter) {
    workspace.tabs()->addNamedPane(m_pane, runTabName, "Run");
    workspace.tabs()->setPaneVisible(runTabName, false);
    connect(&workspace, &Workspace::snapshotShown, this, &RunTab::setSnapshot);
    connect(m_pane, &RunPane::exportRequested, this, &RunTab::exportAs);
    connect(m_pane->waves(), &WaveView::cycleChosen, this, &RunTab::showCycle);
    connect(m_pane->waves(), &WaveView::signalPicked, this, [&workspace, &selection](SignalId signal) {
        selection.select({selection.state().cut, signal, {}, {}});
        workspace.drawing()->bringIntoSight({signal}, {});
    });
}

void RunTab::setSnapshot(const Snapshot& snapshot) {
    const bool hasRun = snapshot && snapshot.result->overTime && snapshot.result->verdict == Verdict::Different;
    const Snapshot before = std::exchange(m_snapshot, hasRun ? snapshot : Snapshot());
    if (m_snapshot.result == before.result) {
        return;
    }
    m_isShown = false;
    m_slot.abandon();
    m_pane->waves()->setWaves(nullptr, 0);
    m_workspace.setOverlayOf(runTabName, {});
    m_workspace.tabs()->setPaneVisible(runTabName, hasRun);
    if (!hasRun) {
        return;
    }
    if (snapshot.pair != before.pair) {
        m_workspace.tabs()->showTab(runTabName);
    }
    m_slot.start([this, snapshot](const Job& job) {
        job.post([this,
                  waves = std::make_shared<const RunWaves>(wavesOf(*snapshot.pair, snapshot.result->overTime->run)),
                  slices = slicesOfRun(*snapshot.pair, *snapshot.result), reset = likelyReset(*snapshot.pair)] {
            m_slices = slices;
            m_isShown = true;
            m_pane->setRun(m_snapshot, waves, reset);
        });
    });
}

void RunTab::showCycle(std::size_t cycle) {
    const Input& input = m_snapshot.result->overTime->run[cycle];
    const std::vector<bool> values = replay(*m_snapshot.pair, input);
    DrawingOverlay overlay;
    overlay.values.assign(values.begin(), values.end());
    overlay.offer = {m_slices[cycle],
                     QString(m_slices[cycle] == m_slices.back()
                                 ? "The gates behind the output that differs, in cycle %1."
                                 : "The gates that make two registers part after cycle %1.")
                         .arg(cycle),
                     values, input};
    m_workspace.setOverlayOf(runTabName, std::move(overlay));
}

void RunTab::exportAs(DifferenceFormat format) {
    const auto content = [snapshot = m_snapshot, format] {
        const Run& run = snapshot.result->overTime->run;
        return format == DifferenceFormat::Vcd ? vcdText(*snapshot.pair, run)
               : format == DifferenceFormat::Testbench
                   ? testbenchText(*snapshot.pair, run)
                   : summarize(*snapshot.result) + "\n" + runText(*snapshot.pair, run);
    };
    m_exporter.ask(format == DifferenceFormat::Vcd         ? "run.vcd"
                   : format == DifferenceFormat::Testbench ? "run.v"
                                                           : "run.txt",
                   m_pane, [this, content](const QString& path) { m_exporter.write(path, content); });
}

} // namespace cutscope
