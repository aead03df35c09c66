#include "views/derivation/graphs_view.h"

#include "views/derivation/derivation_state_rows.h"
#include "views/derivation/state_view.h"

#include <QBoxLayout>
#include <QScopedValueRollback>

namespace cutscope {

namespace {
constexpr std::chrono::milliseconds graphCatchUpDelay(400);
} // namespace

DerivationGraph::DerivationGraph(DerivationCursor& cursor, GraphKind kind)
    : m_cursor(cursor), m_kind(kind), m_graph(new GraphView), m_aside(new QWidget),
      m_levels(new RowList(cursor, "Target levels")) {
    m_levels->setEmptyText("No target is in work.");
    auto* column = new QVBoxLayout(m_aside);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addWidget(listTitle("Target levels"));
    column->addWidget(m_levels, 1);
    m_aside->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->setSpacing(0);
    row->addWidget(m_graph, 3);
    row->addWidget(m_aside, 1);
    m_graph->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);

    connect(m_graph, &GraphView::nodeClicked, this, [this](Step step, ClauseId clause) {
        const QScopedValueRollback keeping(m_keepsGraph, m_kind == GraphKind::Resolution);
        if (step == 0 && clause != 0) {
            m_cursor.goToClause(clause);
        } else {
            m_cursor.goTo(step);
        }
    });
    for (const auto signal : {&RowList::rowClicked, &RowList::rowEntered}) {
        connect(m_levels, signal, this, [this](int level) { m_cursor.goTo(m_levelSteps[level]); });
    }
    m_catchUp.setSingleShot(true);
    connect(&m_catchUp, &QTimer::timeout, this, &DerivationGraph::refresh);
    connect(&cursor, &DerivationCursor::restarted, this, [this] { m_graph->setGraph({}); });
    connect(&cursor, &DerivationCursor::stepChanged, this, &DerivationGraph::refresh);
    connect(&cursor, &DerivationCursor::grown, this, [this] {
        if (!m_cursor.isGrowing()) {
            refresh();
        } else if (!m_catchUp.isActive()) {
            m_catchUp.start(graphCatchUpDelay);
        }
    });
}

void DerivationGraph::showEvent(QShowEvent* /*event*/) {
    refresh();
}

void DerivationGraph::refresh() {
    if (!isVisible() || m_cursor.derivation() == nullptr) {
        return;
    }
    m_aside->setVisible(m_kind == GraphKind::Resolution &&
                        m_cursor.derivation()->subject().options.solver == PqeSolver::Start);
    showLevels();
    if (!m_keepsGraph) {
        m_graph->setGraph(graphAt(*m_cursor.derivation(), m_kind, m_cursor.step()));
    }
    m_graph->setStep(m_cursor.step());
}

void DerivationGraph::showLevels() {
    std::vector<NestedTarget> nested = nestedTargets(m_cursor);
    m_levelSteps.clear();
    std::ranges::transform(nested, std::back_inserter(m_levelSteps), &NestedTarget::step);
    m_levels->setGreatestDepth(static_cast<int>(m_cursor.state().levels.size()));
    m_levels->showRows(m_levelSteps.size(), [nested = std::move(nested)](int row) { return nested[row].row; });
    m_levels->scrollToBottom();
}

} // namespace cutscope
