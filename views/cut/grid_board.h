#pragma once

#include "engine/diagnosis/cut_grid.h"

#include <QWidget>

namespace cutscope {

// A cut's values: one side's in the rows, and the other's, which are no fewer, in the columns.
class GridBoard : public QWidget {
    Q_OBJECT

public:
    GridBoard();

    // A cross marks each cell that the clauses rule out.
    void setGrid(std::shared_ptr<const CircuitPair> pair, std::shared_ptr<const CutGrid> grid, Cnf clauses);
    std::optional<GridCell> current() const { return m_current; }
    QRect boxOf(GridCell cell) const;

    static void paintCell(QPainter& painter, const QRectF& box, CellSource source, bool isRuledOut,
                          const QPalette& palette);

Q_SIGNALS:
    void currentChanged();

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    Side columnSide() const;
    int labelWidth() const;
    int cellSize() const;
    int headerHeight() const;
    void fitHeight();
    void choose(GridCell cell);
    void paintHeaders(QPainter& painter) const;

    std::shared_ptr<const CircuitPair> m_pair;
    std::shared_ptr<const CutGrid> m_grid;
    Cnf m_clauses;
    std::optional<GridCell> m_current;
};

} // namespace cutscope
