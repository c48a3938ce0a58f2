#pragma once

#include <optional>
#include <string>
#include <vector>

#include "galaxy/allegiances.hpp"
#include "hex/hex_index.hpp"
#include "starlane/galaxy/galaxy.hpp"
#include "starlane/trade/results.hpp"
#include "trade/figures/rules.hpp"

namespace starlane::trade {

bool is_ruled_from_elsewhere(const World& world, const FigureRules::Owners& rules);

/// Why one world cannot own another.
enum class OwnerFault { distance, ruled_itself, allegiance, starport, tech_level, population };

/// Who rules a world that is ruled from elsewhere, and who could.
struct Ownership {
  /// What the remark that names the owner leads to.
  enum class Claim {
    none,            ///< There is no such remark, or it is left blank.
    unreadable,      ///< It holds no hex.
    unknown_sector,  ///< The galaxy lacks its sector, so the owner may well exist.
    empty_hex,
    world,
  };

  WorldId world;
  Claim claim = Claim::none;
  std::string remark;  ///< Such as "O:Spin-1910".
  std::string reason;  ///< "military rule", "reserve" or "prison"; empty if the remarks give none.
  std::optional<WorldId> owner;
  std::vector<OwnerFault> faults;   ///< Of the owner. It qualifies if it has none.
  std::vector<WorldId> candidates;  ///< The best first.
};

/// Judges the owners of a galaxy's worlds. Its arguments must outlive it.
class OwnerFinder {
 public:
  OwnerFinder(const Galaxy& galaxy, const IdVector<WorldId, WorldTrade>& trade,
              const PolityLore& lore, const FigureRules::Owners& rules, Parsecs max_jump);

  /// Only for a world that is ruled from elsewhere.
  Ownership ownership_of(WorldId world) const;

 private:
  void follow_claim(Ownership& ownership) const;
  std::vector<OwnerFault> faults_of(WorldId owner, WorldId owned) const;
  std::vector<WorldId> candidates_for(WorldId owned) const;

  const Galaxy& galaxy_;
  const IdVector<WorldId, WorldTrade>& trade_;
  const FigureRules::Owners& rules_;
  Parsecs max_jump_;
  Allegiances allegiances_;
  HexIndex<WorldId> index_;
};

}  // namespace starlane::trade
