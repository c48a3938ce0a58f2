#pragma once

#include "market/terms.hpp"
#include "report/document/json.hpp"
#include "server/call.hpp"

namespace starlane::server {

/// The terms of the settings, under the parameters `hold`, `rules` and `freight`.
market::Terms read_cargo_terms(Call& call);

/// The same, and `gross`.
market::Terms read_profit_terms(Call& call);

/// The value that each of those three has unless it is given.
report::JsonObject cargo_defaults(const settings::Document& settings);

}  // namespace starlane::server
