#include "store/tables/campaign_row.hpp"

namespace starlane::store {

records::CampaignState read_campaign_state(Connection& connection) {
  constexpr calendar::Date end_of_time = calendar::Date::of(1, calendar::last_year + 1);
  Statement row(connection, "SELECT seed, today, party_x, party_y FROM campaign_state");
  if (!row.step()) connection.fail_as_damaged();
  records::CampaignState state{.seed = {row.integer(0)}};
  if (!row.is_null(1)) state.date = calendar::Date{row.integer_below(1, end_of_time.days)};
  if (!row.is_null(2)) state.party = Hex{row.small_integer(2), row.small_integer(3)};
  return state;
}

void write_campaign_state(Connection& connection, const records::CampaignState& state) {
  Statement update(connection,
                   "UPDATE campaign_state SET seed = ?, today = ?, party_x = ?, party_y = ?");
  update.with(state.seed.value);
  state.date ? update.bind(state.date->days) : update.bind(nullptr);
  for (const auto axis : {&Hex::x, &Hex::y})
    state.party ? update.bind(std::int64_t{*state.party.*axis}) : update.bind(nullptr);
  update.step();
}

}  // namespace starlane::store
