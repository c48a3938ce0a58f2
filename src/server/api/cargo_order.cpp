#include "server/api/cargo_order.hpp"

#include <fmt/core.h>

#include <limits>
#include <string>
#include <string_view>

#include "market/settings.hpp"
#include "text/printable.hpp"

namespace starlane::server {

market::Terms read_cargo_terms(Call& call) {
  settings::Document changed = call.campaign().settings;
  const auto take_number = [&](std::string_view name, std::string_view key) {
    if (const auto number = call.query.integer(name, 0, std::numeric_limits<int>::max()))
      changed.assign(fmt::format("{}={}", key, *number), fmt::format("`{}`", name));
  };
  take_number("hold", "ship.hold");
  take_number("freight", "market.freight");
  if (const auto rules = call.query.text("rules")) {
    // In quotes, the text of a request cannot set another key.
    std::string assignment = "market.rules=";
    text::append_quoted(assignment, *rules);
    changed.assign(assignment, "`rules`");
  }
  return market::read_terms(changed);
}

market::Terms read_profit_terms(Call& call) {
  market::Terms terms = read_cargo_terms(call);
  terms.gross = call.query.flag("gross").value_or(false);
  return terms;
}

report::JsonObject cargo_defaults(const settings::Document& settings) {
  const market::Terms terms = market::read_terms(settings);
  return report::JsonObject()
      .add("hold", terms.hold)
      .add("rules", terms.rules.name)
      .add("freight", terms.freight);
}

}  // namespace starlane::server
