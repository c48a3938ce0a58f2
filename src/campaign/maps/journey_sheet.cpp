#include "campaign/maps/journey_sheet.hpp"

#include <cassert>
#include <optional>
#include <utility>

#include "campaign/maps/subject.hpp"
#include "journey/rules/services.hpp"
#include "render/sheets.hpp"
#include "settings/map.hpp"

namespace starlane::campaign {

void draw_journey(const Campaign& campaign, const Galaxy& galaxy, store::StoredRun* run,
                  const journey::Journey& journey, const JourneySheet& sheet, Observer& observer) {
  assert(!journey.stops.empty());
  render::Subject subject = subject_of(campaign, galaxy, run);
  std::optional<trade::Results> trade;
  if (sheet.over_trade && run != nullptr) subject.trade = &trade.emplace(run->results());
  subject.caption = sheet.caption;
  for (const journey::Stop& stop : journey.stops) subject.route.push_back(stop.hex);
  render::write_route_sheet({std::move(subject), settings::read_map(campaign.settings)}, sheet.file,
                            [&](std::string_view warning) { observer.note(warning); });
}

void draw_reach(const Campaign& campaign, const Galaxy& galaxy, const store::StoredRun* run,
                const Reach& reach, const std::filesystem::path& file, Observer& observer) {
  render::Subject subject = subject_of(campaign, galaxy, run);
  render::Reach& drawn =
      subject.reach.emplace(render::Reach{reach.origin, reach.rating, reach.jumps});
  for (const Destination& each : reach.destinations) {
    drawn.destinations.push_back(
        {galaxy.worlds()[each.world].hex, each.jumps, journey::in_weeks(each.days)});
  }
  render::write_reach_sheet({std::move(subject), settings::read_map(campaign.settings)}, file,
                            [&](std::string_view warning) { observer.note(warning); });
}

}  // namespace starlane::campaign
