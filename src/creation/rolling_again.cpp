#include "creation/rolling_again.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <iterator>
#include <set>
#include <string>
#include <utility>

#include "creation/namer.hpp"
#include "creation/places.hpp"
#include "creation/region.hpp"
#include "creation/star_system.hpp"

namespace starlane::creation {
namespace {

/// Its remarks that say so, each after a space.
std::string capital_codes(const World& world) {
  std::string codes;
  for (const std::string code : {"Cp", "Cs", "Cx"})
    codes += has_code(world, code) ? ' ' + code : "";
  return codes;
}

/// Rolls the hexes of one subsector.
class Reroller {
 public:
  /// `rolled` are the hexes whose present worlds the dice depend on.
  Reroller(const std::vector<Hex>& rolled, dice::Seed seed, const territory::Chart& chart,
           const Rules& rules)
      : galaxy_(chart.galaxy()),
        chart_(chart),
        rules_(rules),
        dice_(dice_about(rolled, seed)),
        namer_(rules.styles, galaxy_, {}, dice_.about("names")),
        style_(style_of(subsector_position(rolled.front()))) {}

  const World* old_world(Hex hex) const {
    const auto id = galaxy_.world_at(hex);
    return id ? &galaxy_.worlds()[*id] : nullptr;
  }

  bool has_world(Hex hex, int percent) const {
    Dice presence = dice_.about(hex).about("presence");
    return draw_percent(presence, percent);
  }

  World new_world(Hex hex) {
    World world = roll_world(rules_.worlds, dice_.about(hex));
    world.hex = hex;
    world.name = namer_.word(style_);
    const World* old = old_world(hex);
    world.allegiance = old != nullptr ? old->allegiance : allegiance_at(hex);
    if (world.allegiance == non_aligned || world.allegiance == unclaimed)
      world.allegiance = allegiance_outside_polities(world);
    return with_extensions(std::move(world));
  }

  World successor_of(const World& old) const {
    constexpr int most_attempts = 1000;  // House rules may make no world fit.
    const std::string capital = capital_codes(old);
    World world;
    for (std::int64_t attempt = 0; attempt < most_attempts; ++attempt) {
      world = roll_world(rules_.worlds, dice_.about(attempt));
      if (capital.empty() || is_fit_for_capital(world)) break;
    }
    world.hex = old.hex;
    world.name = old.name;
    world.allegiance = old.allegiance;
    world.remarks += capital;
    if (world.remarks.starts_with(' ')) world.remarks.erase(0, 1);
    return with_extensions(std::move(world));
  }

 private:
  Dice dice_about(const std::vector<Hex>& rolled, dice::Seed seed) const {
    Dice dice = dice_for(seed, rolled.front(), "again");
    for (const Hex hex : rolled) {
      if (const World* old = old_world(hex)) dice = dice.about(old->uwp + old->pbg);
    }
    return dice;
  }

  std::size_t style_of(SubsectorPosition subsector) const {
    std::vector<std::string> names;
    for (const Hex hex : hexes_of(subsector)) {
      if (const World* old = old_world(hex)) names.push_back(old->name);
    }
    Dice dice = dice_.about("style");
    return style_among(rules_.styles, names).value_or(draw_index(dice, rules_.styles.size()));
  }

  /// That of the sector's nearest world in the same border, which tells the province too.
  std::string allegiance_at(Hex hex) const {
    const territory::Holding* holder = chart_.holder(hex);
    const bool has_borders = chart_.covers(hex);
    if (holder == nullptr && has_borders) return non_aligned;
    const World* nearest = nullptr;
    for (const World& world : galaxy_.worlds()) {
      if (sector_position(world.hex) != sector_position(hex) ||
          (nearest != nullptr && distance(hex, world.hex) >= distance(hex, nearest->hex))) {
        continue;
      }
      if (!has_borders ||
          (chart_.holder(world.hex) == holder && chart_.polities().of(world) == holder->polity)) {
        nearest = &world;
      }
    }
    if (nearest != nullptr) return nearest->allegiance;
    return holder == nullptr || holder->polity.empty() ? non_aligned : holder->polity;
  }

