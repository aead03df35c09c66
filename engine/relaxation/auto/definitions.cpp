#include "engine/relaxation/auto/definitions.h"

#include "engine/relaxation/auto/relatives.h"
#include "engine/relaxation/bufferize.h"
#include "engine/relaxation/small_function.h"

#include <map>

namespace cutscope {

namespace {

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
        std::map<Edge, Literal> guards;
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
        const Relatives own = relativesOn(m_side, nullptr);
        for (const GuardCase& each : cases) {
            for (const Edge guard : each.given) {
                const Edge wanted = through(m_classes, guard);
                std::optional<Literal> literal = m_equals.find(wanted, m_pair.beginId(m_side));
                literal = literal ? literal : own.find(wanted, m_pair.beginId(m_side));
                if (!literal) {
                    return;
                }
                split.guards[guard] = *literal;
            }
            split.relatives.push_back(relativesOn(opposite(m_side), &each.cofactors));
        }
        m_splits.push_back(std::move(split));
    }

    Evidence evidenceOn(Edge edge) const {
        return std::max(m_miter.evidence[edge.variable()], m_miter.evidence[m_classes[edge.variable()].variable()]);
    }

    std::optional<Relation> defineByCases(SignalId signal, const Split& split) const {
        using Tree = std::optional<Relation>;
        Evidence evidence = Evidence::Window;
        const auto ofLeaf = [&](const GuardCase& each) -> Tree {
            const Edge wanted = classOf(signal, &each.cofactors);
            std::optional<Literal> literal = m_equals.find(wanted, signal);
            literal = literal ? literal : split.relatives[&each - split.cases->data()].find(wanted, signal);
            evidence = wanted.isConstant() ? evidence : std::max(evidence, evidenceOn(wanted));
            return literal ? Tree(Relation::equality(signal, *literal)) : std::nullopt;
        };
        const auto ofChoice = [&](std::span<const Edge> path, const Tree& low, const Tree& high) -> Tree {
            const Literal guard = split.guards.at(path.back());
            const bool comesTooLate = guard.variable() >= signal && m_pair.side(guard.variable()) == m_side;
            return low && high && !comesTooLate ? Tree(Relation::choice(guard, *high, *low)) : std::nullopt;
        };
        Tree tree = foldCases(std::span(*split.cases), ofLeaf, ofChoice);
        if (tree) {
            tree->evidence = evidence;
        }
        return tree;
    }

    std::optional<Relation> defineByRelatives(SignalId signal) const {
        if (const std::optional<Literal> equal =
                m_partners[signal] != 0 ? Literal(m_partners[signal]) : m_equals.find(classOf(signal), signal)) {
            Relation relation = Relation::equality(signal, *equal);
            relation.evidence =
                m_pair.netlist.op(signal) == GateOp::Input
                    ? Evidence::EqualInputs
                    : std::max(evidenceOn(m_miter.edges[signal]), evidenceOn(m_miter.edges[equal->variable()]));
            return relation;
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
        if (!function) {
            return std::nullopt;
        }
        Relation relation = function->asDefinitionOf(signal);
        relation.evidence = Evidence::Composition;
        return relation;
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

Definitions findDefinitions(const CircuitPair& pair, const Miter& miter, const std::vector<Edge>& classes, Side side) {
    return SideDefiner(pair, miter, classes, topologicalLevels(pair.netlist), side).defineAll();
}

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
