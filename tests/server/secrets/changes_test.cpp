#include <chrono>
#include <string>
#include <thread>

#include "server/secrets/twin_campaigns.hpp"

namespace starlane::testing {
namespace {

using api::Audience;
using ::testing::Contains;
using ::testing::HasSubstr;
using ::testing::Not;
using ::testing::UnorderedElementsAre;

/// The referee's runs 2 and 4 are private.
class ServedSecrets : public ::testing::Test {
 protected:
  ServedSecrets() { game.serve(); }

  Heard player(const std::string& path) const {
    return game.ask(Audience::player, "GET", "/api/v1/" + path);
  }
  Heard post(const std::string& path, const std::string& body = "") const {
    return game.ask(Audience::referee, "POST", "/api/v1/" + path, body);
  }
  json finished(const Heard& begun) const {
    const std::string id = begun.value().at("id");
    for (;; std::this_thread::sleep_for(std::chrono::milliseconds(5))) {
      json trial = game.ask(Audience::referee, "GET", "/api/v1/trials/" + id).value();
      if (trial.at("state") == "finished" || trial.at("state") == "failed") return trial;
    }
  }

  TwinCampaign game{Twin::first};
};

TEST_F(ServedSecrets, ReachThePlayersAtTheirNextRequestFromThePageOrTheCommandLine) {
  const auto revision = [&] { return player("runs/1").value().at("revision"); };
  const auto worlds = [&] { return player("runs").value().at(0).at("worlds"); };
  const json before = revision();
  EXPECT_EQ(worlds(), 11);

  ASSERT_EQ(post("runs/1/secrets/reveal?world=Xanadu").status, 200);
  EXPECT_EQ(player("runs/1/worlds?name=Xanadu").value().at(0).at("uwp"), "A788AA9-G");
  EXPECT_THAT(player("runs/1/notes").body, HasSubstr("but not yet"));
  EXPECT_EQ(worlds(), 12);
  EXPECT_NE(revision(), before);

  game.must({"secrets", "unexplored", "Xanadu"});
  EXPECT_EQ(player("runs/1/worlds?name=Xanadu").value().at(0).at("uwp"), R"(???????-?)");

  game.must({"secrets", "hide", "Xanadu"});
  EXPECT_EQ(revision(), before);
  EXPECT_EQ(worlds(), 11);
}

TEST_F(ServedSecrets, AreLeftOutForARefereeWhoLooksThroughThePlayersEyes) {
  const auto as_player = [&](const std::string& method, const std::string& path) {
    return game.ask(Audience::referee, method, "/api/v1/" + path, "",
                    {{"starlane-audience", "player"}});
  };
  for (const char* path : {"session", "runs", "runs/2/atlas", "runs/1/notes"})
    EXPECT_EQ(as_player("GET", path).body, player(path).body) << path;
  EXPECT_EQ(as_player("POST", "runs/2/public").status, 403);
}

TEST_F(ServedSecrets, IncludeAWhatIfOnAPrivateRunAndWhatItIsKeptAs) {
  const Heard begun = post("trials", R"({"run": "2", "scenario": {"close": ["Ask"]}})");
  EXPECT_EQ(begun.value().at("permit"), nullptr);
  const std::string id = finished(begun).at("id");
  EXPECT_TRUE(is_refusal(player("runs/" + id), 404, "there is no trial"));
  EXPECT_TRUE(is_refusal(player("trials/" + id), 404, "there is no trial"));

  EXPECT_EQ(finished(post("trials/" + id + "/keep")).at("kept_as"), "5");
  EXPECT_EQ(player("runs").value().size(), 2);
  post("trials/" + id + "/keep", R"({"private": false})");
  EXPECT_EQ(player("session").value().at("default_run"), "3");
}

TEST_F(ServedSecrets, EndTheLinksToWhatIfsOnARunThatBecomesPrivate) {
  const Heard begun = post("trials", R"({"run": "1", "scenario": {"close": ["Ask"]}})");
  const std::string id = finished(begun).at("id");
  const std::string stacked = finished(post("trials", json{{"run", id}}.dump())).at("id");
  const std::string permit = "/api/v1/permits/" + begun.value().at("permit").get<std::string>();
  EXPECT_EQ(player("runs/" + stacked).status, 200);
  finished(post("trials/" + id + "/keep", R"({"private": true, "label": "The ambush"})"));
  EXPECT_THAT(player("trials/" + id).body + player("runs").body, Not(HasSubstr("ambush")));

  ASSERT_EQ(post("runs/1/private").status, 204);
  EXPECT_EQ(player("runs/" + id).status, 404);
  EXPECT_EQ(player("runs/" + stacked).status, 404);
  EXPECT_TRUE(is_refusal(game.ask(Audience::player, "POST", permit), 404, "no finished run"));
}

TEST_F(ServedSecrets, LeaveThePlayersTheSampleIfEveryRunIsPrivate) {
  game.must({"runs", "private", "1", "3"});
  EXPECT_EQ(player("runs").value(), json::array());
  EXPECT_EQ(player("session").value().at("default_run"), "sample");
  ASSERT_EQ(post("runs/sample/secrets/hide?world=Lumine").status, 200);
  EXPECT_EQ(player("runs/latest/worlds?name=Lumine").value(), json::array());
}

TEST_F(ServedSecrets, GiveThePlayersTheGalaxyAsThePartyHasHeardOfIt) {
  const auto side_of_holm = [&](const std::string& run) {
    return player("runs/" + run + "/worlds?name=Holm").value().at(0).at("allegiance");
  };
  const auto titles = [&] {
    Words heard;
    for (const json& tiding : player("runs/1/gazette").value()) heard.push_back(tiding.at("title"));
    return heard;
  };
  EXPECT_THAT(titles(), UnorderedElementsAre("Holm changes hands", "A strike",
                                             "A ship is lost at Mist", "A colony", ""));
  EXPECT_EQ(side_of_holm("1"), "Zh");

  ASSERT_EQ(post("secrets/view?view=known").status, 200);
  EXPECT_EQ(player("session").value().at("default_run"), "1");
  EXPECT_EQ(player("runs/latest").value().at("id"), "1");
  EXPECT_EQ(side_of_holm("latest"), "Im");
  EXPECT_EQ(side_of_holm("1@002-1105"), "Zh");
  EXPECT_EQ(side_of_holm("2"), "Zh");
  EXPECT_THAT(game.ask(Audience::player, "GET", "/api/search?q=Newhope").body,
              HasSubstr("Newhope"));

  const json revision = player("runs/1").value().at("revision");
  game.must({"campaign", "set", "--today", "300-1105"});
  EXPECT_THAT(titles(), Contains("Jarl falls"));
  EXPECT_EQ(player("runs/1/worlds?name=Ister").value(), json::array());
  EXPECT_NE(player("runs/1").value().at("revision"), revision);

  game.must({"secrets", "reveal", "Xanadu"});
  EXPECT_THAT(titles(), Contains("Xanadu arms"));
  EXPECT_THAT(game.run({"secrets", "hide", "Xanadu"}).err,
              HasSubstr("(The khan is crowned) starts at a hidden world"));
}

TEST_F(ServedSecrets, IncludeATimelineOnAPrivateRunButNoneThatOnlyLostItsRun) {
  const auto tidings = [&] { return player("runs/latest/gazette").value().size(); };
  game.must({"runs", "private", "1"});
  EXPECT_THAT(game.run({"secrets", "view", "known"}).err, HasSubstr("run 1, which is private"));
  EXPECT_EQ(tidings(), 0);
  game.must({"runs", "delete", "1"});
  EXPECT_EQ(game.ask(Audience::referee, "GET", "/api/v1/timeline").value().at("run"), "3");
  EXPECT_GT(tidings(), 0);
}

TEST_F(ServedSecrets, IncludeWhatIsMadeOfADate) {
  const Heard begun = post("trials", R"({"run": "1@300-1105", "scenario": {"close": ["Dun"]}})");
  EXPECT_EQ(begun.value().at("permit"), nullptr);
  const std::string id = finished(begun).at("id");
  EXPECT_EQ(player("runs/" + id).status, 404);
  EXPECT_EQ(finished(post("trials/" + id + "/keep")).at("kept_as"), "5");
  EXPECT_THAT(game.run({"trade", "--date", "300-1105"}).err,
              HasSubstr("private, as it has events"));
  EXPECT_EQ(player("runs").value().size(), 2);
}

TEST_F(ServedSecrets, KeepANoteAsItWasWritten) {
  const std::string text = "<b>Über</b> 'all' \"of\" it;\n=1+1";
  ASSERT_EQ(post("runs/1/note?world=Ask", json{{"text", text}}.dump()).status, 200);
  EXPECT_EQ(player("runs/2/notes?world=Ask").value().at(0).at("text"), text);
  EXPECT_TRUE(is_refusal(post("runs/1/note?world=Ask", "{}"), 400, "`text` takes text"));
  EXPECT_TRUE(
      is_refusal(post("runs/1/note?world=Ask", json{{"text", std::string(20'001, 'x')}}.dump()),
                 422, "a note may have 20,000 bytes"));
  EXPECT_EQ(player("runs/2/notes?world=Ask").value().at(0).at("text"), text);
  EXPECT_EQ(post("runs/1/note?world=Ask", R"({"text": " "})").value(), json::array());
}

}  // namespace
}  // namespace starlane::testing
