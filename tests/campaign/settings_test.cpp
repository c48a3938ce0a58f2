#include "campaign/settings.hpp"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <string>
#include <string_view>

#include "starlane/base/error.hpp"

namespace starlane::campaign {
namespace {

std::string refusal_of_settings(std::string_view toml) {
  settings::Document document;
  document.merge_text(toml, "my.toml");
  try {
    validate_settings(document);
    return "none";
  } catch (const Error& error) {
    return error.what();
  }
}

TEST(Settings, TheDefaultsAreValid) { EXPECT_EQ(refusal_of_settings(""), "none"); }

TEST(Settings, EveryPartChecksItsOwn) {
  for (const std::string key :
       {"trade.max_jump", "economy.port_size_offset", "figures.tax.other", "comms.jump",
        "comms.days_per_jump", "map.dpi", "market.freight", "heuristics.landmarks",
        "store.wait_seconds", "ship.jump", "system.threads"}) {
    EXPECT_THAT(refusal_of_settings(key + " = -1"),
                ::testing::StartsWith("my.toml:1: " + key + " must be from"));
  }
  EXPECT_THAT(refusal_of_settings("input.code_page = 'x'"),
              ::testing::StartsWith("my.toml:1: input.code_page"));
}

TEST(Settings, RefuseAnIncompleteOrMistypedEntryOfAnOpenTable) {
  EXPECT_THAT(refusal_of_settings("trade.btn.markets.ore.bonus = 1"),
              ::testing::StartsWith("my.toml:1: trade.btn.markets.ore."));
  EXPECT_THAT(refusal_of_settings("search.sector_weights.Core = 'x'"),
              ::testing::HasSubstr("is not a number"));
}

TEST(Settings, RefuseLettersThatNoWorldWouldMatch) {
  for (const char* toml : {"trade.closed.zones = 'r'", "trade.links.poor_starports = ['x']",
                           "ports.refined_fuel = 'Ab'", "ports.berthing.a = 1"}) {
    EXPECT_THAT(refusal_of_settings(toml), ::testing::HasSubstr("capital letter"));
  }
}

}  // namespace
}  // namespace starlane::campaign
