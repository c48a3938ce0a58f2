#include "server/api/ship_order.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cstdint>
#include <limits>
#include <optional>

#include "journey/settings.hpp"
#include "text/printable.hpp"

namespace starlane::server {
namespace {

enum class ValueType { integer, flag, number, text, list };

struct ShipParameter {
  std::string_view name;
  std::string_view key;
  ValueType type;
};

constexpr auto ship_parameters = std::to_array<ShipParameter>({
    {"jump", "ship.jump", ValueType::integer},
    {"tank", "ship.tank", ValueType::integer},
    {"fuel", "ship.fuels", ValueType::list},
    {"deep_space", "journey.deep_space", ValueType::flag},
    {"anomalies", "journey.anomalies", ValueType::flag},
    {"avoid_red", "journey.avoid_red", ValueType::flag},
    {"avoid_amber", "journey.avoid_amber", ValueType::flag},
    {"avoid_closed", "journey.avoid_closed", ValueType::flag},
    {"wilderness", "journey.wilderness", ValueType::flag},
    {"starport", "journey.least_starport", ValueType::text},
    {"only", "journey.only_allegiances", ValueType::list},
    {"never", "journey.never_allegiances", ValueType::list},
    {"weight", "search.weight", ValueType::number},
    {"budget", "search.budget", ValueType::integer},
});

std::string in_quotes(std::string_view words) {
  std::string toml;
  text::append_quoted(toml, words);
  return toml;
}

std::string toml_list(std::string_view items) {
  std::vector<std::string> values;
  while (!items.empty()) {
    std::string_view item = items.substr(0, items.find(','));
    items.remove_prefix(std::min(items.size(), item.size() + 1));
    item.remove_prefix(std::min(item.size(), item.find_first_not_of(' ')));
    if (!item.empty()) values.push_back(in_quotes(item.substr(0, item.find_last_not_of(' ') + 1)));
  }
  return fmt::format("[{}]", fmt::join(values, ", "));
}

/// The text of a request never reaches TOML but in quotes, so it cannot set another key.
std::optional<std::string> toml_value(Query& query, const ShipParameter& parameter) {
  if (parameter.type == ValueType::flag) {
    const auto flag = query.flag(parameter.name);
    return flag ? std::optional(fmt::to_string(*flag)) : std::nullopt;
  }
  if (parameter.type == ValueType::integer) {
    const auto number = query.integer(parameter.name, 0, std::numeric_limits<int>::max());
    return number ? std::optional(std::to_string(*number)) : std::nullopt;
  }
  auto words = query.text(parameter.name);
  if (!words) return std::nullopt;
  if (parameter.type == ValueType::list) return toml_list(*words);
  if (parameter.type == ValueType::text) return in_quotes(*words);
  if (!words->empty() && words->find_first_not_of("0123456789.") == std::string::npos) return words;
  throw Error(ErrorKind::usage,
              fmt::format("`{}` must be a number, not \"{}\"", parameter.name, *words));
}

std::pair<std::string, Parsecs> vicinity_in(const std::string& value) {
  constexpr std::int64_t farthest = 10'000;
  const std::size_t colon = value.rfind(':');
  const auto radius =
      colon == std::string::npos ? std::nullopt : whole_number(value.substr(colon + 1));
  if (!radius || *radius < 0 || *radius > farthest) {
    throw Error(ErrorKind::usage,
                fmt::format("`avoid_near` takes WORLD:PARSECS, not \"{}\"", value));
  }
  return {value.substr(0, colon), Parsecs{static_cast<std::int32_t>(*radius)}};
}

}  // namespace

ShipOrder::ShipOrder(Query& query, const campaign::Campaign& campaign, bool with_search)
    : campaign_(campaign) {
  for (const ShipParameter& parameter : ship_parameters) {
    if (!with_search && parameter.key.starts_with("search.")) continue;
    if (const auto value = toml_value(query, parameter)) {
      assignments_.emplace_back(parameter.name, fmt::format("{}={}", parameter.key, *value));
      key_ += assignments_.back().second + '\n';
    }
  }
  // No value holds a line break or a tab.
  const auto names_under = [&](std::string_view parameter) {
    std::vector<std::string> names = query.all(parameter);
    key_ += fmt::format("{}\t{}\n", names.size(), fmt::join(names, "\t"));
    return names;
  };
  avoid_.worlds = names_under("avoid");
  avoid_.subsectors = names_under("avoid_subsector");
  avoid_.sectors = names_under("avoid_sector");
  for (const std::string& value : names_under("avoid_near")) {
    avoid_.vicinities.push_back(vicinity_in(value));
  }
  anomalies_ = query.flag("anomalies").value_or(journey::read_anomalies(campaign.settings));
}

journey::Options ShipOrder::options_in(const campaign::TravelGalaxy& travel,
                                       campaign::Observer& observer) const {
  campaign::Campaign changed = campaign_;
  for (const auto& [name, assignment] : assignments_) {
    changed.settings.assign(assignment, fmt::format("`{}`", name));
  }
  return journey_options_for(changed, travel, avoid_, observer);
}

std::shared_ptr<PreparedShip> ShipOrder::ship_in(const OpenRun& run, journey::Objective objective,
                                                 Notes& notes) const {
  const campaign::TravelGalaxy& travel = run.chart(anomalies_).travel;
  auto ship = run.cached(fmt::format("ship/{}/{}", static_cast<int>(objective), key_), [&] {
    Notes inferred;
    journey::Options options = options_in(travel, inferred);
    options.objective = objective;
    return std::make_shared<PreparedShip>(travel, std::move(options), inferred.sentences);
  });
  notes.sentences = ship->notes();
  return ship;
}

bool has_parameter(std::string_view key) {
  return limit_in_place_of(key) ||
         std::ranges::count(ship_parameters, key, &ShipParameter::key) > 0;
}

std::string parameter_for(std::string_view key) {
  if (const auto limit = limit_in_place_of(key)) return std::string(*limit);
  const auto* const found = std::ranges::find(ship_parameters, key, &ShipParameter::key);
  std::string name(found == ship_parameters.end() ? key : found->name);
  std::ranges::replace(name, '-', '_');
  return '`' + name + '`';
}

std::vector<std::string> read_waypoints(Query& query) {
  std::vector<std::string> names{query.required("from")};
  for (std::string& name : query.all("via")) names.push_back(std::move(name));
  names.push_back(query.required("to"));
  return names;
}

report::JsonObject ship_defaults(const settings::Document& settings) {
  report::JsonObject defaults;
  for (const auto& [name, key, type] : ship_parameters) {
    if (type == ValueType::flag) defaults.add(name, settings.flag(key));
    if (type == ValueType::text) defaults.add(name, settings.text(key));
    if (type == ValueType::number)
      defaults.add(name, report::Decimal{settings.number(key, 0, 1e9), 3});
    if (type == ValueType::list)
      defaults.add(name, fmt::to_string(fmt::join(settings.texts(key), ",")));
    if (type == ValueType::integer) {
      defaults.add(name, settings.large_integer(key, 0, std::numeric_limits<std::int64_t>::max()));
    }
  }
  return defaults;
}

}  // namespace starlane::server
