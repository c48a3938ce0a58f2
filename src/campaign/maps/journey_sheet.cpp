#include "campaign/maps/journey_sheet.hpp"

#include <fmt/core.h>

#include <cassert>
#include <optional>
#include <utility>

#include "campaign/maps/subject.hpp"
#include "journey/rules/services.hpp"
#include "render/settings.hpp"
#include "render/sheets.hpp"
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

void draw_journey(const Campaign& campaign, const Galaxy& galaxy, Run* run,
                  const journey::Journey& journey, const JourneySheet& sheet, Observer& observer) {
  assert(!journey.stops.empty());
  render::Subject subject = subject_of(campaign, galaxy, run);
  std::optional<trade::Results> trade;
  if (sheet.over_trade && run != nullptr) subject.trade = &trade.emplace(run->results());
  subject.caption = sheet.caption;
  subject.couriers = sheet.couriers;
  for (const journey::Stop& stop : journey.stops) subject.route.push_back(stop.hex);
  render::write_route_sheet(
      {std::move(subject), render::read_options(campaign.settings)}, sheet.file,
      [&](std::string_view warning) { observer.note(warning); }, progress_to(observer));
}

void draw_reach(const Campaign& campaign, const Galaxy& galaxy, const Run* run, const Reach& reach,
                const std::filesystem::path& file, Observer& observer) {
  render::Subject subject = subject_of(campaign, galaxy, run);
  subject.reach = reach_to_draw(galaxy, reach);
  render::write_reach_sheet(
      {std::move(subject), render::read_options(campaign.settings)}, file,
      [&](std::string_view warning) { observer.note(warning); }, progress_to(observer));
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

void draw_nearby_markets(const Campaign& campaign, const Galaxy& galaxy, const Run* run,
                         const NearbyMarkets& markets, const std::filesystem::path& file,
                         Observer& observer) {
  render::Subject subject = subject_of(campaign, galaxy, run);
  subject.reach.emplace(reach_to_draw(galaxy, markets.reach)).margins =
      margins_by_hex(galaxy, markets, &NearbyMarket::out);
  subject.caption = fmt::format("Its cargo costs Cr {} a ton", text::grouped(markets.cost.value));
  render::write_reach_sheet(
      {std::move(subject), render::read_options(campaign.settings)}, file,
      [&](std::string_view warning) { observer.note(warning); }, progress_to(observer));
}

}  // namespace starlane::campaign
