#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "api/common/dates.hpp"
#include "api/common/travel.hpp"
#include "campaign/trading/port.hpp"

namespace starlane::api {

/// `--broker N` and `--hire N`.
void declare_brokerage(Parameters& parameters, trading::Brokerage& brokerage);

/// A repeatable option whose values are such as "Textiles=20", or several with commas between.
Parameter& declare_amounts(Parameters& parameters, std::string_view usage,
                           std::vector<campaign::NamedAmount>& amounts, std::string_view help);

/// For a command, `--goods FILE`.
void declare_goods_file(Parameters& parameters);

/// A ship's call at a port.
struct CallRequest {
  std::string world;
  Occasion occasion;
  trading::Brokerage brokerage;
  bool black_market = false;
  std::vector<campaign::NamedAmount> rolls;
  TravelRequest travel;
};

void declare_call(Parameters& parameters, CallRequest& request);

campaign::Trader trader_in(const Travel& travel, Context& context);

campaign::PortVisit visit_for(const CallRequest& request, const Travel& travel,
                              const campaign::Trader& trader, Context& context);

}  // namespace starlane::api
