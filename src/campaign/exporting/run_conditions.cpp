#include "campaign/exporting/run_conditions.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <vector>

#include "campaign/runs/rules_text.hpp"
#include "galaxy/allegiances.hpp"
#include "galaxy/world_names.hpp"
#include "scenario/stored_form.hpp"
#include "text/printable.hpp"

namespace starlane::campaign {

std::string settings_of_export(const Run& run, const Galaxy& exported) {
  const std::string& rules = run.info().plan.rules;
  std::string toml = changed_rules(rules_text({}), rules).empty() ? "" : rules;
  std::vector<std::string> stations;
  for (const World& world : exported.worlds()) {
    if (!world.deep_space_station) continue;
    const std::string sector = distinct_sector_name(exported.sectors(), sector_position(world.hex));
    text::append_quoted(stations.emplace_back(), world_label("", sector, world.hex));
  }
  if (stations.empty()) return toml;
  return fmt::format("{}{}[input]\ndeep_space_stations = [{}]\n", toml, toml.empty() ? "" : "\n",
                     fmt::join(stations, ", "));
}

std::string scenario_of_export(const Run& run, const Galaxy& exported, const PolityLore& lore) {
  const RunPlan& plan = run.info().plan;
  const auto hex_of = [&](WorldId world) { return run.galaxy().worlds()[world].hex; };
  scenario::Alterations barriers;
  const auto is_exported = [&](Hex hex) {
    const auto world = exported.world_at(hex);
    if (world) {
      barriers.labels[hex] = world_label(
          exported.worlds()[*world].name,
          distinct_sector_name(exported.sectors(), sector_position(hex), Prefer::abbreviation),
          hex);
    }
    return world.has_value();
  };
  for (const WorldId world : plan.closed) {
    if (is_exported(hex_of(world))) barriers.close.insert(hex_of(world));
  }
  for (const auto& [one, other] : plan.barriers.cuts) {
    if (is_exported(hex_of(one)) && is_exported(hex_of(other)))
      barriers.cut.emplace(hex_of(one), hex_of(other));
  }
  // A side without a world bars nothing, and a scenario may not name one.
  const auto has_worlds = [&](const std::string& side) {
    return std::ranges::any_of(exported.worlds(), [&](const World& world) {
      return is_of_side(world.allegiance, side, lore);
    });
  };
  for (const auto& [one, other] : plan.barriers.embargoes) {
    if (has_worlds(one) && has_worlds(other)) barriers.embargo.emplace(one, other);
  }
  return to_toml(barriers, exported.sectors());
}

}  // namespace starlane::campaign
