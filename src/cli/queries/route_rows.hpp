#pragma once

#include <optional>
#include <span>
#include <string>
#include <vector>

#include "cli/output/row.hpp"
#include "cli/queries/places.hpp"
#include "store/reading/route_query.hpp"

namespace starlane::cli {

/// Which way round to show routes. Left open, they run from origin to partner.
struct Direction {
  std::optional<WorldId> from;
  std::optional<WorldId> to;

  bool reverses(const store::StoredRoute& route) const {
    return route.partner == from || route.origin == to;
  }
};

/// Turns routes into the rows of tables.
class RouteRows {
 public:
  RouteRows(const store::Gazetteer& gazetteer, const store::LinkIndex& links, Direction direction);

  /// A row a route.
  static Columns route_columns(bool with_stops);
  void write_route(Table& table, const store::Match& match, bool with_stops);

  /// A row a jump.
  static Columns leg_columns();
  void write_legs(Table& table, const store::Match& match);

  /// One route as a page of its own, in a format for people.
  void print_page(Format format, const store::Match& match);

 private:
  std::span<const WorldId> path_of(const store::Match& match);

  const store::Gazetteer& gazetteer_;
  const store::LinkIndex& links_;
  store::PathPricer pricer_;
  Direction direction_;
  Places places_;
  Row row_;
  std::vector<WorldId> reversed_;
  std::vector<std::string> stops_;
};

}  // namespace starlane::cli
