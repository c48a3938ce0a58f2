#include "trade/model/barrier_index.hpp"

#include <map>
#include <string_view>
#include <vector>

#include "starlane/base/error.hpp"
#include "trade/model/traders.hpp"

namespace starlane::trade {
namespace {

using Sides = std::set<std::string_view>;

/// For each allegiance code that an embargo touches, the sides that its worlds are of.
std::map<std::string_view, Sides> sides_by_code(const Rules::Allies& allies,
                                                const Barriers& barriers) {
  std::map<std::string_view, Sides> sides;
  const auto add = [&](const std::string& side) {
    sides[side].insert(side);
    const auto family = allies.families.find(side);
    if (family == allies.families.end()) return;
    for (const std::string& member : family->second) sides[member].insert(side);
  };
  for (const auto& [one, other] : barriers.embargoes) {
    add(one);
    add(other);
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

  std::map<std::string_view, std::vector<CampId>> camps_of_side;
  for (const auto& [its_sides, camp] : camps) {
    for (const std::string_view side : its_sides) camps_of_side[side].push_back(camp);
  }
  embargoed_.assign(camps.size(), IdVector<CampId, bool>(camps.size()));
  for (const auto& [one, other] : barriers.embargoes) {
    for (const CampId a : camps_of_side[one]) {
      for (const CampId b : camps_of_side[other]) embargoed_[a][b] = embargoed_[b][a] = true;
    }
  }
}

}  // namespace starlane::trade
