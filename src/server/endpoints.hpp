#pragma once

#include <span>
#include <string>

#include "api/operation.hpp"
#include "server/http/message.hpp"

namespace starlane::server {

struct Exchange;

/// One method at one path.
struct Endpoint {
  enum class Family { questions, traveller_map, page };

  Family family = Family::questions;
  std::string pattern;  ///< Such as "/api/v1/runs/{run}".
  /// Outside the table of questions, it only describes what the handler does.
  api::Operation operation;
  Reply (*handler)(Exchange&) = nullptr;

  const api::Question& question() const { return *operation.question; }
  bool is_traveller_maps() const { return family == Family::traveller_map; }
};

/// A question that the server answers itself, as it is no part of Starlane's API.
struct OwnQuestion {
  api::Question description;
  Reply (*handler)(Exchange&) = nullptr;
};

/// Gives an own question parameters, by their names and help. Its handler reads them as it likes.
api::Binder described_by(std::vector<api::Parameter> parameters);

/// A path takes the first that fits.
std::span<const Endpoint> all_endpoints();

}  // namespace starlane::server
