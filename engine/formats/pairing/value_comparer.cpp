#include "engine/formats/pairing/value_comparer.h"

namespace cutscope {

ValueComparer::ValueComparer(const Correspondence& parts, PairDraft& draft) : m_parts(parts), m_draft(draft) {
    const auto valueOf = [&](Side side, const Port& port) {
        return ComparedValue{draft.placed(side, Literal(port.signal)), draft.placed(side, port.undefined),
                             draft.placed(side, port.floating)};
    };
    bindConstraints();
    for (const auto& [name, left, right] : parts.outputs) {
        compare(name, valueOf(Side::Left, left), valueOf(Side::Right, right));
    }
}

void ValueComparer::bindConstraints() {
    std::vector<Literal> all;
    for (const Side side : {Side::Left, Side::Right}) {
        for (const Literal constraint : m_parts.on(side).constraints) {
            const Literal placed = m_draft.placed(side, constraint);
            all.push_back(side == Side::Left ? placed : m_draft.mirrored(placed));
        }
    }
    m_holds = m_draft.conjunction(Side::Left, all, "$constraints");
    if (!all.empty() && m_draft.isNever(m_draft.edgeOf(m_holds))) {
        throw InputError(
            m_parts.left.source, 0,
            "no input satisfies the constraints of both circuits, so any two would be equivalent; correct them");
    }
    if (!all.empty()) {
        m_draft.pair().assumptions.emplace_back("the constraints of both circuits hold");
    }
}

void ValueComparer::compare(const std::string& name, ComparedValue left, ComparedValue right) {
    const auto where = [&](Literal condition, Literal leftValue, Literal rightValue, const std::string& output) {
        const Literal cares = m_draft.conjunction(Side::Left, {condition, m_holds}, output + "$cares");
        const Literal masked = m_draft.conjunction(Side::Left, {leftValue, cares}, output + "$compared");
        m_draft.addOutput(
            output, masked,
            m_draft.conjunction(Side::Right, {rightValue, m_draft.mirrored(cares)}, output + "$compared"));
    };
    m_hasDontCares = m_hasDontCares || left.undefined != left.floating;
    where(~left.undefined, left.signal, right.signal, name);
    if (right.undefined != Literal()) {
        where(~left.undefined, {}, right.undefined, "undefined(" + name + ")");
    }
    if (left.floating != Literal()) {
        where(left.floating, Literal::constant(true), right.floating, "floating(" + name + ")");
    }
}

void ValueComparer::listAssumptions() {
    if (m_hasDontCares) {
        m_draft.pair().assumptions.emplace_back("an x in the left circuit is a don't-care");
    }
}

} // namespace cutscope
