#include "server/traveller_map/world_json.hpp"

#include <algorithm>
#include <array>
#include <optional>
#include <string>
#include <string_view>

#include "galaxy/facts.hpp"
#include "server/traveller_map/conventions.hpp"
#include "trade/figures/assets.hpp"

namespace starlane::server::traveller_map {
namespace {

struct LegacyLetter {
  std::string_view bases;
  std::string_view allegiance;  ///< How its code starts.
  std::string_view letter;
};

/// The first that fits counts. Bases that are not listed keep their letters.
constexpr auto legacy_letters = std::to_array<LegacyLetter>({
    {"NS", "", "A"},
    {"NW", "", "B"},
    {"CK", "", "H"},
    {"RT", "", "U"},
    {"KM", "So", "K"},
    {"KM", "", "F"},
    {"K", "So", "F"},
    {"K", "V", "G"},
    {"K", "Kk", "K"},
    {"K", "Hv", "L"},
    {"K", "Dr", "P"},
    {"K", "", "J"},
    {"D", "Zh", "Y"},
    {"W", "Zh", "X"},
    {"M", "Dr", "Q"},
});

std::string_view legacy_base_code(const World& world) {
  for (const auto& [bases, allegiance, letter] : legacy_letters) {
    if (std::ranges::is_permutation(bases, world.bases) &&
        world.allegiance.starts_with(allegiance)) {
      return letter;
    }
  }
  return world.bases;
}

}  // namespace

report::JsonObject world_json(const campaign::TravelGalaxy& travel, const World& world) {
  const Sector& sector = travel.galaxy().sector_of(world.hex);
  const Extensions& extensions = world.extensions;
  const int subsector = subsector_index(local_hex(world.hex));
  report::JsonObject object;
  const auto add_if_any = [&](std::string_view key, const std::string& words) {
    if (!words.empty()) object.add(key, words);
  };
  object.add("Name", world.name)
      .add("Hex", to_string(local_hex(world.hex)))
      .add("UWP", world.uwp)
      .add("PBG", world.pbg)
      .add("Zone", zone_of(world))
      .add("Bases", world.bases)
      .add("Allegiance", world.allegiance)
      .add("Stellar", world.stars)
      .add("SS", std::string(1, static_cast<char>('A' + subsector)));
  add_if_any("Ix", extensions.importance.str());
  add_if_any("Ex", extensions.economic.str());
  add_if_any("Cx", extensions.cultural.str());
  add_if_any("Nobility", extensions.nobility.str());
  object.add("Worlds", extensions.worlds.value_or(0));
  if (const auto economic = trade::economic_extension_of(world)) {
    object.add("ResourceUnits", resource_units(*economic, trade::NegativeEfficiency::as_written));
  }
  object.add("Subsector", subsector)
      .add("Quadrant", (subsector % 4 / 2) + (subsector / 8 * 4))
      .add("WorldX", world.hex.x)
      .add("WorldY", world.hex.y)
      .add("Remarks", world.remarks)
      .add("LegacyBaseCode", legacy_base_code(world))
      .add("Sector", sector.name);
  add_if_any("SectorAbbreviation", sector.abbreviation);
  return object.add("SubsectorName", own_subsector_name(sector, world.hex))
      .add("AllegianceName", allegiance_name(travel.galaxy(), world, travel.lore()));
}

}  // namespace starlane::server::traveller_map
