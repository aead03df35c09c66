#include "app/session/saved/saved_experiments.h"

#include "app/session/saved/signal_names.h"
#include "views/models/wording.h"

#include <QHash>

namespace cutscope {

std::vector<SavedExperiment> NamedWork::named(const CircuitPair& pair, const std::vector<Trial>& trials) const {
    std::vector<SavedExperiment> saved;
    for (const auto& [cuts, experiment] : trials) {
        saved.push_back({cuts, experiment.cut, {}, experiment.terminates, experiment.sums});
        for (const Clause& clause : experiment.clauses) {
            saved.back().clauses.push_back(namesOf(pair, clause));
        }
    }
    std::ranges::copy(m_experimentsAside, std::back_inserter(saved));
    return saved;
}

std::vector<Trial> NamedWork::trialsOn(const CircuitPair& pair, const std::vector<SavedExperiment>& saved) {
    // Running on adds thousands of clauses over the same few signals.
    QHash<QString, std::optional<Clause>> known;
    const auto lookUp = [&](const NamedLiteral& named) {
        const QString key = spelling(named);
        return known.contains(key) ? known[key] : known[key] = literalsNamed(pair, {named});
    };
    std::vector<Trial> trials;
    m_experimentsAside.clear();
    for (const SavedExperiment& each : saved) {
        trials.push_back({each.cuts, {each.cut, {}, each.terminates, each.sums}});
        SavedExperiment aside{each.cuts, each.cut, {}, each.terminates};
        for (const NamedLiterals& names : each.clauses) {
            Clause clause;
            for (const NamedLiteral& named : names) {
                if (const std::optional<Clause> literal = lookUp(named)) {
                    clause.push_back(literal->front());
                }
            }
            if (clause.size() == names.size()) {
                trials.back().experiment.clauses.push_back(std::move(clause));
            } else {
                aside.clauses.push_back(names);
            }
        }
        // The claim that the cut terminates rests on all the clauses, so it goes with those that come last.
        if (!aside.clauses.empty()) {
            m_experimentsAside.push_back(std::move(aside));
            trials.back().experiment.terminates = false;
            trials.resize(trials.size() - (trials.back().experiment.clauses.empty() && each.sums.empty() ? 1 : 0));
        }
    }
    return trials;
}

std::vector<SavedBreakpoint> NamedWork::named(const CircuitPair& pair,
                                              const std::vector<Breakpoint>& breakpoints) const {
    std::vector<SavedBreakpoint> saved;
    for (const Breakpoint& each : breakpoints) {
        saved.push_back({each, {}});
        if (each.kind == Breakpoint::Mentions) {
            saved.back().signal = namesOf(pair, {Literal(static_cast<SignalId>(each.value))}).front();
        }
    }
    std::ranges::copy(m_breakpointsAside, std::back_inserter(saved));
    return saved;
}

std::vector<Breakpoint> NamedWork::breakpointsOn(const CircuitPair& pair, const std::vector<SavedBreakpoint>& saved) {
    m_breakpointsAside.clear();
    std::vector<Breakpoint> breakpoints;
    for (const auto& [breakpoint, signal] : saved) {
        if (breakpoint.kind != Breakpoint::Mentions) {
            breakpoints.push_back(breakpoint);
        } else if (const std::optional<Clause> literal = literalsNamed(pair, {signal})) {
            breakpoints.push_back({Breakpoint::Mentions, literal->front().variable()});
        } else {
            m_breakpointsAside.push_back({breakpoint, signal});
        }
    }
    return breakpoints;
}

QString NamedWork::remark() const {
    QStringList kinds;
    if (!m_experimentsAside.empty()) {
        kinds << counted(m_experimentsAside.size(), "experiment");
    }
    if (!m_breakpointsAside.empty()) {
        kinds << counted(m_breakpointsAside.size(), "breakpoint");
    }
    return kinds.isEmpty() ? QString()
                           : "Kept aside, for naming a signal that does not exist: " + kinds.join(" and ") + '.';
}

} // namespace cutscope
