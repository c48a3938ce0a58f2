#pragma once

#include <fmt/core.h>

#include <random>
#include <string>

namespace starlane {

/// Hex digits that nobody can guess.
inline std::string random_token(int bytes) {
  std::random_device entropy;
  std::string token;
  for (int i = 0; i < bytes; ++i) token += fmt::format("{:02x}", entropy() & 0xffU);
  return token;
}

}  // namespace starlane
