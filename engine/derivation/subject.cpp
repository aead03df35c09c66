#include "engine/derivation/subject.h"

namespace cutscope {

std::optional<Clause> Subject::premise(ClauseId clause) const {
    if (clause == 0 || clause > gateOf.size() || gateOf[clause - 1] != 0) {
        return std::nullopt;
    }
    Clause literals;
    for (const Literal literal : problem.clauses[clause - 1]) {
        literals.emplace_back(signalOf[literal.variable()], literal.negated());
    }
    return literals;
}

Variable Subject::gateVariable(ClauseId clause) const {
    if (clause == 0 || clause > gateOf.size() || gateOf[clause - 1] == 0) {
        return 0;
    }
    const Clause& literals = problem.clauses[clause - 1];
    const auto own =
        std::ranges::find(literals, gateOf[clause - 1], [this](Literal in) { return signalOf[in.variable()]; });
    return own != literals.end()
               ? own->variable()
               : static_cast<Variable>((std::ranges::find(signalOf, gateOf[clause - 1]) - signalOf.begin()) %
                                       std::ssize(signalOf));
}

PqeResult solve(const Subject& subject, Budget& budget, const TraceSink& trace) {
    Budget share = budget.share(subject.stepLimit);
    return takeOut(subject.problem, subject.options, share, trace);
}

Subject subjectOf(const PqeFile& file, PqeOptions options) {
    Subject subject;
    subject.problem = file.problem;
    subject.options = std::move(options);
    for (Variable variable = 0; variable < file.problem.endVariable(); ++variable) {
        const auto named = file.names.find(variable);
        subject.names.push_back(named != file.names.end()
                                    ? named->second
                                    : (file.problem.quantified[variable] ? "x" : "y") + std::to_string(variable));
    }
    return subject;
}

} // namespace cutscope
