#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "campaign/comms/drawing.hpp"
#include "campaign/queries/measures.hpp"
#include "campaign/runs/access.hpp"
#include "render/sheets.hpp"

namespace starlane::campaign {

enum class MapKind { pdf, svg, png, html, xml };

/// The maps to draw of a run.
struct MapOrder {
  std::filesystem::path folder = "maps";
  std::vector<MapKind> kinds;  ///< If empty, PDF; and HTML unless the order is only of sheets.
  std::vector<render::Scope> scopes;  ///< Sectors if empty.
  std::vector<std::string> sectors;   ///< All if empty.
  /// Each gets a sheet. They lie in `sectors`, if any are named.
  std::vector<std::string> subsectors;
  bool bind = false;
  std::string title;
  std::string run_title;          ///< If empty, that of a stored run.
  std::vector<Hex> route;         ///< Stops to highlight.
  std::optional<RunId> baseline;  ///< Links then show the gains and losses since that run.
  CouriersShown couriers = CouriersShown::if_stored;
  std::optional<Measure> colour;  ///< The figure by which the sheets colour the worlds.
  bool is_plain = false;          ///< The sheets are charts for players, without trade.
  bool shows_mains = false;
};

struct WrittenMaps {
  std::filesystem::path folder;  ///< All the files are in it or below it.
  std::vector<std::filesystem::path> sheets;
  std::vector<std::filesystem::path> metadata;
  std::vector<std::filesystem::path> atlas;
};

WrittenMaps draw_run(const Campaign& campaign, Run& run, const MapOrder& order, Observer& observer);

/// The stops of the run's route from one world to another; none if they do not trade.
std::vector<Hex> stops_between(Run& run, WorldId from, WorldId to, Observer& observer);

}  // namespace starlane::campaign
