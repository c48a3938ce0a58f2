#pragma once

#include <span>
#include <string_view>

#include "server/guard.hpp"
#include "server/http/responder.hpp"

namespace starlane::server {

struct Call;

enum class Body { none, json, file };

/// One operation of openapi.json.
struct Endpoint {
  std::string_view method;
  std::string_view pattern;  ///< Such as "/api/v1/runs/{run}".
  Reply (*handler)(Call&);
  Pool pool = Pool::quick;
  Role least_role = Role::player;
  Body body = Body::none;

  bool is_our_api() const { return pattern.starts_with("/api/v1/"); }
  bool is_traveller_maps() const {
    return !is_our_api() && (pattern.starts_with("/api/") || pattern.starts_with("/data/"));
  }
};

/// A path takes the first that fits.
std::span<const Endpoint> all_endpoints();

}  // namespace starlane::server
