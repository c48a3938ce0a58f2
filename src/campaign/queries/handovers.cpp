#include "campaign/queries/handovers.hpp"

#include <algorithm>
#include <tuple>

#include "territory/polities.hpp"

namespace starlane::campaign {

std::vector<Handover> handovers_in(const Comparison& comparison, const trade::Rules::Allies& allies,
                                   const PolityLore& lore) {
  const auto& sectors = comparison.gazetteer.sectors;
  const territory::Polities polities(sectors, allies, lore);
  const auto label_of = [&](const World& world) {
    return territory::polity_label(polities.of(world), sector_position(world.hex), sectors, lore);
  };
  std::vector<Handover> handovers;
  for (const auto& [id, world] : comparison.edits) {
    if (polities.of(world.before) == polities.of(world.after)) continue;
    handovers.push_back({id,
                         {world.before.allegiance, world.after.allegiance},
                         {label_of(world.before), label_of(world.after)}});
  }
  std::ranges::stable_sort(handovers, {}, [](const Handover& handover) {
    return std::tie(handover.polity.before, handover.polity.after);
  });
  return handovers;
}

}  // namespace starlane::campaign
