#pragma once

#include "views/drawing/export.h"

#include <QWidget>

class QHBoxLayout;
class QStackedWidget;

namespace cutscope {

class DrawingBanner;
class DrawingCanvas;
class DrawingFinder;
class DrawingLayouter;
class SliceCanvas;
struct Layout;

// Both bufferized circuits with their cuts, or a slice of them, and the controls to get around in them.
class DrawingPane : public QWidget {
    Q_OBJECT

public:
    explicit DrawingPane(Selection& selection, QWidget* parent = nullptr);

    // Lays out again, in the background, only if the pair or its cuts differ from the last snapshot's.
    void setSnapshot(Snapshot snapshot);
    // It stays until the next overlay or the next pair. A pair too large to read whole shows its slice, if it has one.
    void setOverlay(DrawingOverlay overlay);
    void focusOnCones(std::vector<SignalId> roots);
    // Brings the signals into sight: in a slice of their own, which `what` names, if a slice lacks them.
    void bringIntoSight(const std::vector<SignalId>& shown, const QString& what);
    // Shows the overlay's slice, with this gate in it, if it is one.
    void showInSlice(Bundle gate);
    // Another button at the foot, and an entry in the View menu.
    void addControl(QAction* action);

    // A layout is shown and none is pending.
    bool isReady() const;
    // For the View menu, with their shortcuts and separators.
    QList<QAction*> viewActions() const { return m_viewActions; }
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
    QAction* addViewAction(const QString& name, const QString& text, const QList<QKeySequence>& keys);
    void createViewActions();
    void createFocusActions();
    QWidget* createControls();
    void showFocus(Focus focus);
    void createSliceAction();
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
    DrawingFinder* m_finder;
    DrawingLayouter* m_layouter;
    QList<QAction*> m_viewActions;
    QAction* m_zoomIn = nullptr;
    QAction* m_zoomOut = nullptr;
    QAction* m_fit = nullptr;
    QAction* m_focusCone = nullptr;
    QAction* m_focusCut = nullptr;
    QAction* m_showEverything = nullptr;
    QAction* m_showSlice = nullptr;
    QHBoxLayout* m_controls = nullptr;
    std::optional<bool> m_wantsOffers; // what the user last chose for this pair
    bool m_followsRelation = false;    // the slice is that of the selection
    SignalId m_signalToShow = 0;       // once the pending layout is there
    QString m_lastNotice;
};

} // namespace cutscope
