#include "starlane/galaxy/galaxy.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "starlane/base/error.hpp"

namespace starlane {
namespace {

/// Worlds are large, so they are sorted by proxy and moved once.
std::vector<std::pair<Hex, World*>> in_world_order(std::vector<World>& worlds) {
  std::vector<std::pair<Hex, World*>> order;
  order.reserve(worlds.size());
  for (World& world : worlds) order.emplace_back(world.hex, &world);
  std::ranges::sort(order);
  return order;
}

template <class Index, class T, class Place>
std::optional<Index> find_sorted(const IdVector<Index, T>& items, Place place, Place T::* member) {
  const auto found = std::ranges::lower_bound(items, place, {}, member);
  if (found == items.end() || (*found).*member != place) return std::nullopt;
  return Index{found - items.begin()};
}

}  // namespace

Galaxy::Galaxy(std::vector<Sector> sectors, std::vector<World> worlds)
    : sectors_(std::make_move_iterator(sectors.begin()), std::make_move_iterator(sectors.end())) {
  std::ranges::stable_sort(sectors_, {}, &Sector::position);
  if (const auto first = std::ranges::adjacent_find(sectors_, {}, &Sector::position);
      first != sectors_.end()) {
    throw Error(fmt::format("sectors {} and {} both lie at {},{}", first->name, (first + 1)->name,
                            first->position.x, first->position.y));
  }

  worlds_.reserve(worlds.size());
  std::optional<Hex> previous;
  for (const auto& [hex, world] : in_world_order(worlds)) {
    const Sector& sector = sector_of(hex);
    if (std::exchange(previous, hex) == hex) {
      throw Error(fmt::format("two worlds lie at {} {}", sector.name, to_string(local_hex(hex))));
    }
    const bool is_world = !world->anomaly || world->deep_space_station;
    (is_world ? worlds_ : anomalies_).push_back(std::move(*world));
  }
}

std::optional<WorldId> Galaxy::world_at(Hex hex) const {
  return find_sorted(worlds_, hex, &World::hex);
}

std::optional<SectorId> Galaxy::sector_at(SectorPosition position) const {
  return find_sorted(sectors_, position, &Sector::position);
}

const Sector& Galaxy::sector_of(Hex hex) const {
  const SectorPosition position = sector_position(hex);
  const auto sector = sector_at(position);
  if (!sector) throw Error(fmt::format("there is no sector at {},{}", position.x, position.y));
  return sectors_[*sector];
}

}  // namespace starlane
