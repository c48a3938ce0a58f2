#pragma once

#include <limits>
#include <vector>

#include "campaign/campaign.hpp"
#include "campaign/queries/areas.hpp"
#include "campaign/queries/world_filter.hpp"

namespace starlane::campaign {

/// Figures come greatest first, names ascending, and equals in world order.
enum class RankBy { credits, passengers, tons, population, gwp, name };

struct Ranking {
  IdVector<WorldId, bool> counted;  ///< As `worlds_passing` gives them.
  RankBy order = RankBy::credits;
  int limit = std::numeric_limits<int>::max();
};

std::vector<WorldFigures> rank_worlds(const Campaign& campaign, store::StoredRun& run,
                                      const Ranking& ranking);

/// The worlds with any trade. Their through trade counts toward their order.
std::vector<WorldFigures> rank_ports(const Campaign& campaign, store::StoredRun& run,
                                     const Ranking& ranking);

/// The links that carry trade and have an end that counts. Throws `Error` for an order by wealth.
std::vector<trade::LinkTrade> rank_links(store::StoredRun& run, const Ranking& ranking);

std::vector<Area> rank_areas(const Campaign& campaign, store::StoredRun& run, Grouping grouping,
                             const Ranking& ranking);

}  // namespace starlane::campaign
