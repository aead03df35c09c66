#pragma once

#include "app/session/run_controller.h"
#include "views/cut/experiments_page.h"
#include "views/drawing/overlay.h"

namespace cutscope {

// Proves what the user types, and checks the pair with the cuts placed the other way, both in the background.
class ExperimentsController : public QObject {
    Q_OBJECT

public:
    ExperimentsController(ExperimentsPage& page, RunController& runs);

    // While the page is in sight.
    void refresh(CutIndex cut);
    // The input that refuted the last claim, if one did.
    const DrawingOverlay& overlay() const { return m_overlay; }
    bool isBusy() const { return m_isProving || (m_comparedPair && !m_other); }

Q_SIGNALS:
    void changed();

private:
    void prove(const QString& text);
    void dropClaim();
    void compare();
    void showLog();
    // Over time, a claim is one of the check's options.
    void addRelation(const QString& text);
    void undo();
    void showRelations();

    ExperimentsPage& m_page;
    RunController& m_runs;
    ExperimentLog& m_log;
    CutIndex m_cut = 0;
    bool m_isProving = false;
    bool m_awaitsOwnClauses = false;
    DrawingOverlay m_overlay;
    std::shared_ptr<const CircuitPair> m_comparedPair;
    CheckOptions m_comparedOptions;
    std::shared_ptr<const CheckResult> m_other;
    JobSlot m_claimSlot;
    JobSlot m_compareSlot;
};

} // namespace cutscope