  World with_extensions(World world) const {
    roll_extensions(world, !chart_.polities().of(world).empty(), dice_.about(world.hex));
    return world;
  }

  const Galaxy& galaxy_;
  const territory::Chart& chart_;
  const Rules& rules_;
  Dice dice_;
  Namer namer_;
  std::size_t style_;
};

std::set<Hex> ends_of_charted_routes(const Galaxy& galaxy) {
  std::set<Hex> ends;
  for (const Sector& sector : galaxy.sectors()) {
    for (const ChartedRoute& route : sector.routes) ends.insert({route.from, route.to});
  }
  return ends;
}

}  // namespace

Reroll roll_again(Hex hex, dice::Seed seed, const territory::Chart& chart, const Rules& rules) {
  Reroller reroller({hex}, seed, chart, rules);
  const World* old = reroller.old_world(hex);
  Reroll reroll;
  reroll.worlds[hex] = old != nullptr ? reroller.successor_of(*old) : reroller.new_world(hex);
  return reroll;
}

Reroll roll_again(SubsectorPosition subsector, dice::Seed seed, const territory::Chart& chart,
                  const Rules& rules) {
  const Galaxy& galaxy = chart.galaxy();
  const std::vector<Hex> hexes = hexes_of(subsector);
  Reroller reroller(hexes, seed, chart, rules);
  const std::set<Hex> route_ends = ends_of_charted_routes(galaxy);

  Reroll reroll;
  std::vector<Hex> open;  // Those that may gain or lose a world.
  bool was_empty = true;
  for (const Hex hex : hexes) {
    const World* old = reroller.old_world(hex);
    was_empty &= old == nullptr;
    if (old != nullptr && !capital_codes(*old).empty()) {
      reroll.capitals_kept.push_back(hex);
    } else if (old != nullptr ? old->anomaly
                              : std::ranges::count(galaxy.anomalies(), hex, &World::hex) > 0) {
      continue;
    } else if (old != nullptr && route_ends.contains(hex)) {
      reroll.worlds[hex] = reroller.new_world(hex);
    } else {
      open.push_back(hex);
    }
  }

  int percent = rules.density_percent.at(static_cast<std::size_t>(subsector.index));
  if (!rules.is_density_chosen && !was_empty && !open.empty()) {
    const auto held = std::ranges::count_if(open, [&](Hex hex) { return !!galaxy.world_at(hex); });
    percent = static_cast<int>(((100 * held) + (std::ssize(open) / 2)) / std::ssize(open));
  }
  for (const Hex hex : open) {
    if (reroller.has_world(hex, percent)) {
      reroll.worlds[hex] = reroller.new_world(hex);
    } else if (galaxy.world_at(hex)) {
      reroll.worlds[hex] = std::nullopt;
    }
  }
  return reroll;
}

Galaxy sector_after(const Reroll& reroll, const Galaxy& galaxy, SectorPosition sector) {
  std::vector<World> worlds;
  const auto stays = [&](const World& world) {
    return sector_position(world.hex) == sector && !reroll.worlds.contains(world.hex);
  };
  std::ranges::copy_if(galaxy.worlds(), std::back_inserter(worlds), stays);
  std::ranges::copy_if(galaxy.anomalies(), std::back_inserter(worlds), stays);
  Sector after = galaxy.sector_of(to_hex(sector, {}));
  for (const auto& [hex, world] : reroll.worlds) {
    if (world) worlds.push_back(*world);
    after.original.list.rows[local_hex(hex)].cells.clear();  // They were of the old world.
  }
  return {{std::move(after)}, std::move(worlds)};
}

}  // namespace starlane::creation
