#pragma once

#include <bitset>
#include <cstddef>
#include <cstdint>
#include <list>
#include <map>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "formats/description.hpp"
#include "formats/line_diagnostic.hpp"
#include "formats/worlds/extras.hpp"
#include "formats/worlds/subsectors.hpp"
#include "starlane/galaxy/world.hpp"

namespace starlane::formats {

/// The part of a world list that belongs to one sector.
class Listing {
 public:
  /// A later world replaces an earlier one in its hex, with a warning. If all the hexes of a
  /// `subsector` lie from 0101 to 0810, they count within it.
  void add(World&& world, int line, const StatedSubsector& subsector);
  /// Call it after the last world.
  void finish();

  Description description;    ///< From the comments.
  std::string label;          ///< From the Sector column.
  std::vector<World> worlds;  ///< As if the sector lay at 0,0.
  std::vector<int> lines;     ///< The line of each world.
  LineDiagnostics diagnostics;
  ExtrasByLine extras;  ///< `finish` moves them into the description.

 private:
  /// It is said to lie in another subsector than its hex does.
  struct Unplaced {
    World world;
    int line;
    int subsector;
  };

  void put(World&& world, int line);
  bool do_subsectors_overlap() const;
  void place_by_subsectors();
  void report_unplaced_subsectors();

  std::list<Unplaced> unplaced_;
  std::bitset<16> counts_across_sector_;  ///< By subsector.
  bool states_subsectors_ = false;        ///< Other than by a doubtful heading.
  std::set<std::string> unlettered_;      ///< The subsectors that are known only by name.
  std::vector<std::int16_t> places_;      ///< In `worlds`, by hex.
  std::size_t replaced_ = 0;
};

/// Sorts what a file says into listings. Most files have one; a Sector column or a second position
/// comment makes more.
class Listings {
 public:
  Listing& current() { return listings_[current_]; }

  /// Turns to the listing of `label`, however it is spelt. Throws `Error` past the limit.
  void turn_to_label(std::string_view label, int line);

  /// Turns to the listing at `position`. The current one takes it if it is still in its preamble.
  void turn_to_position(SectorPosition position, bool in_preamble, int line);

  std::size_t size() const { return listings_.size(); }

  std::vector<Listing> finish() &&;

 private:
  std::size_t add_listing(int line);

  std::vector<Listing> listings_{1};
  std::size_t current_ = 0;
  std::map<std::string, std::size_t> by_label_;
  std::map<SectorPosition, std::size_t> by_position_;
};

}  // namespace starlane::formats
