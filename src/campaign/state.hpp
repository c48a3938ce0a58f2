#pragma once

#include <functional>

#include "campaign/campaign.hpp"
#include "campaign/observer.hpp"
#include "records/campaign_state.hpp"

namespace starlane::campaign {

using records::CampaignState;

/// What a change does if there is no database yet.
enum class IfNoDatabase { refuse, create };

/// Without a database, that of a new campaign.
CampaignState read_state(const Campaign& campaign);

/// Stores what `change` makes of the state, in one transaction, and returns that.
CampaignState change_state(const Campaign& campaign,
                           const std::function<void(CampaignState&)>& change,
                           IfNoDatabase if_missing, Observer& observer);

}  // namespace starlane::campaign
