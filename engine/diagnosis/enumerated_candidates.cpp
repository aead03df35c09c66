#include "engine/circuit/patterns.h"
#include "engine/diagnosis/candidates.h"
#include "engine/logic/truth_table.h"

#include <bit>
#include <unordered_map>

namespace cutscope {

namespace {

constexpr std::size_t wordBits = 64;

// The distinct values that one side puts on the cut: its states. A set of states is a row of bits.
struct SideStates {
    std::unordered_map<SignalId, std::vector<Word>> rows; // by signal: the states in which it is 1
    std::vector<std::uint32_t> firstInputs;               // by state
    std::vector<std::uint32_t> stateOfInput;

    std::size_t words() const { return (firstInputs.size() + wordBits - 1) / wordBits; }
};

SideStates statesOf(const CircuitPair& pair, std::vector<SignalId> cut, Side side) {
    std::erase_if(cut, [&](SignalId signal) { return pair.side(signal) != side; });
    SideStates states;
    std::unordered_map<std::vector<bool>, std::uint32_t> known;
    std::vector<Word> values;
    std::vector<bool> key(cut.size());
    for (std::uint32_t input = 0; input < 1U << pair.inputs.size(); ++input) {
        if (input % wordBits == 0) {
            values = simulatePair(pair, [input](std::size_t index) {
                return index < tableVariables ? variableTables[index] : maskOf((input >> index & 1) != 0);
            });
        }
        for (std::size_t index = 0; index < cut.size(); ++index) {
            key[index] = (values[cut[index]] >> input % wordBits & 1) != 0;
        }
        const auto [entry, isNew] = known.try_emplace(key, static_cast<std::uint32_t>(known.size()));
        states.stateOfInput.push_back(entry->second);
        if (isNew) {
            states.firstInputs.push_back(input);
            for (std::size_t index = 0; index < cut.size(); ++index) {
                std::vector<Word>& row = states.rows[cut[index]];
                row.resize(states.words());
                row.back() |= key[index] ? Word{1} << entry->second % wordBits : 0;
            }
        }
    }
    return states;
}

// For each state of the side with fewer, the outer one, the formula allows a set of the other's, to be held against
// those that equal inputs give with it. Clauses only take states away, so one pass does.
class EnumeratedCandidates : public CandidateSearch {
public:
    EnumeratedCandidates(const CircuitPair& pair, const std::vector<SignalId>& cut)
        : m_pair(pair), m_outer(statesOf(pair, cut, Side::Left)), m_inner(statesOf(pair, cut, Side::Right)) {
        if (m_outer.firstInputs.size() > m_inner.firstInputs.size()) {
            std::swap(m_outer, m_inner);
            m_outerSide = Side::Right;
        }
        m_together.resize(m_outer.firstInputs.size());
        for (std::size_t input = 0; input < m_outer.stateOfInput.size(); ++input) {
            m_together[m_outer.stateOfInput[input]].push_back(m_inner.stateOfInput[input]);
        }
        enterState();
    }

    void add(const Clause& clause) override {
        Halves& halves =
            m_clauses.emplace_back(Halves{std::vector<Word>(m_outer.words()), std::vector<Word>(m_inner.words())});
        for (const Literal literal : clause) {
            const bool isOuter = m_pair.side(literal.variable()) == m_outerSide;
            const std::vector<Word>& row = (isOuter ? m_outer : m_inner).rows.at(literal.variable());
            std::vector<Word>& half = isOuter ? halves.outer : halves.inner;
            for (std::size_t word = 0; word < half.size(); ++word) {
                half[word] |= row[word] ^ maskOf(literal.negated());
            }
        }
    }

    std::optional<Witness> next(Budget& budget) override {
        while (m_state < m_together.size() && budget.spend(1 + m_inner.words() / wordBits)) {
            for (; m_applied < m_clauses.size() && !m_open.empty(); ++m_applied) {
                apply(m_clauses[m_applied]);
            }
            if (!m_open.empty()) {
                const std::size_t state = m_open.front().first * wordBits + std::countr_zero(m_open.front().second);
                std::vector<bool> outer = bitsOf(m_outer.firstInputs[m_state]);
                std::vector<bool> inner = bitsOf(m_inner.firstInputs[state]);
                return m_outerSide == Side::Left ? Witness{outer, inner, {}} : Witness{inner, outer, {}};
            }
            ++m_state;
            enterState();
        }
        return std::nullopt;
    }

    void dismiss(const std::vector<bool>& /*input*/) override {
        throw std::logic_error("enumeration and SAT disagree on what equal inputs give");
    }

private:
    // The states of each side that satisfy a clause by themselves.
    struct Halves {
        std::vector<Word> outer;
        std::vector<Word> inner;
    };

    void enterState() {
        m_applied = 0;
        m_open.clear();
        if (m_state == m_together.size()) {
            return;
        }
        for (std::size_t word = 0; word < m_inner.words(); ++word) {
            const std::size_t left = m_inner.firstInputs.size() - word * wordBits;
            m_open.emplace_back(word, left >= wordBits ? ~Word{0} : (Word{1} << left) - 1);
        }
        for (const std::uint32_t state : m_together[m_state]) {
            m_open[state / wordBits].second &= ~(Word{1} << state % wordBits);
        }
        std::erase_if(m_open, [](const auto& entry) { return entry.second == 0; });
    }

    void apply(const Halves& clause) {
        if ((clause.outer[m_state / wordBits] >> m_state % wordBits & 1) != 0) {
            return;
        }
        std::size_t kept = 0;
        for (const auto& [word, bits] : m_open) {
            m_open[kept] = {word, bits & clause.inner[word]};
            kept += m_open[kept].second != 0 ? 1 : 0;
        }
        m_open.resize(kept);
    }

    std::vector<bool> bitsOf(std::uint32_t input) const {
        std::vector<bool> bits;
        for (std::size_t index = 0; index < m_pair.inputs.size(); ++index) {
            bits.push_back((input >> index & 1) != 0);
        }
        return bits;
    }

    const CircuitPair& m_pair;
    Side m_outerSide = Side::Left;
    SideStates m_outer;
    SideStates m_inner;
    std::vector<std::vector<std::uint32_t>> m_together; // by outer state
    std::vector<Halves> m_clauses;
    std::size_t m_state = 0;
    std::size_t m_applied = 0;
    std::vector<std::pair<std::size_t, Word>> m_open; // the words of inner states that are still candidates
};

} // namespace

std::unique_ptr<CandidateSearch> enumeratedCandidates(const CircuitPair& pair, const std::vector<SignalId>& cut) {
    return std::make_unique<EnumeratedCandidates>(pair, cut);
}

} // namespace cutscope
