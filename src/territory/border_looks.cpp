#include "territory/border_looks.hpp"

#include <algorithm>
#include <cassert>
#include <cstdlib>
#include <optional>
#include <tuple>
#include <utility>

#include "hex/outline_walk.hpp"

namespace starlane::territory {
namespace {

/// The holding's hex in the sector that is nearest to `wanted`, and off its edge if any is.
Hex label_place(const Holding& holding, SectorPosition sector, Hex wanted) {
  assert(!holding.hexes.empty());
  const auto is_held = [&](Hex hex) { return holding.hexes.contains(hex); };
  return *std::ranges::min_element(holding.hexes, {}, [&](Hex hex) {
    return std::tuple(sector_position(hex) != sector,
                      !std::ranges::all_of(neighbours(hex), is_held), distance(hex, wanted));
  });
}

}  // namespace

Border new_border(const Polity& polity, const std::string& code, SectorPosition sector,
                  const Chart& chart) {
  Border nearest{.allegiance = code};
  std::optional<std::pair<int, bool>> least;
  const auto consider = [&](const Border& border, int sectors_away) {
    const std::pair rank(sectors_away, border.allegiance != code);
    if (border.style == LineStyle::none || (least && *least <= rank)) return;
    nearest = look_of(border);
    least = rank;
  };
  for (const Holding& holding : chart.holdings(sector)) {
    if (holding.polity == polity) consider(holding.border, 0);
  }
  for (const Sector& other : chart.galaxy().sectors()) {
    const int away = std::abs(other.position.x - sector.x) + std::abs(other.position.y - sector.y);
    for (const Border& border : other.borders) {
      if (chart.polities().is_code_of(polity, border.allegiance)) consider(border, away);
    }
  }
  return nearest;
}

void keep_one_label(std::vector<Holding>& pieces, SectorPosition sector, bool may_lie_outside) {
  if (pieces.empty() || !is_labelled(pieces.front().border)) return;
  const Hex label = pieces.front().border.label_hex;
  Holding& keeper = *std::ranges::max_element(pieces, {}, [&](const Holding& piece) {
    return std::pair(piece.hexes.contains(label), piece.hexes.size());
  });
  if (!may_lie_outside && !keeper.hexes.contains(label))
    keeper.border.label_hex = label_place(keeper, sector, label);
  for (Holding& piece : pieces) {
    if (&piece == &keeper) continue;
    Border plain = look_of(piece.border);
    plain.path = std::move(piece.border.path);
    piece.border = std::move(plain);
  }
}

void name_newcomer(const Polity& polity, std::vector<Holding>& holdings, SectorPosition sector,
                   const Polities& polities) {
  Holding* largest = nullptr;
  for (Holding& holding : holdings) {
    if (holding.polity != polity) continue;
    if (largest == nullptr || holding.hexes.size() > largest->hexes.size()) largest = &holding;
  }
  const std::string name = without_province(polities.name_of(polity, sector));
  if (largest == nullptr || name.empty()) return;
  largest->border.label = name;
  largest->border.label_style.wrap = true;
  largest->border.label_hex = label_place(*largest, sector, *largest->hexes.begin());
}

}  // namespace starlane::territory
