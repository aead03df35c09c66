#pragma once

#include <cstdint> // also defines __GLIBC__

// Compiles a file-local function twice, and has the loader pick the version with 256-bit vectors and a bit-counting
// instruction where the processor has them. ThreadSanitizer is not ready at the moment of that choice.
#if defined(__x86_64__) && defined(__GLIBC__) && !defined(__clang__) && !defined(__SANITIZE_THREAD__)
#define CUTSCOPE_WIDEST_VECTORS __attribute__((target_clones("avx2", "default")))
#else
#define CUTSCOPE_WIDEST_VECTORS
#endif
