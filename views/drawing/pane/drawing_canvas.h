#pragma once

#include "views/drawing/hit_test.h"
#include "views/drawing/scene.h"

#include <QWidget>

namespace cutscope {

class DrawingMinimap;

// The painted part of the drawing pane: it shows one layout, and turns the pointer and keys into views and selections.
class DrawingCanvas : public QWidget {
    Q_OBJECT

public:
    DrawingCanvas(Selection& selection, QWidget* parent);

    // Shows a sentence in place of a drawing.
    void clear(const QString& placeholder);
    // The view stays on the same place if only the cuts have moved.
    void setDrawing(std::shared_ptr<const Layout> layout, std::shared_ptr<const CheckResult> result);
    void setResult(std::shared_ptr<const CheckResult> result);
    void setOverlay(DrawingOverlay overlay);
    void setShowBuffers(bool show);
    void setShowMinimap(bool show);

    const std::shared_ptr<const Layout>& drawing() const { return m_layout; }
    const DrawingOverlay& overlay() const { return m_overlay; }
    const Viewport& view() const { return m_view; }
    bool showsBuffers() const { return m_showBuffers; }
    Hit hitAt(QPointF position) const;

    ZoomedView zoomedView() const;
    void showZoomed(ZoomedView view);
    void fit();
    // Towards the selection, if that is in sight.
    void zoomBy(double factor);
    // Brings the signal's gate to the middle, large enough to read.
    void zoomTo(SignalId signal);
    void revealSelection();
    // Selects what was hit, and leaves the view where it is.
    void click(const Hit& hit);
    // Moves the cut onto the signal's span if it is not there.
    void selectSignal(SignalId signal, CutIndex preferredCut);

Q_SIGNALS:
    void viewChanged();
    void signalClicked(cutscope::SignalId signal);

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void leaveEvent(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    enum class Drag { None, Pressed, Panning, MovingCut };

    QRectF drawingArea() const {
        return QRectF(rect())
            .marginsRemoved(sceneMargins)
            .adjusted(0, 0, 0, m_overlay.showsProblem ? -problemLegendHeight : 0);
    }
    QPointF selectionPoint() const;
    void showView();
    void selectCut(CutIndex cut, bool amend = false);
    void stepThroughCut(int direction);

    Selection& m_selection;
    std::shared_ptr<const Layout> m_layout;
    std::shared_ptr<const CheckResult> m_result;
    DrawingOverlay m_overlay;
    Viewport m_view;
    QString m_placeholder;
    DrawingMinimap* m_minimap;
    bool m_showBuffers = true;
    bool m_showMinimap = true;
    bool m_pointing = false; // the selection is being made by the pointer here, so it needs no revealing
    Drag m_drag = Drag::None;
    QPointF m_dragPoint;
};

} // namespace cutscope
