#include <gmock/gmock.h>

#include <filesystem>
#include <map>
#include <nlohmann/json.hpp>
#include <string>
#include <vector>

#include "cli/process.hpp"

namespace starlane::cli {
namespace {

class GenerateCommand : public testing::ProgramTest {
 protected:
  nlohmann::json json_of(std::vector<std::string> words) const {
    words.insert(words.end(), {"--format", "json"});
    return nlohmann::json::parse(output_of(words));
  }

  std::map<std::string, std::string> files_in(const std::string& name) const {
    std::map<std::string, std::string> files;
    for (const auto& entry : std::filesystem::directory_iterator(folder / name))
      files[entry.path().filename().string()] = testing::read_file(entry.path());
    return files;
  }
};

TEST_F(GenerateCommand, WritesABlockThatPassesCheck) {
  const auto made = json_of({"generate", "--out", "new/block", "--seed", "7", "--size", "3x2"});
  EXPECT_EQ(made["sectors"].size(), 6U);
  EXPECT_EQ(made["sectors"][5]["x"], 2);
  EXPECT_EQ(made["sectors"][5]["y"], 1);
  const auto findings = json_of({"check", "new/block"});
  EXPECT_EQ(findings["sectors"], 6);
  EXPECT_EQ(findings["diagnostics"], nlohmann::json::array());
}

TEST_F(GenerateCommand, SaysWhichSeedItTook) {
  const auto seed = json_of({"generate", "--out", "a", "--subsector", "A"})["seed"];
  output_of({"generate", "--out", "b", "--subsector", "A", "--seed", seed.dump()});
  EXPECT_TRUE(files_in("a") == files_in("b"));
  EXPECT_THAT(run({"generate", "--out", "c", "--subsector", "A"}).err,
              ::testing::HasSubstr("The seed was "));
}

TEST_F(GenerateCommand, FillsPlacesBesideSectorsAndLeavesThoseAlone) {
  output_of({"generate", "--out", "a", "--seed", "1", "--at=-3,-2", "--name", "../Home"});
  const auto before = files_in("a");
  ASSERT_EQ(before.size(), 2U);
  const auto made = json_of({"generate", "a", "--out", "a", "--fill", "coreward,trailing"});
  EXPECT_EQ(made["sectors"][0]["y"], -3);
  EXPECT_EQ(made["sectors"][1]["x"], -2);
  EXPECT_THAT(files_in("a"), ::testing::IsSupersetOf(before));
  EXPECT_EQ(json_of({"check", "a"})["warnings"], 0);
}

TEST_F(GenerateCommand, RollsOneWorldAgainInPlaceOnlyIfForced) {
  output_of({"generate", "--out", "a", "--seed", "1", "--name", "Home", "--density", "100",
             "--subsector", "A"});
  const auto before = files_in("a");
  EXPECT_TRUE(testing::refused(run({"generate", "a", "--again", "0810", "--out", "a"}), "--force"));
  EXPECT_TRUE(files_in("a") == before);
  output_of({"generate", "a", "--again", "0810", "--out", "a", "--force"});
  const auto after = files_in("a");
  EXPECT_EQ(after.at("Home.xml"), before.at("Home.xml"));
  const std::size_t last_line = before.at("Home.sec").find("\n0810 ");
  EXPECT_NE(after.at("Home.sec"), before.at("Home.sec"));
  EXPECT_EQ(after.at("Home.sec").find("\n0810 "), last_line);
}

TEST_F(GenerateCommand, PutsNoSecondSectorInOnePlace) {
  output_of({"generate", "--out", "a", "--seed", "1", "--subsector", "A", "--name", "Home"});
  output_of({"generate", "--out", "a", "--seed", "1", "--subsector", "A", "--name", "Home"});
  EXPECT_TRUE(testing::refused(run({"generate", "--out", "a", "--subsector", "A"}),
                               "a already has the sector Home at 0,0"));
}

TEST_F(GenerateCommand, RefusesWhatMakesNoSenseAndWritesNothing) {
  const std::map<std::vector<std::string>, std::string> faults{
      {{"--size", "2"}, "as in 3x2"},
      {{"--size", "0x1"}, "as in 3x2"},
      {{"--size", "100000x100000"}, "at most 400"},
      {{"--at", "10000,0", "--size", "2x1"}, "from Core"},
      {{"--subsector", "Q"}, "from A to P"},
      {{"--density", "dens"}, "did you mean \"dense\""},
      {{"--name", "A", "--name", "B"}, "2 names for 1 new sector"},
      {{"--fill", "gaps"}, "--fill needs sectors"},
      {{"--again", "Regina"}, "--again needs sectors"}};
  for (const auto& [flags, cause] : faults) {
    std::vector<std::string> words{"generate", "--out", "a"};
    words.insert(words.end(), flags.begin(), flags.end());
    EXPECT_TRUE(testing::refused(run(words), cause));
  }
  EXPECT_FALSE(exists(folder / "a"));
}

}  // namespace
}  // namespace starlane::cli
