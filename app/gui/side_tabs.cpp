#include "app/gui/side_tabs.h"

namespace cutscope {

void SideTabs::addPane(QWidget* pane, const QString& title) {
    addTab(pane, title);
    pane->setObjectName(title.toLower());
    pane->setAutoFillBackground(true);
    pane->setBackgroundRole(QPalette::Base);
}

SideTabs::SideTabs(Selection& selection, DerivationCursor& cursor, QWidget* parent)
    : QTabWidget(parent), m_formula(new FormulaPane(selection)), m_derivation(new DerivationTab(cursor)),
      m_outputs(new PortPane(new OutputModel, selection)),
      m_counterexample(new PortPane(new CounterexampleModel, selection)) {
    setDocumentMode(true);
    addPane(m_formula, "Formula");
    addPane(m_derivation, "Derivation");
    addPane(m_outputs, "Outputs");
    addPane(m_counterexample, "Counterexample");
    connect(m_formula, &FormulaPane::notice, this, &SideTabs::notice);
    connect(m_outputs, &PortPane::notice, this, &SideTabs::notice);
    connect(m_counterexample, &PortPane::notice, this, &SideTabs::notice);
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

QString SideTabs::currentName() const {
    return currentWidget()->objectName();
}

void SideTabs::showTab(const QString& name) {
    for (int tab = 0; tab < count(); ++tab) {
        if (widget(tab)->objectName() == name && isTabVisible(tab)) {
            setCurrentIndex(tab);
        }
    }
}

void SideTabs::showOutputs() {
    setCurrentWidget(m_outputs);
    m_outputs->setFocus();
}

} // namespace cutscope
