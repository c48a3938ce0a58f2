#include "creation/new_sectors.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cassert>
#include <cstddef>
#include <iterator>
#include <map>
#include <utility>

#include "creation/namer.hpp"
#include "creation/places.hpp"
#include "creation/polities.hpp"
#include "creation/star_system.hpp"
#include "hex/outline_walk.hpp"

namespace starlane::creation {
namespace {

std::vector<SubsectorPosition> subsectors_of(const Order& order) {
  std::vector<SubsectorPosition> subsectors;
  for (const SectorPosition place : order.places) {
    for (int index = 0; index < subsectors_in_sector; ++index) {
      if (order.subsectors.empty() || order.subsectors.contains(index))
        subsectors.push_back({place, index});
    }
  }
  return subsectors;
}

Region survey_region(const Order& order, const Rules& rules, const Dice& dice,
                     Cancellation& cancellation) {
  Region region{.places = order.places};
  for (const SubsectorPosition subsector : subsectors_of(order))
    std::ranges::copy(hexes_of(subsector), std::back_inserter(region.hexes));
  std::ranges::sort(region.hexes);
  region.rifts = carve_rifts(region.hexes, rules.rifts, dice.about("rifts"));
  for (const Hex hex : region.hexes) {
    cancellation.step();
    int percent = rules.density_percent.at(static_cast<std::size_t>(subsector_position(hex).index));
    if (region.rifts.hexes.contains(hex)) percent = std::min(percent, rules.rift_percent);
    Dice presence = dice_for(order.seed, hex, "presence");
    if (!draw_percent(presence, percent)) continue;
    World world = roll_world(rules.worlds, dice_for(order.seed, hex, "world"));
    world.hex = hex;
    region.worlds.emplace_hint(region.worlds.end(), hex, std::move(world));
  }
  return region;
}

/// The land within a sector, and what touches that from outside.
std::set<Hex> land_to_outline(const Polity& polity, SectorPosition sector) {
  std::set<Hex> land;
  for (const Hex hex : polity.land) {
    if (sector_position(hex) != sector) continue;
    land.insert(hex);
    for (const Hex next : neighbours(hex)) {
      if (polity.land.contains(next)) land.insert(next);
    }
  }
  return land;
}

class Creator {
 public:
  Creator(const Order& order, const Surroundings& surroundings, const Rules& rules,
          Cancellation& cancellation)
      : order_(order),
        surroundings_(surroundings),
        rules_(rules),
        cancellation_(cancellation),
        dice_(dice_for(order.seed, to_hex(*order.places.begin(), {}), "region")),
        namer_(rules.styles, surroundings.galaxy, surroundings.known_codes(), dice_.about("names")),
        region_(survey_region(order, rules, dice_, cancellation)) {}

  NewSectors create() && {
    for (const std::string& name : order_.names) namer_.reserve(name);
    politics_ = share_out(region_, surroundings_, rules_, namer_, dice_, cancellation_);
    choose_styles();
    name_sectors();
    name_worlds();
    NewSectors made;
    for (const Polity& polity : politics_.polities) {
      cancellation_.check();
      govern(polity);
      draw_borders(polity);
      if (polity.is_continued)
        made.continued.push_back(polity.name.empty() ? polity.code : polity.name);
    }

    std::vector<World> worlds;
    for (auto& [hex, world] : region_.worlds) {
      cancellation_.step();
      roll_extensions(world, politics_.holders.contains(hex), dice_for(order_.seed, hex, "world"));
      worlds.push_back(std::move(world));
    }
    std::vector<Sector> sectors;
    sectors.reserve(sectors_.size());
    for (auto& [place, sector] : sectors_) sectors.push_back(std::move(sector));
    made.galaxy = {std::move(sectors), std::move(worlds)};
    return made;
  }

 private:
  Sector& sector_of(Hex hex) { return sectors_.at(sector_position(hex)); }

  /// A subsector takes the style of the polity that holds most of it, or else one of its sector's.
  void choose_styles() {
    for (const SubsectorPosition subsector : subsectors_of(order_)) {
      std::vector<int> hexes(rules_.styles.size());
      Dice dice = dice_for(order_.seed, to_hex(subsector.sector, {}), "style");
      ++hexes[draw_index(dice, hexes.size())];
      for (const Hex hex : hexes_of(subsector)) {
        if (const Polity* holder = politics_.holder(hex)) ++hexes[holder->style];
      }
      styles_[subsector] =
          static_cast<std::size_t>(std::ranges::max_element(hexes) - hexes.begin());
    }
  }

