#include "cli/queries/route_rows.hpp"

#include <fmt/core.h>

#include "cli/output/numbers.hpp"
#include "cli/output/page.hpp"
#include "cli/queries/figures.hpp"

namespace starlane::cli {
namespace {

/// People count from 1.
std::int64_t route_number(const store::Match& match) { return match.route.id.value + 1; }

}  // namespace

RouteRows::RouteRows(const store::Gazetteer& gazetteer, const store::LinkIndex& links,
                     Direction direction)
    : gazetteer_(gazetteer),
      links_(links),
      pricer_(links),
      direction_(direction),
      places_(gazetteer) {}

Columns RouteRows::route_columns(bool with_stops) {
  return Columns{{"route"}} + Places::columns("from", "From") + Places::columns("to", "To") +
         Columns{{"btn", "BTN"},
                 {"jumps", "Jumps"},
                 {"parsecs", "Parsecs"},
                 {"cost", "Cost found"},
                 {"cost_now", "Cost now"}} +
         traffic_columns() + (with_stops ? Columns{{"stops", "Stops"}} : Columns{});
}

void RouteRows::write_route(Table& table, const store::Match& match, bool with_stops) {
  const store::StoredRoute& route = match.route;
  const std::span<const WorldId> path = path_of(match);
  row_ = {route_number(match)};
  places_.add_cells(row_, path.front());
  places_.add_cells(row_, path.back());
  extend(row_, {route.btn, path.size() - 1, route.parsecs, route.cost, pricer_.cost_now(path)});
  add_traffic(row_, route.traffic);
  if (with_stops) {
    stops_.resize(path.size());
    for (std::size_t stop = 0; stop < path.size(); ++stop) stops_[stop] = places_[path[stop]].label;
    row_.emplace_back(stops_);
  }
  table.row(row_);
}

Columns RouteRows::leg_columns() {
  return Columns{{"route", "Route", Digits::plain}, {"jump", "Jump"}} +
         Places::columns("from", "From") + Places::columns("to", "To") +
         Columns{{"parsecs", "Parsecs"},
                 {"first_cost", "First cost"},
                 {"cost_now", "Cost now"},
                 {"link_credits", "All trade on link", Digits::rounded}};
}

void RouteRows::write_legs(Table& table, const store::Match& match) {
  const std::span<const WorldId> path = path_of(match);
  for (std::size_t jump = 1; jump < path.size(); ++jump) {
    const trade::LinkTrade& link = links_.between(path[jump - 1], path[jump]);
    row_ = {route_number(match), jump};
    places_.add_cells(row_, path[jump - 1]);
    places_.add_cells(row_, path[jump]);
    extend(row_,
           {gazetteer_.distance(link.a, link.b), link.first_cost, link.cost, link.traffic.credits});
    table.row(row_);
  }
}

void RouteRows::print_page(Format format, const store::Match& match) {
  const store::StoredRoute& route = match.route;
  const std::span<const WorldId> path = path_of(match);
  const Parsecs straight = gazetteer_.distance(route.origin, route.partner);
  Page page(format);
  page.heading(fmt::format("{} to {}", places_[path.front()].label, places_[path.back()].label));
  page.facts({
      {"Length",
       fmt::format("{} over {}; {} in a straight line", counted(std::ssize(path) - 1, "jump"),
                   counted(route.parsecs.value, "parsec"), grouped(straight.value))},
      {"A year", fmt::format("{} (BTN {})", yearly_text(route.traffic), route.btn)},
      {"Cost",
       fmt::format("{} when found, as route {} of the run; {} now", grouped(route.cost.value),
                   grouped(route_number(match)), grouped(pricer_.cost_now(path).value))},
  });
  Columns columns = leg_columns();
  columns.front().heading.clear();
  Table table = page.table(columns);
  write_legs(table, match);
  table.finish();
}

std::span<const WorldId> RouteRows::path_of(const store::Match& match) {
  if (!direction_.reverses(match.route)) return match.path;
  reversed_.assign(match.path.rbegin(), match.path.rend());
  return reversed_;
}

}  // namespace starlane::cli
