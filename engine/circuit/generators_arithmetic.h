#pragma once

#include "engine/circuit/generators_blocks.h"

namespace cutscope {

enum class PartialProducts { And, Booth, SignedAnd, SignedBooth, SignExtended };
enum class AdderTree { Array, Wallace, Dadda, Compressors };
enum class FinalAdder { Ripple, KoggeStone, BrentKung, Sklansky, CarrySelect };
enum class AdderCell { Gates, Nands, Multiplexers };

struct Architecture {
    PartialProducts products = PartialProducts::And;
    AdderTree tree = AdderTree::Array;
    FinalAdder adder = FinalAdder::Ripple;
    AdderCell cell = AdderCell::Gates;
};

// The low `width` bits of the sum of the products of the operands, taken two at a time. All have one width.
Bus sumOfProducts(CircuitBuilder& builder, std::span<const Bus> operands, std::size_t width, Architecture architecture);

} // namespace cutscope
