#include "traffic/settings.hpp"

#include <gmock/gmock.h>

#include <string>
#include <utility>

#include "starlane/base/error.hpp"

namespace starlane::traffic {
namespace {

TEST(TrafficSettings, AFaultNamesItsLineAndItsCause) {
  for (const auto& [line, cause] : {
           std::pair{"loads.tramps = 0", "traffic.loads.tramps"},
           {"brackets.bulk_carriers = 5", "at least traffic.brackets.freighters"},
           {"danger.prey = [\"tramp\"]", "did you mean \"tramps\""},
           {"danger.lure_steps = [5, 5]", "above the one before"},
           {"danger.pirate_percent = [1, 2]", "each danger from 0 to 5"},
           {"encounters.ship_percent = [1]", "each of the 5"},
           {"names.tramps = [\"{color} {thing}\"]", "did you mean \"colour\""},
           {"names.liners = [\"{sky\"]", "closing brace"},
           {"words.sky = []", "empty"},
           {"words.port = [\"Home\"]", "fills in that word itself"},
       }) {
    const std::string toml = std::string("[traffic]\n") + line;
    const auto read = [&] {
      settings::Document document;
      document.merge_text(toml, "mine.toml");
      read_rules(document);
      read_ship_names(document);
    };
    EXPECT_THAT(read, ::testing::ThrowsMessage<Error>(::testing::AllOf(
                          ::testing::HasSubstr("mine.toml:2"), ::testing::HasSubstr(cause))));
  }
}

}  // namespace
}  // namespace starlane::traffic
