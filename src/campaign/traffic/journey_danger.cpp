#include "campaign/traffic/journey_danger.hpp"

#include <vector>

#include "base/remedy.hpp"
#include "traffic/settings.hpp"
#include "traffic/shipping.hpp"

namespace starlane::campaign {

std::optional<int> danger_at(const TravelGalaxy& travel, Hex hex) {
  const traffic::Shipping* shipping = travel.shipping();
  if (shipping == nullptr) return std::nullopt;
  const auto world = shipping->galaxy().world_at(hex);
  return world ? shipping->danger_at(*world).level : 0;
}

std::optional<traffic::Risk> risk_of(const TravelGalaxy& travel, const journey::Journey& journey) {
  const traffic::Shipping* shipping = journey.stops.empty() ? nullptr : travel.shipping();
  if (shipping == nullptr) return std::nullopt;
  std::vector<WorldId> calls;
  for (const journey::Stop& stop : std::span(journey.stops).subspan(1)) {
    if (const auto world = shipping->galaxy().world_at(stop.hex)) calls.push_back(*world);
  }
  return risk_of_calls(*shipping, calls);
}

traffic::Risk risk_of_calls(const traffic::Shipping& shipping, std::span<const WorldId> calls) {
  std::vector<int> percents;
  percents.reserve(calls.size());
  for (const WorldId world : calls) percents.push_back(shipping.danger_at(world).pirate_percent);
  return traffic::risk_of_any(percents);
}

void limit_danger(const Campaign& campaign, const TravelGalaxy& travel, journey::Limits& limits) {
  limits.max_danger = traffic::read_max_danger(campaign.settings);
  if (!limits.max_danger) return;
  if (travel.shipping() == nullptr) {
    throw RemediableError(ErrorKind::usage,
                          "journey.max_danger needs a stored run: danger follows from trade, and "
                          "sector files alone have none",
                          Remedy::change("journey.max_danger", traffic::greatest_danger));
  }
  const auto& worlds = travel.galaxy().worlds();
  for (const WorldId id : worlds.ids()) {
    if (danger_at(travel, worlds[id].hex) > limits.max_danger) limits.too_dangerous.push_back(id);
  }
}

}  // namespace starlane::campaign
