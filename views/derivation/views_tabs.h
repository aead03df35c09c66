#pragma once

#include "views/derivation/graphs_view.h"
#include "views/derivation/premises_view.h"
#include "views/derivation/steps_view.h"

#include <QTabWidget>

namespace cutscope {

// The views of a derivation. Only those that fit its solver have a tab.
class DerivationViews : public QTabWidget {
public:
    explicit DerivationViews(DerivationCursor& cursor);

    QString viewName() const { return !m_wanted.isEmpty() ? m_wanted : isTabVisible(0) ? "reason" : "state"; }
    void showView(const QString& name);
    // Counting the visible tabs from 0.
    void showNthView(int place);
    // Only the state is shown then.
    void setConcealed(bool isConcealed);
    bool isDrawn() const { return std::ranges::all_of(m_graphs, &DerivationGraph::isDrawn); }

    DerivationSteps* steps() const { return m_steps; }
    DerivationPremises* premises() const { return m_premises; }

private:
    void addView(QWidget* view, const QString& name, const QString& title, const QString& tip);
    void fitToSolver();

    DerivationCursor& m_cursor;
    DerivationSteps* m_steps;
    DerivationPremises* m_premises;
    std::array<DerivationGraph*, 3> m_graphs{new DerivationGraph(m_cursor, GraphKind::Tree),
                                             new DerivationGraph(m_cursor, GraphKind::Joins),
                                             new DerivationGraph(m_cursor, GraphKind::Resolution)};
    QString m_wanted; // empty until a view is chosen, and then the first that fits is shown
    bool m_isFitting = false;
    bool m_isConcealed = false;
};

} // namespace cutscope
