#include "views/drawing/describe.h"

#include "engine/circuit/provenance.h"
#include "views/drawing/ink.h"
#include "views/models/wording.h"

#include <QFileInfo>
#include <QLocale>

namespace cutscope {
namespace {

constexpr std::size_t mostListedNames = 6;

QString listed(const CircuitPair& pair, std::span<const Literal> literals) {
    QStringList names;
    for (const Literal literal : literals.first(std::min(literals.size(), mostListedNames))) {
        names << (literal.negated() ? "¬" : "") + signalLabel(pair, literal.variable());
    }
    if (literals.size() > mostListedNames) {
        names << QStringLiteral("and %1 more").arg(literals.size() - mostListedNames);
    }
    return names.join(QStringLiteral(", "));
}

} // namespace

QString pairTitle(const CircuitPair& pair) {
    const auto nameOf = [&](Side side) { return printable(QFileInfo(fromUtf8(pair.source(side))).fileName()); };
    return QStringLiteral("N′ %1, N″ %2").arg(nameOf(Side::Left), nameOf(Side::Right));
}

QStringList describeDifference(const CircuitPair& pair, const Difference& difference) {
    const std::size_t others = difference.outputs.size() - 1;
    QStringList lines{"On this input the circuits differ at " +
                      fromUtf8(pair.outputs[difference.outputs.front()].name) +
                      (others == 0 ? "." : " and at " + counted(others, "more output") + '.')};
    if (!difference.suspects.ranked.empty()) {
        const Suspect& first = difference.suspects.ranked.front();
        const Origin origin = pair.netlist.origin(first.gate);
        lines << "Suspect #1, " + (origin.line != 0 ? fromUtf8(shortPlace(origin)) : signalLabel(pair, first.gate)) +
                     "; " + fromUtf8(describeSuspect(pair, first)) + '.';
    }
    std::ranges::transform(lines, lines.begin(), [](const QString& line) { return printable(line); });
    return lines;
}

QString describeCut(const CheckResult& result, CutIndex cut) {
    const CutSummary summary = cut >= 0 && cut < std::ssize(result.summaries) ? result.summaries[cut] : CutSummary{};
    return QStringLiteral("%1: %2, %3")
        .arg(cutLabel(cut), fromUtf8(statusName(summary.status)), counted(summary.clauseCount, "clause"));
}

QString describeSignal(const CircuitPair& pair, SignalId signal) {
    const std::span<const Literal> fanins = pair.netlist.fanins(signal);
    const GateOp op = pair.netlist.op(signal);
    QStringList lines{signalLabel(pair, signal) + (fanins.empty() ? ": " : " = ") + fromUtf8(opName(op)) +
                      (fanins.empty() ? QString() : u'(' + listed(pair, fanins) + u')')};
    for (const std::string& line :
         op == GateOp::Input || fanins.size() == 1 ? describeRegister(pair, signal) : std::vector<std::string>()) {
        lines << fromUtf8(line);
    }
    if (const std::string origin = describeOrigin(pair.netlist.origin(signal)); !origin.empty()) {
        lines << fromUtf8(origin);
    }
    return lines.join(u'\n');
}

QString describeHit(const Layout& layout, const CheckResult& result, const Hit& hit) {
    const NetId id = layout.diagram.netOf(hit.signal);
    if (id == noNet) {
        return hit.cut && !layout.pair->isAlone() ? describeCut(result, *hit.cut) : QString();
    }
    const CircuitPair& pair = *layout.pair;
    const Net& net = layout.diagram.nets[id];
    const CutSpan span = layout.cuts->spans[hit.signal];
    QStringList lines{describeSignal(pair, hit.signal)};
    lines << (span.first == span.last ? QStringLiteral("On cut %1").arg(span.first)
                                      : QStringLiteral("On cuts %1 to %2").arg(span.first).arg(span.last));
    if (net.output >= 0) {
        lines << (net.output < std::ssize(pair.outputs) ? "Drives the output " : "Gives ") +
                     fromUtf8(pair.endName(net.output));
    }
    if (net.stubbed) {
        lines << QStringLiteral("Its many readers name it in place of a wire");
    }
    if (net.leftOut) {
        lines << QStringLiteral("Its gate lies outside the focus");
    }
    return lines.join(u'\n');
}

QString describeFocus(const Layout& layout) {
    if (layout.focus.kind == Focus::Kind::Everything) {
        return {};
    }
    const std::size_t total = layout.pair->netlist.endId() - 1;
    const QString rest = QStringLiteral("%1 of %2 left out.")
                             .arg(QLocale(QLocale::English).toString(qulonglong{total - layout.diagram.nets.size()}),
                                  counted(total, "signal"));
    if (layout.focus.kind == Focus::Kind::AroundCut) {
        const CutSpan shown = layout.diagram.columns;
        const auto meets = [&](CutSpan span) { return !span.intersected(shown).empty(); };
        const auto passing = std::ranges::count_if(layout.cuts->spans, meets) - std::ssize(layout.diagram.nets);
        return QStringLiteral("Cuts %1 to %2. %3").arg(shown.first).arg(shown.last).arg(rest) +
               (passing > 0 ? QStringLiteral(" %1 of those only pass these cuts.").arg(passing) : QString());
    }
    const Clause roots(layout.focus.roots.begin(), layout.focus.roots.end());
    return QStringLiteral("%1 of %2. %3").arg(roots.size() == 1 ? "Cone" : "Cones", listed(*layout.pair, roots), rest);
}

} // namespace cutscope
