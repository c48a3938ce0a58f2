#include "api/client.hpp"

namespace starlane::testing {
namespace {

json findings_in_upload(Client& client, const json& made) {
  return client.ask("upload", {}, {{"upload", made.at("upload")}}).at("findings");
}

TEST(Generation, FillsAnUploadThatCanBeRunAtOnce) {
  Client client;
  const json made = client.ask("generate", {{"seed", "7"}, {"subsector", "B"}, {"name", "Tarn"}});
  EXPECT_EQ(made.at("sectors").at(0).at("file"), "Tarn.sec");
  EXPECT_EQ(findings_in_upload(client, made).at("diagnostics"), json::array());
  client.run = client.ask("begin_trial", {}, {}, json{{"upload", made["upload"]}}.dump()).at("id");
  EXPECT_EQ(client.ask("worlds", {{"limit", "100"}}).size(), made["sectors"][0]["worlds"]);
}

TEST(Generation, BesideARunBringsItsSectorsToo) {
  Client client;
  client.load(home_sector);
  const json made = client.ask(
      "generate", {{"beside", client.run}, {"size", "2x1"}, {"density", "sparse"}, {"seed", "1"}});
  ASSERT_EQ(made.at("sectors").size(), 1);
  EXPECT_EQ(made["sectors"][0]["x"], 1);
  EXPECT_EQ(findings_in_upload(client, made).at("worlds"),
            made["sectors"][0]["worlds"].get<int>() + 6);
  EXPECT_THAT(client.listener.notes,
              ::testing::Contains("Passed over 1 place that the loaded sectors hold."));
}

TEST(Generation, KeepsToTheLimitsOfAnUpload) {
  Client client({"serve.upload_files=3"});
  EXPECT_THAT(client.ask("generate", {{"size", "2x1"}, {"density", "rift"}}).dump(),
              ::testing::HasSubstr("serve.upload_files"));
}

TEST(Generation, RollsASubsectorAgainAsAScenario) {
  Client client;
  client.load(home_sector);
  const json rolled = client.ask("reroll", {{"place", "Home A"}, {"density", "50"}, {"seed", "3"}});
  const auto place_of = [](const json& hex) {
    return "Home " + to_string(local_hex({hex[0].get<int>(), hex[1].get<int>()}));
  };
  json scenario{{"remove", json::array()}};
  for (const json& hex : rolled.at("removed")) scenario["remove"].push_back(place_of(hex));
  std::vector<std::string> expected{"Tarn A788999-C"};  // It is a capital.
  for (const json& world : rolled.at("worlds")) {
    const json& edits = scenario["worlds"][place_of(world["hex"])] = world["edits"];
    expected.push_back(edits["name"].get<std::string>() + ' ' + edits["uwp"].get<std::string>());
  }
  const json order{{"run", client.run}, {"scenario", scenario}};
  client.run = client.ask("begin_trial", {}, {}, order.dump()).at("id");
  std::vector<std::string> found;
  for (const json& world : client.ask("worlds", {{"limit", "100"}}))
    found.push_back(world["name"].get<std::string>() + ' ' + world["uwp"].get<std::string>());
  EXPECT_GT(found.size(), 25);
  EXPECT_THAT(found, ::testing::UnorderedElementsAreArray(expected));
}

}  // namespace
}  // namespace starlane::testing
