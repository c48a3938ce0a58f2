#include "store/tables/result_rows.hpp"

#include <algorithm>
#include <cassert>
#include <cstdint>
#include <utility>

#include "store/sqlite/appender.hpp"

namespace starlane::store {
namespace {

void bind_traffic(Statement& insert, const trade::Traffic& traffic) {
  bind_all(insert, traffic.routes, traffic.credits, traffic.passengers, traffic.tons);
}

trade::Traffic traffic_at(const Statement& row, int column) {
  return {row.integer(column), row.integer(column + 1), row.integer(column + 2),
          row.integer(column + 3)};
}

}  // namespace

void write_results(Connection& connection, RunId run, const trade::Results& results) {
  Appender(connection, "trade_rows", 12)
      .append(row_key(run), results.worlds.size(), [&](Statement& insert, std::size_t row) {
        const trade::WorldTrade& world = results.worlds[WorldId{row}];
        bind_all(insert, world.wtn, world.importance, world.closed);
        bind_traffic(insert, world.own);
        bind_traffic(insert, world.through);
        insert.bind_no_copy(Blob{});  // Only earlier versions list its routes here.
      });
  Appender(connection, "link_rows", 8)
      .append(row_key(run), results.links.size(), [&](Statement& insert, std::size_t row) {
        const trade::LinkTrade& link = results.links[row];
        bind_all(insert, link.a, link.b, link.first_cost, link.cost);
        bind_traffic(insert, link.traffic);
      });
}

trade::Results read_results(Connection& connection, const RunInfo& run) {
  Statement row(connection,
                "SELECT wtn, importance, closed, own_routes, own_credits, own_passengers, "
                "  own_tons, through_routes, through_credits, through_passengers, through_tons "
                "FROM trade_rows WHERE key BETWEEN ? AND ?");
  IdVector<WorldId, trade::WorldTrade> worlds;
  worlds.reserve(run.totals.worlds);
  for (row.with(row_key(run.id), last_row_key(run.id)); row.step();) {
    worlds.push_back({.wtn = row.small_integer(0),
                      .importance = row.small_integer(1),
                      .closed = row.integer(2) != 0,
                      .own = traffic_at(row, 3),
                      .through = traffic_at(row, 7)});
  }
  if (std::ssize(worlds) != run.totals.worlds) connection.fail_as_damaged();
  return {.totals = run.totals, .worlds = std::move(worlds), .links = read_links(connection, run)};
}

std::vector<trade::LinkTrade> read_links(Connection& connection, const RunInfo& run) {
  assert(run.finished);
  Statement row(connection,
                "SELECT a, b, first_cost, cost, routes, credits, passengers, tons FROM link_rows "
                "WHERE key BETWEEN ? AND ?");
  std::vector<trade::LinkTrade> links;
  links.reserve(run.totals.worlds);  // About as many links carry trade.
  std::uint64_t jumps = 0;           // Unsigned, as damaged figures may overflow it.
  for (row.with(row_key(run.id), last_row_key(run.id)); row.step();) {
    links.push_back({.a = WorldId{row.index(0, run.totals.worlds)},
                     .b = WorldId{row.index(1, run.totals.worlds)},
                     .first_cost = Cost{row.integer(2)},
                     .cost = Cost{row.integer(3)},
                     .traffic = traffic_at(row, 4)});
    jumps += links.back().traffic.routes;
  }
  if (std::cmp_not_equal(jumps, run.totals.jumps) ||
      !std::ranges::is_sorted(links, {}, &trade::LinkTrade::a))
    connection.fail_as_damaged();
  return links;
}

}  // namespace starlane::store
