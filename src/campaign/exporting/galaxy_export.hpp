#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "campaign/campaign.hpp"
#include "campaign/runs/run.hpp"
#include "formats/list_writer.hpp"
#include "starlane/formats/load.hpp"

namespace starlane::campaign {

struct ExportOrder {
  formats::ListFormat format = formats::ListFormat::columns;
  std::vector<std::string> sectors;  ///< All if empty.
  /// Even a sector that is as its authors left it, with metadata but no borders, gets those that
  /// its maps draw.
  bool all_borders = false;
};

/// What no sector file can say goes into these two, where a run has any of it.
inline constexpr std::string_view exported_settings_name = "settings.toml";
inline constexpr std::string_view exported_scenario_name = "scenario.toml";

struct ExportedFile {
  formats::MemoryFile file;
  std::string sector;  ///< Empty for those two.
};

/// The chosen sectors, with the borders that maps draw and the names that their edits call for.
Galaxy galaxy_as_drawn(const Campaign& campaign, const Run& run, const ExportOrder& order,
                       Observer& observer);

/// The run's galaxy with its edits: a world list and metadata for each sector. With the settings
/// and the scenario, if they are among the files, they give the same run again. For a player they
/// hold nothing of the authors' files that the map does not show. Throws `Error`.
std::vector<ExportedFile> export_galaxy(const Campaign& campaign, const Run& run,
                                        const ExportOrder& order, Observer& observer);

}  // namespace starlane::campaign
