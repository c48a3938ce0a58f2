#include "trade/settings/figures.hpp"

#include <charconv>
#include <string>

#include "galaxy/settings.hpp"
#include "trade/settings/economy.hpp"

namespace starlane::trade {
namespace {

constexpr int highest_digit = 33;
constexpr int highest_percent = 10'000;
constexpr int highest_amount = 1'000'000'000;

FigureRules::Tax read_tax(const settings::Document& document) {
  return {.governments = document.integers("figures.tax.governments", 0, highest_percent),
          .unknown = document.integer("figures.tax.unknown", 0, highest_percent),
          .other = document.integer("figures.tax.other", 0, highest_percent)};
}

FigureRules::Navy read_navy(const settings::Document& document) {
  FigureRules::Navy navy{
      .income = document.some_integers("figures.navy.income", 0, highest_amount),
      .share_percent = document.integer("figures.navy.share_percent", 0, 100),
      .access_tech_level = document.integer("figures.navy.access_tech_level", 0, highest_digit),
      .access_points_a_level = document.integer("figures.navy.access_points_a_level", 0, 100),
      .factors = read_factors(document, "figures.navy.factors")};
  for (const std::string& name : document.names_in("figures.navy.access")) {
    const std::string key = settings::Document::child("figures.navy.access", name);
    navy.access[starport_named(document, key, name)] = document.integer(key, 0, highest_percent);
  }
  return navy;
}

FigureRules::Army read_army(const settings::Document& document) {
  FigureRules::Army army{
      .first_population = document.integer("figures.army.first_population", 0, highest_digit),
      .breathable_atmospheres =
          document.integers("figures.army.breathable_atmospheres", 0, highest_digit)};
  for (const std::string& name : document.names_in("figures.army.battalions")) {
    const std::string key = settings::Document::child("figures.army.battalions", name);
    int tech_level = -1;
    std::from_chars(name.data(), name.data() + name.size(), tech_level);
    if (tech_level < 0 || tech_level > highest_digit || std::to_string(tech_level) != name) {
      document.reject(key, "a row is named after a tech level, as a number from 0 to 33");
    }
    army.battalions[tech_level] = document.some_integers(key, 0, highest_amount);
  }
  return army;
}

FigureRules::Habitability read_habitability(const settings::Document& document) {
  constexpr int most = 1000;
  return {.best = document.integer("figures.habitability.best", 0, most),
          .hostile_atmospheres =
              document.integers("figures.habitability.hostile_atmospheres", 0, highest_digit),
          .size = document.integers("figures.habitability.size", 0, most),
          .hydrographics = document.integers("figures.habitability.hydrographics", 0, most),
          .atmosphere = document.integers("figures.habitability.atmosphere", 0, most)};
}

FigureRules::Port read_port_budget(const settings::Document& document) {
  return {
      .own_trade_per_mille = document.integer("figures.port.own_trade_per_mille", 0, 1000),
      .through_trade_per_mille = document.integer("figures.port.through_trade_per_mille", 0, 1000),
      .own_passenger = document.integer("figures.port.own_passenger", 0, highest_amount),
      .through_passenger = document.integer("figures.port.through_passenger", 0, highest_amount),
      .budget_a_worker = document.integer("figures.port.budget_a_worker", 1, highest_amount)};
}

FigureRules::Owners read_owners(const settings::Document& document) {
  return {.government = document.integer("figures.owners.government", 1, highest_digit),
          .starports = read_letters(document, "figures.owners.starports"),
          .min_tech_level = document.integer("figures.owners.min_tech_level", 0, highest_digit),
          .min_population = document.integer("figures.owners.min_population", 0, highest_digit),
          .candidates = document.integer("figures.owners.candidates", 1, 1000)};
}

}  // namespace

FigureRules read_figure_rules(const settings::Document& document) {
  using enum NegativeEfficiency;
  return {.economy = read_economy(document),
          .negative_efficiency = document.choice<NegativeEfficiency>(
              "figures.negative_efficiency", {{"discount", discount}, {"as-written", as_written}}),
          .taxpayers_a_shipyard_ton =
              document.integer("figures.taxpayers_a_shipyard_ton", 1, highest_amount),
          .tax = read_tax(document),
          .navy = read_navy(document),
          .army = read_army(document),
          .habitability = read_habitability(document),
          .port = read_port_budget(document),
          .owners = read_owners(document)};
}

}  // namespace starlane::trade
