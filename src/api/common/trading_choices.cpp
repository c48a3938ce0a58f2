#include "api/common/trading_choices.hpp"

#include <fmt/core.h>

#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "campaign/trading/house_rules.hpp"
#include "report/trading/ships.hpp"
#include "trading/settings.hpp"
#include "trading/ship_settings.hpp"

namespace starlane::api {

namespace {

settings::Document settings_in_force(const campaign::Campaign& campaign) try {
  return settings_with_house_rules(campaign);
} catch (const Error&) {
  return campaign.settings;
}

}  // namespace

TradingChoices::TradingChoices(const campaign::Campaign& campaign)
    : settings(settings_in_force(campaign)) {
  std::string tables = settings.plain_toml({"cepheus", "market", "ships"});
  std::vector<std::string> goods;
  try {
    const trading::Book book = trading::read_book(settings, [](std::string_view /*note*/) {});
    for (const trading::Good& good : book.table.goods) goods.push_back(good.name);
  } catch (const Error& fault) {
    tables += fault.what();
  }
  report::add_ships(json, trading::read_ships(settings), settings);
  json.add("goods", goods).add("edition", fmt::format("{:x}", std::hash<std::string>()(tables)));
}

report::Schema TradingChoices::schema() {
  using namespace report;
  return object_of({{"ships", ships_schema()},
                    {"goods", holds::texts},
                    {"edition", holds::text, "It changes with the ships and the book."}});
}

}  // namespace starlane::api
