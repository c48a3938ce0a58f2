#include "traffic/traded_galaxy.hpp"

#include <algorithm>
#include <utility>

#include "galaxy/world_names.hpp"
#include "sample/generator.hpp"
#include "trade/settings/figures.hpp"
#include "trade/settings/rules.hpp"
#include "traffic/settings.hpp"

namespace starlane::testing {

settings::Document settings_with(const std::vector<std::string>& assignments) {
  settings::Document document;
  for (const std::string& assignment : assignments) document.assign(assignment);
  return document;
}

TradedGalaxy::TradedGalaxy(Galaxy its_galaxy, const std::vector<std::string>& assignments,
                           const trade::RunOptions& options)
    : galaxy(std::move(its_galaxy)),
      settings(settings_with(assignments)),
      results(run_trade(options)),
      shipping(galaxy, results, traffic::read_rules(settings), trade::read_rules(settings),
               trade::read_figure_rules(settings)) {}

trade::Results TradedGalaxy::run_trade(const trade::RunOptions& options) {
  trade::Run run(galaxy, trade::read_rules(settings), options);
  while (const auto batch = run.next_batch()) {
    for (const trade::Route& route : batch->routes) {
      const auto path = batch->path(route);
      routes.push_back({{path.begin(), path.end()}, route.traffic});
    }
  }
  return run.results();
}

WorldId TradedGalaxy::named(const std::string& name) const { return WorldNames(galaxy).find(name); }

WorldId TradedGalaxy::busiest() const {
  return std::ranges::max(galaxy.worlds().ids(), {},
                          [&](WorldId world) { return shipping.calls_at(world).merchants(); });
}

traffic::RouteChoice TradedGalaxy::routes_at(WorldId port, traffic::CourseFilter filter,
                                             bool backwards) const {
  traffic::RouteChoice::Builder choice(port, filter);
  for (std::size_t at = 0; at < routes.size(); ++at) {
    const Route& route = routes[backwards ? routes.size() - 1 - at : at];
    if (std::ranges::count(route.path, port) == 0) continue;
    choice.add(backwards ? std::vector(route.path.rbegin(), route.path.rend()) : route.path,
               route.traffic);
  }
  return std::move(choice).finish();
}

std::vector<WorldId> TradedGalaxy::path_between(WorldId from, WorldId to) const {
  for (const auto& [path, traffic] : routes) {
    if (path.front() == from && path.back() == to) return path;
    if (path.front() == to && path.back() == from) return {path.rbegin(), path.rend()};
  }
  return {};
}

Galaxy small_sample(std::uint64_t seed) {
  return sample::generate_galaxy({.seed = seed, .columns = 24, .rows = 16});
}

World world_in(int column, int row, const std::string& name, const std::string& uwp) {
  return {.hex = to_hex({0, 0}, {column, row}),
          .name = name,
          .uwp = uwp,
          .pbg = "101",
          .allegiance = "ImDd"};
}

Galaxy one_sector_of(std::vector<World> worlds) {
  return {{Sector{.name = "Home"}}, std::move(worlds)};
}

}  // namespace starlane::testing
