#include "territory/chart.hpp"

#include <algorithm>

namespace starlane::territory {

const Holding* Chart::holder(Hex hex) const {
  const auto& holders = worked_out(sector_position(hex)).holders;
  const auto found = holders.find(hex);
  return found == holders.end() ? nullptr : found->second;
}

bool Chart::encloses(const Polity& polity, Hex hex) const {
  return std::ranges::any_of(holdings(sector_position(hex)), [&](const Holding& holding) {
    return holding.polity == polity && holding.hexes.contains(hex);
  });
}

const Polity* Chart::world_at(Hex hex) const {
  const auto world = galaxy_.world_at(hex);
  return world ? &polities_.of(galaxy_.worlds()[*world]) : nullptr;
}

const Chart::SectorChart& Chart::worked_out(SectorPosition position) const {
  const auto [entry, is_new] = sectors_.try_emplace(position);
  SectorChart& chart = entry->second;
  if (const auto sector = is_new ? galaxy_.sector_at(position) : std::nullopt) {
    chart.holdings = charted_holdings(galaxy_.sectors()[*sector], galaxy_, polities_, realigned_);
    chart.holders = holders_in(position, chart.holdings);
  }
  return chart;
}

}  // namespace starlane::territory
