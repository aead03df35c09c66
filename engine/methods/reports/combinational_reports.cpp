#include "engine/methods/exclusion.h"
#include "engine/methods/range.h"
#include "engine/methods/reports/method_run.h"
#include "engine/relaxation/claim_parser.h"
#include "engine/relaxation/formula_text.h"
#include "engine/support/text.h"

#include <sstream>

namespace cutscope {

namespace {

constexpr std::size_t mostOutputsInAGrid = 6;

void readCombinational(MethodRun& run) {
    if (const auto circuit = run.readOneCircuit(); !circuit->latches.empty()) {
        throw InputError(
            circuit->source, 0,
            "the circuit has latches, and this method is for combinational ones; try properties or diameter");
    }
}

Cnf parseConstraints(const CircuitPair& circuit, const std::string& texts) {
    Cnf clauses;
    std::istringstream stream(texts);
    for (std::string text; std::getline(stream, text, ';');) {
        try {
            std::ranges::move(parseClaim(circuit, text), std::back_inserter(clauses));
        } catch (const ClaimError& error) {
            throw std::invalid_argument("the constraint " + inQuotes(trimmed(text)) + ", at character " +
                                        std::to_string(error.column + 1) + ": " + error.what());
        }
    }
    if (trimmed(texts).empty()) {
        throw std::invalid_argument("say which inputs are allowed, as in --allow 'x1 | !x2'");
    }
    return clauses;
}

// The later half of the outputs names the rows.
MethodTable gridTable(const CircuitPair& circuit, const std::vector<RangeCell>& cells) {
    const std::size_t across = std::min<std::size_t>(2, (circuit.outputs.size() + 1) / 2);
    const auto label = [&](std::size_t first, std::size_t end, std::size_t value) {
        std::string text;
        for (std::size_t output = end; output-- > first;) {
            text += (text.empty() ? ""
                     : first == 0 ? "\n"
                                  : " ") +
                    printable(circuit.outputs[output].name, 12) + ((value >> output & 1) != 0 ? "=1" : "=0");
        }
        return text;
    };
    const auto count = [&](RangeCell cell) { return static_cast<std::size_t>(std::ranges::count(cells, cell)); };
    MethodTable table{"The range: " + countOf(cells.size() - count(RangeCell::Never), "value") + " before, " +
                          std::to_string(count(RangeCell::Kept)) + " after",
                      {},
                      {},
                      {}};
    for (std::size_t value = 0; value < cells.size(); ++value) {
        if (value >> across == 0) {
            table.columns.push_back(label(0, across, value));
        }
        if (value % (1U << across) == 0) {
            table.rowNames.push_back(label(across, circuit.outputs.size(), value));
            table.rows.emplace_back();
        }
        table.rows.back().push_back(cells[value] == RangeCell::Kept      ? TableCell{"stays", Tone::Good}
                                    : cells[value] == RangeCell::Removed ? TableCell{"disappears", Tone::Bad}
                                                                         : TableCell{"never"});
    }
    return table;
}

std::string percent(double share) {
    const auto hundredths = static_cast<int>(share * 10'000);
    if (hundredths >= 9'999) {
        return "over 99.99 %";
    }
    std::ostringstream text;
    text << hundredths / 100.0 << " %";
    return text.str();
}

void addExclusions(MethodReport& report, const ExclusionResult& result, PqeSolver solver) {
    const auto pair = report.pair;
    const auto exclusions = std::make_shared<const std::vector<Exclusion>>(result.exclusions);
    report.plot = {"Excluded inputs, in per cent", "exclusions", {{"excluded", {{0, 0}}}}};
    for (const Exclusion& exclusion : *exclusions) {
        const std::size_t number = report.plot.series[0].points.size();
        const bool isLocal = !exclusion.window.empty();
        const std::string note = (isLocal ? countOf(exclusion.window.size(), "gate") : "the whole circuit") + "; " +
                                 percent(exclusion.excludedShare) + " excluded";
        Finding finding{isLocal ? "local" : "global", isLocal ? Tone::Good : Tone::Plain,
                        shownClause(*pair, exclusion.clause), note, signalsOf(exclusion.clause)};
        finding.lit.insert(finding.lit.end(), exclusion.window.begin(), exclusion.window.end());
        finding.subject = [=] {
            return subjectIn(*pair, exclusionProblem(*pair, std::span(*exclusions).first(number)), solver);
        };
        report.findings.push_back(std::move(finding));
        report.plot.series[0].points.emplace_back(number, 100 * exclusion.excludedShare);
        report.text += "keep " + plainClause(*pair, exclusion.clause) + "  # " + note + "\n";
    }
}

} // namespace

void reportRange(MethodRun& run) {
    readCombinational(run);
    MethodReport& report = run.report;
    const auto pair = report.pair;
    const Cnf allowed = parseConstraints(*pair, run.setting("allow"));
    const auto reduction =
        std::make_shared<const RangeReduction>(reduceRange(*pair, allowed, run.solver(), run.budget));
    const auto subject = [=, solver = run.solver()] { return subjectIn(*pair, reduction->problem, solver); };
    report.outcome = MethodOutcome::Done;
    report.headline = reduction->clauses.empty()
                          ? "no output disappears"
                          : "the outputs that break " + countOf(reduction->clauses.size(), "clause") + " disappear";
    report.explanation = "A clause is noisy if it also rules out an output that the circuit never gave.";
    if (!reduction->isWhole || std::ranges::count(reduction->noise, Noise::Untested) > 0) {
        run.giveUp("these clauses hold, but there may be more");
        report.text = report.headline + "\n";
    }
    for (std::size_t index = 0; index < reduction->clauses.size(); ++index) {
        const Noise noise = reduction->noise[index];
        const Clause& clause = reduction->clauses[index];
        Finding finding{noise == Noise::Free    ? "noise-free"
                        : noise == Noise::Noisy ? "noisy"
                                                : "untested",
                        noise == Noise::Free ? Tone::Good : Tone::Doubtful,
                        shownClause(*pair, clause),
                        {},
                        signalsOf(clause)};
        finding.subject = subject;
        report.text += finding.mark + " " + plainClause(*pair, clause) + "\n";
        report.findings.push_back(std::move(finding));
    }
    if (report.findings.empty() && reduction->isWhole) {
        report.findings.push_back({"redundant", Tone::Good, "The allowed inputs still give every output."});
        report.findings.back().subject = subject;
    }
    if (pair->outputs.size() <= mostOutputsInAGrid) {
        const std::vector<RangeCell> cells = rangeGrid(*pair, allowed, run.budget);
        report.table = cells.empty() ? MethodTable() : gridTable(*pair, cells);
    }
}

void reportExclusion(MethodRun& run) {
    readCombinational(run);
    MethodReport& report = run.report;
    const std::string& name = run.setting("variant");
    const auto variant = name == "sat"        ? ExclusionVariant::Sat
                         : name == "simulate" ? ExclusionVariant::Simulate
                                              : ExclusionVariant::Basic;
    const ExclusionResult result =
        simulateByExclusion(*report.pair, variant, run.solver(), run.budget, [&](const ExclusionResult& soFar) {
            run.tell([&](MethodReport& shown) { addExclusions(shown, soFar, run.solver()); });
        });
    const std::string work = countOf(result.exclusions.size(), "exclusion");
    report.outcome = result.safety == Safety::Safe ? MethodOutcome::Done : MethodOutcome::Counterexample;
    report.headline =
        (result.safety == Safety::Safe ? "safe, no output is ever 1, after " : "counterexample, after ") + work;
    report.explanation = "Each clause keeps part of the inputs, and loses no output value.";
    if (result.safety == Safety::Undecided) {
        run.giveUp(work + " so far");
    } else {
        report.explanation += " The answer: " + result.ending + ".";
    }
    report.text = report.headline + "\n";
    if (result.safety == Safety::Unsafe) {
        report.text += "input:" + namedValues(*report.pair, result.counterexample) + "\n";
    }
    addExclusions(report, result, run.solver());
    if (result.safety == Safety::Unsafe) {
        report.findings.push_back(counterexampleFinding(report.pair, result.counterexample));
    }
}

} // namespace cutscope
