#pragma once

#include <cstdint>

#include "starlane/base/error.hpp"

namespace starlane {

[[noreturn]] inline void throw_overflow() {
  throw Error(ErrorKind::limit,
              "a total is too large for 64 bits; lower the figures in the settings");
}

inline std::int64_t checked_add(std::int64_t a, std::int64_t b) {
  std::int64_t sum = 0;
  if (__builtin_add_overflow(a, b, &sum)) throw_overflow();
  return sum;
}

inline std::int64_t checked_multiply(std::int64_t a, std::int64_t b) {
  std::int64_t product = 0;
  if (__builtin_mul_overflow(a, b, &product)) throw_overflow();
  return product;
}

}  // namespace starlane
