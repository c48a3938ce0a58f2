#pragma once

// The program runs on any processor. A hot loop is compiled a second time, as a function with the
// attribute `[[STARLANE_AVX2]]`, which may be called only if `has_avx2()`.

#ifdef __x86_64__
#define STARLANE_AVX2 gnu::target("avx2,bmi2")
#else
#define STARLANE_AVX2 gnu::cold
#endif

namespace starlane::search {

inline bool has_avx2() {
#ifdef __x86_64__
  return __builtin_cpu_supports("avx2") && __builtin_cpu_supports("bmi2");
#else
  return false;
#endif
}

}  // namespace starlane::search
