// Polarity spreads from the inputs. With the settled latches at random values and the rest unknown, a step of
// three-valued simulation shows how the next values of some further pairs relate, and then those are settled too.
#include "engine/circuit/gate_function.h"
#include "engine/circuit/known_bits.h"
#include "engine/circuit/patterns.h"
#include "engine/formats/pairing/correspondence.h"

#include <algorithm>
#include <bit>

namespace cutscope {

namespace {

class PolarityFinder {
public:
    explicit PolarityFinder(const Correspondence& parts) : m_parts(parts) {}

    std::size_t mismatches(const std::vector<LatchMatch>& latches) {
        constexpr int rounds = 4;
        m_random.seed();
        std::size_t count = 0;
        for (int round = 0; round < rounds; ++round) {
            step(latches, std::vector(latches.size(), true));
            for (const ComparedPorts& output : m_parts.outputs) {
                count +=
                    std::popcount(differences(output.left.signal, output.right.signal, output.left.undefined).ones);
            }
            for (std::size_t index = 0; index < latches.size(); ++index) {
                const KnownBits next = differences(latches[index]);
                count +=
                    m_parts.isCompared[index] ? std::popcount(latches[index].isInverse ? next.zeros : next.ones) : 0;
            }
        }
        return count;
    }

    std::vector<LatchMatch> spread() {
        constexpr int mostRounds = 96;
        constexpr int mostIdleRounds = 8;
        std::vector<LatchMatch> latches = m_parts.latches;
        std::vector<bool> isSettled(latches.size());
        for (int round = 0, idle = 0; round < mostRounds && idle < mostIdleRounds; ++round, ++idle) {
            step(latches, isSettled);
            for (std::size_t index = 0; index < latches.size(); ++index) {
                const KnownBits next = differences(latches[index]);
                if (!isSettled[index] && (next.ones | next.zeros) != 0) {
                    isSettled[index] = true;
                    idle = 0;
                    latches[index].isInverse =
                        next.ones != 0 && next.zeros != 0 ? latches[index].isInverse : next.ones != 0;
                }
            }
        }
        return latches;
    }

private:
    void step(const std::vector<LatchMatch>& latches, const std::vector<bool>& isKnown) {
        m_left.assign(m_parts.left.netlist.endId(), {});
        m_right.assign(m_parts.right.netlist.endId(), {});
        for (const SharedInput& input : m_parts.inputs) {
            const Word word = input.tie ? maskOf(*input.tie) : m_random();
            m_left[input.port.left] = m_right[input.port.right] = {word, ~word};
        }
        for (std::size_t index = 0; index < latches.size(); ++index) {
            const Word word = m_random();
            const Word other = word ^ maskOf(latches[index].isInverse);
            m_left[m_parts.left.latches[latches[index].left].state] =
                isKnown[index] ? KnownBits{word, ~word} : KnownBits();
            m_right[m_parts.right.latches[latches[index].right].state] =
                isKnown[index] ? KnownBits{other, ~other} : KnownBits();
        }
        simulate(m_parts.left.netlist, m_left);
        simulate(m_parts.right.netlist, m_right);
    }

    KnownBits differences(SignalId left, SignalId right, Literal undefined) const {
        const KnownBits parity = KnownBitLogic::parity(m_left[left], m_right[right]);
        const Word cares = valueOf(m_left, undefined).zeros;
        return {parity.ones & cares, parity.zeros & cares};
    }

    KnownBits differences(const LatchMatch& match) const {
        const Latch& left = m_parts.left.latches[match.left];
        return differences(left.next, m_parts.right.latches[match.right].next, left.undefined);
    }

    const Correspondence& m_parts;
    Random m_random;
    std::vector<KnownBits> m_left;
    std::vector<KnownBits> m_right;
};

} // namespace

void settlePolarity(Correspondence& parts) {
    PolarityFinder finder(parts);
    const std::size_t before = parts.latches.empty() ? 0 : finder.mismatches(parts.latches);
    if (before == 0) {
        return;
    }
    std::vector<LatchMatch> found = finder.spread();
    for (std::size_t index = 0; index < found.size(); ++index) {
        const Reset left = parts.left.latches[found[index].left].reset;
        const Reset right = parts.right.latches[found[index].right].reset;
        if (left != Reset::Unknown && right != Reset::Unknown && found[index].isInverse != (left != right)) {
            found[index] = parts.latches[index];
        }
    }
    // Where a bug has misled the search, its choice is likely to be worse.
    if (2 * finder.mismatches(found) < before) {
        parts.latches = std::move(found);
    }
}

} // namespace cutscope
