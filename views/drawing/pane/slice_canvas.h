#pragma once

#include "views/drawing/slice/slice_layout.h"
#include "views/models/selection.h"
#include "views/models/snapshot.h"

#include <QWidget>

namespace cutscope {

// Shows a slice, and opens and closes its folds by pointer and by key.
class SliceCanvas : public QWidget {
    Q_OBJECT

public:
    SliceCanvas(Selection& selection, QWidget* parent);

    // The folds and the view stay as they are if it is the slice that is shown already.
    void setOffer(Snapshot snapshot, SliceOffer offer, std::vector<SignalBadge> badges);
    // Draws the gate too, and brings it into sight.
    void add(Bundle gate);

    const SliceOffer& offer() const { return m_offer; }
    const SliceLayout& drawing() const { return m_layout; }
    QRectF boxOnScreen(const SliceItem& item) const { return m_view.mapRect(QRectF(item.box)); }

    // It also tidies what the user has opened.
    void fit();
    void zoomBy(double factor) { zoomAt(rect().center(), factor); }
    void reveal(SignalId signal);

Q_SIGNALS:
    void signalClicked(cutscope::SignalId signal);
    void sliceChanged();

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void leaveEvent(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    const SliceItem* itemAt(QPointF position) const;
    const SliceItem* currentItem() const;
    QString describe(const SliceItem& item) const;
    void layOutAgain();
    void fitView();
    void zoomAt(QPointF position, double factor);
    void pan(QPointF distance);
    void select(const SliceItem& item);
    void toggle(SliceNode node);
    void moveCurrent(QPoint direction);

    Selection& m_selection;
    Snapshot m_snapshot;
    SliceOffer m_offer;
    std::vector<SignalBadge> m_badges;
    Slice m_slice;
    SliceLayout m_layout;
    QTransform m_view;
    bool m_isFitted = true;
    QPoint m_current; // a point in the item that the keys act on
    bool m_showsCurrent = false;
    std::optional<QPointF> m_pressed;
    bool m_isPanning = false;
};

} // namespace cutscope
