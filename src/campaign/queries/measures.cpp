#include "campaign/queries/measures.hpp"

#include <array>

#include "trade/settings/figures.hpp"

namespace starlane::campaign {

std::span<const Measure> all_measures() {
  using Line = const World&;
  using Figures = const WorldFigures&;
  using Value = std::optional<double>;
  static constexpr auto measures = std::to_array<Measure>({
      {"population", "Population", [](Line, Figures of) -> Value { return of.wealth.population; }},
      {"gwp", "Gross world product",
       [](Line, Figures of) -> Value { return of.wealth.gross_product; }},
      {"gwp_a_head", "Product a head",
       [](Line, Figures of) -> Value { return of.wealth.product_a_head(); }},
      {"resource_units", "Resource units",
       [](Line, Figures of) -> Value { return of.assets.resource_units; }},
      {"shipyard_tons", "Shipyard tons",
       [](Line, Figures of) -> Value { return of.assets.shipyard_tons; }},
      {"naval_budget", "Naval budget",
       [](Line, Figures of) -> Value { return of.assets.naval_budget; }},
      {"battalions", "Battalions", [](Line, Figures of) -> Value { return of.assets.battalions; }},
      {"habitability", "Habitability", [](Line, Figures of) -> Value { return of.habitability; }},
      {"port_budget", "Port budget",
       [](Line, Figures of) -> Value { return of.assets.port_budget; }},
      {"port_staff", "Port staff", [](Line, Figures of) -> Value { return of.assets.port_staff; }},
      {"port_size", "Port size", [](Line, Figures of) -> Value { return of.port_size; }},
      {"wtn", "Trade number", [](Line, Figures of) -> Value { return of.trade.wtn; }},
      {"importance", "Importance", [](Line, Figures of) -> Value { return of.trade.importance; }},
      {"routes", "Trade partners", [](Line, Figures of) -> Value { return of.trade.own.routes; }},
      {"credits", "Own trade", [](Line, Figures of) -> Value { return of.booked.credits.exact(); }},
      {"passengers", "Own passengers",
       [](Line, Figures of) -> Value { return of.booked.passengers.exact(); }},
      {"tons", "Own tons", [](Line, Figures of) -> Value { return of.booked.tons.exact(); }},
      {"through_credits", "Through trade",
       [](Line, Figures of) -> Value { return of.trade.through.credits; }},
      {"through_passengers", "Through passengers",
       [](Line, Figures of) -> Value { return of.trade.through.passengers; }},
      {"through_tons", "Through tons",
       [](Line, Figures of) -> Value { return of.trade.through.tons; }},
      {"tech_level", "Tech level",
       [](Line line, Figures) -> Value { return profile_of(line).tech_level; }},
      {"law", "Law level", [](Line line, Figures) -> Value { return profile_of(line).law; }},
  });
  return measures;
}

IdVector<WorldId, std::optional<double>> measure_worlds(const Campaign& campaign,
                                                        const Galaxy& galaxy,
                                                        const trade::Results& results,
                                                        const Measure& measure) {
  const trade::FigureRules rules = trade::read_figure_rules(campaign.settings);
  IdVector<WorldId, std::optional<double>> values(galaxy.worlds().size());
  for (const WorldId id : values.ids()) {
    values[id] = measure.of(galaxy.worlds()[id], figures_of(galaxy, results, id, rules));
  }
  return values;
}

std::vector<std::optional<double>> measure_world(const Campaign& campaign, const Galaxy& galaxy,
                                                 const trade::Results& results, WorldId world) {
  const WorldFigures figures =
      figures_of(galaxy, results, world, trade::read_figure_rules(campaign.settings));
  std::vector<std::optional<double>> values;
  values.reserve(all_measures().size());
  for (const Measure& measure : all_measures()) {
    values.push_back(measure.of(galaxy.worlds()[world], figures));
  }
  return values;
}

}  // namespace starlane::campaign
