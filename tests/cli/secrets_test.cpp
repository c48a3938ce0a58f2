#include <gmock/gmock.h>

#include <filesystem>
#include <string>

#include "cli/stored_runs.hpp"

namespace starlane::testing {
namespace {

using nlohmann::json;
using ::testing::HasSubstr;
using ::testing::Not;

class SecretsCommand : public StoredRunTest {
 protected:
  SecretsCommand() {
    trade({"--min-btn", "18"});
    port = busiest_port();
  }

  json players(const Words& words) const { return json_of(words + Words{"--as-player"}); }

  std::string port;
};

TEST_F(SecretsCommand, NumbersThePlayersRunsAsIfThePrivateOnesHadNeverBeen) {
  output_of({"trade", "--run", "1", "--close", port, "--private"});
  EXPECT_THAT(run({"trade", "--run", "2", "--min-btn", "19"}).err, HasSubstr("private too"));
  output_of({"trade", "--run", "1", "--label", "Open"});
  const json runs = json_of({"runs"});
  EXPECT_EQ(runs[2]["private"], true);
  EXPECT_EQ(runs[3]["players_run"], 2);
  EXPECT_THAT(output_of({"runs"}), HasSubstr("To players"));

  output_of({"runs", "delete", "2"});
  EXPECT_EQ(players({"runs"}).back()["run"], 2);
  EXPECT_TRUE(refused(run({"history", "--run", "3", "--as-player"}), "the players have no run 3"));
  EXPECT_THAT(run({"runs", "public", "3"}).err, HasSubstr("as their run 2"));
  EXPECT_TRUE(refused(run({"runs", "private", "1", "9"}), "no run 9"));
  EXPECT_EQ(players({"runs"}).size(), 3);
}

TEST_F(SecretsCommand, ChangesNothingIfOneNameIsWrong) {
  EXPECT_TRUE(refused(run({"secrets", "hide", port, "Nowhere at all"}), "Nowhere at all"));
  EXPECT_TRUE(refused(run({"secrets", "hide"}), "name a world, or give --area"));
  EXPECT_TRUE(refused(run({"secrets", "hide", port, "--as-player"}), "for the referee alone"));
  EXPECT_EQ(json_of({"secrets"})["worlds"], json::array());
}

TEST_F(SecretsCommand, KeepsAWorldHiddenWhenItsAreaIsRevealed) {
  const std::string sector = json_of({"worlds", port})[0]["sector"].get<std::string>() + " sector";
  const std::size_t worlds = json_of({"worlds"}).size();
  output_of({"secrets", "hide", port});
  EXPECT_THAT(run({"secrets", "unexplored", "--area", sector}).err, HasSubstr("Left 1 world"));
  EXPECT_GT(json_of({"secrets"})["worlds"].size(), 50);
  EXPECT_EQ(json_of({"secrets", "reveal", "--area", sector})["worlds"].size(), 1);
  EXPECT_EQ(players({"worlds"}).size(), worlds - 1);
}

TEST_F(SecretsCommand, HidesAWorldUnderAnyLaterNameAndRevealsOneThatIsGone) {
  output_of({"secrets", "hide", port});
  output_of({"trade", "--run", "1", "--edit", port, "name=Newname"});
  EXPECT_EQ(players({"worlds", "Newname"}), json::array());
  folder.write("gone.toml", "remove = [\"" + port + "\"]");
  output_of({"trade", "--run", "1", "--scenario", "gone.toml"});
  EXPECT_EQ(json_of({"secrets", "reveal", port})["worlds"], json::array());
}

TEST_F(SecretsCommand, WarnsOfANoteForAllThatNamesAHiddenWorld) {
  const std::string other = json_of({"report", "ports"})[1]["name"];
  output_of({"note", other, "Ask about " + port + "!"});
  const std::string warning = port + " is hidden, but players can read its name in the note on";
  EXPECT_THAT(run({"secrets", "hide", port}).err, HasSubstr(warning));
  const Outcome rewritten = run({"note", other, port + " again"});
  EXPECT_THAT(rewritten.err, HasSubstr(warning));
  EXPECT_THAT(rewritten.err, HasSubstr("The note was: Ask about"));
  EXPECT_THAT(run({"note", other, port, "--private"}).err, Not(HasSubstr(warning)));
}

TEST_F(SecretsCommand, TravelsWithACopyOfTheDatabase) {
  output_of({"note", port, "For all"});
  output_of({"note", port, "For me", "--private"});
  output_of({"secrets", "unexplored", port});
  output_of({"secrets", "view", "known"});
  output_of({"trade", "--run", "1", "--private"});
  std::filesystem::copy_file(folder / "starlane.db", folder / "copy.db");
  for (const char* list : {"notes", "secrets", "runs"})
    EXPECT_EQ(json_of({list, "--db", "copy.db"}), json_of({list}));
  const json notes = players({"notes", "--db", "copy.db"});
  ASSERT_EQ(notes.size(), 1);
  EXPECT_EQ(notes[0]["text"], "For all");
}

TEST_F(SecretsCommand, MakesAHandoutOnlyFromAWholeStarlanePageAndSparesWhatItReads) {
  const std::string place = R"(<script id="handout" type="application/json" data-schema=")";
  const auto made_from = [&](const std::string& html, const Words& more = {}) {
    folder.write("page.html", html);
    return run(Words{"handout", "--page", "page.html"} + more);
  };
  EXPECT_TRUE(refused(made_from("<html></html>"), "is another file"));
  EXPECT_TRUE(refused(made_from(place + "99\"></script>"), "is cut short"));
  EXPECT_TRUE(refused(made_from(place + "2\"></script></html>"), "from an earlier Starlane"));
  const std::string whole = place + "99\">an earlier handout</script></html>";
  EXPECT_TRUE(refused(made_from(whole, {"--out", "starlane.db"}), "would replace"));
  EXPECT_TRUE(refused(made_from(whole, {"--out", "./page.html"}), "would replace"));
  EXPECT_FALSE(std::filesystem::exists(folder / "handout.html"));

