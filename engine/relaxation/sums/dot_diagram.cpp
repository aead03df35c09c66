#include "engine/relaxation/sums/dot_diagram.h"

#include "engine/relaxation/sums/cut_sum.h"
#include "engine/support/text.h"

#include <tuple>

namespace cutscope {

namespace {

constexpr std::size_t widestCell = 6;

FormulaText equationOf(const CircuitPair& pair, const DotDiagram& diagram, const CutSum& sum) {
    FormulaText line;
    for (const Side side : bothSides) {
        const std::size_t start = line.size();
        for (std::size_t column = 0; column < sum.bits; ++column) {
            const std::vector<DotDiagram::Dot>& dots = diagram.columns[indexOf(side)][column];
            const bool isEnclosed = column > 0 && dots.size() > 1;
            const std::string factor =
                column == 0 ? "" : (column <= 10 ? std::to_string(1 << column) : "2^" + std::to_string(column)) + "·";
            for (const DotDiagram::Dot& dot : dots) {
                const std::string before =
                    (line.size() == start ? "" : " + ") + (&dot != dots.data() ? "" : factor + (isEnclosed ? "(" : ""));
                line.insert(line.end(), {{before + (dot.literal.negated() ? "¬" : "")},
                                         {signalText(pair, dot.literal.variable()), dot.literal.variable()}});
            }
            line.insert(line.end(), isEnclosed ? 1 : 0, {")"});
        }
        line.insert(line.end(), line.size() == start ? 1 : 0, {"0"});
        const std::string constant = diagram.constant == "0"      ? ""
                                     : diagram.constant[0] == '-' ? " − " + diagram.constant.substr(1)
                                                                  : " + " + diagram.constant;
        line.push_back({side == Side::Left ? constant + " ≡ "
                        : sum.isModular    ? " mod 2^" + std::to_string(sum.bits)
                                           : ""});
    }
    return line;
}

std::size_t tallestColumn(const CircuitPair& pair, const CutSum& sum, const DotDiagram& diagram) {
    std::map<std::pair<Side, mp_bitcnt_t>, std::size_t> heights;
    std::size_t tallest = 0;
    for (const CutSum::Part& part : sum.parts) {
        tallest = std::max(tallest, part.signal != 0 && part.cuts.first == sum.cuts.first
                                        ? ++heights[{pair.side(part.signal), mpz_scan1(part.weight.get_mpz_t(), 0)}]
                                        : 0);
    }
    for (const auto& columns : diagram.columns) {
        std::ranges::for_each(columns, [&](const auto& dots) { tallest = std::max(tallest, dots.size()); });
    }
    return tallest;
}

std::string tradeSentence(const CircuitPair& pair, const CutSum& sum, CutIndex cut) {
    std::map<std::tuple<Side, std::size_t, std::size_t>, std::size_t> counts;
    for (const CutSum::Trade& trade : sum.trades) {
        if (trade.cut == cut && !trade.given.empty()) {
            ++counts[{pair.side(trade.given[0]), trade.taken.size(), trade.given.size()}];
        }
    }
    if (cut == sum.cuts.first) {
        return sum.evidence == Evidence::Experiment ? "Your sum, which is proved."
                                                    : "The sum starts here, with what the adders are given.";
    }
    std::string text;
    std::optional<Side> lastSide;
    for (const auto& [kind, count] : counts) {
        const auto [side, taken, given] = kind;
        const std::string noun = taken > widestCell         ? "wide adder"
                                 : given == 2 && taken == 3 ? "full adder"
                                 : given == 2 && taken == 2 ? "half adder"
                                 : given > 2                ? "compressor"
                                                            : "cell";
        const bool isSameSide = std::exchange(lastSide, side) == side;
        text.append(isSameSide     ? "; "
                    : text.empty() ? "In "
                                   : ". In ")
            .append(isSameSide           ? ""
                    : side == Side::Left ? "N′, "
                                         : "N″, ")
            .append(countOf(count, noun))
            .append(count == 1 ? " has traded " : " have each traded ")
            .append(countOf(taken, "dot"))
            .append(" for ")
            .append(std::to_string(given));
    }
    return text.empty() ? "No adder ends on this cut, so the dots are those of the cut before."
                        : text + ". The sum stays the same.";
}

} // namespace

std::optional<DotDiagram> dotDiagramOf(const CircuitPair& pair, const CheckResult& result, CutIndex cut) {
    const CutSum* sum = nullptr;
    for (const std::shared_ptr<const CutSum>& each : result.sums) {
        sum = each->cuts.contains(cut) &&
                      (sum == nullptr || each->bits > sum->bits || each->evidence == Evidence::Experiment)
                  ? each.get()
                  : sum;
    }
    if (sum == nullptr) {
        return std::nullopt;
    }
    std::unordered_map<SignalId, DotDiagram::Dot> roles;
    for (std::size_t number = 1; number <= sum->trades.size(); ++number) {
        const CutSum::Trade& trade = sum->trades[number - 1];
        std::ranges::for_each(std::span(trade.given).first(trade.cut == cut ? trade.given.size() : 0),
                              [&](SignalId signal) { roles[signal].givenBy = number; });
        std::ranges::for_each(std::span(trade.taken).first(trade.cut == cut + 1 ? trade.taken.size() : 0),
                              [&](SignalId signal) { roles[signal].takenBy = number; });
    }
    DotDiagram diagram{
        {std::vector<std::vector<DotDiagram::Dot>>(sum->bits), std::vector<std::vector<DotDiagram::Dot>>(sum->bits)},
        {},
        {},
        tradeSentence(pair, *sum, cut)};
    mpz_class constant;
    for (const auto& [signal, weight, span] : sum->partsOn(cut)) {
        if (signal == 0) {
            constant += weight;
            continue;
        }
        // A weight against its side is that of the negated signal, and of a constant.
        const Side side = pair.side(signal);
        const mpz_class own = nearestToZero(side == Side::Left ? weight : -weight, sum->bits);
        constant += own < 0 ? weight : 0;
        DotDiagram::Dot dot = roles[signal];
        dot.literal = Literal(signal, own < 0);
        const mpz_class size = abs(own);
        for (auto column = mpz_scan1(size.get_mpz_t(), 0); column < sum->bits;
             column = mpz_scan1(size.get_mpz_t(), column + 1)) {
            diagram.columns[indexOf(side)][column].push_back(dot);
        }
    }
    for (auto& columns : diagram.columns) {
        std::ranges::for_each(
            columns, [](auto& dots) { std::ranges::stable_sort(dots, std::greater(), &DotDiagram::Dot::takenBy); });
    }
    diagram.tallest = tallestColumn(pair, *sum, diagram);
    diagram.constant = nearestToZero(constant, sum->bits).get_str();
    diagram.line = equationOf(pair, diagram, *sum);
    return diagram;
}

std::vector<AdderOutline> adderOutlines(const CircuitPair& pair, const CheckResult& result, CutIndex cut) {
    constexpr std::size_t mostOutlined = 150;
    constexpr std::size_t mostGatesOfAnAdder = 40;
    std::vector<AdderOutline> outlines;
    for (const std::shared_ptr<const CutSum>& sum : result.sums) {
        for (const CutSum::Trade& trade : sum->trades) {
            // A gate that both circuits have counts as the left one's, and does not lead to a right adder.
            const bool isMixed = trade.given.empty() || pair.side(trade.taken.front()) != pair.side(trade.given.back());
            if (isMixed || trade.cut == sum->cuts.first || (trade.cut != cut && sum->trades.size() > mostOutlined)) {
                continue;
            }
            std::vector<SignalId> gates = trade.given;
            const SignalId firstTaken = trade.taken.front();
            for (std::size_t at = 0; at < gates.size() && gates.size() < mostGatesOfAnAdder * trade.given.size();
                 ++at) {
                for (const Literal fanin : pair.netlist.fanins(gates[at])) {
                    const SignalId read = fanin.variable();
                    const bool isInside = read > firstTaken && pair.netlist.op(read) != GateOp::Input &&
                                          !std::ranges::binary_search(trade.taken, read);
                    gates.insert(gates.end(), isInside && std::ranges::count(gates, read) == 0 ? 1 : 0, read);
                }
            }
            outlines.push_back({std::move(gates), trade.cut == cut});
        }
    }
    return outlines;
}

std::string leakSentence(const CircuitPair& pair, const CheckResult& result) {
    std::string text = "The adders were not shown to keep their sum at ";
    for (const SignalId& gate : result.leaks) {
        text.append(&gate == result.leaks.data()    ? ""
                    : &gate == &result.leaks.back() ? " and "
                                                    : ", ")
            .append(signalText(pair, gate));
    }
    return text + '.';
}

FormulaText briefSumText(FormulaText line) {
    constexpr std::size_t mostTokens = 80;
    if (line.size() > mostTokens) {
        const FormulaToken modulus = line.back();
        line.resize(mostTokens / 2);
        line.insert(line.end(), {{" … ≡ …"}, modulus});
    }
    return line;
}

} // namespace cutscope
