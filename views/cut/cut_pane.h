#pragma once

#include "views/cut/breakpoints_page.h"
#include "views/cut/diagnosis_page.h"
#include "views/cut/effort_page.h"
#include "views/cut/experiments_page.h"
#include "views/cut/values_page.h"
#include "views/widgets/formula_heading.h"

#include <QScrollBar>
#include <QTabWidget>

namespace cutscope {

// Why the selected cut does not terminate, and what can be done about it.
class CutPane : public QWidget {
    Q_OBJECT

public:
    explicit CutPane(Selection& selection);

    // No summary while there is no result.
    void setCut(CutIndex cut, std::optional<CutSummary> summary);
    // Only the diagnosis and the experiments apply then.
    void setOverTime(bool isOverTime);
    bool shows(const CutPage* page) const { return isVisible() && m_views->currentWidget() == page; }

    // Empty for the first, as in saved work.
    QString viewName() const;
    // If there is none of that name, it shows the first and gives false.
    bool showView(const QString& name);

    QScrollBar* scrollBar() const { return static_cast<CutPage*>(m_views->currentWidget())->verticalScrollBar(); }
    DiagnosisPage* diagnosis() const { return m_diagnosis; }
    ValuesPage* values() const { return m_values; }
    EffortPage* effort() const { return m_effort; }
    ExperimentsPage* experiments() const { return m_experiments; }
    BreakpointsPage* breakpoints() const { return m_breakpoints; }

Q_SIGNALS:
    // A page has come into sight.
    void pageShown();
    void exportRequested();
    void playgroundRequested();

protected:
    void showEvent(QShowEvent* /*event*/) override { Q_EMIT pageShown(); }

private:
    FormulaHeading* m_heading;
    QPushButton* m_problem;
    QTabWidget* m_views;
    DiagnosisPage* m_diagnosis;
    ValuesPage* m_values;
    EffortPage* m_effort;
    ExperimentsPage* m_experiments;
    BreakpointsPage* m_breakpoints;
};

} // namespace cutscope
