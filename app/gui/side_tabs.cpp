#include "app/gui/side_tabs.h"

namespace cutscope {

void SideTabs::insertPane(int tab, QWidget* pane, const QString& name, const QString& title) {
    pane->setObjectName(name);
    insertTab(tab, pane, title);
    pane->setAutoFillBackground(true);
    pane->setBackgroundRole(QPalette::Base);
}

SideTabs::SideTabs(Selection& selection, DerivationCursor& cursor, QWidget* parent)
    : QTabWidget(parent), m_formula(new FormulaPane(selection)), m_derivation(new DerivationTab(cursor)),
      m_outputs(new PortPane(new OutputModel, selection)),
      m_counterexample(new PortPane(new CounterexampleModel, selection)) {
    setDocumentMode(true);
    insertPane(count(), m_formula, "formula", "Formula");
    insertPane(count(), m_derivation, "derivation", "Derivation");
    insertPane(count(), m_outputs, "outputs", "Outputs");
    insertPane(count(), m_counterexample, "counterexample", "Counterexample");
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

int SideTabs::tabNamed(const QString& name) const {
    int tab = count() - 1;
    while (tab >= 0 && widget(tab)->objectName() != name) {
        --tab;
    }
    return tab;
}

void SideTabs::addNamedPane(QWidget* pane, const QString& name, const QString& title) {
    insertPane(indexOf(m_derivation) + 1, pane, name, title);
}

void SideTabs::setPaneVisible(const QString& name, bool visible) {
    const int tab = tabNamed(name);
    if (tab < 0 || isTabVisible(tab) == visible) {
        return;
    }
    if (tab == currentIndex()) {
        setCurrentWidget(m_formula);
    }
    setTabVisible(tab, visible);
}

void SideTabs::showTab(const QString& name) {
    if (const int tab = tabNamed(name); tab >= 0 && isTabVisible(tab)) {
        setCurrentIndex(tab);
    }
}

void SideTabs::showOutputs() {
    setCurrentWidget(m_outputs);
    m_outputs->setFocus();
}

} // namespace cutscope
