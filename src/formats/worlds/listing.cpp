#include "formats/worlds/listing.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "formats/limits.hpp"
#include "formats/worlds/codes.hpp"
#include "starlane/base/error.hpp"
#include "text/fold.hpp"

namespace starlane::formats {
namespace {

constexpr std::int16_t vacant_hex = -1;

}  // namespace

void Listing::add(World&& world, int line) {
  if (places_.empty()) places_.assign(sector_hexes, vacant_hex);
  const LocalHex hex = local_hex(world.hex);
  std::int16_t& place = places_[((hex.column - 1) * sector_rows) + hex.row - 1];
  if (place == vacant_hex) {
    place = static_cast<std::int16_t>(worlds.size());
    worlds.push_back(std::move(world));
    lines.push_back(line);
    return;
  }
  add_diagnostic(
      diagnostics,
      {Severity::warning, line,
       fmt::format("duplicate hex {}: this line replaces line {}; remove one or mend its hex",
                   to_string(hex), lines[place])});
  replaced_ += worlds[place] == world ? 0 : 1;
  worlds[place] = std::move(world);
  lines[place] = line;
}

void Listing::finish() {
  places_ = std::vector<std::int16_t>();  // Frees it for the next file.
  // Subsectors that are each numbered from 0101 overwrite one another.
  const auto in_first_subsector = [](const World& world) {
    return subsector_index(local_hex(world.hex)) == 0;
  };
  if (replaced_ >= 8 && 5 * replaced_ > worlds.size() &&
      std::ranges::all_of(worlds, in_first_subsector)) {
    diagnostics.push_back({Severity::error, 0,
                           "several subsectors seem to be numbered from 0101 each; number the "
                           "hexes across the sector, from 0101 to 3240"});
  }
}

void Listings::turn_to_label(std::string_view label, int line) {
  if (label == current().label) return;
  std::string key = text::fold(label);
  if (key.ends_with('.')) key.pop_back();
  const auto [known, is_new] = by_label_.emplace(key, current_);
  if (is_new && !current().label.empty()) known->second = add_listing(line);
  current_ = known->second;
  // The least spelling, so that the order of the lines does not matter.
  if (is_new || label < current().label) current().label = label;
}

void Listings::turn_to_position(SectorPosition position, bool in_preamble, int line) {
  const auto [known, is_new] = by_position_.emplace(position, current_);
  if (is_new && (!in_preamble || current().description.position)) known->second = add_listing(line);
  current_ = known->second;
  current().description.position = position;
  if (is_new) current().description.line = line;
}

std::size_t Listings::add_listing(int line) {
  if (listings_.size() == max_sectors) {
    throw Error(ErrorKind::limit,
                fmt::format("it holds more than the limit of {} sectors", max_sectors));
  }
  listings_.emplace_back().description.line = line;
  return listings_.size() - 1;
}

std::vector<Listing> Listings::finish() && {
  std::ranges::for_each(listings_, &Listing::finish);
  return std::move(listings_);
}

}  // namespace starlane::formats
