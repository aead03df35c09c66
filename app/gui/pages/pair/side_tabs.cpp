#include "app/gui/pages/pair/side_tabs.h"

#include <QTabBar>

namespace cutscope {

void SideTabs::insertPane(int tab, QWidget* pane, const QString& name, const QString& title) {
    pane->setObjectName(name);
    insertTab(tab, pane, title);
    pane->setAutoFillBackground(true);
    pane->setBackgroundRole(QPalette::Base);
}

SideTabs::SideTabs(Selection& selection, DerivationCursor& cursor, QWidget* parent)
    : SnugTabs(parent), m_formula(new FormulaPane(selection)), m_derivation(new DerivationTab(cursor)),
      m_outputs(new PortPane(new OutputModel, selection)) {
    insertPane(count(), m_formula, "formula", "Formula");
    insertPane(count(), m_derivation, "derivation", "Derivation");
    insertPane(count(), m_outputs, "outputs", "Outputs");
    connect(m_formula, &FormulaPane::notice, this, &SideTabs::notice);
    connect(m_outputs, &PortPane::notice, this, &SideTabs::notice);
    setSnapshot({});
}

void SideTabs::setSnapshot(const Snapshot& snapshot) {
    m_formula->setSnapshot(snapshot);
    m_outputs->setSnapshot(snapshot);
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
    // The arrow keys go to a hidden tab too, unless it is disabled.
    setTabEnabled(tab, visible);
    setTabVisible(tab, visible);
}

void SideTabs::showTab(const QString& name) {
    if (const int tab = tabNamed(name); tab >= 0 && isTabVisible(tab)) {
        setCurrentIndex(tab);
    }
}

void SideTabs::showNextTab() {
    int tab = currentIndex();
    do {
        tab = (tab + 1) % count();
    } while (!isTabVisible(tab));
    setCurrentIndex(tab);
    tabBar()->setFocus(Qt::ShortcutFocusReason);
}

void SideTabs::showOutputs() {
    setCurrentWidget(m_outputs);
    m_outputs->setFocus();
}

} // namespace cutscope
