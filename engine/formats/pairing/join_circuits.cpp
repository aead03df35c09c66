// Why equal outputs mean that a simulator would agree. Suppose that the paired registers agree now. Then so do their
// clocks, their asynchronous pins and their next values, since all of these are outputs. So the registers move at the
// same moments and to the same values, and agree afterwards too. They agree at the start, by their start values or by
// a listed assumption. Where the left value is x nothing is asked of the right one, so both sides get a copy of the
// logic that says where that is.
#include "engine/formats/pairing/pair_draft.h"
#include "engine/formats/pairing/value_comparer.h"
#include "engine/support/text.h"

#include <algorithm>
#include <map>
#include <set>
#include <utility>

namespace cutscope {

namespace {

class Joiner {
public:
    Joiner(const Correspondence& parts, LatchMode mode, const std::string& overTime, CircuitPair pair)
        : m_parts(parts), m_mode(mode), m_overTime(overTime), m_draft(parts, std::move(pair)), m_pair(m_draft.pair()) {}

    CircuitPair join() && {

        for (std::size_t index = 0; index < m_parts.latches.size(); ++index) {
            if (m_parts.isCompared[index]) {
                m_compared.push_back(&m_pair.latches[index]);
                compareNext(m_pair.latches[index]);
            }
        }
        for (const LatchPair* latches : m_compared) {
            comparePins(*latches);
        }
        checkUnnamedClocks();
        checkStarts();
        doubtThePairing();
        assumeIf(!m_compared.empty(),
                 "the registers hold 0 or 1, and no clock or asynchronous pin glitches or races with data");
        m_values.listAssumptions();
        m_pair.isDoubtful.resize(m_pair.doubt.empty() ? 0 : m_pair.outputs.size(), m_doubtsAll);
        return std::move(m_draft).finish();
    }

private:
    const std::string& nameOf(const LatchPair& latches) const {
        return m_parts.left.hasNames || !m_parts.right.hasNames ? latches.left.name : latches.right.name;
    }

    void assumeIf(bool holds, const std::string& text) {
        m_pair.assumptions.insert(m_pair.assumptions.end(), holds ? 1 : 0, text);
    }
    void obstruct(const std::string& cause) { m_pair.obstacle = m_pair.obstacle.empty() ? cause : m_pair.obstacle; }

    void doubtAll(const std::string& cause) {
        if (!std::exchange(m_doubtsAll, true)) {
            m_pair.doubt = cause;
            m_pair.isDoubtful.clear();
        }
    }

    // For a level latch this says all: when it is open, and what its asynchronous pins do.
    ComparedValue nextOf(Side side, const Latch& latch) {
        if (latch.trigger != Trigger::Level) {
            return {Literal(latch.next), latch.undefined};
        }
        const Literal holds =
            m_draft.conjunction(side, {~latch.clock, ~latch.clear, ~latch.preset}, latch.name + "$holds");
        return {m_draft.choice(side, ~holds, Literal(latch.next), Literal(latch.state), latch.name + "$held"),
                latch.undefined};
    }

    void compareNext(const LatchPair& latches) {
        const ComparedValue left = nextOf(Side::Left, latches.left);
        ComparedValue right = nextOf(Side::Right, latches.right);
        right.signal = right.signal ^ latches.isInverse;
        const std::size_t first = m_pair.outputs.size();
        m_values.compare(nextStateName(nameOf(latches)), left, right);
        doubtIfGated(latches, first);
    }

    // A clock with logic in it may differ from another, and yet move its register to the same values.
    void doubtIfGated(const LatchPair& latches, std::size_t firstOutput) {
        if (latches.left.trigger != Trigger::Edge || latches.right.trigger != Trigger::Edge ||
            firstOutput == m_pair.outputs.size()) {
            return;
        }
        const Edge left = m_draft.edgeOf(latches.left.clock);
        const Edge right = m_draft.edgeOf(latches.right.clock);
        const auto [known, isNew] = m_isGatedApart.try_emplace({left, right});
        if (isNew && left != right &&
            (m_draft.graph().isGate(left.variable()) || m_draft.graph().isGate(right.variable()))) {
            known->second = !m_draft.isNever(m_draft.graph().parity(left, right));
        }
        if (known->second) {
            m_pair.isDoubtful.resize(firstOutput, false);
            m_pair.isDoubtful.resize(m_pair.outputs.size(), true);
            m_pair.doubt = !m_pair.doubt.empty()
                               ? m_pair.doubt
                               : "The clocks of register " + inQuotes(nameOf(latches)) +
                                     " differ, and one of them comes from logic that is no "
                                     "clock gate with a latch. The register may yet take the same values. " +
                                     m_overTime;
        }
    }

    // One output serves all the latches that have the same two pins.
    void comparePin(const std::string& kind, const LatchPair& latches, Literal left, Literal right) {
        const std::pair edges(m_draft.edgeOf(left), m_draft.edgeOf(right));
        if (edges.first != edges.second && m_comparedPins.insert({kind, edges}).second) {
            m_draft.addOutput(kind + "(" + nameOf(latches) + ")", left, right);
        }
    }

