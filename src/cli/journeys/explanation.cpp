#include "cli/journeys/explanation.hpp"

#include <fmt/core.h>

#include <array>

#include "cli/output/numbers.hpp"
#include "galaxy/world_names.hpp"
#include "journey/advice.hpp"

namespace starlane::cli {
namespace {

std::string_view option_of(journey::Limit limit) {
  constexpr std::array options{"--avoid-red", "--avoid-amber", "--wilderness", "--starport",
                               "--only",      "--never",       "--avoid"};
  return options.at(static_cast<std::size_t>(limit));
}

std::string describe_obstacle(const Galaxy& galaxy, const journey::Advice& advice) {
  const auto world = galaxy.world_at(advice.nearest);
  const std::string nearest =
      world ? world_label(galaxy, *world)
            : world_label("", galaxy.sector_of(advice.nearest).name, advice.nearest);
  const Parsecs gap = distance(advice.nearest, galaxy.worlds()[advice.missed].hex);
  return fmt::format("The ship gets no nearer to {} than {}, {} away.",
                     world_label(galaxy, advice.missed), nearest, counted(gap.value, "parsec"));
}

}  // namespace

std::vector<std::string> explain_no_journey(const Galaxy& galaxy, const journey::Options& options,
                                            const journey::Waypoints& waypoints) {
  const journey::Advice advice = journey::advise(galaxy, options, waypoints);
  std::vector<std::string> lines{describe_obstacle(galaxy, advice)};
  for (const journey::Limit limit : advice.limits) {
    lines.push_back(
        fmt::format("{} is in the way: there is a route without it.", option_of(limit)));
  }
  if (advice.all_limits)
    lines.emplace_back("The limits are in the way together: there is a route without them.");
  if (advice.jump) {
    lines.push_back(fmt::format("The least rating that works is --jump {}.", advice.jump->value));
  }
  if (advice.tank)
    lines.push_back(fmt::format("The least tank that works is --tank {}.", advice.tank->value));
  if (advice.deep_space_tank) {
    lines.push_back(fmt::format("This drive gets there with --deep-space --tank {}.",
                                advice.deep_space_tank->value));
  }
  if (advice.anomalies) lines.emplace_back("There is a route with --anomalies.");
  if (lines.size() == 1) {
    lines.emplace_back(
        "No one change to the drive, the tank or the limits helps. Is a sector between them "
        "missing?");
  }
  return lines;
}

std::vector<std::string> explain_no_lane(const Galaxy& galaxy, const trade::Results& run,
                                         const journey::Waypoints& waypoints) {
  std::vector<std::string> lines;
  for (const WorldId world : waypoints) {
    if (run.worlds[world].closed)
      lines.push_back(fmt::format("{} is closed to trade.", world_label(galaxy, world)));
  }
  if (lines.empty()) lines.emplace_back("No chain of the run's links joins them.");
  lines.emplace_back("A ship need not keep to the lanes: try --by jumps.");
  return lines;
}

}  // namespace starlane::cli
