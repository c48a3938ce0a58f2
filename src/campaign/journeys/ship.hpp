#pragma once

#include "campaign/campaign.hpp"
#include "campaign/observer.hpp"
#include "starlane/galaxy/galaxy.hpp"
#include "starlane/journey/options.hpp"

namespace starlane::campaign {

/// The settings for journeys. Notes the allegiances and sectors in them that the galaxy lacks.
journey::Options journey_options_for(const Campaign& campaign, const Galaxy& galaxy,
                                     Observer& observer);

}  // namespace starlane::campaign
