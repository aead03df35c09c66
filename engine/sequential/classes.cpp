#include "engine/sequential/classes.h"

#include <algorithm>
#include <cassert>
#include <map>
#include <set>

namespace cutscope {

Classes::Classes(SignalId end) : m_equals(end) {
    for (SignalId signal = 0; signal < end; ++signal) {
        m_equals[signal] = Literal(signal);
    }
}

Classes::Classes(std::span<const SignalId> members, const std::vector<Word>& values)
    : Classes(static_cast<SignalId>(values.size())) {
    std::ranges::for_each(members,
                          [&](SignalId signal) { join(signal, Literal::constant((values[signal] & 1) != 0)); });
}

void Classes::join(SignalId signal, Literal other) {
    while (m_equals.size() <= signal) {
        m_equals.emplace_back(static_cast<SignalId>(m_equals.size()));
    }
    assert(other.variable() < signal && (m_members.empty() || m_members.back() < signal));
    m_equals[signal] = m_equals[other.variable()] ^ other.negated();
    m_members.push_back(signal);
}

bool Classes::refine(const std::vector<Word>& values, Word lanes) {
    // By the old class, and the lanes in which they leave it: the first of them, as it was equal to that class.
    std::map<std::pair<SignalId, Word>, Literal> leavers;
    for (const SignalId signal : m_members) {
        const Literal old = m_equals[signal];
        if (const Word apart = (values[signal] ^ valueOf(values, old)) & lanes; apart != 0) {
            m_equals[signal] =
                leavers.try_emplace({old.variable(), apart}, signal, old.negated()).first->second ^ old.negated();
        }
    }
    if (!leavers.empty()) {
        std::erase_if(m_members, [this](SignalId signal) { return m_equals[signal] == Literal(signal); });
    }
    return !leavers.empty();
}

void Classes::drop(SignalId member) {
    m_equals[member] = Literal(member);
    std::erase(m_members, member);
}

Classes Classes::among(const std::vector<bool>& isKept) const {
    Classes kept(static_cast<SignalId>(m_equals.size()));
    std::unordered_map<SignalId, Literal> firsts{{0, Literal()}};
    for (SignalId signal = 1; signal < m_equals.size(); ++signal) {
        const Literal old = m_equals[signal];
        if (signal < isKept.size() && isKept[signal] &&
            !firsts.try_emplace(old.variable(), signal, old.negated()).second) {
            kept.join(signal, firsts[old.variable()] ^ old.negated());
        }
    }
    return kept;
}

Classes Classes::withZeros(std::span<const SignalId> zeros) const {
    const std::set<SignalId> added(zeros.begin(), zeros.end());
    Classes all(static_cast<SignalId>(m_equals.size()));
    for (SignalId signal = 1; signal < m_equals.size() || (!added.empty() && signal <= *added.rbegin()); ++signal) {
        if (added.contains(signal) || (signal < m_equals.size() && m_equals[signal] != Literal(signal))) {
            all.join(signal, added.contains(signal) ? Literal() : m_equals[signal]);
        }
    }
    return all;
}

} // namespace cutscope
