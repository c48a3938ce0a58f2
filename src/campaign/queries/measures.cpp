#include "campaign/queries/measures.hpp"

#include <array>
#include <string>
#include <utility>

#include "trade/settings/figures.hpp"

namespace starlane::campaign {

namespace {

template <traffic::ShipClass ships>
constexpr Measure calls_by(std::string_view title) {
  return {key_of(ships), title,
          [](const World&, const MeasuredWorld& of) -> std::optional<double> {
            return of.calls[ships];
          },
          true};
}

MeasuredWorld measured(const traffic::Shipping& shipping, WorldId id,
                       const trade::FigureRules& rules, bool with_traffic) {
  MeasuredWorld world{figures_of(shipping.galaxy(), shipping.results(), id, rules)};
  if (!with_traffic) return world;
  world.calls = shipping.calls_at(id);
  world.danger = shipping.danger_at(id, world.calls).level;
  return world;
}

}  // namespace

std::span<const Measure> all_measures() {
  using enum traffic::ShipClass;
  using Line = const World&;
  using Figures = const MeasuredWorld&;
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
      {"danger", "Danger from pirates", [](Line, Figures of) -> Value { return of.danger; }, true},
      {"ships", "Ships a year", [](Line, Figures of) -> Value { return of.calls.merchants(); },
       true},
      calls_by<tramps>("Tramps a year"),
      calls_by<freighters>("Freighters a year"),
      calls_by<bulk_carriers>("Bulk carriers a year"),
      calls_by<superfreighters>("Superfreighters a year"),
      calls_by<liners>("Liners a year"),
      calls_by<great_liners>("Great liners a year"),
  });
  return measures;
}

render::Shading measure_worlds(const Campaign& campaign, const traffic::Shipping& shipping,
                               const Measure& measure) {
  const trade::FigureRules rules = trade::read_figure_rules(campaign.settings);
  IdVector<WorldId, std::optional<double>> values(shipping.galaxy().worlds().size());
  for (const WorldId id : values.ids()) {
    values[id] = measure.of(shipping.galaxy().worlds()[id],
                            measured(shipping, id, rules, measure.is_of_traffic));
  }
  return {std::string(measure.title), std::move(values)};
}

std::vector<std::optional<double>> measure_world(const Campaign& campaign,
                                                 const traffic::Shipping& shipping, WorldId world) {
  const MeasuredWorld figures =
      measured(shipping, world, trade::read_figure_rules(campaign.settings), true);
  std::vector<std::optional<double>> values;
  values.reserve(all_measures().size());
  for (const Measure& measure : all_measures()) {
    values.push_back(measure.of(shipping.galaxy().worlds()[world], figures));
  }
  return values;
}

}  // namespace starlane::campaign
