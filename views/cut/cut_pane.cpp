#include "views/cut/cut_pane.h"

#include "views/widgets/labels.h"
#include "views/widgets/snug_tabs.h"

#include <QLineEdit>
#include <QMenu>
#include <QTabBar>

namespace cutscope {

CutPane::CutPane(Selection& selection)
    : m_heading(new FormulaHeading),
      m_problem(namedButton("cut_problem", "As PQE",
                            "The PQE problem that gives this cut’s formula, or what it still lacks")),
      m_views(new SnugTabs), m_diagnosis(new DiagnosisPage(selection)), m_values(new ValuesPage(selection)),
      m_effort(new EffortPage(selection)), m_experiments(new ExperimentsPage(selection)),
      m_breakpoints(new BreakpointsPage) {
    auto* menu = new QMenu(m_problem);
    menu->addAction("&Open in the Playground", this, &CutPane::playgroundRequested);
    menu->addAction("&Export as .pqe…", this, &CutPane::exportRequested);
    m_problem->setMenu(menu);
    m_views->setObjectName("views");
    followFont(*this, *m_views->tabBar(), 0.92);
    m_views->addTab(m_diagnosis, "Diagnosis");
    m_views->addTab(m_values, "Values");
    m_views->addTab(m_effort, "Effort");
    m_views->addTab(m_experiments, "Experiments");
    m_views->addTab(m_breakpoints, "Breakpoints");
    QHBoxLayout* top = rowOf({m_heading, m_problem});
    top->setStretch(0, 1);
    top->setContentsMargins(14, 6, 10, 2);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setSpacing(0);
    layout->addLayout(top);
    layout->addWidget(m_views, 1);
    // Who clicks that tab is about to type.
    const auto focusClaim = [this](int tab) {
        if (m_views->widget(tab) == m_experiments) {
            m_experiments->focusClaim();
        }
    };
    connect(m_views, &QTabWidget::tabBarClicked, this, focusClaim, Qt::QueuedConnection);
    connect(m_views, &QTabWidget::currentChanged, this, &CutPane::pageShown);
}

QString CutPane::viewName() const {
    return m_views->currentIndex() > 0 ? m_views->currentWidget()->objectName() : QString();
}

bool CutPane::showView(const QString& name) {
    int place = m_views->count() - 1;
    while (place > 0 && m_views->widget(place)->objectName() != name) {
        --place;
    }
    m_views->setCurrentIndex(place);
    // A caption that leads here says what to type.
    if (m_views->currentWidget() == m_experiments) {
        m_experiments->focusClaim();
    }
    return name.isEmpty() || m_views->currentWidget()->objectName() == name;
}

void CutPane::setCut(CutIndex cut, std::optional<CutSummary> summary) {
    m_heading->setCut(cut, summary);
    m_problem->setEnabled(summary && cut > 0);
    for (CutPage* page : std::array<CutPage*, 4>{m_values, m_effort, m_experiments, m_breakpoints}) {
        page->setEnabled(summary.has_value());
    }
}

void CutPane::setOverTime(bool isOverTime) {
    m_problem->setHidden(isOverTime);
    m_experiments->setOverTime(isOverTime);
    for (CutPage* page : std::array<CutPage*, 3>{m_values, m_effort, m_breakpoints}) {
        if (isOverTime && m_views->currentWidget() == page) {
            m_views->setCurrentIndex(0);
        }
        m_views->setTabEnabled(m_views->indexOf(page), !isOverTime);
    }
}

} // namespace cutscope
