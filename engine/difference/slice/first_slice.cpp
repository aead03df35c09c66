#include "engine/difference/slice/first_slice.h"

#include "engine/difference/agreement.h"
#include "engine/difference/buses.h"
#include "engine/difference/samples.h"

#include <numeric>

namespace cutscope {

namespace {

constexpr std::size_t mostGatesInASlice = 60;
constexpr std::size_t mostSuspectsDrawn = 6;
constexpr std::size_t mostRootsDrawn = 8;

// A fold takes two rows, and a gate three more than its pins. A column is as wide as its longest name, with a value and
// room for wires.
struct SliceRoom {
    std::size_t characters = 0;
    std::size_t rows = 0; // of both sides together
};
constexpr SliceRoom roomForSuspects{135, 28};
constexpr SliceRoom roomForContext{120, 24};

bool fitsIn(const CircuitPair& pair, const Slice& slice, SliceRoom room) {
    constexpr std::size_t longestNameShown = 18;
    constexpr std::size_t charactersBesideAName = 13;
    struct ColumnSize {
        std::size_t characters = 0;
        std::array<std::size_t, 2> rows{};
    };
    std::map<std::size_t, ColumnSize> columns;
    for (const SliceNode& node : sliceNodes(pair, slice)) {
        ColumnSize& column = columns[node.column];
        column.characters =
            std::max(column.characters, std::min(node.name.size(), longestNameShown) + charactersBesideAName);
        column.rows[indexOf(pair.side(node.bits.front()))] +=
            node.kind == SliceNode::Kind::Gate ? 3 + node.pins.size() : 2;
    }
    ColumnSize all;
    for (const auto& [place, column] : columns) {
        all = {all.characters + column.characters,
               {std::max(all.rows[0], column.rows[0]), std::max(all.rows[1], column.rows[1])}};
    }
    return slice.gates.size() <= mostGatesInASlice && all.characters <= room.characters &&
           all.rows[0] + all.rows[1] <= room.rows;
}

// Opens, nearest first, the folds that do not agree behind the given gates, while there is room.
void openBehind(Slice& slice, const CircuitPair& pair, std::vector<SignalId> readers) {
    for (std::size_t next = 0; next < readers.size(); ++next) {
        for (const SliceNode& node : sliceNodes(pair, slice)) {
            if (node.kind == SliceNode::Kind::Hidden && node.reader == readers[next]) {
                Slice wider = slice;
                wider.open(pair.netlist, node.bits);
                if (wider.gates.size() > slice.gates.size() && fitsIn(pair, wider, roomForContext)) {
                    slice = std::move(wider);
                    readers.push_back(slice.gates.back().front());
                }
            }
        }
    }
}

Slice emptySlice(const CircuitPair& pair, const CheckResult& result) {
    const std::vector<Literal> partners = provedPartners(pair, result);
    std::vector<bool> agrees(partners.size());
    std::transform(partners.begin(), partners.end(), agrees.begin(),
                   [](Literal partner) { return !partner.isConstant(); });
    return {{}, {}, {}, std::make_shared<const std::vector<bool>>(std::move(agrees))};
}

// With the other bits of its bus, if a word leads to it.
void addEnds(Slice& slice, const CircuitPair& pair, std::size_t output, bool isWord) {
    std::vector<std::size_t> ports{output};
    for (const PortBus& bus :
         isWord&& indexedName(pair.outputs[output].name) ? groupBuses(pair.outputs) : std::vector<PortBus>()) {
        if (std::ranges::count(bus.ports, output) != 0) {
            std::ranges::remove_copy(bus.ports, std::back_inserter(ports), output);
        }
    }
    for (const Side side : bothSides) {
        SliceEnd& end = slice.ends.emplace_back();
        for (const std::size_t port : ports) {
            end.bits.push_back(pair.outputs[port].on(side));
            end.names.push_back(pair.outputs[port].name);
        }
    }
}

// Gives whether there is a path.
bool leadToAnEnd(Slice& slice, const CircuitPair& pair, const Input& input, SignalId gate) {
    std::vector<std::size_t> shown;
    for (std::size_t output = 0; output < pair.outputs.size(); ++output) {
        const auto isIt = [&](const SliceEnd& end) {
            return !end.names.empty() && end.names.front() == pair.outputs[output].name;
        };
        shown.insert(shown.end(), std::ranges::any_of(slice.ends, isIt) ? 1 : 0, output);
    }
    const std::vector<SignalId> path = pathToOutput(pair, input, gate, shown);
    slice.addPath(path);
    return !path.empty();
}

} // namespace

// The bit of a word that matters on this input comes first: one whose opposite value repairs the most outputs.
Bundle gateOfSuspect(const CircuitPair& pair, const Input& input, const Suspect& suspect) {
    constexpr std::size_t wordBits = 64;
    if (suspect.word.empty()) {
        return {suspect.gate};
    }
    std::vector<std::pair<SignalId, Word>> flips;
    for (const SignalId bit : std::span(suspect.word).first(std::min(suspect.word.size(), wordBits))) {
        flips.emplace_back(bit, Word{1} << flips.size());
    }
    const Sample flipped = withFlips(pair, sampleOf(pair, std::span(&input, 1)), flips);
    const auto wrongOutputs = [&](const std::pair<SignalId, Word>& flip) {
        return std::ranges::count_if(pair.outputs, [&](const PortPair& each) {
            return ((flipped[each.left] ^ flipped[each.right]) & flip.second) != 0;
        });
    };
    Bundle gate{std::ranges::min(flips, {}, wrongOutputs).first};
    const auto busOf = [&](SignalId bit) { return indexedName(pair.netlist.name(bit)).value_or(IndexedName()).before; };
    std::ranges::copy_if(suspect.word, std::back_inserter(gate),
                         [&, lead = gate[0]](SignalId bit) { return bit != lead && busOf(bit) == busOf(lead); });
    return gate;
}

void addToSlice(Slice& slice, const CircuitPair& pair, const Input& input, Bundle gate) {
    const SignalId lead = gate.front();
    if (input.size() != pair.inputs.size()) {
        slice.ends.push_back({gate});
    } else if (!leadToAnEnd(slice, pair, input, lead)) {
        std::vector<std::size_t> outputs = differingOutputs(pair, replay(pair, input));
        std::vector<SignalId> path = pathToOutput(pair, input, lead, outputs);
        if (path.empty()) {
            outputs.resize(pair.outputs.size());
            std::iota(outputs.begin(), outputs.end(), 0);
            path = pathToOutput(pair, input, lead, outputs);
        }
        const auto endsThere = [&](std::size_t output) {
            return !path.empty() && pair.outputs[output].on(pair.side(lead)) == path.back();
        };
        if (const auto output = std::ranges::find_if(outputs, endsThere); output != outputs.end()) {
            addEnds(slice, pair, *output, gate.size() > 1);
        }
        slice.addPath(path);
    }
    slice.open(pair.netlist, gate);
}

Slice sliceOfDifference(const CircuitPair& pair, const CheckResult& result, const Input& input,
                        std::span<const Suspect> suspects, const std::optional<Divergence>& divergence) {
    Slice slice = emptySlice(pair, result);
    std::array<SignalId, 2> leads{};
    const auto draw = [&](const Bundle& gate, bool mayAddEnd) {
        Slice wider = slice;
        SignalId& lead = leads[indexOf(pair.side(gate.front()))];
        if (mayAddEnd || leadToAnEnd(wider, pair, input, gate.front())) {
            addToSlice(wider, pair, input, gate);
            if (lead == 0 || mayAddEnd || fitsIn(pair, wider, roomForSuspects)) {
                slice = std::move(wider);
                lead = lead == 0 ? gate.front() : lead;
            }
        }
    };
    for (const Suspect& suspect : suspects.first(std::min(suspects.size(), mostSuspectsDrawn))) {
        draw(gateOfSuspect(pair, input, suspect), slice.ends.empty() || suspect.partner != 0);
    }
    // No one signal of the other circuit answers to a word.
    const bool isOfWord = !suspects.empty() && !suspects.front().word.empty();
    for (const SignalId signal : divergence && (!isOfWord || !divergence->sharedName.empty())
                                     ? Bundle{divergence->left, divergence->right.variable()}
                                     : Bundle()) {
        if (leads[indexOf(pair.side(signal))] == 0 && pair.netlist.op(signal) != GateOp::Input) {
            draw({signal}, slice.ends.empty());
        }
    }
    if (const std::vector<std::size_t> outputs = differingOutputs(pair, replay(pair, input));
        slice.ends.empty() && !outputs.empty()) {
        addEnds(slice, pair, outputs.front(), false);
    }
    // One gate takes no more room than its fold, and a side with nothing to suspect shows the last gates before its
    // end.
    for (const SliceNode& node : sliceNodes(pair, slice)) {
        SignalId& lead = leads[indexOf(pair.side(node.bits.front()))];
        if (node.isFold() && (node.gateCount == 1 || lead == 0)) {
            Slice wider = slice;
            wider.open(pair.netlist, node.bits);
            if (lead == 0 || fitsIn(pair, wider, roomForSuspects)) {
                slice = std::move(wider);
                lead = lead == 0 ? node.bits.front() : lead;
            }
        }
    }
    openBehind(slice, pair, {leads.begin(), leads.end()});
    return slice;
}

Slice sliceOfSignals(const CircuitPair& pair, const CheckResult& result, std::span<const SignalId> roots) {
    Slice slice = emptySlice(pair, result);
    roots = roots.first(std::min(roots.size(), mostRootsDrawn));
    for (const SignalId root : roots) {
        slice.ends.push_back({{root}});
        slice.open(pair.netlist, {root});
    }
    openBehind(slice, pair, {roots.begin(), roots.end()});
    return slice;
}

} // namespace cutscope
