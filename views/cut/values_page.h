#pragma once

#include "views/cut/grid_board.h"
#include "views/cut/parts.h"
#include "views/drawing/overlay.h"
#include "views/models/snapshot.h"

#include <QComboBox>

namespace cutscope {

// What relaxing the inputs does to a small cut, and what its formula and each of its clauses rule out.
class ValuesPage : public CutPage {
    Q_OBJECT

public:
    explicit ValuesPage(Selection& selection);

    // With no grid, `remark` says why.
    void display(const Snapshot& snapshot, CutIndex cut, std::shared_ptr<const CutGrid> grid, const QString& remark);
    // The cut's PQE problem, and the values that the chosen cell's inputs give.
    DrawingOverlay overlay() const;

Q_SIGNALS:
    void overlayChanged();

private:
    void listClauses();
    void refresh();
    QString cellSentence(GridCell cell) const;

    Selection& m_selection;
    Snapshot m_snapshot;
    CutIndex m_cut = 0;
    std::shared_ptr<const CutGrid> m_grid;
    Cnf m_clauses;
    QLabel* m_remark;
    QComboBox* m_shown;
    GridBoard* m_board;
    std::array<QLabel*, 3> m_legend{};
    QLabel* m_cell;
    QWidget* m_body;
};

} // namespace cutscope
