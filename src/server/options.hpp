#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "api/quotas.hpp"

namespace starlane::server {

/// The settings under `[serve]`.
struct Options {
  std::uint16_t port = 0;
  bool share = false;
  std::string address;  ///< Never empty.
  std::vector<std::string> host_names;
  bool cross_origin = false;
  api::Quotas quotas;
};

}  // namespace starlane::server
