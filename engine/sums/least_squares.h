#pragma once

#include "engine/sums/sum_graph.h"

namespace cutscope {

// Fits a vector of bits by others, over the reals. It keeps Cholesky's factor of their products, which grows by a row
// for each column.
class LeastSquares {
public:
    using Column = std::array<Word, Samples::words + 1>;

    explicit LeastSquares(const Column& target);

    // False for a column that the earlier ones span, which is then left out.
    bool add(const Column& column);
    bool isExact() const;
    // The least of 1, 2 and 4 times the target that is a sum of the columns with small whole weights: that factor, and
    // then the weights. Empty if there is none.
    std::vector<int> wholeWeights() const;

private:
    Column m_target;
    double m_missing; // the square of the target's distance
    std::vector<Column> m_columns;
    std::vector<std::vector<double>> m_rows;
    std::vector<double> m_parts; // of the target, along each row
};

} // namespace cutscope
