#include "engine/relaxation/ending/wide_definitions.h"

#include <numeric>

namespace cutscope {

namespace {

constexpr std::size_t signalsOpenedBelow = 30;
constexpr std::size_t signalsOpenedInAll = 80;
constexpr std::size_t mostReadersSeen = 40;
constexpr std::uint64_t stepsOfStart = 4'000;
// The search for one support takes a millisecond or two. Past this many, the gates' own fan-ins must do.
constexpr std::size_t mostSearches = 1'200;
constexpr int deepestCost = 3;

std::uint64_t widthOf(std::span<const CutSpan> spans) {
    return std::accumulate(spans.begin(), spans.end(), std::uint64_t{0},
                           [](std::uint64_t sum, CutSpan span) { return sum + (span.last - span.first + 1); });
}

} // namespace

WideDefinitions::WideDefinitions(const CircuitPair& pair, Side side, std::span<const Relation> known, const Cuts& cuts,
                                 bool mayWiden)
    : m_circuit(pair, side, known), m_spans(cuts.spans), m_mayWiden(mayWiden) {
    for (SignalId signal = pair.endId(side); signal-- > pair.beginId(side);) {
        if (m_circuit.definitionOf(signal) == nullptr && pair.netlist.op(signal) != GateOp::Input) {
            m_lacking.push_back(signal);
        }
    }
}

void WideDefinitions::keep(std::span<const Literal> signals, CutIndex last) {
    for (std::vector<Literal> stack(signals.begin(), signals.end()); !stack.empty();) {
        const SignalId signal = stack.back().variable();
        stack.pop_back();
        if (signal != 0 && m_spans[signal].last < last) {
            m_spans[signal].last = last;
            if (const Relation* definition = m_circuit.definitionOf(signal)) {
                stack.insert(stack.end(), definition->operands.begin(), definition->operands.end());
            }
        }
    }
}

// A gate that still lacks its definition is taken to need its fan-ins.
std::uint64_t WideDefinitions::costOfKeeping(SignalId signal, CutIndex last, int depth) const {
    if (signal == 0 || m_spans[signal].last >= last) {
        return 0;
    }
    const bool needsMore =
        m_circuit.isOwn(signal) && depth < deepestCost && m_circuit.operandsOf(signal).size() <= mostReadersSeen;
    return last - m_spans[signal].last + (needsMore ? costOfKeeping(m_circuit.operandsOf(signal), last, depth + 1) : 0);
}

std::uint64_t WideDefinitions::costOfKeeping(std::span<const Literal> signals, CutIndex last, int depth) const {
    return std::accumulate(signals.begin(), signals.end(), std::uint64_t{0}, [&](std::uint64_t sum, Literal each) {
        return sum + costOfKeeping(each.variable(), last, depth);
    });
}

std::uint64_t WideDefinitions::widthByOwnGates() {
    for (const SignalId gate : m_lacking) {
        keep(m_circuit.operandsOf(gate), m_spans[gate].last);
    }
    return widthOf(m_spans);
}

// A reader that starts no later than the gate is a candidate, and often outlasts what it reads.
void WideDefinitions::addReaders(PadoaWindow& window, std::size_t most) const {
    const SignalId gate = window.signals()[0];
    for (const std::ptrdiff_t mostMissing : {0, 1}) {
        for (std::size_t next = 1; next < window.signals().size() && window.openCount() < most; ++next) {
            const SignalId signal = window.signals()[next];
            const auto readers = std::span(m_readers).subspan(
                m_readerStarts[signal],
                std::min<std::size_t>(m_readerStarts[signal + 1] - m_readerStarts[signal], mostReadersSeen));
            for (const SignalId reader : readers) {
                const auto isMissing = [&](Literal in) { return !in.isConstant() && !window.has(in.variable()); };
                if (m_spans[reader].first <= m_spans[gate].first && (reader < gate || !m_circuit.isOwn(reader)) &&
                    window.openCount() < most && m_circuit.operandsOf(reader).size() <= mostReadersSeen &&
                    std::ranges::count_if(m_circuit.operandsOf(reader), isMissing) <= mostMissing) {
                    window.open(reader);
                }
            }
        }
    }
}

// The costliest signal goes first if the others are enough, and of equally costly ones the farthest.
std::optional<std::vector<SignalId>> WideDefinitions::cheapestSupport(PadoaWindow& window, std::uint64_t mostCost,
                                                                      Budget& budget) const {
    const CutSpan span = m_spans[window.signals()[0]];
    std::vector<std::pair<std::uint64_t, SignalId>> costs;
    for (const SignalId signal : std::span(window.signals()).subspan(1)) {
        const Relation* definition = m_circuit.definitionOf(signal);
        const std::uint64_t cost = costOfKeeping(signal, span.last, 0);
        if (m_spans[signal].first <= span.first && cost <= mostCost &&
            (definition == nullptr || !definition->isEquality())) {
            costs.emplace_back(cost, signal);
        }
    }
    std::ranges::stable_sort(costs, {}, &std::pair<std::uint64_t, SignalId>::first);
    std::vector<SignalId> candidates;
    std::ranges::transform(costs, std::back_inserter(candidates), &std::pair<std::uint64_t, SignalId>::second);
    std::vector<SignalId> needed;
    std::optional<std::vector<SignalId>> enough = window.sufficientAmong(candidates, budget);
    for (std::uint64_t cost = 0; enough && enough->size() > needed.size();) {
        // `enough` starts with `needed`, or with a part of it.
        const auto costliest = std::ranges::find(candidates, enough->back());
        if (costliest == candidates.end()) {
            break;
        }
        const SignalId tried = *costliest;
        candidates.erase(costliest, candidates.end());
        std::vector<SignalId> others = needed;
        others.insert(others.end(), candidates.begin(), candidates.end());
        if (std::optional<std::vector<SignalId>> fewer = window.sufficientAmong(others, budget)) {
            enough = std::move(fewer);
            continue;
        }
        needed.push_back(tried);
        std::rotate(enough->begin(), enough->end() - 1, enough->end());
        cost += costs[candidates.size()].first;
        if (cost > mostCost || needed.size() >= mostClausesOfADefinition) {
            return std::nullopt;
        }
    }
    return enough;
}

std::optional<Relation> WideDefinitions::defineByPqe(SignalId gate, std::uint64_t mostCost, Budget& budget) {
    PadoaWindow window(m_circuit, gate);
    window.deepen(signalsOpenedBelow);
    addReaders(window, signalsOpenedInAll);
    const std::optional<std::vector<SignalId>> support = cheapestSupport(window, mostCost, budget);
    const auto isFanin = [&](SignalId signal) {
        return std::ranges::count(m_circuit.operandsOf(gate), signal, &Literal::variable) > 0;
    };
    if (!support || (support->size() == m_circuit.operandsOf(gate).size() && std::ranges::all_of(*support, isFanin))) {
        return std::nullopt;
    }
    DerivedDefinition derived = deriveInWindow(m_circuit, window, *support, {PqeSolver::Start, stepsOfStart}, budget);
    if (derived.relation && derived.run) {
        derived.run->cut = m_spans[gate].first;
        m_runs.push_back(std::move(*derived.run));
    }
    return derived.relation;
}

void WideDefinitions::defineAll(Budget& budget, const std::function<void()>& progress) {
    const Netlist& netlist = m_circuit.pair().netlist;
    m_readerStarts.assign(netlist.endId() + 1, 0);
    const auto forEachWire = [&](const auto& visit) {
        for (SignalId reader = netlist.endId(); reader-- > 1;) {
            std::ranges::for_each(m_circuit.operandsOf(reader),
                                  [&](Literal operand) { visit(operand.variable(), reader); });
        }
    };
    forEachWire([this](SignalId signal, SignalId) { ++m_readerStarts[signal]; });
    std::partial_sum(m_readerStarts.begin(), m_readerStarts.end(), m_readerStarts.begin());
    m_readers.resize(m_readerStarts.back());
    forEachWire([this](SignalId signal, SignalId reader) { m_readers[--m_readerStarts[signal]] = reader; });

    // Where the searches will not go round, those that could save a hundredth of the width in all are left out.
    const std::uint64_t costWorthASearch =
        m_lacking.size() > mostSearches && m_mayWiden ? widthOf(m_spans) / (100 * m_lacking.size()) : 0;
    std::size_t searches = 0;
    for (std::size_t index = 0; index < m_lacking.size() && !budget.exhausted(); ++index) {
        const SignalId gate = m_lacking[index];
        std::optional<Relation> relation = definitionByOwnGate(netlist, gate);
        const std::uint64_t ownCost =
            relation ? costOfKeeping(relation->operands, m_spans[gate].last) : ~std::uint64_t{0};
        relation = m_mayWiden || ownCost == 0 ? relation : std::nullopt;
        if (ownCost > costWorthASearch && netlist.fanins(gate).size() <= mostReadersSeen && searches++ < mostSearches) {
            std::optional<Relation> derived = defineByPqe(gate, m_mayWiden ? ownCost : 0, budget);
            relation = derived ? derived : relation;
        }
        if (relation) {
            keep(relation->operands, m_spans[gate].last);
            m_relations.push_back(std::move(*relation));
            progress();
        }
    }
}

} // namespace cutscope
