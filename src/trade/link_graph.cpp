#include "trade/link_graph.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cassert>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "base/remedy.hpp"
#include "trade/limits.hpp"
#include "trade/model/discounts.hpp"

namespace starlane::trade {
namespace {

search::Link make_link(const TradingWorlds& trading_worlds, WorldId a, WorldId b, Parsecs length,
                       const Rules& rules) {
  const Cost cost = first_cost(trading_worlds[a], trading_worlds[b], rules.links);
  if (cost > search::dearest_link) {
    throw Error(ErrorKind::limit,
                fmt::format("a link would cost {}, and {} is the most; lower [trade.links]",
                            cost.value, search::dearest_link.value));
  }
  return {node_of(a), node_of(b), cost, std::min(cost, least_cost(length, rules))};
}

}  // namespace

Cost first_cost(const TradingWorld& a, const TradingWorld& b, const Rules::Links& rules) {
  const Parsecs length = distance(a.hex, b.hex);
  assert(length.value >= 1 && length.value <= std::ssize(rules.points));
  std::int64_t points = rules.points[length.value - 1] - a.importance - b.importance;
  if (a.allegiance != b.allegiance) points += rules.border_points;
  if (a.station || b.station) points += rules.station_points;
  for (const std::string& poor : rules.poor_starports) {
    if (std::ranges::any_of(poor, [&](char c) { return c == a.starport || c == b.starport; })) {
      points += rules.poor_starport_points;
    }
  }
  return rules.point_cost * std::max<std::int64_t>(points, length.value);
}

LinkGraph build_link_graph(const TradingWorlds& trading_worlds, const Rules& rules,
                           const BarrierIndex& barriers, int threads) {
  IdVector<search::NodeId, Hex> hexes;
  std::vector<search::NodeId> open;
  for (const WorldId world : trading_worlds.ids()) {
    hexes.push_back(trading_worlds[world].hex);
    if (!trading_worlds[world].closed) open.push_back(node_of(world));
  }
  const jump::GraphOptions options{.range = rules.max_jump,
                                   .parsec_floor = rules.links.parsec_floor,
                                   .most_links = most_links,
                                   .threads = threads};
  const auto link_unless_barred = [&](search::NodeId a, search::NodeId b,
                                      Parsecs length) -> std::optional<search::Link> {
    if (barriers.bars_link(world_of(a), world_of(b))) return std::nullopt;
    return make_link(trading_worlds, world_of(a), world_of(b), length, rules);
  };
  const HexIndex<search::NodeId> index(open, [&](search::NodeId node) { return hexes[node]; });
  auto links = jump::build_jump_graph(hexes, index, options, link_unless_barred);
  if (!links) {
    throw RemediableError(
        ErrorKind::limit,
        fmt::format("there are more than {} links; lower trade.max_jump", most_links),
        {.action = Remedy::Action::change_setting, .setting = "trade.max_jump"});
  }
  return *std::move(links);
}

}  // namespace starlane::trade
