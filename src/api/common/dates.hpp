#pragma once

#include <optional>
#include <string_view>

#include "api/context.hpp"
#include "calendar/date.hpp"
#include "campaign/state.hpp"

namespace starlane::api {

/// An option whose value is DAY-YEAR.
Parameter& declare_date(Parameters& parameters, std::string_view usage,
                        std::optional<calendar::Date>& date, std::string_view help);

/// `--seed N`.
Parameter& declare_seed(Parameters& parameters, std::optional<dice::Seed>& seed,
                        std::string_view help);

/// The day and the dice of a question. What is not given is the campaign's.
struct Occasion {
  std::optional<calendar::Date> date;
  std::optional<dice::Seed> seed;
};

/// `--seed N`. Every question about a run has `--date`.
void declare_occasion(Parameters& parameters, Occasion& occasion);

/// The campaign's state, with what the request has in its place.
campaign::CampaignState state_on(const Occasion& occasion, Context& context);

/// A command names its database, and may have mistyped it; a client's may be yet to come.
inline campaign::IfNoDatabase if_no_database(const Context& context) {
  return context.is_command() ? campaign::IfNoDatabase::refuse : campaign::IfNoDatabase::create;
}

}  // namespace starlane::api
