#include "campaign/comms/drawing.hpp"

#include <algorithm>
#include <set>
#include <utility>

#include "campaign/maps/subject.hpp"
#include "journey/rules/services.hpp"

namespace starlane::campaign {

CourierSource source_of_couriers(CouriersShown shown, bool is_comparison) {
  if (shown == CouriersShown::alone && is_comparison)
    throw Error(ErrorKind::usage, "a comparison is of trade, so it cannot show couriers alone");
  if (shown == CouriersShown::never) return CourierSource::none;
  if (shown != CouriersShown::if_stored) return CourierSource::stored_or_designed;
  return is_comparison ? CourierSource::none : CourierSource::stored;
}

CouriersShown couriers_on_chart(CouriersShown asked, bool is_plain, bool is_comparison) {
  if (is_plain && is_comparison)
    throw Error(ErrorKind::usage, "a comparison is of trade, so it cannot be a plain chart");
  return is_plain && asked == CouriersShown::if_stored ? CouriersShown::never : asked;
}

render::Couriers drawing_of(const Galaxy& home, const comms::Networks& networks) {
  render::Couriers drawing;
  for (const comms::Network& network : networks) {
    std::set<WorldId> stations;
    for (const comms::Link& link : network.links) {
      drawing.links.emplace_back(home.worlds()[link.a].hex, home.worlds()[link.b].hex);
      stations.insert({link.a, link.b});
    }
    for (const comms::Member& member : network.members) {
      if (member.role == comms::Role::hub && stations.contains(member.world))
        drawing.hubs.push_back(home.worlds()[member.world].hex);
    }
  }
  return drawing;
}

render::Subject couriers_alone(render::Subject subject, const std::string& run) {
  subject.trade = nullptr;
  subject.caption = "Couriers of " + run;
  return subject;
}

render::Subject news_subject(const Campaign& campaign, const Galaxy& galaxy, const Run& run,
                             const comms::Networks& networks, const News& news) {
  render::Subject subject = subject_of(campaign, galaxy, &run);
  subject.couriers = drawing_of(run.galaxy(), networks);
  // A reach of one jump would be a round map, with no weeks.
  render::Reach& drawn = subject.reach.emplace(
      render::Reach{.origin = news.origin, .rating = news.rating, .jumps = 2, .is_news = true});
  for (const comms::Hearing& each : news.hearings) {
    drawn.destinations.push_back(
        {galaxy.worlds()[each.world].hex, each.jumps, journey::in_weeks(each.days)});
    drawn.jumps = std::max(drawn.jumps, each.jumps);
  }
  return subject;
}

}  // namespace starlane::campaign
