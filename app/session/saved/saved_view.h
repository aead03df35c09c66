#pragma once

#include "app/session/document.h"
#include "engine/derivation/navigation.h"
#include "engine/diagnosis/breakpoints.h"
#include "engine/methods/method.h"

namespace cutscope {

// A signal or its negation by side and name, which no change in the engine renumbers.
struct NamedLiteral {
    Side side = Side::Left;
    QString name;
    bool negated = false;

    bool operator==(const NamedLiteral&) const = default;
};
using NamedLiterals = std::vector<NamedLiteral>;

// A place in a derivation, and the view of the Derivation pane.
struct SavedStep {
    QString view = "steps";
    StepAnchor anchor{"start", {}, 0};
};

struct SavedExplanation {
    CutIndex cut = 0;
    std::optional<NamedLiterals> clause; // none for the whole cut
    PqeSolver solver = PqeSolver::Start;
    SavedStep step;
    bool isOwnRun = false; // as in DerivationRequest
};

struct SavedExperiment {
    CutMode cuts = CutMode::Aligned;
    CutIndex cut = 0;
    std::vector<NamedLiterals> clauses;
    bool terminates = false;
    std::vector<std::string> sums = {};

    bool operator==(const SavedExperiment&) const = default;
};

struct SavedBreakpoint {
    Breakpoint breakpoint;
    NamedLiteral signal; // in place of the value, where that is a signal

    bool operator==(const SavedBreakpoint& other) const;
};

// Where the user looks. By default the whole drawing is fitted.
struct SavedLook {
    static constexpr double unit = 10'000; // of the zoom, and of the centre's place across and down the drawing

    int zoom = 0;
    int x = 0;
    int y = 0;
    NamedLiterals cones = {};
    std::optional<CutIndex> aroundCut = {};
    int depth = 3;
    std::optional<bool> showsSlice = {};
    int scroll = 0; // of the tab
    bool showsEditor = false;

    bool operator==(const SavedLook&) const = default;
};

struct PairView {
    Document document;
    CheckOptions options;
    CutIndex cut = 0;
    std::optional<NamedLiteral> signal;
    NamedLiterals relation;
    NamedLiterals clause;
    QString tab = "formula";
    QString innerView; // of the tab; empty for its first
    std::optional<SavedExplanation> explanation;
    std::vector<SavedExperiment> experiments;
    std::vector<SavedBreakpoint> breakpoints;
    SavedLook look;
};

// One solver of the playground.
struct SavedRun {
    PqeSolver solver = PqeSolver::Start;
    std::map<std::size_t, Literal> decisions;
    SavedStep step;
};

struct ProblemView {
    QString name;
    QString text;
    QString tab = "derivation";
    std::vector<SavedRun> runs{SavedRun{}};
};

struct MethodView {
    MethodRequest request;
    int finding = 0;
    QString tab = "result";
    SavedStep step = {};
};

// All that it takes to show something again. Each holds its own circuits or problem, so that a later change to those
// in the window spoils no bookmark.
using SavedView = std::variant<PairView, ProblemView, MethodView>;

// Whether both have the same circuits or problem, settings and experiments, wherever in them each one looks.
bool holdSameWork(const SavedView& first, const SavedView& second);

} // namespace cutscope
