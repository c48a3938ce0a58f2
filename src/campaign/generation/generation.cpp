#include "campaign/generation/generation.hpp"

#include <fmt/core.h>

#include <cstdint>
#include <iterator>
#include <random>
#include <utility>

#include "campaign/runs/access.hpp"
#include "creation/new_sectors.hpp"
#include "creation/rules/settings.hpp"
#include "galaxy/area_names.hpp"
#include "galaxy/world_names.hpp"
#include "starlane/base/error.hpp"
#include "territory/chart.hpp"
#include "text/fold.hpp"
#include "text/numbers.hpp"
#include "text/tidy.hpp"
#include "trade/settings/rules.hpp"

namespace starlane::campaign {
namespace {

constexpr std::size_t most_named_in_a_note = 5;

std::set<SectorPosition> places_wished(const Galaxy& loaded, const SectorWish& wish,
                                       Observer& observer) {
  std::vector<SectorPosition> corners = wish.corners;
  std::vector<creation::Side> sides = wish.sides;
  if (loaded.sectors().empty() && !sides.empty())
    throw Error(ErrorKind::usage, "there are no sectors to fill the places beside");
  if (corners.empty() && (wish.size || loaded.sectors().empty()))
    corners = {creation::corner_of(loaded)};
  if (corners.empty() && sides.empty()) sides = {creation::Side::around};

  std::set<SectorPosition> places;
  for (const SectorPosition corner : corners)
    places.merge(creation::places_in_block(corner, wish.size.value_or(creation::BlockSize())));
  const auto taken =
      std::erase_if(places, [&](SectorPosition place) { return !!loaded.sector_at(place); });
  for (const creation::Side side : sides) places.merge(creation::empty_places(loaded, side));
  if (places.empty()) throw Error(ErrorKind::usage, "none of those places is empty");
  if (taken > 0) {
    observer.note(fmt::format("Passed over {} that the loaded sectors hold.",
                              text::counted(static_cast<std::int64_t>(taken), "place")));
  }
  return places;
}

std::vector<std::string> names_wished(const Galaxy& loaded, const SectorWish& wish,
                                      std::size_t sectors) {
  constexpr std::size_t longest_name = 100;
  if (wish.names.size() > sectors) {
    throw Error(ErrorKind::usage,
                fmt::format("there are {} for {}", text::counted(std::ssize(wish.names), "name"),
                            text::counted(static_cast<std::int64_t>(sectors), "new sector")));
  }
  std::vector<std::string> names;
  std::set<std::string> folded;
  for (const std::string& typed : wish.names) {
    const std::string& name = names.emplace_back(text::tidy_words(typed));
    if (name.empty() || name.size() > longest_name) {
      throw Error(ErrorKind::usage,
                  fmt::format("a sector's name must have from 1 to {} letters", longest_name));
    }
    if (!folded.insert(text::fold(name)).second || !sectors_named(loaded.sectors(), name).empty())
      throw Error(ErrorKind::usage, fmt::format("another sector is called \"{}\"", name));
  }
  return names;
}

/// Not a variant, whose unused bytes GCC 12 takes for a read of what was never written.
struct PlaceToRoll {
  explicit PlaceToRoll(Hex world) : hex(world) {}
  explicit PlaceToRoll(SubsectorPosition whole) : subsector(whole), is_subsector(true) {}

  Hex hex{};
  SubsectorPosition subsector{};
  bool is_subsector = false;
};

PlaceToRoll place_to_roll(const Galaxy& galaxy, std::string_view name) {
  if (text::fold(name).ends_with(" subsector")) {
    const SectorPart part = find_sector_part(galaxy.sectors(), name);
    if (part.subsector) return PlaceToRoll(SubsectorPosition{part.sector, *part.subsector});
  }
  try {
    return PlaceToRoll(WorldNames(galaxy).find_place(name));
  } catch (const Error& no_world) {
    if (no_world.kind() != ErrorKind::not_found) throw;
    try {
      return PlaceToRoll(find_subsector(galaxy.sectors(), name));
    } catch (const Error& no_subsector) {
      throw Error(no_subsector.kind() == ErrorKind::not_found ? no_world : no_subsector);
    }
  }
}

}  // namespace

dice::Seed any_seed() {
  constexpr unsigned seeds = 999'999;
  return {1 + (std::random_device()() % seeds)};
}

Galaxy generate_sectors(const Campaign& campaign, const Galaxy& loaded, const SectorWish& wish,
                        dice::Seed seed, Observer& observer) {
  const trade::Rules rules = trade::read_rules(campaign.settings);
  const PolityLore lore = lore_of(campaign, rules);
  const std::set<std::string> unaligned(rules.allies.unaligned.begin(),
                                        rules.allies.unaligned.end());
  creation::Order order{seed, places_wished(loaded, wish, observer), wish.subsectors};
  order.names = names_wished(loaded, wish, order.places.size());
  creation::NewSectors made =
      create_sectors(order, {loaded, lore, unaligned}, creation::read_rules(campaign.settings),
                     observer.cancellation());
  if (!made.continued.empty()) {
    observer.note(fmt::format("The borders of {} run on into the new space.",
                              text::short_list(made.continued, most_named_in_a_note)));
  }
  return std::move(made.galaxy);
}

RolledPlace roll_place_again(const Campaign& campaign, const Galaxy& galaxy, std::string_view place,
                             dice::Seed seed, Observer& observer) {
  const trade::Rules trade_rules = trade::read_rules(campaign.settings);
  const PolityLore lore = lore_of(campaign, trade_rules);
  const territory::Polities polities(galaxy.sectors(), trade_rules.allies, lore);
  const std::set<Hex> none_realigned;
  const territory::Chart chart(galaxy, polities, none_realigned);
  const creation::Rules rules = creation::read_rules(campaign.settings);

  const auto [hex, subsector, is_subsector] = place_to_roll(galaxy, place);
  if (!is_subsector) {
    return {place_label(galaxy, hex), sector_position(hex),
            creation::roll_again(hex, seed, chart, rules)};
  }
  RolledPlace rolled{distinct_name(galaxy.sectors(), {subsector.sector, subsector.index}),
                     subsector.sector, creation::roll_again(subsector, seed, chart, rules)};
  std::vector<std::string> capitals;
  capitals.reserve(rolled.reroll.capitals_kept.size());
  for (const Hex kept : rolled.reroll.capitals_kept) capitals.push_back(place_label(galaxy, kept));
  if (!capitals.empty()) {
    observer.note(fmt::format("Capitals stay as they are: {}.",
                              text::short_list(capitals, most_named_in_a_note)));
  }
  return rolled;
}

}  // namespace starlane::campaign