  ASSERT_EQ(made_from(whole, {"--set", R"(polities.Na="</script>")", "--set",
                              R"(serve.host_names=["den"])"})
                .status,
            0);
  const std::string handout = read_file(folder / "handout.html");
  EXPECT_THAT(handout,
              Not(::testing::AnyOf(HasSubstr("earlier handout"), HasSubstr("host_names"))));
  EXPECT_THAT(handout, HasSubstr(R"(\u003c/script>)"));
  EXPECT_EQ(handout.find("</script>"), handout.rfind("</script>"));
}

class EarlierDatabase : public StoredRunTest, public ::testing::WithParamInterface<const char*> {};

TEST_P(EarlierDatabase, ShowsThePlayersAllItsRunsAndTakesSecrets) {
  std::filesystem::copy_file(source_dir() / "tests/store/fixtures" / GetParam(),
                             folder / "starlane.db");
  const json runs = json_of({"runs"});
  ASSERT_EQ(runs.size(), 2);
  EXPECT_EQ(json_of({"runs", "--as-player"}), runs);
  EXPECT_EQ(output_of({"diff", "1", "2", "--as-player"}), output_of({"diff", "1", "2"}));

  output_of({"secrets", "hide", "Lumine"});
  const json seen = json_of({"runs", "--as-player"});
  EXPECT_EQ(seen[1]["worlds"], runs[1]["worlds"].get<int>() - 1);
  EXPECT_THAT(seen.dump(), Not(HasSubstr("Lumine")));
  output_of({"runs", "check"});
}

INSTANTIATE_TEST_SUITE_P(OfVersion, EarlierDatabase,
                         ::testing::Values("schema-1.db", "schema-2.db"),
                         [](const auto& each) { return std::to_string(each.index + 1); });

}  // namespace
}  // namespace starlane::testing
