#include "app/gui/pages/stage.h"

#include "views/widgets/labels.h"

namespace cutscope {

Stage::Stage(DocumentController& documents, RunController& runs, Selection& selection)
    : m_documents(documents), m_pair(new PairPage(documents, runs, selection)), m_problem(new ProblemPage),
      m_method(new MethodPage), m_pages{m_pair, m_problem, m_method} {
    for (Page* each : m_pages) {
        addWidget(each);
        connect(each, &Page::edited, this, &Stage::edited);
        connect(each, &Page::restored, this, &Stage::restored);
    }
    connect(&documents, &DocumentController::opened, this, [this](bool isReload) {
        m_pair->takePair(isReload);
        if (!isReload || showsPair()) {
            switchTo(m_pair);
        }
    });
}

void Stage::restoreView(const SavedView& view) {
    m_documents.cancel();
    m_pages[view.index()]->restoreView(view);
    switchTo(m_pages[view.index()]);
}

void Stage::switchTo(Page* next) {
    for (Page* other : m_pages) {
        if (other != next) {
            other->stopRestoring();
            other->stop();
        }
    }
    setCurrentWidget(next);
    Q_EMIT switched();
}

std::optional<QString> Stage::problemText() const {
    return showsProblem() ? std::optional(playground().state().text) : std::nullopt;
}

void Stage::setPresenting(bool presenting) {
    constexpr double typeScale = 1.4;
    setFont(presenting ? resizedFont(font(), typeScale) : QFont());
    for (Page* each : m_pages) {
        each->setPresenting(presenting);
    }
}

void Stage::conceal(const std::optional<Task>& task) {
    for (Page* each : m_pages) {
        each->conceal(task && task->closesPanes ? task : std::nullopt);
    }
}

} // namespace cutscope
