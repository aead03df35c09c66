#include "engine/circuit/generators.h"
#include "engine/formats/pairing.h"
#include "engine/methods/cut_formulas.h"
#include "engine/methods/reports/method_run.h"
#include "engine/relaxation/blocks/block_check.h"
#include "engine/relaxation/check.h"
#include "engine/relaxation/formula_text.h"
#include "engine/support/text.h"

namespace cutscope {

namespace {

// Checks the pair, for its cuts and its boundary formulas. That may take a third of a time limit.
void placeCuts(MethodRun& run) {
    run.readPair();
    Budget budget = run.budget.shareOfTime(1.0 / 3);
    CheckResult result =
        check(*run.report.pair, {Strategy::Auto, run.setting("cuts") == "levels" ? CutMode::Levels : CutMode::Aligned},
              budget);
    run.report.cut = static_cast<CutIndex>(run.count("cut"));
    refuseMissingCut(run.report.cut, *result.cuts);
    run.draw(std::move(result));
}

void addClauses(MethodRun& run, const std::string& mark, Tone tone, const Cnf& clauses,
                const std::function<Subject()>& subject) {
    for (const Clause& clause : std::span(clauses).first(std::min(clauses.size(), mostFindings))) {
        run.report.findings.push_back({mark, tone, shownClause(*run.report.pair, clause), {}, signalsOf(clause)});
        run.report.findings.back().subject = subject;
    }
}

std::function<Subject()> subjectMaker(const MethodRun& run, CutProblem problem) {
    return [pair = run.report.pair, shared = std::make_shared<const CutProblem>(std::move(problem)),
            solver = run.solver()] { return subjectIn(*pair, *shared, solver); };
}

// Table 1: the first cut of two equal multipliers, both formulas by the solver alone.
void plotSizes(MethodRun& run) {
    MethodPlot& plot = run.report.plot = {
        "Clauses on the first cut of two equal multipliers", "bits", {{"image", {}}, {"boundary formula", {}}}};
    for (int bits = 2; bits <= static_cast<int>(run.count("bits")) && !run.budget.exhausted(); ++bits) {
        const auto [left, right] = generatePair("same", bits);
        const CircuitPair pair = pairCircuits(left, right, PortMatch::Name);
        const Cuts cuts = levelCuts(pair);
        for (const Relaxation relaxation : {Relaxation::Separating, Relaxation::Replacing}) {
            PlotSeries& series = plot.series[relaxation == Relaxation::Replacing ? 0 : 1];
            const CutFormula formula =
                relaxAtCut(pair, cuts, 1, relaxation, Sight::BelowTheCut, run.solver(), run.budget);
            if (formula.isWhole && !run.budget.exhausted()) {
                series.points.emplace_back(bits, formula.clauses.size());
                run.report.text += "c " + std::to_string(bits) + " bits, " + series.name + ": " +
                                   countOf(formula.clauses.size(), "clause") + "\n";
            }
        }
        run.tell();
    }
}

void reportVerdict(MethodRun& run, const CheckResult& result) {
    run.report.outcome = result.verdict == Verdict::Equivalent  ? MethodOutcome::Done
                         : result.verdict == Verdict::Different ? MethodOutcome::Counterexample
                                                                : MethodOutcome::Undecided;
    run.report.headline = verdictName(result.verdict);
    run.report.text = summarize(result) + "\n";
    for (const std::string& assumption : run.report.pair->assumptions) {
        run.report.notices.push_back("assuming that " + assumption);
    }
    if (result.verdict == Verdict::Undecided) {
        run.report.explanation = explainUndecided(result);
    }
    run.report.cut = result.cuts->count - 1;
}

MethodTable correlationTable(const CircuitPair& pair, const std::string& name, const Correlation& correlation) {
    MethodTable table{"The correlation function of block " + printable(name), {}, {}, {}};
    for (const SignalId signal : correlation.columns) {
        table.columns.push_back(signalText(pair, signal));
    }
    for (const std::uint64_t row : correlation.rows) {
        table.rowNames.push_back("value " + std::to_string(table.rows.size() + 1));
        table.rows.emplace_back();
        for (std::size_t column = 0; column < correlation.columns.size(); ++column) {
            table.rows.back().push_back((row >> column & 1) != 0 ? TableCell{"1", Tone::Good} : TableCell{"0"});
        }
    }
    return table;
}

} // namespace

void reportImage(MethodRun& run) {
    placeCuts(run);
    MethodReport& report = run.report;
    const CircuitPair& pair = *report.pair;
    CutFormula image = relaxAtCut(pair, *report.cuts->cuts, report.cut, Relaxation::Replacing, Sight::BelowTheCut,
                                  run.solver(), run.budget);
    const CutSummary boundary = report.cuts->summaries[report.cut];
    report.headline = "the image of cut " + std::to_string(report.cut) + " has " +
                      countOf(image.clauses.size(), "clause") + ", and its " +
                      std::string(statusName(boundary.status)) + " boundary formula " +
                      std::to_string(boundary.clauseCount);
    report.explanation = "The image rules out every value that equal inputs do not give the cut. The boundary formula "
                         "need rule out only those that unequal inputs do give.";
    if (!image.isWhole) {
        run.giveUp("these " + countOf(image.clauses.size(), "clause") + " hold on the image, but are not all");
    }
    report.text = "c " + report.headline + "\n";
    addClauses(run, "boundary", Tone::Good, report.cuts->clausesOn(report.cut), {});
    addClauses(run, "image", Tone::Plain, image.clauses, subjectMaker(run, std::move(image.problem)));
    if (run.count("bits") > 1) {
        plotSizes(run);
    }
    report.outcome = image.isWhole ? MethodOutcome::Done : MethodOutcome::Undecided;
    for (const SignalId signal : report.cuts->cuts->signalsOn(report.cut)) {
        report.text += "c " + std::to_string(signal) + " " + signalText(pair, signal) + "\n";
    }
    report.text += dimacsText(image.clauses, pair.netlist.endId());
}

void reportRelaxations(MethodRun& run) {
    placeCuts(run);
    MethodReport& report = run.report;
    report.table = {
        "Clauses on the cut", {"gates below only", "with those above"}, {"separating", "replacing"}, {{}, {}}};
    bool isWhole = true;
    for (const Relaxation relaxation : {Relaxation::Separating, Relaxation::Replacing}) {
        const auto row = static_cast<std::size_t>(relaxation);
        for (const Sight sight : {Sight::BelowTheCut, Sight::WholeMiter}) {
            CutFormula formula =
                relaxAtCut(*report.pair, *report.cuts->cuts, report.cut, relaxation, sight, run.solver(), run.budget);
            const std::string mark = report.table.rowNames[row] + (sight == Sight::BelowTheCut ? ", below" : ", whole");
            const std::string size = formula.isWhole ? std::to_string(formula.clauses.size()) : "undecided";
            isWhole = isWhole && formula.isWhole;
            report.table.rows[row].push_back({size});
            report.text.append(mark).append(": ").append(size) += "\n";
            for (const Clause& clause : formula.clauses) {
                report.text += "  " + plainClause(*report.pair, clause) + "\n";
            }
            addClauses(run, mark, row == 0 ? Tone::Good : Tone::Plain, formula.clauses,
                       subjectMaker(run, std::move(formula.problem)));
        }
    }
    report.outcome = MethodOutcome::Done;
    report.headline = "four formulas on cut " + std::to_string(report.cut);
    report.explanation =
        "Separating takes out the equality of the inputs. Replacing also takes out the gates below the cut.";
    if (!isWhole) {
        run.giveUp("not all four formulas are whole");
    }
    report.text = report.headline + "\n" + report.text;
}

void reportRangeCheck(MethodRun& run) {
    run.readPair();
    run.draw({});
    const auto pair = run.report.pair;
    const CheckResult result = check(*pair, {Strategy::Range, CutMode::Levels, run.solver()}, run.budget);
    run.report.explanation =
        "One PQE problem takes the equality of the inputs out of both circuits. These output values disappear.";
    reportVerdict(run, result);
    const CutIndex last = run.report.cut;
    if (result.verdict == Verdict::Different) {
        run.report.findings.push_back(counterexampleFinding(pair, result.counterexample));
    }
    addClauses(run, "on outputs", Tone::Good, result.clausesOn(last),
               subjectMaker(run, terminationProblem(*pair, *result.cuts, last, last, inputEqualities(*pair), {})));
    run.draw(result);
}

void reportBlocks(MethodRun& run) {
    run.readPair();
    const auto pair = run.report.pair;
    const Partition partition = parsePartition(*run.file(2).content, run.file(2).name, *pair, run.budget);
    const auto correlations = std::make_shared<const Correlations>(deriveCorrelations(*pair, partition, run.budget));
    CheckResult result = judgeCircuits(*pair, judgeByCorrelations(*pair, partition, *correlations, run.budget));
    run.report.explanation = "Each block's table pairs the left code of a value with its right code, and follows from "
                             "the tables of its inputs.";
    reportVerdict(run, result);
    for (std::size_t index = 0; index < partition.blocks.size(); ++index) {
        const SpecificationBlock& block = partition.blocks[index];
        Finding finding{
            "block", Tone::Doubtful, printable(block.name), countOf(block.gates.size(), "gate"), block.gates, true};
        if (index < correlations->byBlock.size()) {
            finding.tone = Tone::Good;
            finding.note += ", " + countOf(correlations->byBlock[index].rows.size(), "value");
            finding.table = [=, name = block.name] {
                return correlationTable(*pair, name, correlations->byBlock[index]);
            };
        }
        run.report.findings.push_back(std::move(finding));
    }
    run.draw(std::move(result));
}

} // namespace cutscope
