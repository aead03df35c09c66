#include "views/derivation/views_tabs.h"

#include "views/derivation/reason_view.h"
#include "views/derivation/state_view.h"

#include <QScopedValueRollback>
#include <QTabBar>
#include <utility>

namespace cutscope {

DerivationViews::DerivationViews(DerivationCursor& cursor)
    : m_cursor(cursor), m_steps(new DerivationSteps(cursor)), m_premises(new DerivationPremises(cursor)) {
    setDocumentMode(true);
    tabBar()->setExpanding(false);
    // ← and → step, so the tabs have the digits instead.
    tabBar()->setFocusPolicy(Qt::NoFocus);
    addView(new DerivationReason(cursor), "reason", "Reason",
            "A short proof of the clause, as one would write it on a board");
    addView(new DerivationState(cursor), "state", "State", "The target, the values and the clauses at this step");
    addView(m_steps, "steps", "Steps", "All steps, folded by target and branch");
    addView(m_graphs[0], "tree", "Tree", "The search tree of the target");
    addView(m_graphs[1], "joins", "Joins", "How the D-sequents are joined into one");
    addView(m_graphs[2], "resolution", "Resolution", "How the last certificate or learned clause is resolved");
    addView(m_premises, "premises", "Premises", "The clauses of earlier cuts that this derivation starts from");
    setTabVisible(0, false);
    setTabEnabled(0, false);
    connect(this, &QTabWidget::currentChanged, this, [this] {
        if (!m_isFitting) {
            m_wanted = currentWidget()->objectName();
        }
    });
    connect(&cursor, &DerivationCursor::restarted, this, &DerivationViews::fitToSolver);
    fitToSolver();
}

void DerivationViews::addView(QWidget* view, const QString& name, const QString& title, const QString& tip) {
    view->setObjectName(name);
    setTabToolTip(addTab(view, title), tip);
}

void DerivationViews::showView(const QString& name) {
    m_wanted = name;
    fitToSolver();
}

void DerivationViews::setConcealed(bool isConcealed) {
    if (std::exchange(m_isConcealed, isConcealed) != isConcealed) {
        fitToSolver();
    }
}

void DerivationViews::showNthView(int place) {
    for (int tab = 0; tab < count(); ++tab) {
        if (isTabVisible(tab) && place-- == 0) {
            showView(widget(tab)->objectName());
        }
    }
}

void DerivationViews::fitToSolver() {
    if (m_cursor.derivation() == nullptr) {
        return;
    }
    const QScopedValueRollback fitting(m_isFitting, true);
    const Subject& subject = m_cursor.derivation()->subject();
    const PqeSolver solver = subject.options.solver;
    std::map<QString, bool> fits{{"reason", subject.reason != nullptr},
                                 {"state", true},
                                 {"steps", true},
                                 {"tree", solver != PqeSolver::Sat},
                                 {"joins", solver == PqeSolver::Dseq},
                                 {"resolution", solver != PqeSolver::Sat},
                                 {"premises", !subject.gateOf.empty()}};
    for (auto& [name, isShown] : fits) {
        isShown = isShown && (!m_isConcealed || name == "state");
    }
    int shown = fits.at("reason") ? 0 : 1;
    for (int tab = 0; tab < count(); ++tab) {
        const QString name = widget(tab)->objectName();
        if (isTabVisible(tab) != fits.at(name)) {
            // Ctrl+Tab and the wheel go to a hidden tab too, unless it is disabled.
            setTabEnabled(tab, fits.at(name));
            setTabVisible(tab, fits.at(name));
        }
        shown = name == m_wanted && fits.at(name) ? tab : shown;
    }
    setTabText(indexOf(m_premises), QString("Premises (%1)").arg(m_premises->count()));
    setCurrentIndex(shown);
}

} // namespace cutscope