  std::size_t style_at(Hex hex) const {
    const Polity* holder = politics_.holder(hex);
    return holder != nullptr ? holder->style : styles_.at(subsector_position(hex));
  }

  void name_sectors() {
    std::vector<SectorPosition> by_rows(order_.places.begin(), order_.places.end());
    std::ranges::stable_sort(by_rows, {}, &SectorPosition::y);
    for (const SectorPosition place : by_rows) {
      const std::size_t number = sectors_.size();
      const std::size_t style = styles_.lower_bound({place, 0})->second;
      Sector& sector = sectors_[place];
      sector.position = place;
      // A word is coined in any case, so that to name a sector changes no other name.
      sector.name = namer_.word(style);
      if (number < order_.names.size()) sector.name = order_.names[number];
      sector.credits = fmt::format("Generated by Starlane from the seed {}.", order_.seed.value);
    }
    for (const auto& [subsector, style] : styles_) {
      sectors_.at(subsector.sector).subsector_names.at(static_cast<std::size_t>(subsector.index)) =
          namer_.word(style);
    }
    for (const Hex hex : region_.rifts.middles)
      sector_of(hex).labels.push_back({hex, namer_.word(style_at(hex)) + " Rift", "gray"});
  }

  void name_worlds() {
    for (auto& [hex, world] : region_.worlds) {
      cancellation_.step();
      world.name = namer_.word(style_at(hex));
      if (const Polity* holder = politics_.holder(hex)) {
        world.allegiance = holder->code;
        continue;
      }
      world.allegiance = allegiance_outside_polities(world);
      sector_of(hex).allegiances[world.allegiance] =
          world.allegiance == unclaimed ? "Non-aligned, unclaimed" : "Non-aligned";
    }
    for (auto& [place, sector] : sectors_) sector.abbreviation = namer_.abbreviation(sector.name);
  }

  /// Marks its capitals, and charts the courier routes between them.
  void govern(const Polity& polity) {
    std::vector<World> worlds;
    for (const Hex hex : polity.land) {
      if (const auto world = region_.worlds.find(hex); world != region_.worlds.end())
        worlds.push_back(world->second);
    }
    const auto seat = std::ranges::find(worlds, polity.seat, &World::hex);
    if (seat == worlds.end()) return;
    if (is_fit_for_capital(*seat)) {
      for (const ChartedRoute& route : sample::govern(polity, worlds))
        sector_of(route.from).routes.push_back(route);
    } else if (!polity.is_continued) {
      seat->remarks += (seat->remarks.empty() ? "" : " ") + polity.seat_code;
    }
    for (World& world : worlds) region_.worlds.at(world.hex).remarks = std::move(world.remarks);
  }

  void draw_borders(const Polity& polity) {
    std::set<SectorPosition> places;
    for (const Hex hex : polity.land) {
      if (region_.contains(hex)) places.insert(sector_position(hex));
    }
    for (const SectorPosition place : places) {
      const sample::Polity part{polity.code, polity.name, polity.colour, polity.seat,
                                land_to_outline(polity, place)};
      Sector& sector = sectors_.at(place);
      std::ranges::move(sample::borders_in(part, place), std::back_inserter(sector.borders));
      if (!polity.name.empty()) sector.allegiances[polity.code] = polity.name;
    }
  }

  const Order& order_;
  const Surroundings& surroundings_;
  const Rules& rules_;
  Cancellation& cancellation_;
  Dice dice_;
  Namer namer_;
  Region region_;
  Politics politics_;
  std::map<SubsectorPosition, std::size_t> styles_;
  std::map<SectorPosition, Sector> sectors_;
};

}  // namespace

NewSectors create_sectors(const Order& order, const Surroundings& surroundings, const Rules& rules,
                          Cancellation cancellation) {
  assert(!order.places.empty() && order.names.size() <= order.places.size());
  assert(std::ranges::none_of(order.places, [&](SectorPosition place) {
    return surroundings.galaxy.sector_at(place).has_value();
  }));
  expect_few_enough(order.places);
  return Creator(order, surroundings, rules, cancellation).create();
}

}  // namespace starlane::creation
