#include "starlane/galaxy/galaxy.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "starlane/base/error.hpp"

namespace starlane {
namespace {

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
    throw Error(fmt::format("sectors {} and {} both lie at {}", first->name, (first + 1)->name,
                            to_string(first->position)));
  }

  // Worlds are large, so those that come in order, as the loader's do, stay where they are.
  const auto set_aside = std::ranges::partition(
      worlds, [](const World& world) { return !world.anomaly || world.deep_space_station; });
  anomalies_.assign(std::make_move_iterator(set_aside.begin()),
                    std::make_move_iterator(set_aside.end()));
  worlds.erase(set_aside.begin(), set_aside.end());

  const auto fail_as_crowded = [&](Hex hex) {
    throw Error(
        fmt::format("two worlds lie at {} {}", sector_of(hex).name, to_string(local_hex(hex))));
  };
  for (std::vector<World>* list : {&worlds, &anomalies_}) {
    if (!std::ranges::is_sorted(*list, {}, &World::hex)) std::ranges::sort(*list, {}, &World::hex);
    std::optional<Hex> previous;
    for (const World& world : *list) {
      if (previous == world.hex) fail_as_crowded(world.hex);
      if (!previous || sector_position(*previous) != sector_position(world.hex)) {
        sector_of(world.hex);  // Throws if there is none.
      }
      previous = world.hex;
    }
  }
  worlds_.swap(worlds);
  for (const World& anomaly : anomalies_) {
    if (world_at(anomaly.hex)) fail_as_crowded(anomaly.hex);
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
  if (!sector) throw Error(ErrorKind::not_found, "there is no sector at " + to_string(position));
  return sectors_[*sector];
}

}  // namespace starlane
