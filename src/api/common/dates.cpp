#include "api/common/dates.hpp"

#include <string>

#include "api/state/dated_runs.hpp"

namespace starlane::api {

Parameter& declare_date(Parameters& parameters, std::string_view usage,
                        std::optional<calendar::Date>& date, std::string_view help) {
  Parameter& parameter = parameters.add(usage, help);
  parameter.take = [&date](std::string_view label, const std::string& text) {
    date = calendar::parse_date(label, text);
  };
  return parameter;
}

Parameter& declare_seed(Parameters& parameters, std::optional<dice::Seed>& seed,
                        std::string_view help) {
  // The greatest whole number that JavaScript holds exactly.
  constexpr std::int64_t greatest_seed = (std::int64_t{1} << 53) - 1;
  Parameter& parameter = parameters.add("--seed N", help);
  parameter.type = report::holds::integer;
  parameter.take = [&seed](std::string_view label, const std::string& text) {
    seed = dice::Seed{parse_integer(label, text, 0, greatest_seed)};
  };
  return parameter;
}

void declare_occasion(Parameters& parameters, Occasion& occasion) {
  declare_seed(parameters, occasion.seed, "Roll other dice than the campaign's");
}

campaign::CampaignState state_on(const Occasion& occasion, Context& context) {
  campaign::CampaignState state = context.dated_runs().annals()->state;
  state.date = occasion.date.value_or(context.date());
  if (occasion.seed) state.seed = *occasion.seed;
  return state;
}

}  // namespace starlane::api
