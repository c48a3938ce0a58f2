#include "api/common/dates.hpp"
#include "api/common/viewpoint.hpp"
#include "report/document/json.hpp"
#include "report/document/row.hpp"

namespace starlane::api {
namespace {

report::Columns campaign_state_columns() {
  namespace holds = report::holds;
  return {{"today", "Today", holds::text},
          {"seed", "Seed", report::Digits::plain},
          {"party", "Party at", holds::text.or_null()},
          {"party_x", holds::integer.or_null()},
          {"party_y", holds::integer.or_null()}};
}

report::Schema campaign_state_schema() {
  return report::row_of(campaign_state_columns()).named("CampaignState");
}

/// The run in which the party's place has its name.
SharedRun home_of_party(Context& context) { return open_base({}, {.is_dated = true}, context); }

std::optional<std::string> party_label(std::optional<Hex> party, Context& context) try {
  if (!party) return std::nullopt;
  const SharedRun run = home_of_party(context);
  if (!run->galaxy().sector_at(sector_position(*party))) return std::nullopt;
  return place_label(run->galaxy(), *party);
} catch (const Error& error) {
  if (error.kind() != ErrorKind::not_found) throw;
  return std::nullopt;
}

void write_campaign_state(const report::Output& output, const campaign::CampaignState& state,
                          const std::optional<std::string>& party) {
  const std::string today = to_string(state.today());
  const report::Row row{today, state.seed.value, party,
                        state.party ? state.party->x : report::Cell(),
                        state.party ? state.party->y : report::Cell()};
  if (output.format == report::Format::json) {
    return write_json(output, report::JsonObject().add(campaign_state_columns(), row));
  }
  report::Table table(output, campaign_state_columns());
  table.row(row);
  table.finish();
}

void answer_campaign_state(Context& context) {
  const campaign::CampaignState state = read_state(context.campaign());
  write_campaign_state(context.output, state, party_label(state.party, context));
}

struct StateChange : Occasion {
  std::optional<std::string> party;
};

void declare_state_change(Parameters& parameters, StateChange& wanted) {
  parameters.option("--party WORLD", wanted.party, "Where the party is; '' for nowhere");
  declare_date(parameters, "--today DAY-YEAR", wanted.date, "The date in the game");
  declare_seed(parameters, wanted.seed, "The seed of all dice; another gives every port new weeks");
}

void answer_state_change(const StateChange& wanted, Context& context) {
  if (!wanted.date && !wanted.seed && !wanted.party) throw usage_error("say what to change");
  std::optional<Hex> party;
  if (wanted.party && !wanted.party->empty())
    party = place_named(*wanted.party, home_of_party(context), context);
  // Nothing is read after the change, since an error would then say that it had failed.
  const std::optional<std::string> label =
      party_label(wanted.party ? party : read_state(context.campaign()).party, context);
  const auto change = [&](campaign::CampaignState& state) {
    if (wanted.date) state.date = wanted.date;
    if (wanted.seed) state.seed = *wanted.seed;
    if (wanted.party) state.party = party;
  };
  const campaign::CampaignState changed =
      change_state(context.campaign(), change, if_no_database(context), context.observer);
  write_campaign_state(context.output, changed, label);
}

}  // namespace

Questions campaign_state_questions() {
  return {{.id = "campaign",
           .summary = "Show the campaign's date, the seed of its dice and where the party is",
           .bind = answered_by(answer_campaign_state),
           .command = "campaign",
           .examples = {"starlane campaign", "starlane campaign set --today 187-1107"},
           .path = "/campaign",
           .schema = campaign_state_schema},
          {.id = "change_campaign",
           .summary = "Set the campaign's date, the seed of its dice or where the party is",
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
