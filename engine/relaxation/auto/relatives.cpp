#include "engine/relaxation/auto/relatives.h"

#include <numeric>

namespace cutscope {

Relatives::Relatives(const CircuitPair& pair, std::span<const CutIndex> levels, Side side,
                     std::span<const Edge> classes, NodeId endNode)
    : m_netlist(pair.netlist), m_levels(levels), m_starts(endNode + 1, 0), m_members(classes.size()) {
    for (const Edge edge : classes) {
        ++m_starts[edge.variable()];
    }
    std::partial_sum(m_starts.begin(), m_starts.end(), m_starts.begin());
    for (std::size_t index = classes.size(); index-- > 0;) {
        m_members[--m_starts[classes[index].variable()]] =
            Literal(pair.beginId(side) + static_cast<SignalId>(index), classes[index].negated());
    }
    for (NodeId node = 1; node < endNode; ++node) {
        std::sort(m_members.begin() + m_starts[node], m_members.begin() + m_starts[node + 1],
                  [&](Literal a, Literal b) {
                      return std::pair(levels[a.variable()], a) < std::pair(levels[b.variable()], b);
                  });
    }
}

std::optional<Literal> Relatives::find(Edge wanted, SignalId like) const {
    if (wanted.isConstant()) {
        return Literal::constant(wanted.negated());
    }
    // A chain of buffers makes a class as long as itself.
    constexpr std::ptrdiff_t reach = 6;
    const auto begin = m_members.begin() + m_starts[wanted.variable()];
    const auto end = m_members.begin() + m_starts[wanted.variable() + 1];
    if (begin == end) {
        return std::nullopt;
    }
    const auto near =
        std::partition_point(begin, end, [&](Literal member) { return m_levels[member.variable()] < m_levels[like]; });
    const auto cost = [&](Literal member) {
        const CutIndex later = m_levels[member.variable()] - m_levels[like];
        const CutIndex distance = later > 0 ? 2 * later : -later;
        return std::pair(m_netlist.name(member.variable()) != m_netlist.name(like),
                         distance + (member.negated() != wanted.negated() ? 2 : 0));
    };
    const auto best =
        std::ranges::min_element(near - std::min(reach, near - begin), near + std::min(reach, end - near), {}, cost);
    return *best ^ wanted.negated();
}

} // namespace cutscope
