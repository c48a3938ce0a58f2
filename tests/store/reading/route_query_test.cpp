#include "store/reading/route_query.hpp"

#include <gtest/gtest.h>

#include <algorithm>
#include <map>
#include <set>

#include "base/random.hpp"
#include "store/reading/main_routes.hpp"
#include "store/reading/stored_history.hpp"
#include "store/stored_runs.hpp"

namespace starlane::store {
namespace {

/// A route's number and its cost now.
using Answer = std::vector<std::pair<std::size_t, std::int64_t>>;

class Querying : public testing::DatabaseTest {
 protected:
  Querying() {
    for (const trade::LinkTrade& link : run.results.links)
      costs[{link.a, link.b}] = link.cost.value;
  }

  std::int64_t cost_now(const trade::Route& route) const {
    const auto path = run.all.path(route);
    std::int64_t cost = 0;
    for (std::size_t i = 1; i < path.size(); ++i)
      cost += costs.at(std::minmax(path[i - 1], path[i]));
    return cost;
  }

  bool fits(const trade::Route& route, const RouteQuery& query) const {
    const auto path = run.all.path(route);
    const auto place = [&](WorldId world) { return std::ranges::find(path, world) - path.begin(); };
    const std::ptrdiff_t last = route.jumps;
    bool fit = query.btn.contains(route.btn) && query.parsecs.contains(route.parsecs.value) &&
               query.jumps.contains(last);
    for (const WorldId end : query.ends) fit = fit && (place(end) == 0 || place(end) == last);
    for (const WorldId stop : query.through) fit = fit && place(stop) > 0 && place(stop) < last;
    if (query.link) {
      const auto [early, late] = std::minmax({place(query.link->first), place(query.link->second)});
      fit = fit && late == early + 1 && late <= last;
    }
    if (query.area.empty()) return fit;
    const int inside = (query.area[route.origin] ? 1 : 0) + (query.area[route.partner] ? 1 : 0);
    return fit && inside >= (query.internal ? 2 : 1);
  }

  Answer by_looking_at_every_route(const RouteQuery& query) const {
    Answer answer;
    for (std::size_t id = 0; id < run.all.routes.size(); ++id) {
      if (fits(run.all.routes[id], query)) answer.emplace_back(id, cost_now(run.all.routes[id]));
    }
    std::ranges::stable_sort(answer, {}, [&](const auto& entry) {
      const trade::Route& r = run.all.routes[entry.first];
      const auto figures = std::to_array<std::int64_t>(
          {-static_cast<std::int64_t>(entry.first), r.btn, r.traffic.credits, r.traffic.passengers,
           r.traffic.tons, r.parsecs.value, r.jumps, r.cost.value, entry.second});
      return figures[static_cast<std::size_t>(query.order)] * (query.reverse ? 1 : -1);
    });
    answer.erase(answer.begin(), answer.begin() + std::min(std::ssize(answer), query.offset));
    answer.resize(std::min(std::ssize(answer), query.limit));
    return answer;
  }

  /// Conditions are taken from one route, so that most queries find something.
  RouteQuery random_query(Random& random) const {
    const trade::Route& route = random.pick(run.all.routes);
    const auto path = run.all.path(route);
    RouteQuery query{.internal = random.percent(50),
                     .order = static_cast<RouteOrder>(random.percent(30) ? 0 : random.below(9)),
                     .reverse = random.percent(30)};
    if (random.percent(30)) query.ends.push_back(route.partner);
    if (random.percent(30)) query.ends.push_back(route.origin);
    while (random.percent(40)) query.through.push_back(random.pick(path));
    if (random.percent(25)) query.link = {path[1], path[0]};
    if (random.percent(25)) query.btn = {route.btn, route.btn + 1};
    if (random.percent(25)) query.parsecs.most = route.parsecs.value;
    if (random.percent(25)) query.jumps.least = static_cast<int>(route.jumps);
    if (random.percent(25)) query.limit = random.between(0, 20);
    if (random.percent(25)) query.offset = random.between(0, 30);
    if (random.percent(75)) return query;
    for (const World& world : run.galaxy.worlds()) query.area.push_back(world.hex.x < 25);
    return query;
  }

  testing::ComputedRun run = testing::compute(testing::small_galaxy());
  StoredRun stored{file, testing::save(file, run)};
  std::map<std::pair<WorldId, WorldId>, std::int64_t> costs;
};

TEST_F(Querying, FindsWhatLookingAtEveryRouteFinds) {
  const LinkIndex links(stored.links(), run.galaxy.worlds().size());
  PathPricer pricer(links);
  Random random(3);
  int fruitful = 0;
  for (int trial = 0; trial < 100; ++trial) {
    const RouteQuery query = random_query(random);
    Answer answer;
    const std::int64_t count = find_routes(stored.routes(), links, query, [&](const Match& match) {
      answer.emplace_back(match.route.id.value, pricer.cost_now(match.path).value);
    });
    ASSERT_EQ(answer, by_looking_at_every_route(query)) << "trial " << trial;
    EXPECT_EQ(count, std::ssize(answer));
    fruitful += count > 0 ? 1 : 0;
  }
  EXPECT_GT(fruitful, 40);
}

TEST_F(Querying, ReportsADamagedOrMissingRowAmongThoseItScans) {
  const LinkIndex links(stored.links(), run.galaxy.worlds().size());
  const RouteQuery query{.through = {run.all.routes[5].partner}};
  for (const char* harm :
       {"UPDATE route_packs SET origins = partners", "DELETE FROM route_packs"}) {
    open_database(file, Access::update).execute(harm + std::string(" WHERE key = 1000000000"));
    StoredRun damaged(file);
    EXPECT_THAT([&] { find_routes(damaged.routes(), links, query, [](const Match&) {}); },
                testing::fails_with("damaged"))
        << harm;
  }
}

TEST_F(Querying, GivesEachWorldItsRichestRoutes) {
  std::set<std::pair<WorldId, WorldId>> expected;
  for (const WorldId world : run.galaxy.worlds().ids()) {
    std::vector<trade::Route> own;
    std::ranges::copy_if(run.all.routes, std::back_inserter(own), [&](const trade::Route& route) {
      return route.origin == world || route.partner == world;
    });
    std::ranges::stable_sort(own, {}, [](auto& route) { return -route.traffic.credits; });
    for (const auto& route : own | std::views::take(2))
      expected.emplace(route.origin, route.partner);
  }
  const trade::RouteBatch chosen = main_routes(stored, 2);
  EXPECT_EQ(chosen.routes.size(), expected.size());
  for (const trade::Route& route : chosen.routes) {
    EXPECT_TRUE(expected.contains({chosen.path(route).front(), chosen.path(route).back()}));
  }
}

TEST_F(Querying, ServesRoutesAsTheHistoryOfASearch) {
  StoredHistory history(stored);
  for (const WorldId world : run.galaxy.worlds().ids()) {
    const auto past = history.routes_at(search::NodeId{world.value});
    ASSERT_EQ(std::ssize(past), run.results.worlds[world].own.routes);
    for (const search::PastRoute& known : past) {
      const trade::Route& route = run.all.routes[known.id.value];
      EXPECT_EQ(known.cost, route.cost);
      EXPECT_EQ(known.other_end.value,
                (world == route.origin ? route.partner : route.origin).value);
      EXPECT_TRUE(std::ranges::equal(history.path(known.id), run.all.path(route), {},
                                     &search::NodeId::value, &WorldId::value));
    }
  }
}

}  // namespace
}  // namespace starlane::store
