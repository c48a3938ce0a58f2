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

std::size_t slot_of(LocalHex hex) { return ((hex.column - 1) * sector_rows) + hex.row - 1; }

bool is_in_first_subsector(const World& world) {
  return subsector_index(local_hex(world.hex)) == 0;
}

}  // namespace

void Listing::add(World&& world, int line, const StatedSubsector& subsector) {
  if (!subsector.name.empty() && unlettered_.size() < 2) unlettered_.insert(subsector.name);
  if (const auto index = subsector.index) {
    states_subsectors_ |= !subsector.is_doubtful;
    if (!is_in_first_subsector(world)) {
      counts_across_sector_.set(*index);
      // Its worlds that were kept back lie where their hexes say, and keep their order.
      for (; !unplaced_.empty() && unplaced_.front().subsector == *index; unplaced_.pop_front()) {
        put(std::move(unplaced_.front().world), unplaced_.front().line);
      }
    } else if (*index > 0 && !counts_across_sector_[*index]) {
      unplaced_.push_back({std::move(world), line, *index});
      return;
    }
  }
  put(std::move(world), line);
}

/// Whether a hex is written for worlds of different subsectors.
bool Listing::do_subsectors_overlap() const {
  std::map<std::size_t, int> subsector_at;
  return std::ranges::any_of(unplaced_, [&](const Unplaced& each) {
    const std::size_t slot = slot_of(local_hex(each.world.hex));
    return (!places_.empty() && places_[slot] != vacant_hex) ||
           subsector_at.emplace(slot, each.subsector).first->second != each.subsector;
  });
}

void Listing::place_by_subsectors() {
  constexpr int across = 4;
  states_subsectors_ |= do_subsectors_overlap();
  bool is_told = false;
  for (auto& [world, line, subsector] : std::exchange(unplaced_, {})) {
    if (states_subsectors_ && !counts_across_sector_[subsector]) {
      const LocalHex written = local_hex(world.hex);
      world.hex = to_hex({}, {written.column + (subsector % across * sector_columns / across),
                              written.row + (subsector / across * sector_rows / across)});
      if (!std::exchange(is_told, true)) {
        diagnostics.push_back(
            {Severity::note, line,
             fmt::format(
                 "hexes are taken to count within their subsector, so {} of subsector {} is {}",
                 to_string(written), static_cast<char>('A' + subsector),
                 to_string(local_hex(world.hex)))});
      }
    }
    put(std::move(world), line);
  }
}

/// Subsectors that are each numbered from 0101 lie on top of one another.
void Listing::report_unplaced_subsectors() {
  const bool overwritten = replaced_ >= 8 && 5 * replaced_ > worlds.size();
  if ((!overwritten && unlettered_.size() < 2) ||
      !std::ranges::all_of(worlds, is_in_first_subsector))
    return;
  diagnostics.push_back(
      {overwritten ? Severity::error : Severity::warning, 0,
       "several subsectors seem to be numbered from 0101 each, and all lie in "
       "subsector A; give each its letter, in a heading such as \"Subsector B\" or "
       "in a Subsector column"});
}

void Listing::put(World&& world, int line) {
  if (places_.empty()) places_.assign(sector_hexes, vacant_hex);
  const LocalHex hex = local_hex(world.hex);
  std::int16_t& place = places_[slot_of(hex)];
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
  place_by_subsectors();
  report_unplaced_subsectors();
  description.sector.original.list = std::exchange(extras, {}).by_hex(worlds, lines);
  // The Sector column shows where the name in a comment ends.
  if (description.sector.name.starts_with(label + ' ') && !description.position &&
      label.size() > abbreviation_size)
    description.sector.name = label;
  places_ = std::vector<std::int16_t>();  // Frees it for the next file.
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
