#pragma once

#include "engine/circuit/circuit_pair.h"

#include <optional>

namespace cutscope {

// A name with an index in square brackets: "next(q[3])" is "next(q", 3 and ")". A suffix that a reader made up is
// dropped.
struct IndexedName {
    std::string_view before;
    std::size_t index = 0;
    std::string_view after;

    std::string withRange(std::size_t high, std::size_t low) const {
        return std::string(before) + "[" + std::to_string(high) + ":" + std::to_string(low) + "]" + std::string(after);
    }
};

std::optional<IndexedName> indexedName(std::string_view name);

// Ports whose names differ only in a last number, as a[3], a_3, a_3_, a<3>, a3 and next(a[3]) do; or one port by
// itself.
struct PortBus {
    std::string name;               // a[7:0], or the one port's own
    std::vector<std::size_t> ports; // indices, the least significant first
};

// In the order of each bus's first port. Numbers with a gap do not make a bus.
std::vector<PortBus> groupBuses(std::span<const PortPair> ports);

enum class Radix { Hexadecimal, Decimal, Binary };

// Bits come least significant first. A missing one is a don't-care: x in binary, and in hexadecimal a digit that has
// one; a decimal number with any is given in binary. Of any width; hexadecimal starts with 0x and binary with 0b,
// unless it is one bit.
std::string busText(std::span<const std::optional<bool>> bits, Radix radix);

// A prefix 0x or 0b overrides the radix. Nothing if it is no number, or does not fit.
std::optional<std::vector<bool>> parseBusValue(std::string_view text, std::size_t width, Radix radix);

} // namespace cutscope
