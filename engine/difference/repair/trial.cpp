#include "engine/difference/repair/trial.h"

#include "engine/circuit/gate_function.h"

#include <utility>

namespace cutscope {

namespace {
constexpr std::size_t givenPlaces = Row::bitCount / 4;
constexpr std::size_t uniformPlaces = Row::bitCount / 2;
constexpr std::size_t placesOfAnAddition = 4;

std::uint64_t keyOfRow(const Row& row) {
    std::uint64_t key = 1;
    std::ranges::for_each(row.words, [&](Word word) { key = mixed(key, word ^ maskOf(row.bit(0))); });
    return key;
}
} // namespace

TrialInputs::TrialInputs(std::span<const Input> counterexamples) : m_rows(counterexamples.front().size()) {
    for (Row& row : m_rows) {
        std::ranges::generate(row.words, std::ref(m_random));
    }
    const std::size_t given = std::min(counterexamples.size(), givenPlaces);
    const std::size_t distances = std::bit_width(m_rows.size()) + 1;
    for (std::size_t place = 0; place < Row::bitCount - uniformPlaces; ++place) {
        put(place, counterexamples[place % given], place < given ? 0 : std::size_t{4} << place / given % distances);
    }
}

void TrialInputs::put(std::size_t place, const Input& centre, std::size_t oneFlipIn) {
    for (std::size_t input = 0; input < m_rows.size(); ++input) {
        m_rows[input].setBit(place, centre[input] != (oneFlipIn != 0 && m_random() % oneFlipIn == 0));
    }
}

void TrialInputs::add(const Input& counterexample) {
    const std::size_t last = Row::bitCount - 1 - m_version++ * placesOfAnAddition % uniformPlaces;
    for (std::size_t step = 0; step < placesOfAnAddition; ++step) {
        put(last - step, counterexample, step == 0 ? 0 : 2 + m_rows.size() / (step * step));
    }
}

Input TrialInputs::input(std::size_t place) const {
    Input values(m_rows.size());
    std::transform(m_rows.begin(), m_rows.end(), values.begin(), [place](const Row& row) { return row.bit(place); });
    return values;
}

TrialPair::TrialPair(const CircuitPair& pair, const TrialInputs& inputs)
    : m_pair(pair), m_inputs(inputs), m_rows(pair.netlist.endId()), m_compared(pair.outputs),
      m_flippedAt(m_rows.size()) {
    m_compared.insert(m_compared.end(), pair.mirrors.begin(), pair.mirrors.end());
    refresh();
}

void TrialPair::refresh() {
    if (std::exchange(m_version, m_inputs.version()) == m_inputs.version()) {
        return;
    }
    for (std::size_t index = 0; index < m_pair.inputs.size(); ++index) {
        m_rows[m_pair.inputs[index].left] = m_rows[m_pair.inputs[index].right] = m_inputs.rows()[index];
    }
    m_rows[0] = {};
    m_keys = {};
    const Netlist& netlist = m_pair.netlist;
    RowLogic logic;
    for (SignalId signal = 1; signal < netlist.endId(); ++signal) {
        if (netlist.op(signal) != GateOp::Input) {
            m_rows[signal] = gateFunction(netlist, signal, logic,
                                          [&](std::size_t pin) { return value(netlist.fanins(signal)[pin]); });
        }
    }
    findFailing();
}

void TrialPair::compareOnly(std::vector<PortPair> compared) {
    m_compared = std::move(compared);
    findFailing();
}

void TrialPair::findFailing() {
    m_failing = {};
    m_fails.clear();
    for (const PortPair& both : m_compared) {
        m_fails.push_back(row(both.left) != row(both.right));
        m_failing = m_failing | (row(both.left) ^ row(both.right));
    }
}

Row TrialPair::value(const LooseGate& gate) const {
    RowLogic logic;
    return gateFunction(gate.op, gate.fanins.size(), &gate.cover, logic,
                        [&](std::size_t pin) { return value(gate.fanins[pin]); });
}

std::vector<Input> TrialPair::counterexamples(std::size_t count) const {
    std::vector<std::size_t> places;
    for (std::size_t place = 0; place < Row::bitCount; ++place) {
        places.insert(places.end(), m_failing.bit(place) ? 1 : 0, place);
    }
    count = std::min(count, places.size());
    std::vector<Input> inputs;
    for (std::size_t pick = 0; pick < count; ++pick) {
        inputs.push_back(m_inputs.input(places[pick * (places.size() - 1) / std::max<std::size_t>(count - 1, 1)]));
    }
    return inputs;
}

FlipEffect TrialPair::flip(std::span<const SignalId> gates) {
    const Netlist& netlist = m_pair.netlist;
    const auto now = [this](SignalId signal) -> const Row& {
        return m_flippedAt[signal] != 0 ? m_flippedRows[m_flippedAt[signal] - 1] : m_rows[signal];
    };
    const SignalId first = gates.front();
    const SignalId end = m_pair.endId(m_pair.side(first));
    RowLogic logic;
    m_flippedRows.clear();
    for (SignalId signal = first; signal < end; ++signal) {
        const std::span<const Literal> fanins = netlist.fanins(signal);
        const auto pin = [&](std::size_t at) {
            return fanins[at].negated() ? ~now(fanins[at].variable()) : now(fanins[at].variable());
        };
        const bool isFlipped = !gates.empty() && gates.front() == signal;
        gates = gates.subspan(isFlipped ? 1 : 0);
        if (isFlipped || std::ranges::any_of(fanins, [this](Literal in) { return m_flippedAt[in.variable()] != 0; })) {
            if (const Row next = isFlipped ? ~row(signal) : gateFunction(netlist, signal, logic, pin);
                next != row(signal)) {
                m_flippedRows.push_back(next);
                m_flippedAt[signal] = static_cast<std::uint32_t>(m_flippedRows.size());
            }
        }
    }
    Row differs;
    for (std::size_t index = 0; index < m_compared.size(); ++index) {
        const PortPair& both = m_compared[index];
        if (m_fails[index] || m_flippedAt[both.left] != 0 || m_flippedAt[both.right] != 0) {
            differs = differs | (now(both.left) ^ now(both.right));
        }
    }
    std::fill(m_flippedAt.begin() + first, m_flippedAt.begin() + end, 0);
    return {m_failing & ~differs, differs & ~m_failing};
}

std::optional<Need> TrialPair::needOf(SignalId gate) {
    const FlipEffect effect = flip(std::span(&gate, 1));
    const Row matters = effect.repaired | effect.spoiled;
    const Row wanted = row(gate) ^ m_failing;
    return effect.repaired == m_failing ? std::optional(Need{matters & wanted, matters & ~wanted}) : std::nullopt;
}

bool TrialPair::hasEqual(const Row& value, Side side) const {
    std::vector<std::uint64_t>& keys = m_keys[indexOf(side)];
    if (keys.empty()) {
        std::transform(m_rows.begin() + m_pair.beginId(side), m_rows.begin() + m_pair.endId(side),
                       std::back_inserter(keys), keyOfRow);
        std::ranges::sort(keys);
    }
    return std::ranges::binary_search(keys, keyOfRow(value));
}

std::vector<bool> TrialPair::matched() const {
    std::vector<bool> found(m_rows.size());
    for (SignalId signal = 1; signal < found.size(); ++signal) {
        found[signal] = hasEqual(row(signal), opposite(m_pair.side(signal)));
    }
    return found;
}

} // namespace cutscope
