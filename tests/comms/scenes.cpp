#include "comms/scenes.hpp"

#include <array>
#include <deque>

#include "base/random.hpp"
#include "comms/settings.hpp"

namespace starlane::testing {
namespace {

auto in_situation(const Scene& scene, auto design) {
  const Galaxy galaxy = scene.galaxy();
  IdVector<WorldId, trade::WorldTrade> facts;
  facts.reserve(galaxy.worlds().size());
  for (const World& world : galaxy.worlds())
    facts.push_back({.importance = profile_of(world).population, .closed = world.zone == 'R'});
  const trade::BarrierIndex barriers(galaxy, {.families = scene.lore.families}, scene.barriers);
  return design(comms::Situation{galaxy, facts, barriers, scene.lore});
}

void add_random_world(Scene& scene, Random& random, int column, int row) {
  World& world = scene.add(column, row, random.percent(9) ? "Cp" : "");
  world.uwp[0] = random.pick(std::string("AABBCDEX"));
  world.uwp[4] = random.percent(8) ? '4' : '1';
  world.bases = random.pick(std::array{"", "", "", "", "", "", "", "S", "S", "NW"});
  if (random.percent(6)) world.zone = 'R';
  if (random.percent(column > 14 ? 70 : 8)) world.allegiance = "Qu";
}

}  // namespace

Hex hex_at(int column, int row) { return to_hex({}, {column, row}); }

World& Scene::add(int column, int row, const std::string& remarks) {
  return worlds.emplace_back(World{
      .hex = hex_at(column, row), .uwp = "A867099-C", .remarks = remarks, .allegiance = "Po"});
}

void Scene::chart(Hex from, Hex to, const std::string& type) {
  routes.push_back({.from = from, .to = to, .type = type});
}

Galaxy Scene::galaxy() const { return {{Sector{.name = "Home", .routes = routes}}, worlds}; }

comms::Networks Scene::design_all(int threads) const {
  return in_situation(*this, [&](const comms::Situation& situation) {
    return design_networks(situation, polities_of(situation, {"Na"}, rules.min_worlds), rules,
                           threads, [](std::int64_t, std::int64_t) {});
  });
}

comms::Network Scene::design(const std::string& polity) const {
  return in_situation(*this, [&](const comms::Situation& situation) {
    return design_network(situation, polity_of(situation, polity), rules);
  });
}

comms::Rules Scene::default_rules() {
  static const comms::Rules shipped = comms::read_rules({});
  return shipped;
}

Scene random_scene(std::uint64_t seed) {
  Random random(seed);
  Scene scene;
  for (int column = 1; column <= 20; ++column) {
    for (int row = 1; row <= 20; ++row) {
      if (random.percent(38)) add_random_world(scene, random, column, row);
    }
  }
  for (int tries = 0; tries < 200; ++tries) {
    const Hex from = random.pick(scene.worlds).hex;
    const Hex to = random.pick(scene.worlds).hex;
    if (distance(from, to) <= Parsecs{4}) scene.chart(from, to);
  }
  scene.rules.promise = {.jump = Parsecs{random.between(2, 4)},
                         .stretch = {random.pick(std::array{1000, 1030, 1080, 1250, 2000})},
                         .detour = random.between(0, 4)};
  scene.rules.from_charted = random.percent(35);
  return scene;
}

Neighbours neighbours_over(const std::vector<comms::Link>& links) {
  Neighbours neighbours;
  for (const comms::Link& link : links) {
    neighbours[link.a].push_back(link.b);
    neighbours[link.b].push_back(link.a);
  }
  return neighbours;
}

std::map<WorldId, int> jumps_from(WorldId origin, const Neighbours& neighbours) {
  std::map<WorldId, int> jumps{{origin, 0}};
  if (!neighbours.contains(origin)) return jumps;
  for (std::deque<WorldId> queue{origin}; !queue.empty(); queue.pop_front()) {
    for (const WorldId next : neighbours.at(queue.front())) {
      if (jumps.emplace(next, jumps.at(queue.front()) + 1).second) queue.push_back(next);
    }
  }
  return jumps;
}

}  // namespace starlane::testing
