#pragma once

#include <optional>

#include "starlane/galaxy/world.hpp"
#include "starlane/trade/results.hpp"
#include "trade/figures/rules.hpp"

namespace starlane::trade {

/// What a world, or several together, can build, raise and spend. Each figure is worked out exactly
/// and rounded once to a whole number. Like `Wealth`, it is then held in floating point.
struct Assets {
  std::optional<double> resource_units;  ///< Of those worlds that have an economic extension.
  double shipyard_tons = 0;
  double naval_budget = 0;  ///< Credits a year, like the port's.
  double battalions = 0;
  double port_budget = 0;
  double port_staff = 0;

  Assets& operator+=(const Assets& other);
};

Assets assets_of(const World& world, const WorldTrade& trade, const FigureRules& rules);

/// That one of them, which no trade changes.
double naval_budget_of(const World& world, const FigureRules& rules);

/// How well people can live there in the open; 0 if they cannot.
int habitability_of(const World& world, const FigureRules::Habitability& rules);

/// The parts of an economic extension such as "(D7E+5)".
struct EconomicExtension {
  int resources = 0;
  int labour = 0;
  int infrastructure = 0;
  int efficiency = 0;
};

/// Nothing if the world has none.
std::optional<EconomicExtension> economic_extension_of(const World& world);

int resource_units(const EconomicExtension& extension, NegativeEfficiency negative_efficiency);

}  // namespace starlane::trade
