#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "campaign/campaign.hpp"
#include "campaign/observer.hpp"
#include "campaign/records.hpp"
#include "campaign/runs/run.hpp"
#include "starlane/galaxy/galaxy.hpp"
#include "wiki/options.hpp"
#include "wiki/statistics/census.hpp"
#include "wiki/statistics/profiles.hpp"

namespace starlane::wiki {

/// The whole galaxy, a sector, a subsector, or what one polity holds of one of those.
struct Region {
  enum class Kind : std::uint8_t { galaxy, sector, subsector, polity };

  Kind kind = Kind::galaxy;
  std::string name;  ///< Empty if nothing names it.
  std::string code;  ///< A sector's abbreviation, a subsector's letter, or an allegiance's family.
  bool unaligned = false;
  const Region* parent = nullptr;  ///< What it is a part or a polity of.
  SectorPosition position;         ///< Of a sector or a subsector.
  std::vector<WorldId> worlds;     ///< In world order, which within a sector is by hex.
  std::vector<Region> parts;       ///< The galaxy's sectors, or a sector's 16 subsectors.
  std::vector<Region> polities;    ///< Those with most worlds first.
  Census census;
  /// A polity has this only for the whole galaxy.
  std::optional<campaign::AreaTrade> trade;
};

/// All that the pages say of a run, worked out once. Threads may share it.
class Statistics {
 public:
  /// `run` must outlive it.
  Statistics(const campaign::Campaign& campaign, campaign::Run& run, campaign::Observer& observer);
  Statistics(const Statistics&) = delete;
  Statistics& operator=(const Statistics&) = delete;
  ~Statistics() = default;

  const Options& options() const { return options_; }
  const AllWorldFacts& worlds() const { return worlds_; }
  /// Its sectors are in the order of `sectors_by_name`.
  const Region& galaxy() const { return galaxy_; }
  const Region& subsector_of(WorldId world) const { return *subsector_of_[world]; }
  const std::vector<ProfileTable>& profiles() const { return profiles_; }
  std::int64_t regions() const { return regions_; }

 private:
  Options options_;
  AllWorldFacts worlds_;
  Region galaxy_;
  IdVector<WorldId, const Region*> subsector_of_;
  std::vector<ProfileTable> profiles_;
  std::int64_t regions_ = 0;
};

std::vector<SectorId> sectors_by_name(const Galaxy& galaxy);

}  // namespace starlane::wiki
