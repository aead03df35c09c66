#include "app/gui/side_tabs.h"

namespace cutscope {

template <typename Pane>
void SideTabs::addPane(Pane* pane, const QString& title) {
    addTab(pane, title);
    pane->setAutoFillBackground(true);
    pane->setBackgroundRole(QPalette::Base);
    connect(pane, &Pane::notice, this, &SideTabs::notice);
}

SideTabs::SideTabs(Selection& selection, QWidget* parent)
    : QTabWidget(parent), m_formula(new FormulaPane(selection)), m_outputs(new PortPane(new OutputModel, selection)),
      m_counterexample(new PortPane(new CounterexampleModel, selection)) {
    setDocumentMode(true);
    addPane(m_formula, "Formula");
    addPane(m_outputs, "Outputs");
    addPane(m_counterexample, "Counterexample");
    setSnapshot({});
}

void SideTabs::setSnapshot(const Snapshot& snapshot) {
    m_formula->setSnapshot(snapshot);
    m_outputs->setSnapshot(snapshot);
    m_counterexample->setSnapshot(snapshot);

    // A counterexample is the answer, so it comes to the front when it is found.
    const bool differs = snapshot && snapshot.result->verdict == Verdict::Different;
    const bool differed = isTabVisible(indexOf(m_counterexample));
    if (!differs && currentWidget() == m_counterexample) {
        setCurrentWidget(m_formula);
    }
    if (differs != differed) {
        setTabVisible(indexOf(m_counterexample), differs);
    }
    if (differs && !differed) {
        setCurrentWidget(m_counterexample);
    }
}

void SideTabs::showOutputs() {
    setCurrentWidget(m_outputs);
    m_outputs->setFocus();
}

} // namespace cutscope
