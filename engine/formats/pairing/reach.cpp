#include "engine/formats/pairing/reach.h"

#include <algorithm>

namespace cutscope {

Reach::Reach(const Correspondence& parts, bool followsLoneLatches) : m_parts(&parts), m_hasPair(parts.latches.size()) {
    for (const Side side : {Side::Left, Side::Right}) {
        m_isReached[index(side)].resize(parts.on(side).netlist.endId());
        m_pairOfState[index(side)].resize(parts.on(side).netlist.endId());
        for (const Latch& latch : followsLoneLatches ? std::span(parts.on(side).latches) : std::span<const Latch>()) {
            m_followed[index(side)][latch.state] = &latch;
        }
    }
    for (std::uint32_t pair = 0; pair < parts.latches.size(); ++pair) {
        m_pairOfState[0][parts.left.latches[parts.latches[pair].left].state] = pair + 1;
        m_pairOfState[1][parts.right.latches[parts.latches[pair].right].state] = pair + 1;
    }
}

void Reach::addSignal(Side side, SignalId signal) {
    if (signal != 0 && !has(side, signal)) {
        m_isReached[index(side)][signal] = true;
        m_waiting.emplace_back(side, signal);
    }
}

void Reach::addPorts(const ComparedPorts& ports) {
    for (const auto& [side, port] : {std::pair(Side::Left, &ports.left), std::pair(Side::Right, &ports.right)}) {
        for (const SignalId signal : {port->signal, port->undefined.variable(), port->floating.variable()}) {
            addSignal(side, signal);
        }
    }
}

void Reach::addLatches(std::size_t pair) {
    m_hasPair[pair] = true;
    for (const SignalId pin : m_parts->left.latches[m_parts->latches[pair].left].pins()) {
        addSignal(Side::Left, pin);
    }
    for (const SignalId pin : m_parts->right.latches[m_parts->latches[pair].right].pins()) {
        addSignal(Side::Right, pin);
    }
}

void Reach::close() {
    while (!m_waiting.empty()) {
        const auto [side, signal] = m_waiting.back();
        m_waiting.pop_back();
        for (const Literal fanin : m_parts->on(side).netlist.fanins(signal)) {
            addSignal(side, fanin.variable());
        }
        if (const std::uint32_t pair = m_pairOfState[index(side)][signal]; pair != 0) {
            addLatches(pair - 1);
        } else if (const auto lone = m_followed[index(side)].find(signal); lone != m_followed[index(side)].end()) {
            std::ranges::for_each(lone->second->pins(), [this, of = side](SignalId pin) { addSignal(of, pin); });
        }
    }
}

std::vector<std::size_t> Reach::loneLatches(Side side) const {
    std::vector<std::size_t> lone;
    const std::vector<Latch>& all = m_parts->on(side).latches;
    for (std::size_t latch = 0; latch < all.size(); ++latch) {
        if (has(side, all[latch].state) && m_pairOfState[index(side)][all[latch].state] == 0) {
            lone.push_back(latch);
        }
    }
    return lone;
}

} // namespace cutscope
