#pragma once

#include "engine/methods/method.h"
#include "engine/relaxation/cut_problem.h"
#include "engine/sequential/unrolling.h"

namespace cutscope {

// What each method's report is made from: the request, read and checked, and the report as it grows.
class MethodRun {
public:
    MethodRun(const MethodRequest& request, Budget& budget, const MethodObserver& observer);

    const MethodFile& file(std::size_t index) const { return m_request.files[index]; }
    const std::string& setting(const std::string& name) const { return m_settings.at(name); }
    bool flag(const std::string& name) const { return setting(name) == "on"; }
    std::size_t count(const std::string& name, std::size_t least = 0) const;
    PqeSolver solver() const;

    // These also give the report its drawing and the readers' notices.
    std::shared_ptr<const Circuit> readOneCircuit();
    void readPair();
    void draw(CheckResult result);
    // Shows the observer the report with these additions.
    void tell(const std::function<void(MethodReport&)>& additions = {}) const;
    // "undecided, the time limit came: " and what is known.
    void giveUp(const std::string& known);

    Budget& budget;
    MethodReport report;

private:
    Circuit read(std::size_t index);

    const MethodRequest& m_request;
    const MethodObserver& m_observer;
    std::map<std::string, std::string> m_settings;
};

// A list of findings is cut short here; the command prints all.
constexpr std::size_t mostFindings = 20'000;

std::vector<SignalId> signalsOf(const Clause& clause);
// "y | !z", with outputs under their own names.
std::string plainClause(const CircuitPair& circuit, const Clause& clause);
// "y ∨ ¬z", or "data[7:0] ≠ 0x42" where the clause has a whole bus.
std::string shownClause(const CircuitPair& pair, const Clause& clause);
// "a[3:0]=0x5 c=1"
std::string busValues(std::span<const PortPair> ports, const std::vector<bool>& values);
Finding counterexampleFinding(const std::shared_ptr<const CircuitPair>& pair, const std::vector<bool>& input);
// A row for each step.
MethodTable traceTable(const Circuit& circuit, const Trace& trace, std::size_t steps, bool hasLastInputs);
Subject subjectIn(const CircuitPair& pair, CutProblem problem, PqeSolver solver);

void reportRange(MethodRun& run);
void reportExclusion(MethodRun& run);
void reportProperties(MethodRun& run);
void reportDiameter(MethodRun& run);
void reportSat(MethodRun& run);
void reportInterpolation(MethodRun& run);
void reportImage(MethodRun& run);
void reportRelaxations(MethodRun& run);
void reportRangeCheck(MethodRun& run);
void reportBlocks(MethodRun& run);

} // namespace cutscope
