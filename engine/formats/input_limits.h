#pragma once

#include <cstddef>

namespace cutscope {

#ifdef FUZZING_BUILD_MODE_UNSAFE_FOR_PRODUCTION
// Small enough for a fuzzer to reach both sides of them many times a second.
constexpr std::size_t maxFileBytes = std::size_t{1} << 20;
constexpr std::size_t maxSignals = 20'000;
#else
constexpr std::size_t maxFileBytes = std::size_t{1} << 30;
constexpr std::size_t maxSignals = 20'000'000;
#endif
constexpr std::size_t maxNesting = 1'000;

} // namespace cutscope
