#include "campaign/exporting/galaxy_export.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cstdint>
#include <iterator>
#include <set>
#include <utility>

#include "campaign/exporting/run_conditions.hpp"
#include "campaign/maps/drawn_borders.hpp"
#include "campaign/maps/subject.hpp"
#include "campaign/runs/access.hpp"
#include "campaign/secrets/shown_galaxy.hpp"
#include "formats/description.hpp"
#include "formats/metadata_writer.hpp"
#include "formats/worlds/world_list.hpp"
#include "galaxy/world_names.hpp"
#include "render/settings.hpp"
#include "text/file_name.hpp"
#include "text/numbers.hpp"
#include "trade/figures/assets.hpp"

namespace starlane::campaign {
namespace {

/// As Traveller Map has them.
std::string resource_units_cell(const World& world) {
  const auto economic = trade::economic_extension_of(world);
  return economic ? std::to_string(resource_units(*economic, trade::NegativeEfficiency::as_written))
                  : "";
}

bool has_edited_polities(const Sector& sector, const render::Subject& subject) {
  const auto is_recoloured = [&](const World& world) {
    return sector_position(world.hex) == sector.position &&
           (sector.colours.contains(world.allegiance) ||
            sector.colours.contains(territory::polity_of(world.allegiance, subject.allies)));
  };
  return !sector.filed_allegiances.empty() || !sector.painted.empty() ||
         (!sector.colours.empty() && std::ranges::any_of(subject.galaxy.worlds(), is_recoloured));
}

/// Reads the list again, since a format has limits that no edit knows of, such as a line's length.
void expect_to_read_back(const formats::MemoryFile& list, const Sector& sector,
                         const Galaxy& galaxy, Observer& observer) {
  formats::WorldList again = formats::read_world_list(list.content);
  for (formats::Listing& listing : again.listings) {
    for (const formats::LineDiagnostic& finding : listing.diagnostics) {
      if (finding.severity != formats::Severity::error) continue;
      throw Error(fmt::format("{} could not be read again, so try another format: line {}: {}",
                              list.name, finding.line, finding.message));
    }
    for (World& world : listing.worlds) {
      world.hex = formats::placed(world.hex, sector.position);
      const auto id = galaxy.world_at(world.hex);
      if (!id) continue;
      world.deep_space_station = galaxy.worlds()[*id].deep_space_station;
      if (world != galaxy.worlds()[*id]) {
        observer.note(fmt::format("{} will be read from {} with a field spelt otherwise.",
                                  world_label(galaxy, *id), list.name));
      }
    }
  }
}

}  // namespace

Galaxy galaxy_as_drawn(const Campaign& campaign, const Run& run, const ExportOrder& order,
                       Observer& observer) {
  const Galaxy& galaxy = run.galaxy();
  const render::Subject subject = subject_of(campaign, galaxy, &run);
  const PolityLore lore = lore_of(campaign, rules_of(run.info()));
  const auto colours = polity_colours(subject, render::read_options(campaign.settings));
  const std::set<SectorPosition> chosen = find_sectors(galaxy.sectors(), order.sectors);
  const auto is_chosen = [&](SectorPosition at) { return chosen.empty() || chosen.contains(at); };
  std::vector<Sector> sectors;
  std::int64_t borderless = 0;
  for (const Sector& filed : galaxy.sectors()) {
    if (!is_chosen(filed.position)) continue;
    observer.stop_if_cancelled();
    Sector& sector = sectors.emplace_back(filed);
    for (const auto& [hex, former] : filed.filed_allegiances) {
      if (const auto world = galaxy.world_at(hex))
        list_polity_name(sector, galaxy.worlds()[*world].allegiance, galaxy, lore);
    }
    if (!filed.borders.empty()) {
      redraw_borders(sector, subject, lore);
    } else if (order.all_borders || filed.original.documents.empty() ||
               has_edited_polities(filed, subject)) {
      add_claimed_borders(sector, subject, lore, colours);
    } else {
      ++borderless;
    }
  }
  if (borderless > 0) {
    observer.note(fmt::format(
        "The metadata of {} has no borders, and stays so unless all borders are asked for.",
        text::counted(borderless, "sector")));
  }
  std::vector<World> worlds;
  const auto lies_in_chosen = [&](const World& world) {
    return is_chosen(sector_position(world.hex));
  };
  std::ranges::copy_if(galaxy.worlds(), std::back_inserter(worlds), lies_in_chosen);
  std::ranges::copy_if(galaxy.anomalies(), std::back_inserter(worlds), lies_in_chosen);
  Galaxy drawn(std::move(sectors), std::move(worlds));
  if (campaign.audience == Audience::referee) return drawn;
  std::set<std::string> codes = codes_in_use(drawn);
  for (const auto& [family, members] : lore.families) codes.insert(family);
  return only_what_is_shown(drawn, codes);
}

std::vector<ExportedFile> export_galaxy(const Campaign& campaign, const Run& run,
                                        const ExportOrder& order, Observer& observer) {
  const Galaxy galaxy = galaxy_as_drawn(campaign, run, order, observer);
  const formats::ListOptions options{
      .format = order.format, .with_extras = true, .resource_units = resource_units_cell};
  std::vector<ExportedFile> files;
  text::DistinctFileNames stems;
  for (std::int64_t done = 0; const Sector& sector : galaxy.sectors()) {
    observer.advance("Exporting", done++, std::ssize(galaxy.sectors()));
    const std::string stem = stems.claim(sector.name);
    const std::string list = stem + std::string(extension_of(order.format));
    files.push_back({{list, world_list_text(galaxy, sector, options)}, sector.name});
    expect_to_read_back(files.back().file, sector, galaxy, observer);
    files.push_back({{stem + ".xml", formats::valid_metadata_xml(sector, list)}, sector.name});
  }
  const auto add_if_any = [&](std::string_view name, std::string toml) {
    if (!toml.empty()) files.push_back({{std::string(name), std::move(toml)}, ""});
  };
  add_if_any(exported_settings_name, settings_of_export(run, galaxy));
  add_if_any(exported_scenario_name,
             scenario_of_export(run, galaxy, lore_of(campaign, rules_of(run.info()))));
  return files;
}

}  // namespace starlane::campaign
