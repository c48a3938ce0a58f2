#include "formats/worlds/listing.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>

#include "formats/limits.hpp"
#include "starlane/base/error.hpp"
#include "text/fold.hpp"

namespace starlane::formats {
namespace {

/// Subsectors that are each numbered from 0101 would overwrite one another.
bool seems_numbered_by_subsector(const Listing& listing, std::size_t replaced) {
  const auto in_first_subsector = [](const World& world) {
    return subsector_index(local_hex(world.hex)) == 0;
  };
  return replaced >= 8 && 5 * replaced > listing.worlds.size() &&
         std::ranges::all_of(listing.worlds, in_first_subsector);
}

void keep_last_world_of_each_hex(Listing& listing) {
  constexpr int vacant = -1;
  std::array<std::array<int, sector_rows>, sector_columns> places{};
  for (auto& column : places) column.fill(vacant);
  int kept = 0;
  std::size_t replaced = 0;
  for (int at = 0; at < std::ssize(listing.worlds); ++at) {
    const LocalHex hex = local_hex(listing.worlds[at].hex);
    int& place = places[hex.column - 1][hex.row - 1];
    if (place == vacant) {
      place = kept++;
    } else {
      replaced += listing.worlds[place] == listing.worlds[at] ? 0 : 1;
      listing.faults.push_back(
          {Severity::warning, listing.lines[at],
           fmt::format("duplicate hex {}: this line replaces line {}; remove one or mend its hex",
                       to_string(hex), listing.lines[place])});
    }
    if (place == at) continue;
    listing.worlds[place] = std::move(listing.worlds[at]);
    listing.lines[place] = listing.lines[at];
  }
  listing.worlds.resize(kept);
  listing.lines.resize(kept);
  if (seems_numbered_by_subsector(listing, replaced)) {
    listing.faults.push_back({Severity::error, 0,
                              "several subsectors seem to be numbered from 0101 each; number the "
                              "hexes across the sector, from 0101 to 3240"});
  }
}

}  // namespace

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
    throw Error(fmt::format("it holds more than the limit of {} sectors", max_sectors));
  }
  listings_.emplace_back().description.line = line;
  return listings_.size() - 1;
}

std::vector<Listing> Listings::finish() && {
  std::ranges::for_each(listings_, keep_last_world_of_each_hex);
  return std::move(listings_);
}

}  // namespace starlane::formats
