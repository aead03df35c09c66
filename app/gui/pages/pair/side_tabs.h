#pragma once

#include "views/derivation/derivation_tab.h"
#include "views/formula/formula_pane.h"
#include "views/ports/port_pane.h"
#include "views/widgets/snug_tabs.h"

namespace cutscope {

// The panes beside the drawing. A tab shows only while its pane has something to say.
class SideTabs : public SnugTabs {
    Q_OBJECT

public:
    SideTabs(Selection& selection, DerivationCursor& cursor, QWidget* parent = nullptr);

    void setSnapshot(const Snapshot& snapshot);
    // The tab goes after Derivation's. Saved views know it by its name.
    void addNamedPane(QWidget* pane, const QString& name, const QString& title);
    void setPaneVisible(const QString& name, bool visible);
    void showOutputs();
    // It also takes the focus.
    void showNextTab();
    // "formula", "derivation", "outputs", or the name of a pane that was added.
    QString currentName() const;
    void showTab(const QString& name);

    FormulaPane* formula() const { return m_formula; }
    DerivationTab* derivation() const { return m_derivation; }
    PortPane* outputs() const { return m_outputs; }

Q_SIGNALS:
    void notice(const QString& text);

private:
    void insertPane(int tab, QWidget* pane, const QString& name, const QString& title);
    // -1 if there is none.
    int tabNamed(const QString& name) const;

    FormulaPane* m_formula;
    DerivationTab* m_derivation;
    PortPane* m_outputs;
};

} // namespace cutscope
