#include "report/journeys/obstacle.hpp"

#include <fmt/core.h>

#include <array>

#include "galaxy/world_names.hpp"
#include "text/numbers.hpp"

namespace starlane::report {
namespace {

std::string_view setting_of(journey::Limit limit) {
  constexpr std::array keys{"journey.avoid_red",
                            "journey.avoid_amber",
                            "journey.wilderness",
                            "journey.least_starport",
                            "journey.only_allegiances",
                            "journey.never_allegiances",
                            "avoid",
                            "avoid-sector",
                            "avoid-subsector",
                            "avoid-near",
                            "journey.avoid_closed"};
  return keys.at(static_cast<std::size_t>(limit));
}

std::string describe_obstacle(const Galaxy& galaxy, const journey::Advice& advice) {
  const Parsecs gap = distance(advice.nearest, advice.missed);
  return fmt::format("The ship gets no nearer to {} than {}, {} away.",
                     place_label(galaxy, advice.missed), place_label(galaxy, advice.nearest),
                     text::counted(gap.value, "parsec"));
}

std::vector<std::string> sentences_for(const Output& output, const Galaxy& galaxy,
                                       const journey::Advice& advice) {
  std::vector<std::string> lines{describe_obstacle(galaxy, advice)};
  for (const journey::Limit limit : advice.limits) {
    lines.push_back(fmt::format("{} is in the way: there is a route without it.",
                                output.control(setting_of(limit))));
  }
  if (advice.all_limits)
    lines.emplace_back("The limits are in the way together: there is a route without them.");
  if (advice.jump) {
    lines.push_back(fmt::format("The least rating that works is {} {}.",
                                output.control("ship.jump"), advice.jump->value));
  }
  if (advice.tank)
    lines.push_back(fmt::format("The least tank that works is {} {}.", output.control("ship.tank"),
                                advice.tank->value));
  if (advice.deep_space_tank) {
    lines.push_back(fmt::format("This drive gets there with {} {} {}.",
                                output.control("journey.deep_space"), output.control("ship.tank"),
                                advice.deep_space_tank->value));
  }
  if (advice.anomalies) {
    lines.push_back(fmt::format("There is a route with {}.", output.control("journey.anomalies")));
  }
  if (lines.size() == 1) {
    lines.emplace_back(
        "No one change to the drive, the tank or the limits helps. Is a sector between them "
        "missing?");
  }
  return lines;
}

std::vector<std::string> sentences_for(const Output& output, const Galaxy& galaxy,
                                       const campaign::NoLane& obstacle) {
  std::vector<std::string> lines;
  lines.reserve(obstacle.off_the_lanes.size() + 2);
  for (const Hex hex : obstacle.off_the_lanes) {
    lines.push_back(fmt::format("{} is {}.", place_label(galaxy, hex),
                                galaxy.world_at(hex) ? "closed to trade" : "an empty hex"));
  }
  if (lines.empty()) lines.emplace_back("No chain of the run's links joins them.");
  lines.push_back(
      fmt::format("A ship need not keep to the lanes: try {} jumps.", output.control("by")));
  return lines;
}

std::vector<std::string> sentences_for(const Output& output, const Galaxy& galaxy,
                                       const campaign::NoCourier& obstacle) {
  std::vector<std::string> lines;
  for (const auto& [hex, station] : obstacle.off_the_network) {
    std::string& line = lines.emplace_back(place_label(galaxy, hex) + " is no courier station.");
    if (!station) continue;
    line +=
        fmt::format(" The nearest is {}, {} away.", world_label(galaxy, *station),
                    text::counted(distance(hex, galaxy.worlds()[*station].hex).value, "parsec"));
  }
  if (obstacle.limits_in_the_way)
    lines.emplace_back("The limits are in the way: there is a route without them.");
  if (lines.empty()) lines.emplace_back("No chain of courier links joins them.");
  lines.push_back(
      fmt::format("A ship need not keep to the network: try without {}.", output.control("comms")));
  return lines;
}

}  // namespace

std::vector<std::string> explain(const Output& output, const Galaxy& galaxy,
                                 const campaign::Obstacle& obstacle) {
  return std::visit([&](const auto& kind) { return sentences_for(output, galaxy, kind); },
                    obstacle);
}

}  // namespace starlane::report
