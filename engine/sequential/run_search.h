#pragma once

#include "engine/sequential/product.h"
#include "engine/sequential/unrolling.h"

namespace cutscope {

// Bounded checking of a product from its start, which goes on where it left off.
class RunSearch {
public:
    // The equalities must be proved.
    RunSearch(const Product& product, std::vector<Literal> equals) : m_product(product), m_equals(std::move(equals)) {}

    // The shortest run of at most so many cycles after the reset that ends in a difference, unless the budget ends.
    std::optional<Trace> search(std::size_t cycles, Budget& budget);
    // After the reset: in so many, no output differs.
    std::size_t cyclesChecked() const { return m_checked; }

private:
    const Product& m_product;
    std::vector<Literal> m_equals;
    std::size_t m_checked = 0;
    std::size_t m_room = 0; // of the frames
    std::optional<Unrolling> m_frames;
    std::optional<AigEncoder> m_encoder;
};

// A model of an unrolling from the start, as a run of so many cycles.
Trace runOf(const Product& product, const Unrolling& frames, const std::vector<std::optional<bool>>& model,
            std::size_t cycles);

// Whether some run meets the constraints in each cycle of the reset, and in the first one after it.
SatVerdict meetsConstraints(const Product& product, Budget& budget);

} // namespace cutscope
