#pragma once

#include "app/gui/pages/page.h"
#include "app/session/derivation_controller.h"
#include "app/session/saved/saved_view.h"
#include "views/derivation/derivation_pane.h"
#include "views/drawing/pane/drawing_pane.h"
#include "views/methods/result_pane.h"
#include "views/methods/setup_form.h"

class QBoxLayout;
class QPlainTextEdit;
class QTabWidget;

namespace cutscope {

// Where every method is set up, runs in the background, and shows its result beside the drawing.
class MethodPage : public Page {
    Q_OBJECT

public:
    MethodPage();
    ~MethodPage() override;

    // Runs it, unless it is what has just run to its end.
    void open(const MethodRequest& request);
    void run();
    void stop() override;
    bool hasChangedSettings() const override { return m_request != m_keptRequest; }
    void markKept() override { m_keptRequest = m_request; }
    QString title() const override { return QString::fromStdString(methodNamed(m_request.method).title); }
    void setPresenting(bool presenting) override { m_derivationPane->setPresenting(presenting); }

    bool isBusy() const { return m_isRunning || m_isPreparing || m_derivations.isBusy(); }
    bool isDrawn() const override {
        return m_derivationPane->isDrawn() && (!m_drawing->isVisibleTo(this) || m_drawing->isReady());
    }
    const MethodRequest& request() const { return m_request; }
    // Null until the run has something to show.
    const MethodReport* report() const { return m_report.get(); }
    DrawingPane* drawing() const { return m_drawing; }
    DerivationPane* derivationPane() const { return m_derivationPane; }
    DerivationCursor& cursor() final { return m_derivations.cursor(); }

Q_SIGNALS:
    void busyChanged();
    void requestChanged();
    void failed(const cutscope::LoadFailure& failure);

private:
    std::optional<SavedView> shownView() const override;
    void startRestoring(const SavedView& saved) override { open(std::get<MethodView>(saved).request); }
    bool finishRestoring(const SavedView& saved) override;
    void rebuildSetup();
    void askForFile(std::size_t index);
    void receive(const std::shared_ptr<const MethodReport>& report);
    const Finding* selected() const;
    void followFinding();
    void showOverlay();
    void followClick(SignalId signal);

    Selection m_selection;
    MethodRequest m_request;
    MethodRequest m_keptRequest;
    std::shared_ptr<const MethodReport> m_report;
    DerivationController m_derivations;
    QBoxLayout* m_column;
    MethodSetup* m_setup = nullptr;
    DrawingPane* m_drawing;
    QPlainTextEdit* m_listing;
    MethodResultPane* m_result;
    DerivationPane* m_derivationPane;
    QTabWidget* m_tabs;
    const Finding* m_derived = nullptr;
    bool m_isRunning = false;
    bool m_isPreparing = false;
    JobSlot m_subjectSlot;
    JobSlot m_slot;
};

} // namespace cutscope
