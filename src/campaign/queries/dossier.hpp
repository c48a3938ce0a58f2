#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "campaign/campaign.hpp"
#include "campaign/queries/figures.hpp"
#include "campaign/runs/run.hpp"
#include "campaign/traffic/figures.hpp"
#include "trade/figures/owners.hpp"

namespace starlane::campaign {

enum class Closure { open, by_rules, by_user };

/// A route, as one of its ends sees it.
struct Partner {
  WorldId world;
  int btn = 0;
  int jumps = 0;
  Parsecs parsecs;
  trade::Traffic traffic;
};

/// A link that carries trade, as one of its ends sees it.
struct Neighbour {
  WorldId world;
  Parsecs parsecs;
  trade::Traffic traffic;
};

/// What a run knows of one world.
struct Dossier {
  WorldFigures figures;
  std::string polity;                         ///< Its name; may be empty.
  std::optional<trade::Ownership> ownership;  ///< If it is ruled from elsewhere.
  Closure closure = Closure::open;
  std::optional<std::int64_t> port_rank;  ///< From 1; none if it has no trade.
  std::int64_t ports = 0;                 ///< How many worlds have any.
  std::vector<Partner> partners;          ///< By credits, like the neighbours.
  std::vector<Neighbour> neighbours;
  WorldTraffic traffic;
};

Dossier dossier_of(const Campaign& campaign, Run& run, WorldId world, std::int64_t most_partners,
                   Observer& observer);

}  // namespace starlane::campaign
