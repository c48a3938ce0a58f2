#include "store/tables/abridged_galaxy.hpp"

#include <algorithm>

namespace starlane::store {

bool same_when_abridged(const World& one, const World& other) {
  World extended = one;
  extended.extensions = other.extensions;
  return extended == other;
}

bool same_when_abridged(const Galaxy& one, const Galaxy& other) {
  const auto same_sector = [](const Sector& a, const Sector& b) {
    return a.position == b.position && a.name == b.name;
  };
  const auto same_world = [](const World& a, const World& b) { return same_when_abridged(a, b); };
  return std::ranges::equal(one.sectors(), other.sectors(), same_sector) &&
         std::ranges::equal(one.worlds(), other.worlds(), same_world) &&
         std::ranges::equal(one.anomalies(), other.anomalies(), same_world);
}

}  // namespace starlane::store
