#include "trade/link_graph.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <atomic>

#include "base/parallel.hpp"
#include "starlane/base/error.hpp"
#include "trade/discounts.hpp"
#include "trade/limits.hpp"
#include "trade/world_index.hpp"

namespace starlane::trade {
namespace {

using search::Link;
using Links = IdVector<search::LinkId, Link>;

constexpr std::size_t worlds_a_task = 512;

Link make_link(const Traders& traders, WorldId a, WorldId b, const Rules& rules) {
  const Cost cost = first_cost(traders[a], traders[b], rules.links);
  if (cost > search::dearest_link) {
    throw Error(fmt::format("a link would cost {}, and {} is the most; lower [trade.links]",
                            cost.value, search::dearest_link.value));
  }
  const Parsecs length = distance(traders[a].hex, traders[b].hex);
  return {node_of(a), node_of(b), cost, std::min(cost, least_cost(length, rules))};
}

Links find_links(const Traders& traders, const Rules& rules, int threads) {
  std::vector<WorldId> open;
  for (const WorldId world : traders.ids()) {
    if (!traders[world].closed) open.push_back(world);
  }
  const WorldIndex index(traders, open);

  std::vector<std::vector<Link>> parts((open.size() + worlds_a_task - 1) / worlds_a_task);
  std::atomic<std::size_t> count = 0;
  parallel_for(parts.size(), threads, [&](std::size_t part) {
    std::vector<WorldId> later;
    for (const WorldId a :
         open | std::views::drop(part * worlds_a_task) | std::views::take(worlds_a_task)) {
      later.clear();
      index.find_within(traders[a].hex, rules.max_jump, later);
      std::erase_if(later, [&](WorldId b) { return b <= a; });
      std::ranges::sort(later);
      for (const WorldId b : later) parts[part].push_back(make_link(traders, a, b, rules));
    }
    count += parts[part].size();
    if (count > most_links) {
      throw Error(fmt::format("there are more than {} links; lower --max-jump", most_links));
    }
  });

  Links links;
  links.reserve(count);
  for (const auto& part : parts) links.insert(links.end(), part.begin(), part.end());
  return links;
}

}  // namespace

Cost first_cost(const Trader& a, const Trader& b, const Rules::Links& rules) {
  const Parsecs length = distance(a.hex, b.hex);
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

LinkGraph build_link_graph(const Traders& traders, const Rules& rules, int threads) {
  search::Graph graph(traders.size(), find_links(traders, rules, threads));
  search::Embedding embedding{.step_cost = rules.links.parsec_floor};
  embedding.points.reserve(traders.size());
  for (const Trader& trader : traders) {
    embedding.points.push_back({trader.hex.x, trader.hex.y - (trader.hex.x >> 1)});
  }
  auto components = search::find_components(graph);
  return {std::move(graph), std::move(embedding), std::move(components)};
}

}  // namespace starlane::trade
