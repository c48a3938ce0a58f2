#pragma once

#include <optional>
#include <set>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "starlane/galaxy/galaxy.hpp"

namespace starlane {

struct NamedWorld {
  WorldId id;
  Hex hex;
  std::string name;
};

/// What it takes to find a world by name. A database can answer without loading its galaxy.
class WorldDirectory {
 public:
  virtual ~WorldDirectory() = default;

  /// The worlds whose name gives `folded` under `text::fold`, in world order.
  virtual std::vector<NamedWorld> named(const std::string& folded) const = 0;
  virtual std::optional<NamedWorld> at(Hex hex) const = 0;
  /// Asked only after a failure, for a suggestion.
  virtual std::vector<std::string> all_names() const = 0;
  /// The end of a message, as `text::did_you_mean` gives it for those names.
  virtual std::string did_you_mean(std::string_view query) const;
};

/// The world that a user means by "Regina", "Spinward Marches 1910", "Spin 1910", "Regina, Spin"
/// or "Regina (Spinward Marches 1910)", whatever the case and accents; or, if there is only one
/// sector, by "1910". Of `sectors` it reads names, abbreviations and positions. Throws `Error` with
/// the candidates or the nearest name.
WorldId find_world(const WorldDirectory& worlds, std::span<const Sector> sectors,
                   std::string_view query);

/// The hex that "Spin 1907" or "Any name (Spin 1907)" names, whether or not a world is there.
/// Nothing unless it is one hex of one sector.
std::optional<Hex> find_hex(std::span<const Sector> sectors, std::string_view query);

/// As `find_world`, but an empty hex of a sector will do too.
Hex find_place(const WorldDirectory& worlds, std::span<const Sector> sectors,
               std::string_view query);

/// The sectors that go by `name`: their own, another, their abbreviation, or a position as "-4,-1".
std::vector<const Sector*> sectors_named(std::span<const Sector> sectors, std::string_view name);

/// Where the sectors lie that go by any of `names`. Throws `Error` for a name that none goes by.
std::set<SectorPosition> find_sectors(std::span<const Sector> sectors,
                                      std::span<const std::string> names);

enum class Prefer { name, abbreviation };

/// A name for the sector that no other goes by, so that a user can type it back.
std::string distinct_sector_name(std::span<const Sector> sectors, SectorPosition position,
                                 Prefer prefer = Prefer::name);

/// "Regina (Spinward Marches 1910)", or just the place for a world without a name.
std::string world_label(std::string_view name, std::string_view sector, Hex hex);
std::string world_label(const Galaxy& galaxy, WorldId world);
/// The label of the world there, or else the sector and number of the hex.
std::string place_label(const Galaxy& galaxy, Hex hex);

/// The directory of a galaxy in memory, which must outlive it.
class WorldNames final : public WorldDirectory {
 public:
  explicit WorldNames(const Galaxy& galaxy) : galaxy_(galaxy) {}

  const Galaxy& galaxy() const { return galaxy_; }
  WorldId find(std::string_view query) const { return find_world(*this, galaxy_.sectors(), query); }
  Hex find_place(std::string_view query) const {
    return starlane::find_place(*this, galaxy_.sectors(), query);
  }

  std::vector<NamedWorld> named(const std::string& folded) const override;
  std::optional<NamedWorld> at(Hex hex) const override;
  std::vector<std::string> all_names() const override;

 private:
  NamedWorld entry(WorldId id) const;

  const Galaxy& galaxy_;
  /// Sorted. Built at the first look-up by name, so one directory serves one thread.
  mutable std::vector<std::pair<std::string, WorldId>> folded_names_;
};

}  // namespace starlane
