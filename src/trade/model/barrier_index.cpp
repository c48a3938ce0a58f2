#include "trade/model/barrier_index.hpp"

#include <cstddef>
#include <map>
#include <string_view>
#include <vector>

#include "starlane/base/error.hpp"
#include "trade/model/trading_worlds.hpp"

namespace starlane::trade {
namespace {

/// Each side of each embargo has a number: 2n and 2n + 1 for the nth.
using Sides = std::set<std::size_t>;

/// For each allegiance code that an embargo touches, the sides that its worlds are of.
std::map<std::string_view, Sides> sides_by_code(const Rules::Allies& allies,
                                                const Barriers& barriers) {
  std::map<std::string_view, Sides> sides;
  std::size_t number = 0;
  const auto add = [&](const std::string& side, const std::string& opponent) {
    sides[side].insert(number);
    if (const auto family = allies.families.find(side); family != allies.families.end()) {
      for (const std::string& member : family->second) {
        if (member != opponent || barriers.provinces_on_both_sides) sides[member].insert(number);
      }
    }
    ++number;
  };
  for (const auto& [one, other] : barriers.embargoes) {
    add(one, other);
    add(other, one);
  }
  return sides;
}

}  // namespace

BarrierIndex::BarrierIndex(const Galaxy& galaxy, const Rules::Allies& allies,
                           const Barriers& barriers) {
  for (const auto& [a, b] : barriers.cuts) {
    if (std::max(a, b).value >= galaxy.worlds().size()) {
      throw Error(ErrorKind::not_found, "a world of a cut is not in the galaxy");
    }
    cuts_.insert(std::minmax(a, b));
  }
  if (barriers.embargoes.empty()) return;

  auto sides = sides_by_code(allies, barriers);
  std::map<Sides, CampId> camps;
  camp_of_.reserve(galaxy.worlds().size());
  for (const World& world : galaxy.worlds()) {
    camp_of_.push_back(
        camps.try_emplace(sides[allegiance_code(world)], camps.size()).first->second);
  }

  std::vector<std::vector<CampId>> camps_of_side(2 * barriers.embargoes.size());
  for (const auto& [its_sides, camp] : camps) {
    for (const std::size_t side : its_sides) camps_of_side[side].push_back(camp);
  }
  embargoed_.assign(camps.size(), IdVector<CampId, bool>(camps.size()));
  for (std::size_t side = 0; side < camps_of_side.size(); side += 2) {
    for (const CampId a : camps_of_side[side]) {
      for (const CampId b : camps_of_side[side + 1]) embargoed_[a][b] = embargoed_[b][a] = true;
    }
  }
}

}  // namespace starlane::trade
