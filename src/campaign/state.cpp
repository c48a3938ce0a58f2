#include "campaign/state.hpp"

#include "campaign/state_storage.hpp"
#include "store/tables/campaign_row.hpp"

namespace starlane::campaign {

CampaignState read_state(const Campaign& campaign) {
  return read_if_stored(campaign, store::read_campaign_state);
}

CampaignState change_state(const Campaign& campaign,
                           const std::function<void(CampaignState&)>& change,
                           IfNoDatabase if_missing, Observer& observer) {
  CampaignState state;
  in_one_transaction(campaign, if_missing, observer, [&](store::Connection& database) {
    state = store::read_campaign_state(database);
    change(state);
    store::write_campaign_state(database, state);
  });
  return state;
}

}  // namespace starlane::campaign
