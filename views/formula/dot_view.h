#pragma once

#include "engine/relaxation/sums/dot_diagram.h"
#include "views/drawing/theme.h"
#include "views/models/selection.h"

#include <QEvent>
#include <QMouseEvent>
#include <QPaintEvent>
#include <QPainter>
#include <QPointF>
#include <QSizeF>
#include <QWidget>

namespace cutscope {

// The sum of a cut as a dot diagram, with N′ above N″ and the lowest weight at the right. A dot leads to its wire.
class DotView : public QWidget {
public:
    explicit DotView(Selection& selection);

    void setDiagram(std::shared_ptr<const CircuitPair> pair, DotDiagram diagram);
    // Of a signal's first dot.
    std::optional<QPointF> centreOf(SignalId signal) const;

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;

private:
    struct Placed {
        DotDiagram::Dot dot;
        std::size_t column = 0;
        QPointF centre;
    };

    void arrange();
    void paintFrame(QPainter& painter, const Theme& theme) const;
    void paintAdders(QPainter& painter, const Theme& theme) const;
    const Placed* dotAt(QPointF position) const;
    double columnX(std::size_t column) const { return m_right - (static_cast<double>(column) + 0.5) * m_pitch.width(); }

    Selection& m_selection;
    std::shared_ptr<const CircuitPair> m_pair;
    DotDiagram m_diagram;
    std::vector<Placed> m_placed;
    QSizeF m_pitch;
    double m_right = 0;
    double m_axis = 0; // the middle of the line of weights
};

} // namespace cutscope
