#include "api/client.hpp"

namespace starlane::testing {
namespace {

using ::testing::HasSubstr;

TEST(Wiki, ListsItsPagesAndGivesAnyOfThem) {
  Client client;
  client.load(home_sector);
  const json index = client.ask("wiki_index");
  const json all = client.ask("wiki");
  ASSERT_EQ(index.size(), 8);
  ASSERT_EQ(all.size(), 8);
  const std::string file = index.back().at("file");
  EXPECT_EQ(file, "Home Sector.economic.wiki");
  EXPECT_EQ(client.ask("wiki", {{"page", file}}), json::array({all.back()}));
  EXPECT_THAT(all.back().at("text"), HasSubstr("[[Étain (world)|Étain]]"));
  EXPECT_THAT(client.ask("wiki", {{"page", "sumary.wiki"}}).at("error").at("message"),
              HasSubstr("did you mean \"summary.wiki\"?"));
}

TEST(Wiki, TakesAClientsTemplatesForOneRequestAndReadsNoFileForThem) {
  Client client;
  client.load(home_sector);
  const auto summary_by = [&](const json& templates) {
    return client.ask("wiki_from_templates", {{"page", "summary.wiki"}}, {},
                      json{{"templates", templates}}.dump());
  };
  EXPECT_EQ(summary_by({{"summary", "<%worlds%> worlds"}}).at(0).at("text"), "6 worlds\n");
  EXPECT_THAT(summary_by({{"summary", "<%>" __FILE__ "%>"}}).at("error").at("message"),
              HasSubstr("there is no template"));
  EXPECT_EQ(summary_by({{"summary", 3}}).at("error").at("kind"), "usage");
  EXPECT_THAT(client.ask("wiki", {{"page", "summary.wiki"}}).at(0).at("text"),
              HasSubstr("| Systems || 6"));
}

TEST(Wiki, PacksItsPagesAndItsTemplates) {
  Client client;
  client.load(home_sector);
  client.ask("wiki_archive");
  EXPECT_THAT(client.outcome.picture.value_or(api::Outcome::Picture{}).bytes,
              HasSubstr("Home Sector.sector.wiki"));
  client.ask("wiki_templates");
  EXPECT_THAT(client.outcome.picture.value_or(api::Outcome::Picture{}).bytes,
              HasSubstr("sector_data.mustache"));
}

}  // namespace
}  // namespace starlane::testing
