#include "views/difference/board_entries.h"

#include "views/drawing/ink.h"
#include "views/models/wording.h"

namespace cutscope {

namespace {
BoardEntry entryOf(const PortBus& bus, Radix radix, const std::function<BoardBit(std::size_t)>& bitOf) {
    BoardEntry entry;
    std::vector<std::optional<bool>> values;
    for (const std::size_t port : bus.ports) {
        entry.bits.push_back(bitOf(port));
        values.emplace_back(entry.bits.back().value);
    }
    std::ranges::reverse(entry.bits);
    entry.name = printable(fromUtf8(bus.name));
    entry.startsLine = values.size() > 1;
    entry.value = entry.startsLine ? fromUtf8(busText(values, radix)) : QString();
    return entry;
}
} // namespace

std::vector<BoardEntry> inputEntries(const DifferenceState& state, std::span<const PortBus> buses, Radix radix) {
    const auto bitOf = [&](std::size_t port) {
        BoardBit bit{port, state.input[port], BoardBit::Look::Plain, fromUtf8(state.snapshot.pair->inputs[port].name)};
        if (state.analysis) {
            const bool matters = state.analysis->forcing.matters[port];
            bit.look = matters ? BoardBit::Look::Matters : BoardBit::Look::DontCare;
            bit.tip += matters ? " matters" : " is a don’t-care";
        }
        bit.tip += ". Click to flip it.";
        return bit;
    };
    std::vector<BoardEntry> entries;
    for (const PortBus& bus : buses) {
        entries.push_back(entryOf(bus, radix, bitOf));
    }
    return entries;
}

std::vector<BoardEntry> outputEntries(const DifferenceState& state, std::span<const PortBus> buses, Radix radix) {
    const std::vector<PortPair>& outputs = state.snapshot.pair->outputs;
    const auto differs = [&](std::size_t port) { return std::ranges::binary_search(state.outputs, port); };
    std::vector<BoardEntry> entries;
    for (const PortBus& bus : buses) {
        if (std::ranges::none_of(bus.ports, differs)) {
            continue;
        }
        for (const Side side : {Side::Left, Side::Right}) {
            BoardEntry entry = entryOf(bus, radix, [&](std::size_t port) {
                return BoardBit{port, state.values[outputs[port].on(side)],
                                differs(port) ? BoardBit::Look::Differs : BoardBit::Look::Plain,
                                fromUtf8(outputs[port].name) + (differs(port) ? " differs" : " agrees") +
                                    ". Click to see it in the drawing."};
            });
            entry.name += side == Side::Left ? "′" : "″";
            entry.side = side;
            entry.startsLine = entry.startsLine || side == Side::Left;
            entries.push_back(std::move(entry));
        }
    }
    return entries;
}

} // namespace cutscope
