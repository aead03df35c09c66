#include "engine/methods/allowed_inputs.h"

#include <algorithm>
#include <cmath>
#include <set>
#include <utility>

namespace cutscope {

namespace {
constexpr std::size_t largestGroup = 10;
} // namespace

std::vector<SignalId> AllowedInputs::inputsJoinedBy(const Clause& clause) const {
    std::set<SignalId> inputs;
    for (const Literal literal : clause) {
        inputs.insert(literal.variable());
        if (const auto group = m_groupOf.find(literal.variable()); group != m_groupOf.end()) {
            inputs.insert(m_groups[group->second].inputs.begin(), m_groups[group->second].inputs.end());
        }
    }
    return {inputs.begin(), inputs.end()};
}

bool AllowedInputs::canAdd(const Clause& clause) const {
    return inputsJoinedBy(clause).size() <= largestGroup;
}

void AllowedInputs::add(const Clause& clause) {
    const auto shareOf = [](const Group& group) {
        return group.inputs.empty()
                   ? 1
                   : std::ldexp(static_cast<double>(group.rows.size()), -static_cast<int>(group.inputs.size()));
    };
    Group joined{inputsJoinedBy(clause), {clause}, {}};
    for (const SignalId input : joined.inputs) {
        if (const auto [entry, isNew] = m_groupOf.try_emplace(input, m_groups.size()); !isNew) {
            const Group old = std::exchange(m_groups[std::exchange(entry->second, m_groups.size())], {});
            joined.clauses.insert(joined.clauses.end(), old.clauses.begin(), old.clauses.end());
            m_allowedShare /= shareOf(old);
        }
    }
    for (std::uint32_t row = 0; row < 1U << joined.inputs.size(); ++row) {
        const auto holds = [&](Literal literal) {
            return ((row >> (std::ranges::find(joined.inputs, literal.variable()) - joined.inputs.begin()) & 1) != 0) !=
                   literal.negated();
        };
        if (std::ranges::all_of(joined.clauses, [&](const Clause& each) { return std::ranges::any_of(each, holds); })) {
            joined.rows.push_back(row);
        }
    }
    m_allowedShare *= shareOf(joined);
    m_groups.push_back(std::move(joined));
}

Cnf AllowedInputs::clausesAround(SignalId input) const {
    const auto group = m_groupOf.find(input);
    return group == m_groupOf.end() ? Cnf() : m_groups[group->second].clauses;
}

Cnf AllowedInputs::clauses() const {
    Cnf all;
    for (const Group& group : m_groups) {
        all.insert(all.end(), group.clauses.begin(), group.clauses.end());
    }
    return all;
}

void AllowedInputs::sample(std::span<Word> values, Random& random) const {
    for (const Group& group : m_groups) {
        for (std::size_t lane = 0; lane < 64 && !group.rows.empty(); ++lane) {
            const std::uint32_t row = group.rows[random() % group.rows.size()];
            for (std::size_t bit = 0; bit < group.inputs.size(); ++bit) {
                values[group.inputs[bit]] = values[group.inputs[bit]] << 1 | (row >> bit & 1);
            }
        }
    }
}

} // namespace cutscope
