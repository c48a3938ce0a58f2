#pragma once

#include <string>
#include <vector>

#include "campaign/secrets/secrets.hpp"
#include "campaign/timeline/stored_timeline.hpp"

namespace starlane::campaign {

/// All that the players know of `timeline`: the events that the party has heard of by today,
/// without their secrets. It is the timeline of a campaign that never had the others, so whatever
/// is worked out from it betrays none. Its players' timeline is itself.
///
/// `run` is the timeline's as the players see it, and `delay` is the speed of news there: a way
/// through a hidden world would show in the dates. Throws `Error` if the events do not fit the run.
StoredTimeline players_timeline(const Campaign& campaign, const Run& run,
                                const StoredTimeline& timeline, const CampaignState& state,
                                const scenario::NewsDelay& delay);

/// A warning for each piece of news that the players lose because one of `hidden` is.
std::vector<std::string> news_lost_to(const Places& hidden, const StoredTimeline& timeline,
                                      const CampaignState& state, const Galaxy& galaxy);

}  // namespace starlane::campaign
