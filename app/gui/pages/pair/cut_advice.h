#pragma once

#include "app/gui/pages/pair/workspace.h"
#include "app/session/cut_inquiry.h"
#include "app/session/run_controller.h"
#include "views/cut/diagnosis_page.h"

namespace cutscope {

// Turns a report into words and a button, minding the state of the run, which the engine's diagnosis cannot see.
struct CutAdviser {
    CutAdvice advise() const;

    RunController& runs;
    CutInquiry& inquiry;
    Workspace& workspace;
    const DiagnosisPage& page;
    std::function<void()> typeRelation;

private:
    CutAdvice onExactCut() const;
    CutAdvice onInduction() const;
    CutAdvice onDiagnosis(const Diagnosis& diagnosis) const;
    void take(NextStep step) const;
};

// The witness on both circuits up to the cut, its unequal inputs, and the signals with no definition.
DrawingOverlay overlayOf(const CutReport& report);

} // namespace cutscope
