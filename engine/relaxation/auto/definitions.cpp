#include "engine/relaxation/auto/definitions.h"

#include "engine/relaxation/auto/relatives.h"
#include "engine/relaxation/bufferize.h"
#include "engine/relaxation/small_function.h"

namespace cutscope {

namespace {

// The same definition without the guards that make no difference to it.
Relation withoutIdleGuards(Relation cases) {
    for (std::size_t guard = cases.guardCount; guard-- > 0;) {
        std::array<std::vector<Literal>, 2> halves;
        for (std::size_t values = 0; values < std::size_t{1} << cases.guardCount; ++values) {
            halves[values >> guard & 1].push_back(cases.operands[cases.guardCount + values]);
        }
        if (halves[0] == halves[1]) {
            cases.operands.resize(cases.guardCount--);
            cases.operands.erase(cases.operands.begin() + static_cast<std::ptrdiff_t>(guard));
            cases.operands.insert(cases.operands.end(), halves[0].begin(), halves[0].end());
        }
    }
    return cases;
}

class SideDefiner {
public:
    SideDefiner(const CircuitPair& pair, const Miter& miter, const std::vector<Edge>& classes,
                std::span<const CutIndex> levels, Side side)
        : m_pair(pair), m_miter(miter), m_classes(classes), m_levels(levels), m_side(side),
          m_equals(relativesOn(opposite(side), nullptr)), m_partners(pair.netlist.endId(), 0),
          m_functions(pair.endId(side) - pair.beginId(side)) {
        for (const std::vector<PortPair>* ports : {&pair.outputs, &pair.inputs}) {
            for (const PortPair& port : *ports) {
                if (port.left != 0 && port.right != 0 && classOf(port.left) == classOf(port.right)) {
                    m_partners[port.on(side)] = port.on(opposite(side));
                }
            }
        }
        for (const CaseSplit& split : miter.splits) {
            prepare(split);
        }
    }

    Definitions defineAll() {
        Definitions definitions{m_side, {}};
        definitions.relations.reserve(m_functions.size());
        for (SignalId signal = m_pair.beginId(m_side); signal < m_pair.endId(m_side); ++signal) {
            if (m_pair.netlist.op(signal) == GateOp::Input && m_partners[signal] == 0) {
                functionOf(signal) = SmallFunction::of(signal);
            } else if (std::optional<Relation> relation = define(signal)) {
                m_composed += relation->kind == RelationKind::Function ? 1 : 0;
                definitions.relations.push_back(std::move(*relation));
            } else {
                ++m_undefined;
            }
        }
        return definitions;
    }

    // After defineAll(); less is better.
    std::pair<std::size_t, std::size_t> shortfall() const { return {m_undefined, m_composed}; }

private:
    struct Split {
        const CaseSplit* cases = nullptr;
        std::vector<Literal> guards;
        std::vector<Relatives> relatives; // by case
    };

    Edge classOf(SignalId signal, const std::vector<Edge>* cofactors = nullptr) const {
        const Edge edge = m_miter.edges[signal];
        return through(m_classes, cofactors != nullptr ? through(*cofactors, edge) : edge);
    }

    Relatives relativesOn(Side side, const std::vector<Edge>* cofactors) const {
        std::vector<Edge> classes;
        for (SignalId signal = m_pair.beginId(side); signal < m_pair.endId(side); ++signal) {
            classes.push_back(classOf(signal, cofactors));
        }
        return {m_pair, m_levels, side, classes, m_miter.aig.endNode()};
    }

    // A split serves only if each of its guards is a signal.
    void prepare(const CaseSplit& cases) {
        Split split{&cases, {}, {}};
        for (const Edge guard : cases.guards) {
            const Edge wanted = through(m_classes, guard);
            const SignalId earliest = m_pair.beginId(m_side);
            std::optional<Literal> literal = m_equals.find(wanted, earliest);
            literal = literal ? literal : relativesOn(m_side, nullptr).find(wanted, earliest);
            if (!literal) {
                return;
            }
            split.guards.push_back(*literal);
        }
        for (const std::vector<Edge>& cofactors : cases.cofactors) {
            split.relatives.push_back(relativesOn(opposite(m_side), &cofactors));
        }
        m_splits.push_back(std::move(split));
    }

    std::optional<Relation> defineByCases(SignalId signal, const Split& split) const {
        const auto comesTooLate = [&](Literal guard) {
            return guard.variable() >= signal && m_pair.side(guard.variable()) == m_side;
        };
        if (std::ranges::any_of(split.guards, comesTooLate)) {
            return std::nullopt;
        }
        Relation relation{RelationKind::Cases, static_cast<std::uint8_t>(split.guards.size()), signal, {}, 0,
                          split.guards};
        for (std::size_t values = 0; values < split.relatives.size(); ++values) {
            const Edge wanted = classOf(signal, &split.cases->cofactors[values]);
            std::optional<Literal> literal = m_equals.find(wanted, signal);
            literal = literal ? literal : split.relatives[values].find(wanted, signal);
            if (!literal) {
                return std::nullopt;
            }
            relation.operands.push_back(*literal);
        }
        return withoutIdleGuards(std::move(relation));
    }

    std::optional<Relation> defineByRelatives(SignalId signal) const {
        if (m_partners[signal] != 0) {
            return Relation::equality(signal, Literal(m_partners[signal]));
        }
        if (const std::optional<Literal> equal = m_equals.find(classOf(signal), signal)) {
            return Relation::equality(signal, *equal);
        }
        for (const Split& split : m_splits) {
            if (std::optional<Relation> relation = defineByCases(signal, split)) {
                return relation;
            }
        }
        return std::nullopt;
    }

    std::optional<Relation> define(SignalId signal) {
        std::optional<SmallFunction>& function = functionOf(signal);
        if (std::optional<Relation> relation = defineByRelatives(signal)) {
            function = SmallFunction::of(*relation);
            return relation;
        }
        function = composeGate(m_pair.netlist, signal, [this](SignalId fanin) -> const std::optional<SmallFunction>& {
            return functionOf(fanin);
        });
        return function ? std::optional(function->asDefinitionOf(signal)) : std::nullopt;
    }

    std::optional<SmallFunction>& functionOf(SignalId signal) { return m_functions[signal - m_pair.beginId(m_side)]; }

    const CircuitPair& m_pair;
    const Miter& m_miter;
    const std::vector<Edge>& m_classes;
    std::span<const CutIndex> m_levels;
    Side m_side;
    Relatives m_equals;
    std::vector<Split> m_splits;
    std::vector<SignalId> m_partners; // a port's other half, where the two are equal
    std::vector<std::optional<SmallFunction>> m_functions;
    std::size_t m_undefined = 0;
    std::size_t m_composed = 0;
};

} // namespace

Definitions findDefinitions(const CircuitPair& pair, const Miter& miter, const std::vector<Edge>& classes) {
    const std::vector<CutIndex> levels = topologicalLevels(pair.netlist);
    const auto defineSide = [&](Side side) {
        SideDefiner definer(pair, miter, classes, levels, side);
        Definitions definitions = definer.defineAll();
        return std::pair(std::move(definitions), definer.shortfall());
    };
    auto [left, leftShortfall] = defineSide(Side::Left);
    auto [right, rightShortfall] = defineSide(Side::Right);
    return leftShortfall <= rightShortfall ? std::move(left) : std::move(right);
}

} // namespace cutscope