    void comparePins(const LatchPair& latches) {
        const auto& [left, right, isInverse] = latches;
        const std::size_t first = m_pair.outputs.size();
        if (left.trigger == Trigger::Level && right.trigger == Trigger::Level) {
            return;
        }
        if (left.trigger == Trigger::Edge && right.trigger == Trigger::Edge) {
            comparePin("clock", latches, left.clock, right.clock);
            doubtIfGated(latches, first);
        } else if (left.trigger != right.trigger && left.trigger != Trigger::Step && right.trigger != Trigger::Step) {
            comparePin("level", latches, Literal::constant(left.trigger == Trigger::Level),
                       Literal::constant(right.trigger == Trigger::Level));
        }
        comparePin("clear", latches, left.clear, isInverse ? right.preset : right.clear);
        comparePin("preset", latches, left.preset, isInverse ? right.clear : right.preset);
    }

    void checkUnnamedClocks() {
        std::set<std::pair<Trigger, Edge>> clocks;
        const LatchPair* unnamed = nullptr;
        for (const LatchPair* latches : m_compared) {
            for (const Latch* latch : {&latches->left, &latches->right}) {
                if (latch->trigger != Trigger::Step) {
                    clocks.emplace(latch->trigger, m_draft.edgeOf(latch->clock));
                }
            }
            unnamed = (latches->left.trigger == Trigger::Step) != (latches->right.trigger == Trigger::Step) ? latches
                                                                                                            : unnamed;
        }
        if (unnamed == nullptr) {
            return;
        }
        const auto [trigger, clock] = *clocks.begin();
        const std::string& source = (unnamed->left.trigger == Trigger::Step ? m_parts.left : m_parts.right).source;
        if (clocks.size() == 1 && trigger == Trigger::Edge && !clock.isConstant() &&
            !m_draft.graph().isGate(clock.variable())) {
            assumeIf(true, source + ", which names no clock, moves on the " + (clock.negated() ? "falling" : "rising") +
                               " edge of " + inQuotes(m_pair.inputs[clock.variable() - 1].name));
        } else {
            obstruct(source + " names no clock for register " + inQuotes(nameOf(*unnamed)) +
                     ", and the other circuit has " +
                     "several clocks, a gated one or level latches. Write it in a format that has clocks.");
            doubtAll(m_pair.obstacle);
        }
    }

    void checkStarts() {
        std::vector<std::string> conflicts;
        bool isAnyUnknown = false;
        for (const LatchPair* latches : m_compared) {
            const auto& [left, right, isInverse] = *latches;
            const bool isUnknown = left.reset == Reset::Unknown || right.reset == Reset::Unknown;
            isAnyUnknown = isAnyUnknown || isUnknown;
            if (!isUnknown && (left.reset != right.reset) != isInverse) {
                conflicts.push_back(nameOf(*latches));
                if (m_mode == LatchMode::Cut) {
                    m_draft.addOutput("start(" + conflicts.back() + ")", Literal::constant(left.reset == Reset::One),
                                      Literal::constant(left.reset != Reset::One));
                }
            }
        }
        assumeIf(isAnyUnknown, "a register with no start value starts as its partner does");
        if (!conflicts.empty() && m_mode != LatchMode::Cut) {
            obstruct("The start values differ at register " + someNames(conflicts) +
                     ", so the circuits do not start in the same state. Their outputs may yet agree. " + m_overTime);
            doubtAll(m_pair.obstacle);
        }
    }

    void doubtThePairing() {
        std::string lone;
        for (const Side side : {Side::Left, Side::Right}) {
            std::vector<std::string> names;
            for (const std::size_t index : m_parts.loneLatches[side == Side::Left ? 0 : 1]) {
                names.push_back(m_parts.on(side).latches[index].name);
            }
            lone += names.empty()
                        ? ""
                        : (lone.empty() ? "" : ", and ") + someNames(names) + " of " + m_parts.on(side).source;
        }
        if (!lone.empty() && m_mode == LatchMode::Cut) {
            throw PairingError(m_parts.left.source, 0,
                               "these registers have no partner by name: " + lone +
                                   "; rename them, or pair them in the window");
        }
        if (!lone.empty()) {
            doubtAll("These registers have no partner by name: " + lone +
                     ". Synthesis may have renamed, merged, removed or retimed them. " + m_overTime);
        }
        const auto guess = std::ranges::find_if(m_parts.latches, &LatchMatch::isGuess);
        m_pair.latchesNeedPairing = !lone.empty() || guess != m_parts.latches.end();
        if (guess != m_parts.latches.end() && m_mode != LatchMode::Cut) {
            doubtAll("No name of the user's pairs register " + inQuotes(m_parts.left.latches[guess->left].name) +
                     ", so " + inQuotes(m_parts.right.latches[guess->right].name) +
                     " is only a guess, under which the circuits differ. If it is right, pair them so in the window, "
                     "or pass --latches cut.");
        }
        if (m_mode == LatchMode::Sequential && !m_compared.empty()) {
            doubtAll(std::string("The circuits differ in some state of their registers, which no run may reach. ") +
                     m_overTime + " --latches cut shows that state.");
        }
    }

    const Correspondence& m_parts;
    LatchMode m_mode;
    const std::string& m_overTime;
    PairDraft m_draft;
    CircuitPair& m_pair;
    ValueComparer m_values{m_parts, m_draft};
    std::vector<const LatchPair*> m_compared;
    std::set<std::pair<std::string, std::pair<Edge, Edge>>> m_comparedPins;
    std::map<std::pair<Edge, Edge>, bool> m_isGatedApart;

    bool m_doubtsAll = false;
};

} // namespace

CircuitPair joinCircuits(const Correspondence& parts, LatchMode mode, const std::string& overTime, CircuitPair pair) {
    return Joiner(parts, mode, overTime, std::move(pair)).join();
}

} // namespace cutscope
