#include "campaign/maps/journey_sheet.hpp"

#include <cassert>
#include <optional>
#include <utility>

#include "campaign/maps/subject.hpp"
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

}  // namespace starlane::campaign
