#pragma once

#include "engine/formats/pairing/correspondence.h"

namespace cutscope {

// All that some signals depend on, in both circuits and over any number of cycles. A latch brings its partner along.
class Reach {
public:
    // With `followsLoneLatches`, it also goes on through a latch that has no partner.
    explicit Reach(const Correspondence& parts, bool followsLoneLatches = false);

    void addPorts(const ComparedPorts& ports);
    void addSignal(Side side, SignalId signal);
    void addLatches(std::size_t pair);
    // Follows what has been added.
    void close();

    bool has(Side side, SignalId signal) const { return m_isReached[index(side)][signal]; }
    const std::vector<bool>& latches() const { return m_hasPair; }
    std::vector<std::size_t> loneLatches(Side side) const;

private:
    static std::size_t index(Side side) { return side == Side::Left ? 0 : 1; }

    const Correspondence* m_parts;
    std::array<std::vector<bool>, 2> m_isReached;
    std::array<std::vector<std::uint32_t>, 2> m_pairOfState;              // from 1
    std::array<std::unordered_map<SignalId, const Latch*>, 2> m_followed; // by state
    std::vector<bool> m_hasPair;
    std::vector<std::pair<Side, SignalId>> m_waiting;
};

} // namespace cutscope
