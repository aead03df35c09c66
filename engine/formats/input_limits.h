#pragma once

#include <cstddef>

namespace cutscope {

constexpr std::size_t maxFileBytes = std::size_t{1} << 30;
constexpr std::size_t maxSignals = 20'000'000;
constexpr std::size_t maxNesting = 1'000;

} // namespace cutscope
