#include "api/common/dates.hpp"
#include "report/document/json.hpp"
#include "report/document/row.hpp"

namespace starlane::api {
namespace {

report::Columns campaign_state_columns() {
  return {{"today", "Today", report::holds::text}, {"seed", "Seed", report::Digits::plain}};
}

report::Schema campaign_state_schema() {
  return report::row_of(campaign_state_columns()).named("CampaignState");
}

void write_campaign_state(const report::Output& output, const campaign::CampaignState& state) {
  const std::string today = to_string(state.today());
  const report::Row row{today, state.seed.value};
  if (output.format == report::Format::json) {
    return write_json(output, report::JsonObject().add(campaign_state_columns(), row));
  }
  report::Table table(output, campaign_state_columns());
  table.row(row);
  table.finish();
}

void answer_campaign_state(Context& context) {
  write_campaign_state(context.output, read_state(context.campaign()));
}

void declare_state_change(Parameters& parameters, Occasion& wanted) {
  declare_date(parameters, "--today DAY-YEAR", wanted.date, "The date in the game");
  declare_seed(parameters, wanted.seed, "The seed of all dice; another gives every port new weeks");
}

void answer_state_change(const Occasion& wanted, Context& context) {
  if (!wanted.date && !wanted.seed) throw usage_error("say what to change");
  const auto change = [&](campaign::CampaignState& state) {
    if (wanted.date) state.date = wanted.date;
    if (wanted.seed) state.seed = *wanted.seed;
  };
  write_campaign_state(context.output, change_state(context.campaign(), change,
                                                    if_no_database(context), context.observer));
}

}  // namespace

Questions campaign_state_questions() {
  return {{.id = "campaign",
           .summary = "Show the campaign's date and the seed of its dice",
           .bind = answered_by(answer_campaign_state),
           .command = "campaign",
           .examples = {"starlane campaign", "starlane campaign set --today 187-1107"},
           .path = "/campaign",
           .schema = campaign_state_schema},
          {.id = "change_campaign",
           .summary = "Set the campaign's date or the seed of its dice",
           .bind = answered_by(declare_state_change, answer_state_change),
           .command = "campaign set",
           .examples = {"starlane campaign set --today 187-1107 --seed 42"},
           .path = "/campaign",
           .method = "POST",
           .schema = campaign_state_schema,
           .effort = Effort::query,
           .audience = Audience::referee,
           .changes_campaign = true}};
}

}  // namespace starlane::api
