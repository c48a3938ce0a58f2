#include "campaign/settings.hpp"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <cstdint>
#include <map>
#include <string>
#include <string_view>
#include <variant>

#include "settings/defaults.hpp"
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

/// Sets one key of each top table to its default, so that every reader runs.
std::string defaults_said_again(std::string_view but_in_table = "") {
  std::map<std::string, std::string> lines;
  for (const auto& [key, entry] : settings::defaults().entries)
    lines.try_emplace(key.substr(0, key.find('.')), key + " = " + to_toml(entry.value) + '\n');
  std::string toml;
  for (const auto& [table, line] : lines) toml += table == but_in_table ? "" : line;
  return toml;
}

TEST(Settings, TheDefaultsAreValid) {
  EXPECT_EQ(refusal_of_settings(defaults_said_again()), "none");
}

TEST(Settings, ReadersThatAreLeftOutWouldHaveRefusedNothing) {
  int refused = 0;
  for (const auto& [key, entry] : settings::defaults().entries) {
    const bool is_text = std::holds_alternative<std::string>(entry.value);
    const std::string bad = key + (is_text ? " = '?!'\n" : " = -2000000000\n");
    if (!is_text && !std::holds_alternative<std::int64_t>(entry.value) &&
        !std::holds_alternative<double>(entry.value))
      continue;
    if (refusal_of_settings(bad) != "none") {
      ++refused;
    } else {
      const std::string others = defaults_said_again(key.substr(0, key.find('.')));
      EXPECT_EQ(refusal_of_settings(bad + others), "none");
    }
  }
  EXPECT_GT(refused, 100);
}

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
