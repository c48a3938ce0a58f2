#include "campaign/queries/owners.hpp"

#include <algorithm>
#include <string_view>
#include <utility>

#include "campaign/runs/access.hpp"
#include "trade/settings/figures.hpp"

namespace starlane::campaign {

std::vector<trade::Ownership> list_owners(const Campaign& campaign, Run& run,
                                          const Ranking& ranking, Observer& observer) {
  const Run::Query query(run, observer);
  const Galaxy& galaxy = run.galaxy();
  const trade::FigureRules figures = trade::read_figure_rules(campaign.settings);
  const trade::Rules rules = rules_of(run.info());
  const PolityLore lore = lore_of(campaign, rules);
  const trade::Results results = run.results();
  const trade::OwnerFinder finder(galaxy, results.worlds, lore, figures.owners, rules.max_jump);

  Ranking of_ruled{.counted = ranking.counted, .order = ranking.order};
  for (const WorldId world : galaxy.worlds().ids()) {
    if (!trade::is_ruled_from_elsewhere(galaxy.worlds()[world], figures.owners))
      of_ruled.counted[world] = false;
  }
  std::vector<WorldFigures> ruled = rank_worlds(campaign, run, of_ruled, observer);
  if (!ranking.order) {
    std::ranges::sort(ruled, {}, [&](const WorldFigures& world) {
      const Hex hex = galaxy.worlds()[world.id].hex;
      return std::pair<std::string_view, Hex>(galaxy.sector_of(hex).name, hex);
    });
  }
  ruled.resize(std::min<std::size_t>(ruled.size(), ranking.limit));

  std::vector<trade::Ownership> owners;
  owners.reserve(ruled.size());
  for (const WorldFigures& world : ruled) {
    observer.stop_if_cancelled();
    owners.push_back(finder.ownership_of(world.id));
  }
  return owners;
}

}  // namespace starlane::campaign
