#include "report/journeys/obstacle.hpp"

#include <fmt/core.h>

#include <array>

#include "galaxy/world_names.hpp"
#include "text/numbers.hpp"
#include "traffic/rules.hpp"

namespace starlane::report {
namespace {

Remedy lifting(journey::Limit limit) {
  constexpr Remedy::LeaveOut none;
  const auto remedies = std::to_array<Remedy>({
      Remedy::change("journey.avoid_red", false),
      Remedy::change("journey.avoid_amber", false),
      Remedy::change("journey.wilderness", false),
      Remedy::change("journey.least_starport", "X"),
      Remedy::change("journey.only_allegiances", ""),
      Remedy::change("journey.never_allegiances", ""),
      Remedy::change("avoid", none),
      Remedy::change("avoid_sector", none),
      Remedy::change("avoid_subsector", none),
      Remedy::change("avoid_near", none),
      Remedy::change("journey.avoid_closed", false),
      Remedy::change("journey.max_danger", traffic::greatest_danger),
      Remedy::change("journey.avoid_cuts", false),
  });
  return remedies.at(static_cast<std::size_t>(limit));
}

std::vector<Remedy> lifting(const std::vector<journey::Limit>& limits) {
  std::vector<Remedy> steps;
  steps.reserve(limits.size());
  for (const journey::Limit limit : limits) steps.push_back(lifting(limit));
  return steps;
}

std::string describe_obstacle(const Galaxy& galaxy, const journey::Advice& advice) {
  const Parsecs gap = distance(advice.nearest, advice.missed);
  return fmt::format("The ship gets no nearer to {} than {}, {} away.",
                     place_label(galaxy, advice.missed), place_label(galaxy, advice.nearest),
                     text::counted(gap.value, "parsec"));
}

Suggestions suggestions_for(const Output& output, const Galaxy& galaxy,
                            const journey::Advice& advice) {
  Suggestions lines{{describe_obstacle(galaxy, advice), {}}};
  for (const journey::Limit limit : advice.limits) {
    const Remedy lifted = lifting(limit);
    lines.push_back({fmt::format("{} is in the way: there is a route without it.",
                                 output.control(lifted.setting)),
                     {lifted}});
  }
  if (!advice.limits_together.empty()) {
    lines.push_back({"The limits are in the way together: there is a route without them.",
                     lifting(advice.limits_together)});
  }
  if (advice.jump) {
    lines.push_back({fmt::format("The least rating that works is {} {}.",
                                 output.control("ship.jump"), advice.jump->value),
                     {Remedy::change("ship.jump", advice.jump->value)}});
  }
  if (advice.tank) {
    lines.push_back({fmt::format("The least tank that works is {} {}.", output.control("ship.tank"),
                                 advice.tank->value),
                     {Remedy::change("ship.tank", advice.tank->value)}});
  }
  if (const auto& tank = advice.deep_space_tank) {
    lines.push_back(
        {fmt::format("This drive gets there with {} {} {}.", output.control("journey.deep_space"),
                     output.control("ship.tank"), tank->value),
         {Remedy::change("journey.deep_space", true), Remedy::change("ship.tank", tank->value)}});
  }
  if (advice.anomalies) {
    lines.push_back({fmt::format("There is a route with {}.", output.control("journey.anomalies")),
                     {Remedy::change("journey.anomalies", true)}});
  }
  if (lines.size() == 1) {
    lines.push_back(
        {"No one change to the drive, the tank or the limits helps. Is a sector between them "
         "missing?",
         {}});
  }
  return lines;
}

Suggestions suggestions_for(const Output& output, const Galaxy& galaxy,
                            const campaign::NoLane& obstacle) {
  Suggestions lines;
  lines.reserve(obstacle.off_the_lanes.size() + 2);
  for (const Hex hex : obstacle.off_the_lanes) {
    lines.push_back({fmt::format("{} is {}.", place_label(galaxy, hex),
                                 galaxy.world_at(hex) ? "closed to trade" : "an empty hex"),
                     {}});
  }
  if (lines.empty()) lines.push_back({"No chain of the run's links joins them.", {}});
  lines.push_back(
      {fmt::format("A ship need not keep to the lanes: try {} jumps.", output.control("by")),
       {Remedy::change("by", "jumps")}});
  return lines;
}

Suggestions suggestions_for(const Output& output, const Galaxy& galaxy,
                            const campaign::NoCourier& obstacle) {
  Suggestions lines;
  for (const auto& [hex, station] : obstacle.off_the_network) {
    lines.push_back({place_label(galaxy, hex) + " is no courier station.", {}});
    if (!station) continue;
    lines.back().text +=
        fmt::format(" The nearest is {}, {} away.", world_label(galaxy, *station),
                    text::counted(distance(hex, galaxy.worlds()[*station].hex).value, "parsec"));
  }
  if (!obstacle.limits_together.empty()) lines.push_back(lift_limits(obstacle.limits_together));
  if (lines.empty()) lines.push_back({"No chain of courier links joins them.", {}});
  lines.push_back(
      {fmt::format("A ship need not keep to the network: try without {}.", output.control("comms")),
       {Remedy::change("comms", false)}});
  return lines;
}

}  // namespace

Suggestion lift_limits(const std::vector<journey::Limit>& limits) {
  return {"The limits are in the way: there is a route without them.", lifting(limits)};
}

Suggestions explain(const Output& output, const Galaxy& galaxy,
                    const campaign::Obstacle& obstacle) {
  return std::visit([&](const auto& kind) { return suggestions_for(output, galaxy, kind); },
                    obstacle);
}

}  // namespace starlane::report
