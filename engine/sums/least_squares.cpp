#include "engine/sums/least_squares.h"

#include <bit>
#include <cmath>
#include <numeric>

namespace cutscope {

namespace {

constexpr double tolerance = 1e-6;
constexpr int largestFactor = 4;
constexpr double largestWeight = 16;

double commonOnes(const LeastSquares::Column& a, const LeastSquares::Column& b) {
    return std::inner_product(a.begin(), a.end(), b.begin(), 0, std::plus(),
                              [](Word x, Word y) { return std::popcount(x & y); });
}

double scalarProduct(const std::vector<double>& shorter, const std::vector<double>& other) {
    return std::inner_product(shorter.begin(), shorter.end(), other.begin(), 0.0);
}

} // namespace

LeastSquares::LeastSquares(const Column& target) : m_target(target), m_missing(commonOnes(target, target)) {}

bool LeastSquares::add(const Column& column) {
    std::vector<double> row;
    row.reserve(m_rows.size() + 1);
    for (std::size_t at = 0; at < m_rows.size(); ++at) {
        row.push_back((commonOnes(column, m_columns[at]) - scalarProduct(row, m_rows[at])) / m_rows[at].back());
    }
    const double rest = commonOnes(column, column) - scalarProduct(row, row);
    if (rest < tolerance) {
        return false;
    }
    row.push_back(std::sqrt(rest));
    m_parts.push_back((commonOnes(column, m_target) - scalarProduct(m_parts, row)) / row.back());
    m_missing -= m_parts.back() * m_parts.back();
    m_rows.push_back(std::move(row));
    m_columns.push_back(column);
    return true;
}

bool LeastSquares::isExact() const {
    return m_missing < tolerance;
}

std::vector<int> LeastSquares::wholeWeights() const {
    std::vector<double> weights = m_parts;
    for (std::size_t at = weights.size(); at-- > 0;) {
        weights[at] /= m_rows[at].back();
        for (std::size_t before = 0; before < at; ++before) {
            weights[before] -= weights[at] * m_rows[at][before];
        }
    }
    for (int factor = 1; factor <= largestFactor && isExact(); factor *= 2) {
        const auto fits = [factor](double each) {
            return std::abs(each * factor) < largestWeight && std::abs(std::remainder(each * factor, 1)) < tolerance;
        };
        if (std::ranges::all_of(weights, fits)) {
            std::vector<int> whole{factor};
            std::ranges::transform(weights, std::back_inserter(whole),
                                   [factor](double each) { return static_cast<int>(std::lround(each * factor)); });
            return whole;
        }
    }
    return {};
}

} // namespace cutscope
