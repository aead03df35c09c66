#pragma once

#include "views/derivation/graphs/graph_view.h"
#include "views/derivation/row_list.h"

#include <QTimer>

namespace cutscope {

// One of a derivation's graphs, kept on the step while it is shown. START's resolutions have the targets beside them.
class DerivationGraph : public QWidget {
public:
    DerivationGraph(DerivationCursor& cursor, GraphKind kind);

    bool isDrawn() const { return !isVisible() || m_graph->isReady(); }

protected:
    void showEvent(QShowEvent* event) override;

private:
    void refresh();
    void showLevels();

    DerivationCursor& m_cursor;
    GraphKind m_kind;
    GraphView* m_graph;
    QWidget* m_aside;
    RowList* m_levels;
    std::vector<Step> m_levelSteps;
    bool m_keepsGraph = false; // a click on a node must not take its graph away
    QTimer m_catchUp;
};

} // namespace cutscope
