#include "app/gui/pages/playground/problem_page.h"

#include "app/session/derivation_controller.h"

#include <QStackedLayout>

namespace cutscope {

ProblemPage::ProblemPage() : m_playground(new Playground) {
    (new QStackedLayout(this))->addWidget(m_playground);
    connect(m_playground, &Playground::edited, this, &Page::edited);
    connect(m_playground, &Playground::ended, this, &ProblemPage::continueRestoring);
}

DerivationCursor& ProblemPage::cursor() {
    return m_playground->derivations(m_playground->activeColumn()).cursor();
}

void ProblemPage::conceal(const std::optional<Task>& task) {
    using Concealed = Playground::Concealed;
    m_isConcealed = task.has_value();
    m_playground->conceal(!task                              ? Concealed::Nothing
                          : task->kind == TaskKind::Solution ? Concealed::Runs
                                                             : Concealed::LaterSteps);
    m_playground->derivations(0).cursor().setHeld(m_isConcealed && !isRestoring());
}

std::optional<SavedView> ProblemPage::shownView() const {
    const PlaygroundState state = m_playground->state();
    ProblemView view{m_name, state.text, m_playground->viewName(), {}};
    for (int column = 0; column < std::ssize(state.solvers); ++column) {
        view.runs.push_back({state.solvers[column], state.decisions[column],
                             stepOf(m_playground->derivations(column).cursor(), *m_playground->pane(column))});
    }
    return view;
}

void ProblemPage::startRestoring(const SavedView& saved) {
    const auto& view = std::get<ProblemView>(saved);
    PlaygroundState state{view.text, {}, {}};
    for (const SavedRun& run : view.runs) {
        state.solvers.push_back(run.solver);
        state.decisions.push_back(run.decisions);
    }
    m_name = view.name;
    // Once the page has been left, its runs have been stopped.
    if (isHidden() || state != m_playground->state()) {
        m_playground->setState(state);
    }
}

bool ProblemPage::finishRestoring(const SavedView& saved) {
    const auto& view = std::get<ProblemView>(saved);
    if (m_playground->isBusy()) {
        return false;
    }
    // A large problem does not run unasked.
    const bool needsRun =
        std::ranges::any_of(view.runs, [](const SavedRun& run) { return run.step.anchor != SavedStep().anchor; });
    if (needsRun && cursor().derivation() == nullptr && isFirstToDerive()) {
        m_playground->run();
        continueRestoring();
        return false;
    }
    m_playground->derivations(0).cursor().setHeld(false);
    m_playground->showView(view.tab);
    if (m_playground->viewName() != view.tab) {
        missing() << "There is no tab “" + view.tab + "” here.";
    }
    for (int column = 0; column < std::ssize(view.runs); ++column) {
        restoreStep(view.runs[column].step, m_playground->derivations(column).cursor(), *m_playground->pane(column));
    }
    m_playground->derivations(0).cursor().setHeld(m_isConcealed);
    return true;
}

} // namespace cutscope
