#include "journey/settings.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <string>
#include <vector>

#include "galaxy/settings.hpp"
#include "search/settings.hpp"
#include "settings/system.hpp"
#include "text/fold.hpp"
#include "text/suggest.hpp"

namespace starlane::journey {
namespace {

constexpr std::array fuel_names{"refined", "unrefined", "wilderness"};
constexpr std::string_view starport_classes = "ABCDEX";
constexpr double heaviest_weight = 1000;

std::vector<Fuel> read_fuels(const settings::Document& document) {
  const std::vector<std::string> names(fuel_names.begin(), fuel_names.end());
  std::vector<Fuel> fuels;
  for (const std::string& name : document.texts("ship.fuels")) {
    const auto found = std::ranges::find(names, name);
    if (found == names.end())
      document.reject("ship.fuels", "each " + text::not_one_of(name, names));
    fuels.push_back(static_cast<Fuel>(found - names.begin()));
  }
  if (fuels.empty()) document.reject("ship.fuels", "the ship needs some kind of fuel");
  return fuels;
}

Ship read_ship(const settings::Document& document) {
  const int tank = document.integer("ship.tank", 0, largest_tank.value);
  const int aboard = document.integer("ship.fuel_aboard", 0, largest_tank.value);
  if (aboard > tank) {
    document.reject("ship.fuel_aboard",
                    fmt::format("it is more than ship.tank, which is {}", tank));
  }
  return {.jump = Parsecs{document.integer("ship.jump", 1, longest_jump.value)},
          .tank = Parsecs{tank},
          .fuel_aboard = Parsecs{aboard},
          .fuels = read_fuels(document),
          .tons_per_parsec = document.integer("ship.tons_per_parsec", 0, 1'000'000),
          .running_cost = document.integer("ship.running_cost", 1, 1'000'000'000),
          .days_per_jump = document.integer("ship.days_per_jump", 0, 365),
          .days_per_stop = document.integer("ship.days_per_stop", 0, 365)};
}

Ports read_ports(const settings::Document& document) {
  Ports ports{.refined_fuel = read_letters(document, "ports.refined_fuel"),
              .unrefined_fuel = read_letters(document, "ports.unrefined_fuel")};
  for (std::size_t fuel = 0; fuel < fuel_names.size(); ++fuel) {
    ports.fuel_prices[static_cast<Fuel>(fuel)] = document.integer(
        settings::Document::child("ports.fuel_prices", fuel_names.at(fuel)), 0, 100'000);
  }
  for (const std::string& starport : document.names_in("ports.berthing")) {
    const std::string key = settings::Document::child("ports.berthing", starport);
    ports.berthing[starport_named(document, key, starport)] =
        document.integer(key, 0, 1'000'000'000);
  }
  return ports;
}

char read_least_starport(const settings::Document& document) {
  const std::string given = text::fold(document.text("journey.least_starport"));
  for (const char starport : starport_classes) {
    if (given == text::fold({&starport, 1})) return starport;
  }
  document.reject("journey.least_starport", "it must be A, B, C, D, E or X");
}

Limits read_limits(const settings::Document& document) {
  return {.avoid_red = document.flag("journey.avoid_red"),
          .avoid_amber = document.flag("journey.avoid_amber"),
          .wilderness = document.flag("journey.wilderness"),
          .least_starport = read_least_starport(document),
          .only_allegiances = document.texts("journey.only_allegiances"),
          .never_allegiances = document.texts("journey.never_allegiances")};
}

Weights read_weights(const settings::Document& document) {
  Weights weights{.weight = document.number("search.weight", 1, heaviest_weight)};
  for (const std::string& sector : document.names_in("search.sector_weights")) {
    weights.sectors[sector] = document.number(
        settings::Document::child("search.sector_weights", sector), 1, heaviest_weight);
  }
  return weights;
}

}  // namespace

Options read_options(const settings::Document& document) {
  const auto named = [](Preparation choice) { return std::pair(name_of(choice), choice); };
  return {.ship = read_ship(document),
          .ports = read_ports(document),
          .limits = read_limits(document),
          .deep_space = document.flag("journey.deep_space"),
          .search = search::read_options(document),
          .prepare = document.choice<Preparation>(
              "search.prepare", {named(Preparation::none), named(Preparation::max_heuristic),
                                 named(Preparation::transit)}),
          .region_size = document.integer("search.region_size", 2, 4096),
          .weights = read_weights(document),
          .budget = document.large_integer("search.budget", 0, 1'000'000'000'000),
          .threads = settings::read_threads(document),
          .most_states = document.large_integer("search.most_states", 1, 4'000'000'000)};
}

bool read_anomalies(const settings::Document& document) {
  return document.flag("journey.anomalies");
}

bool read_avoid_closed(const settings::Document& document) {
  return document.flag("journey.avoid_closed");
}

bool read_avoid_cuts(const settings::Document& document) {
  return document.flag("journey.avoid_cuts");
}

std::string_view name_of(Fuel fuel) { return fuel_names.at(static_cast<std::size_t>(fuel)); }

std::string_view name_of(Preparation preparation) {
  constexpr std::array names{"none", "max-heuristic", "transit"};
  return names.at(static_cast<std::size_t>(preparation));
}

}  // namespace starlane::journey

namespace starlane::settings {

journey::Options default_journey_options() { return journey::read_options(Document()); }

}  // namespace starlane::settings
