#include "campaign/maps/journey_sheet.hpp"

#include <fmt/core.h>

#include <cassert>
#include <optional>
#include <utility>

#include "campaign/maps/subject.hpp"
#include "journey/rules/services.hpp"
#include "text/numbers.hpp"

namespace starlane::campaign {
namespace {

render::Reach reach_to_draw(const Galaxy& galaxy, const Reach& reach) {
  render::Reach drawn{reach.origin, reach.rating, reach.jumps};
  for (const Destination& each : reach.destinations) {
    drawn.destinations.push_back(
        {galaxy.worlds()[each.world].hex, each.jumps, journey::in_weeks(each.days)});
  }
  return drawn;
}

}  // namespace

render::Subject journey_subject(const Campaign& campaign, const Galaxy& galaxy, const Run* run,
                                const journey::Journey& journey, std::string caption) {
  assert(!journey.stops.empty());
  render::Subject subject = subject_of(campaign, galaxy, run);
  subject.caption = std::move(caption);
  for (const journey::Stop& stop : journey.stops) subject.route.push_back(stop.hex);
  return subject;
}

render::Subject reach_subject(const Campaign& campaign, const Galaxy& galaxy, const Run* run,
                              const Reach& reach) {
  render::Subject subject = subject_of(campaign, galaxy, run);
  subject.reach = reach_to_draw(galaxy, reach);
  return subject;
}

std::map<Hex, std::int64_t> margins_by_hex(const Galaxy& galaxy, const NearbyMarkets& markets,
                                           Deal NearbyMarket::* way) {
  std::map<Hex, std::int64_t> margins;
  for (const NearbyMarket& nearby : markets.markets) {
    if (const auto& margin = (nearby.*way).margin)
      margins.emplace(galaxy.worlds()[nearby.world].hex, margin->value);
  }
  return margins;
}

render::Subject markets_subject(const Campaign& campaign, const Galaxy& galaxy, const Run* run,
                                const NearbyMarkets& markets) {
  render::Subject subject = subject_of(campaign, galaxy, run);
  subject.reach.emplace(reach_to_draw(galaxy, markets.reach)).margins =
      margins_by_hex(galaxy, markets, &NearbyMarket::out);
  subject.caption = markets.of_carrier ? "The mean income of the jump, for each ton of the hold"
                                       : fmt::format("Its cargo costs Cr {} a ton",
                                                     text::grouped(markets.cost.value));
  return subject;
}

}  // namespace starlane::campaign
