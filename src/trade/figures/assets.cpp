#include "trade/figures/assets.hpp"

#include <algorithm>
#include <boost/multiprecision/cpp_int.hpp>
#include <cassert>
#include <cstdint>
#include <iterator>
#include <string>
#include <vector>

namespace starlane::trade {
namespace {

/// A population digit can be 33, and the settings may add any number of factors.
using Whole = boost::multiprecision::number<boost::multiprecision::cpp_int_backend<>,
                                            boost::multiprecision::et_off>;

/// A number that is not negative, exact until it is rounded.
struct Fraction {
  Whole numerator;
  Whole denominator = 1;

  Fraction times(int factor, int divisor = 1) const {
    assert(factor >= 0 && divisor > 0);
    return {numerator * factor, denominator * divisor};
  }
  Fraction percent(int rate) const { return times(rate, 100); }
  double rounded_down() const { return (numerator / denominator).convert_to<double>(); }
};

bool is_among(const std::vector<int>& digits, int digit) {
  return std::ranges::find(digits, digit) != digits.end();
}

Fraction people_of(const World& world, const Profile& profile, const Economy& economy) {
  return {pow(Whole(10), profile.population) * population_tenths(world, economy), 10};
}

int tax_percent(const World& world, const Profile& profile, const FigureRules::Tax& tax) {
  constexpr std::size_t government_place = 5;
  const char written = government_place < world.uwp.size() ? world.uwp[government_place] : '?';
  if (written == '?' || written == '_') return tax.unknown;
  // X has the value 0, but is no anarchy.
  if (written == 'X' || profile.government >= std::ssize(tax.governments)) return tax.other;
  return tax.governments[profile.government];
}

int access_percent(const Profile& profile, const FigureRules::Navy& navy) {
  const auto port = navy.access.find(profile.starport);
  if (port == navy.access.end()) return 0;
  const int levels_above = profile.tech_level - navy.access_tech_level;
  return std::max(0, port->second + (levels_above * navy.access_points_a_level));
}

Fraction taxpayers_of(const World& world, const Profile& profile, const FigureRules& rules) {
  return people_of(world, profile, rules.economy).percent(tax_percent(world, profile, rules.tax));
}

double naval_budget(const World& world, const Profile& profile, const Fraction& taxpayers,
                    const FigureRules::Navy& navy) {
  Fraction budget = taxpayers.times(entry_or_last(navy.income, profile.tech_level))
                        .percent(navy.share_percent)
                        .percent(access_percent(profile, navy));
  for (const Economy::Factor& factor : navy.factors) {
    if (factor.applies_to(world)) budget = budget.percent(factor.percent);
  }
  return budget.rounded_down();
}

int battalions(const Profile& profile, const FigureRules::Army& army) {
  assert(army.battalions.contains(0));
  const std::vector<int>& row = std::prev(army.battalions.upper_bound(profile.tech_level))->second;
  int column =
      std::min(profile.population - army.first_population, static_cast<int>(row.size()) - 1);
  if (!is_among(army.breathable_atmospheres, profile.atmosphere)) --column;
  return column < 0 ? 0 : row[column];
}

Fraction port_budget(const WorldTrade& trade, const FigureRules::Port& port) {
  // In two-thousandths of a credit, as a world books half of the credits of its own routes.
  constexpr int parts = 2000;
  const Whole dues = Whole(trade.own.credits) * port.own_trade_per_mille +
                     Whole(trade.through.credits) * 2 * port.through_trade_per_mille;
  const Whole fares = Whole(trade.own.passengers) * port.own_passenger +
                      Whole(trade.through.passengers) * port.through_passenger;
  return {dues + fares * parts, parts};
}

std::optional<double> resource_units_of(const World& world, const Profile& profile,
                                        NegativeEfficiency negative_efficiency) {
  const std::optional<EconomicExtension> extension = economic_extension_of(world);
  if (!extension) return std::nullopt;
  // Without people there is no labour, and that 0 does not count as 1.
  return profile.population == 0 ? 0 : resource_units(*extension, negative_efficiency);
}

}  // namespace

Assets& Assets::operator+=(const Assets& other) {
  if (other.resource_units) resource_units = resource_units.value_or(0) + *other.resource_units;
  shipyard_tons += other.shipyard_tons;
  naval_budget += other.naval_budget;
  battalions += other.battalions;
  port_budget += other.port_budget;
  port_staff += other.port_staff;
  return *this;
}

Assets assets_of(const World& world, const WorldTrade& trade, const FigureRules& rules) {
  const Profile profile = profile_of(world);
  const Fraction taxpayers = taxpayers_of(world, profile, rules);
  const Fraction port = port_budget(trade, rules.port);
  return {.resource_units = resource_units_of(world, profile, rules.negative_efficiency),
          .shipyard_tons = taxpayers.times(1, rules.taxpayers_a_shipyard_ton).rounded_down(),
          .naval_budget = naval_budget(world, profile, taxpayers, rules.navy),
          .battalions = static_cast<double>(battalions(profile, rules.army)),
          .port_budget = port.rounded_down(),
          .port_staff = port.times(1, rules.port.budget_a_worker).rounded_down()};
}

double naval_budget_of(const World& world, const FigureRules& rules) {
  const Profile profile = profile_of(world);
  return naval_budget(world, profile, taxpayers_of(world, profile, rules), rules.navy);
}

int habitability_of(const World& world, const FigureRules::Habitability& rules) {
  const Profile profile = profile_of(world);
  if (is_among(rules.hostile_atmospheres, profile.atmosphere)) return 0;
  const auto penalty = [](const std::vector<int>& table, int digit) {
    return digit < std::ssize(table) ? table[digit] : 0;
  };
  return std::max(0, rules.best - penalty(rules.size, profile.size) -
                         penalty(rules.hydrographics, profile.hydrographics) -
                         penalty(rules.atmosphere, profile.atmosphere));
}

std::optional<EconomicExtension> economic_extension_of(const World& world) {
  // The readers keep an extension in this one form.
  const std::string_view written = world.extensions.economic;
  if (written.size() != sizeof "(RLI+E)" - 1) return std::nullopt;
  return EconomicExtension{.resources = ehex_value(written[1]),
                           .labour = ehex_value(written[2]),
                           .infrastructure = ehex_value(written[3]),
                           .efficiency = (written[4] == '-' ? -1 : 1) * ehex_value(written[5])};
}

int resource_units(const EconomicExtension& extension, NegativeEfficiency negative_efficiency) {
  const auto or_one = [](int part) { return part == 0 ? 1 : part; };
  const int product =
      or_one(extension.resources) * or_one(extension.labour) * or_one(extension.infrastructure);
  if (extension.efficiency >= 0 || negative_efficiency == NegativeEfficiency::as_written) {
    return product * or_one(extension.efficiency);
  }
  const int tenths = product * std::max(0, 10 + extension.efficiency);
  return (tenths + 5) / 10;
}

}  // namespace starlane::trade
