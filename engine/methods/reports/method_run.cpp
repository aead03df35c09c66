#include "engine/methods/reports/method_run.h"

#include "engine/formats/pairing.h"
#include "engine/methods/stepped_circuit.h"
#include "engine/relaxation/choices.h"
#include "engine/support/text.h"

#include <charconv>

namespace cutscope {

MethodRun::MethodRun(const MethodRequest& request, Budget& whole, const MethodObserver& observer)
    : budget(whole), m_request(request), m_observer(observer) {
    const Method& method = methodNamed(request.method);
    if (request.files.size() != method.files.size()) {
        throw std::invalid_argument(method.name + " takes " + countOf(method.files.size(), "file"));
    }
    for (const MethodParameter& parameter : method.parameters) {
        const auto given = request.settings.find(parameter.name);
        const std::string& value = m_settings[parameter.name] =
            given == request.settings.end() ? parameter.fallback : given->second;
        if (!parameter.choices.empty() && std::ranges::count(parameter.choices, value) == 0) {
            throw std::invalid_argument("--" + parameter.name + " takes one of " + someNames(parameter.choices) +
                                        ", not " + inQuotes(value));
        }
        if (parameter.kind == MethodParameter::Kind::Count) {
            count(parameter.name);
        }
    }
}

std::size_t MethodRun::count(const std::string& name, std::size_t least) const {
    const std::string& text = setting(name);
    std::uint32_t number = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
    if (error != std::errc() || end != text.data() + text.size() || number < least || number > INT32_MAX) {
        throw std::invalid_argument("--" + name + " takes a whole number from " + std::to_string(least) + ", not " +
                                    inQuotes(text));
    }
    return number;
}

PqeSolver MethodRun::solver() const {
    const auto* chosen = std::ranges::find(solverChoices, setting("solver"), &Choice<PqeSolver>::name);
    return chosen != solverChoices.end() ? chosen->value : PqeSolver::Sat;
}

Circuit MethodRun::read(std::size_t index) {
    return parseCircuit(*file(index).content, file(index).name, budget,
                        file(index).reading.value_or(m_request.reading));
}

std::shared_ptr<const Circuit> MethodRun::readOneCircuit() {
    Circuit whole = read(0);
    // The others give no run or input that a constraint could rule out.
    const bool givesRuns = m_request.method == "exclude" || !whole.latches.empty();
    auto circuit = std::make_shared<const Circuit>(
        steppedCircuit(std::move(whole), givesRuns ? Constraints::Binding : Constraints::Ignored));
    if (circuit->outputs.empty() && circuit->latches.empty() && m_request.method != "diameter") {
        throw InputError(circuit->source, 0, "the circuit has no output and no latch; declare one");
    }
    report.notices = circuit->notices;
    report.pair = std::make_shared<const CircuitPair>(aloneInPair(*circuit));
    draw({});
    return circuit;
}

void MethodRun::readPair() {
    const Circuit left = read(0);
    report.pair = std::make_shared<const CircuitPair>(
        pairCircuits(left, read(1), setting("match") == "order" ? PortMatch::Order : PortMatch::Name));
    if (report.pair->machine) {
        throw InputError(
            left.source, 0,
            "this method needs registers that pair by name and start alike; compare these circuits with check");
    }
    report.notices = report.pair->notices;
}

void MethodRun::draw(CheckResult result) {
    if (!result.cuts) {
        result.cuts = std::make_shared<const Cuts>(levelCuts(*report.pair));
        result.summaries.resize(result.cuts->count);
        result.outputs.assign(report.pair->outputs.size(), Verdict::Undecided);
    }
    report.cuts = std::make_shared<const CheckResult>(std::move(result));
    tell();
}

void MethodRun::tell(const std::function<void(MethodReport&)>& additions) const {
    if (m_observer) {
        m_observer([&] {
            MethodReport copy = report;
            if (additions) {
                additions(copy);
            }
            return copy;
        });
    }
}

void MethodRun::giveUp(const std::string& known) {
    report.outcome = MethodOutcome::Undecided;
    report.headline = std::string("undecided, ") +
                      (budget.limitHit() == Limit::Stopped ? "stopped" : "the time limit came") + ": " + known;
}

void readFiles(MethodRequest& request, Budget& budget) {
    for (MethodFile& file : request.files) {
        if (!file.content) {
            file.content = std::make_shared<const std::string>(readFileContent(file.name, budget));
        }
    }
}

MethodReport runMethod(MethodRequest request, Budget& budget, const MethodObserver& observer) {
    const Method& method = methodNamed(request.method);
    MethodRun run(request, budget, observer);
    try {
        readFiles(request, budget);
        method.run(run);
    } catch (const ReadingStopped&) {
        run.giveUp("the problem was not built yet");
        run.report.text = (method.output == MethodOutput::Lines ? "" : "c ") + run.report.headline +
                          (method.output == MethodOutput::SatCompetition ? "\ns UNKNOWN\n" : "\n");
    }
    run.report.findings.resize(std::min(run.report.findings.size(), mostFindings));
    return std::move(run.report);
}

} // namespace cutscope
