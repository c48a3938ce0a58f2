#include "api/client.hpp"

namespace starlane::testing {
namespace {

TEST(Arrivals, ComeInPagesThatTheServerAllows) {
  Client client;
  const json all = client.ask("arrivals", {{"world", "Lumine"}, {"limit", "30"}});
  ASSERT_EQ(all.size(), 30) << all;
  EXPECT_EQ(client.outcome.next_offset, 30);
  const auto total = client.outcome.total_rows;

  const json port = client.ask("port", {{"world", "Lumine"}, {"offset", "29"}, {"limit", "1"}});
  EXPECT_EQ(port["ships"], json::array({all[29]}));
  EXPECT_EQ(total, port["ships_selected"].get<std::size_t>());
  EXPECT_THAT(client.ask("arrivals", {{"world", "Lumine"}, {"limit", "99999999"}}).dump(),
              ::testing::HasSubstr("page_rows"));
}

TEST(Arrivals, GiveNoOtherTableOfAPortASecondPage) {
  Client client;
  client.ask("port", {{"world", "Lumine"}, {"format", "csv"}, {"list", "lots"}});
  EXPECT_FALSE(client.outcome.next_offset);
  client.ask("port", {{"world", "Lumine"}, {"format", "csv"}, {"list", "ships"}, {"limit", "5"}});
  EXPECT_EQ(client.outcome.next_offset, 5);
}

TEST(Passage, ThatALimitBarsHasARemedyThatWorks) {
  Client client;
  client.load(home_sector);
  const json barred = client.ask("passage", {{"from", "Tarn"}, {"to", "Brill"}, {"only", "Zh"}});
  ASSERT_EQ(barred["status"], "no route") << barred;
  EXPECT_TRUE(barred["days"].is_null());
  EXPECT_EQ(barred["remedies"][0]["changes"][0]["parameter"], "only");
  EXPECT_EQ(client.ask("passage", {{"from", "Tarn"}, {"to", "Brill"}})["status"], "found");
}

}  // namespace
}  // namespace starlane::testing
