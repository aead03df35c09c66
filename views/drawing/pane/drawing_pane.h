#pragma once

#include "views/drawing/export.h"
#include "views/drawing/pane/drawing_controls.h"
#include "views/drawing/viewport.h"

#include <QWidget>

class QStackedWidget;

namespace cutscope {

class DrawingBanner;
class DrawingCanvas;

class DrawingLayouter;
class SliceCanvas;
struct Layout;

// Which part of a pair is in sight.
struct DrawingLook {
    Focus focus;
    ZoomedView view;
    std::optional<bool> showsSlice; // what the user has chosen, if anything
};

// Both bufferized circuits with their cuts, or a slice of them, and the controls to get around in them.
class DrawingPane : public QWidget {
    Q_OBJECT

public:
    explicit DrawingPane(Selection& selection, QWidget* parent = nullptr);

    // Lays out again, in the background, only if the pair or its cuts differ from the last snapshot's.
    void setSnapshot(Snapshot snapshot);
    // It stays until the next overlay or the next pair. A pair too large to read whole shows its slice, if it has one.
    void setOverlay(DrawingOverlay overlay);
    // It is shown in place of any overlay, until it is taken away.
    void setCover(std::optional<DrawingOverlay> cover);
    DrawingLook look() const;
    void setLook(const DrawingLook& look);
    void focusOnCones(std::vector<SignalId> roots);
    // Brings the signals into sight: in a slice of their own, which `what` names, if a slice lacks them.
    void bringIntoSight(const std::vector<SignalId>& shown, const QString& what);
    // Shows the overlay's slice, with this gate in it, if it is one.
    void showInSlice(Bundle gate);
    // Another button at the foot, and an entry in the View menu.
    void addControl(QAction* action) { m_controls->addControl(action); }

    // A layout is shown and none is pending.
    bool isReady() const;
    // For the View menu, with their shortcuts and separators.
    QList<QAction*> viewActions() const { return m_controls->commands(); }
    // The whole picture's or the slice's, whichever is shown.
    QWidget* canvas() const;
    QWidget* ground() const;
    // Null unless a slice is shown.
    SliceCanvas* slice() const;
    // Where the signal's gate is in canvas(), if it is in sight.
    std::optional<QPoint> positionOf(SignalId signal) const;
    ExportJob exportJob() const;

Q_SIGNALS:
    void ready();
    // A gate or a wire was clicked, and is now selected. A drag or a key does not count.
    void signalClicked(cutscope::SignalId signal);
    void notice(QString text);

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    void connectControls();
    void showOverlay(DrawingOverlay overlay);
    void showFocus(Focus focus);

    bool isLarge() const;
    void showSlice(SliceOffer offer);
    void showSliceOfSelection();
    void leaveSlice();
    void updateBanner();
    void showLayout(const std::shared_ptr<const Layout>& layout);
    void showSignal(SignalId signal);
    void followSelection();
    void updateActions();
    void showContextMenu(QPoint position);

    Selection& m_selection;
    Snapshot m_snapshot;
    Focus m_focus;
    DrawingCanvas* m_canvas;
    SliceCanvas* m_slice;
    QStackedWidget* m_stack;
    DrawingBanner* m_banner;
    DrawingControls* m_controls;
    DrawingLayouter* m_layouter;
    std::optional<DrawingOverlay> m_covered; // the overlay, while a cover hides it
    std::optional<ZoomedView> m_wantedView;  // once the pending layout is there
    std::optional<bool> m_wantsOffers;       // what the user last chose for this pair
    bool m_followsRelation = false;          // the slice is that of the selection
    SignalId m_signalToShow = 0;             // once the pending layout is there
    QString m_lastNotice;
};

} // namespace cutscope
