#pragma once

#include "records/campaign_state.hpp"
#include "store/sqlite/sql.hpp"

namespace starlane::store {

records::CampaignState read_campaign_state(Connection& connection);
void write_campaign_state(Connection& connection, const records::CampaignState& state);

}  // namespace starlane::store
