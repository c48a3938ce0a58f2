#include "report/queries/routes.hpp"

#include <fmt/core.h>

#include <span>
#include <string>
#include <vector>

#include "report/document/page.hpp"
#include "report/figures.hpp"
#include "report/world_labels.hpp"
#include "text/numbers.hpp"

namespace starlane::report {
namespace {

using campaign::HistoricRoute;

Columns route_columns(bool with_stops) {
  return Columns{{"route"}} + WorldLabels::columns("from", "From") +
         WorldLabels::columns("to", "To") +
         Columns{{"btn", "BTN"},
                 {"jumps", "Jumps"},
                 {"parsecs", "Parsecs"},
                 {"cost", "Cost found"},
                 {"cost_now", "Cost now"}} +
         traffic_columns() + (with_stops ? Columns{{"stops", "Stops", holds::texts}} : Columns{});
}

Columns leg_columns() {
  return Columns{{"route", "Route", Digits::plain}, {"jump", "Jump"}} +
         WorldLabels::columns("from", "From") + WorldLabels::columns("to", "To") +
         Columns{{"parsecs", "Parsecs"},
                 {"first_cost", "First cost"},
                 {"cost_now", "Cost now"},
                 {"link_credits", "All trade on link", Digits::rounded}};
}

/// Keeps its buffers from route to route, as there may be millions.
class RouteRows {
 public:
  RouteRows(const campaign::Gazetteer& gazetteer, const campaign::LinkIndex& links)
      : gazetteer_(gazetteer), links_(links), places_(gazetteer) {}

  void write_route(Table& table, const HistoricRoute& route, bool with_stops) {
    const auto& [stored, path, cost_now] = route;
    row_ = {route.number()};
    places_.add_cells(row_, path.front());
    places_.add_cells(row_, path.back());
    extend(row_, {stored.btn, path.size() - 1, stored.parsecs, stored.cost, cost_now});
    add_traffic(row_, stored.traffic);
    if (with_stops) {
      stops_.resize(path.size());
      for (std::size_t stop = 0; stop < path.size(); ++stop)
        stops_[stop] = places_[path[stop]].label;
      row_.emplace_back(stops_);
    }
    table.row(row_);
  }

  void write_legs(Table& table, const HistoricRoute& route) {
    const std::span<const WorldId> path = route.path;
    for (std::size_t jump = 1; jump < path.size(); ++jump) {
      const trade::LinkTrade& link = links_.between(path[jump - 1], path[jump]);
      row_ = {route.number(), jump};
      places_.add_cells(row_, path[jump - 1]);
      places_.add_cells(row_, path[jump]);
      extend(row_, {gazetteer_.distance(link.a, link.b), link.first_cost, link.cost,
                    link.traffic.credits});
      table.row(row_);
    }
  }

  void write_page(const Output& output, const HistoricRoute& route) {
    const auto& [stored, path, cost_now] = route;
    const Parsecs straight = gazetteer_.distance(stored.origin, stored.partner);
    Page page(output);
    page.heading(fmt::format("{} to {}", places_[path.front()].label, places_[path.back()].label));
    page.facts({
        {"Length",
         fmt::format("{} over {}; {} in a straight line",
                     text::counted(std::ssize(path) - 1, "jump"),
                     text::counted(stored.parsecs.value, "parsec"), text::grouped(straight.value))},
        {"A year", fmt::format("{} (BTN {})", yearly_text(stored.traffic), stored.btn)},
        {"Cost", fmt::format("{} when found, as route {} of the run; {} now",
                             text::grouped(stored.cost.value), text::grouped(route.number()),
                             text::grouped(cost_now.value))},
    });
    Columns columns = leg_columns();
    columns.front().heading.clear();
    Table table = page.table(columns);
    write_legs(table, route);
    table.finish();
  }

 private:
  const campaign::Gazetteer& gazetteer_;
  const campaign::LinkIndex& links_;
  WorldLabels places_;
  Row row_;
  std::vector<std::string> stops_;
};

}  // namespace

std::int64_t write_routes(const Output& output, const campaign::Gazetteer& gazetteer,
                          campaign::RouteFinder& finder, RouteDetail detail, int threads) {
  RouteRows rows(gazetteer, finder.links());
  const bool for_people = is_for_people(output.format);
  if (for_people && finder.is_about_a_pair()) {
    return finder.find(threads,
                       [&](const HistoricRoute& route) { rows.write_page(output, route); });
  }
  const bool legs = detail == RouteDetail::legs;
  const bool stops = detail == RouteDetail::stops || finder.is_about_a_pair();
  Table table(output, legs ? leg_columns() : route_columns(stops));
  const std::int64_t found = finder.find(threads, [&](const HistoricRoute& route) {
    legs ? rows.write_legs(table, route) : rows.write_route(table, route, stops);
  });
  if (found > 0 || !for_people) table.finish();
  return found;
}

Schema routes_schema() {
  Schema route = row_of(route_columns(true));
  route.members.back().optional = true;
  return any_of({array_of(std::move(route).named("TradeRoute")),
                 array_of(row_of(leg_columns()).named("Leg"))});
}

}  // namespace starlane::report
