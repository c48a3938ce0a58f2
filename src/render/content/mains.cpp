#include "render/content/mains.hpp"

#include <fmt/core.h>

#include <cstddef>

namespace starlane::render {

// Union-find, with path halving.
IdVector<WorldId, int> main_sizes_of(const Galaxy& galaxy, int least) {
  const auto& worlds = galaxy.worlds();
  IdVector<WorldId, WorldId> parent;
  for (const WorldId id : worlds.ids()) parent.push_back(id);
  const auto root_of = [&](WorldId id) {
    while (parent[id] != id) id = parent[id] = parent[parent[id]];
    return id;
  };
  for (const WorldId id : worlds.ids()) {
    for (const Hex hex : later_neighbours(worlds[id].hex)) {
      const auto other = galaxy.world_at(hex);
      if (!other) continue;
      const WorldId root = root_of(id);
      parent[root_of(*other)] = root;
    }
  }
  IdVector<WorldId, int> members(worlds.size());
  for (const WorldId id : worlds.ids()) ++members[root_of(id)];
  IdVector<WorldId, int> sizes;
  for (const WorldId id : worlds.ids()) {
    const int size = members[root_of(id)];
    sizes.push_back(size >= least ? size : 0);
  }
  return sizes;
}

std::vector<MainBand> main_bands_of(const Options& options) {
  const int least = options.least_main;
  const std::array floors{least, 4 * least, 20 * least};
  std::vector<MainBand> bands;
  for (std::size_t band = 0; band < floors.size(); ++band) {
    const double share = static_cast<double>(band) / (floors.size() - 1);
    bands.push_back({floors[band],
                     band + 1 < floors.size()
                         ? fmt::format("{} to {} worlds", floors[band], floors[band + 1] - 1)
                         : fmt::format("{} worlds or more", floors[band]),
                     along(options.theme.mains, share), along(options.other_theme.mains, share)});
  }
  return bands;
}

}  // namespace starlane::render
