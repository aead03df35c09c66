#pragma once

#include "app/gui/pages/pair/side_tabs.h"
#include "app/session/derivation_controller.h"
#include "engine/relaxation/check.h"
#include "views/cut/cut_strip.h"
#include "views/derivation/derivation_pane.h"
#include "views/drawing/pane/drawing_pane.h"
#include "views/models/derivation_request.h"
#include "views/source/source_pane.h"

#include <map>

class QSplitter;

namespace cutscope {

class DrawingFollower;
class Explainer;

// The drawing, the side tabs, the source and the strip, kept on one snapshot and one selection that is valid in it.
class Workspace : public QWidget {
    Q_OBJECT

public:
    explicit Workspace(Selection& selection, QWidget* parent = nullptr);
    ~Workspace() override;

    // Says how the next pair's first snapshot is met: with the same things selected, or afresh on a middle cut.
    void expectPair(bool keepSelection);
    void setSnapshot(const Snapshot& snapshot);
    void selectCut(CutIndex cut);
    void setPresenting(bool presenting);
    // Shows the source for this pair, unless the user has closed it.
    void offerSource();
    // The drawing shows the overlay of the current tab. All are dropped with their pair.
    void setOverlayOf(const QString& tabName, DrawingOverlay overlay);

    // The editor stands at the left of the drawing.
    void addEditor(QWidget* editor);
    void setEditorShown(bool isShown);
    // These two go before the tabs' overlays, the editor's first.
    void setFaultOverlay(std::optional<DrawingOverlay> overlay);
    void setAnswerOverlay(std::optional<DrawingOverlay> overlay);
    enum class Concealed { Nothing, AllButTheFormula, All };
    // Closes the panes that would give a task's answer away, and takes what they paint off the drawing.
    void conceal(Concealed concealed);
    bool isConcealed() const { return m_concealed != Concealed::Nothing; }

    // Opens the Derivation tab on it. derivations().ended() follows, if there is something to run.
    void explain(const DerivationRequest& request);
    std::optional<DerivationRequest> request() const;
    // The piece is being cut out, or its solver is running.
    bool isExplaining() const;
    // The options of the run that the snapshots come from, which "Derive this cut" repeats.
    void setRunOptions(const CheckOptions& options);
    DerivationController& derivations() { return m_derivations; }
    DerivationPane* derivationPane() const { return m_tabs->derivation()->pane(); }

    QByteArray saveLayout() const;
    void restoreLayout(const QByteArray& state);

    const Snapshot& snapshot() const { return m_snapshot; }
    CutIndex selectedCut() const { return m_selection.state().cut; }
    DrawingPane* drawing() const { return m_drawing; }
    SideTabs* tabs() const { return m_tabs; }
    SourcePane* source() const { return m_source; }
    CutStrip* strip() const { return m_strip; }

Q_SIGNALS:
    void notice(const QString& text);
    void snapshotShown(const cutscope::Snapshot& snapshot);
    // isExplaining() may have become false.
    void explained();

private:
    void showInPanes(const Snapshot& snapshot);
    QWidget* createSideColumn();
    void connectDerivations();
    void followTab();
    void clampCut();
    void showInDrawing();
    void coverDrawing();
    void outlineAdders();
    SelectionState firstSelection(const Snapshot& snapshot) const;

    Selection& m_selection;
    Snapshot m_snapshot;
    // What was selected in the last pair, while the next one is on its way.
    std::shared_ptr<const CircuitPair> m_lastPair;
    SelectionState m_lastSelection;
    bool m_isPairExpected = false;
    bool m_keepsSelection = false;
    std::map<QString, DrawingOverlay> m_overlays; // by tab
    std::optional<DrawingOverlay> m_faultOverlay;
    std::optional<DrawingOverlay> m_answerOverlay;
    Concealed m_concealed = Concealed::Nothing;
    DerivationController m_derivations;
    QByteArray m_layoutBeforePresenting;
    DrawingPane* m_drawing;
    SideTabs* m_tabs;
    SourcePane* m_source;
    QAction* m_showSource = nullptr;
    std::optional<bool> m_wantsSource; // what the user last chose
    CutStrip* m_strip;
    QSplitter* m_splitter;
    QSplitter* m_besideEditor;
    Explainer* m_explainer;
    DrawingFollower* m_follower;
};

} // namespace cutscope
