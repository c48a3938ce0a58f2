#include <fmt/core.h>
#include <gmock/gmock.h>

#include <cstddef>
#include <filesystem>
#include <map>
#include <random>
#include <set>
#include <string>
#include <vector>

#include "campaign/maps/subject.hpp"
#include "campaign/runs/access.hpp"
#include "cli/stored_runs.hpp"
#include "render/map_content.hpp"
#include "render/settings.hpp"
#include "starlane/formats/load.hpp"

namespace starlane::testing {
namespace {

using ::testing::AllOf;
using ::testing::HasSubstr;
using ::testing::Not;

class ExportCommand : public StoredRunTest {
 protected:
  campaign::Campaign campaign() const { return {.database = folder / "starlane.db"}; }

  /// The name of the territory that the maps of a run show on top at each hex.
  std::map<Hex, std::string> holders_shown(const campaign::Run& run) const {
    const render::MapContent map(subject_of(campaign(), run.galaxy(), &run),
                                 render::read_options(campaign().settings));
    std::map<Hex, std::string> holders;
    for (const SectorId id : run.galaxy().sectors().ids()) {
      for (const render::Territory& territory : map.territories(id)) {
        for (const Hex hex : territory.hexes) holders[hex] = territory.name;
      }
    }
    return holders;
  }

  /// Exports the latest run, and runs the files as the command says to.
  void expect_to_come_back(const std::string& format) {
    const std::string out = fmt::format("out{}", ++exports_);
    const campaign::Run before = campaign::open_run(campaign());
    output_of({"export", "--out", out, "--as", format});
    Words again{"trade", out};
    for (const auto& [flag, name] :
         {std::pair{"--config", "/settings.toml"}, std::pair{"--scenario", "/scenario.toml"}}) {
      if (exists(folder / (out + name))) again = again + Words{flag, out + name};
    }
    output_of(again);
    const campaign::Run after = campaign::open_run(campaign());
    EXPECT_EQ(after.info().totals, before.info().totals);
    EXPECT_EQ(after.info().plan.closed, before.info().plan.closed);
    EXPECT_TRUE(after.galaxy().worlds() == before.galaxy().worlds());
    EXPECT_TRUE(after.galaxy().anomalies() == before.galaxy().anomalies());
    for (const SectorId id : before.galaxy().sectors().ids()) {
      const Sector& was = before.galaxy().sectors()[id];
      const Sector& is = after.galaxy().sectors()[id];
      EXPECT_EQ(is.name, was.name);
      EXPECT_EQ(is.other_names, was.other_names);
      EXPECT_EQ(is.subsector_names, was.subsector_names);
      EXPECT_TRUE(is.routes == was.routes && is.labels == was.labels);
    }
    // A hole is exported as a grey border, which has a name only if a world lies in it.
    const auto shown_after = holders_shown(after);
    for (const auto& [hex, holder] : holders_shown(before))
      EXPECT_EQ(shown_after.contains(hex) ? shown_after.at(hex) : "", holder)
          << to_string(local_hex(hex));
  }

  std::string random_edits(unsigned seed) const {
    std::mt19937 random(seed);
    const auto one_of = [&](const auto& all) { return *(all.begin() + (random() % all.size())); };
    std::set<Hex> used;
    const auto place = [&](bool has_world) {
      for (;;) {
        const Hex hex = has_world ? one_of(galaxy.worlds()).hex
                                  : to_hex(one_of(galaxy.sectors()).position,
                                           {1 + static_cast<int>(random() % 32),
                                            1 + static_cast<int>(random() % 18)});
        if (galaxy.world_at(hex).has_value() == has_world && used.insert(hex).second)
          return fmt::format("'{} {}'", to_string(sector_position(hex)), to_string(local_hex(hex)));
      }
    };
    const Words names{"Ólafur", "=1+1", "a, \"b\"; c", "<&>", "# Five", "A788899-C", "1910", "-x"};
    const auto name = [&] { return '\'' + one_of(names) + '\''; };
    const Words codes{one_of(galaxy.worlds()).allegiance, one_of(galaxy.worlds()).allegiance, "Na",
                      "NuPo"};
    // Each step draws in turn, as the order of a call's arguments is the compiler's.
    std::string toml;
    const auto add = [&](const Words& parts) {
      for (const std::string& part : parts) toml += part;
      toml += '\n';
    };
    add({"close = [", place(true), "]\ncut = [[", place(true), ", ", place(true), "]]"});
    add({"remove = [", place(true),
         "]\npolities.NuPo = { colour = 'teal', name = 'New, Polity' }"});
    add({"areas.'", galaxy.sectors().begin()->name, " sector'.name = ", name()});
    add({"areas.'", galaxy.sectors().begin()->name, " B subsector'.name = ", name()});
    for (const std::string& code : std::set(codes.begin(), codes.end()))
      add({"paint.'", code, "' = [", place(true), ", ", place(false), ", ", place(false), "]"});
    for (int count = 0; count < 4; ++count) {
      add({"worlds.", place(true), " = { name = ", name(), ", allegiance = '", one_of(codes),
           "', starport = 'A', stars = 'M2 V D', ex = 'A12-3', worlds = 0, zone = 'A' }"});
      add({"worlds.", place(false), " = { uwp = 'B867977-C', bases = 'NS', name = ", name(), " }"});
      add({"labels.", place(false), ".text = ", name()});
      add({"routes.", place(true), ".", place(false),
           " = { style = 'dashed', colour = '#123456' }"});
    }
    return toml;
  }

 private:
  int exports_ = 0;
};

TEST_F(ExportCommand, RandomlyEditedSectorsGiveTheSameGalaxyAndRunInEveryFormat) {
  trade({"--min-btn", "17"});
  for (unsigned seed = 0;
       const char* format : {"columns", "tabs", "csv", "csv", "tabs", "columns"}) {
    const std::string edits = random_edits(++seed);
    SCOPED_TRACE(edits);
    folder.write("edits.toml", edits);
    output_of({"trade", "--run", "1", "--scenario", "edits.toml"});
    expect_to_come_back(format);
  }
}

class ExportOfOneSector : public ExportCommand {
 protected:
  ExportOfOneSector() {
    folder.write("in/Home.csv",
                 "# Ask Ann first\nHex,Name,UWP,Remarks,Allegiance,Rumour\n"
                 "0502,Clan,A867877-C,,ZhIN,Spies\n0504,Lysen,A867877-C,,ImDd,Gold\n"
                 "0606,Wreck,X000000-0,{Anomaly},,\n");
  }

  std::string exported(const std::string& name, const Words& more = {}) const {
    output_of(Words{"export", "--force"} + more);
    return read_file(folder / "export" / name);
  }
};

TEST_F(ExportOfOneSector, UnusedColumnsAndCommentsAreTheRefereesAlone) {
  output_of({"trade", "in"});
  output_of({"trade", "--run", "1", "--edit", "Clan", "name=Kin"});
  EXPECT_THAT(exported("Home.tab", {"--as", "tabs"}),
              AllOf(HasSubstr("# Ask Ann first\n"), HasSubstr("\tKin\t"), HasSubstr("\tSpies\n")));
  EXPECT_THAT(exported("Home.tab", {"--as", "tabs", "--as-player"}),
              AllOf(HasSubstr("\tKin\t"), Not(HasSubstr("Ann")), Not(HasSubstr("Spies"))));
}

TEST_F(ExportOfOneSector, StationsRulesAndEmbargoesGoIntoFilesOfTheirOwn) {
  output_of({"trade", "in", "--set", "input.deep_space_stations=['Wreck']", "--max-jump", "2",
             "--embargo", "Im", "Zh"});
  EXPECT_THAT(
      run({"export"}).err,
      HasSubstr("trade export --config export/settings.toml --scenario export/scenario.toml"));
  expect_to_come_back("columns");
}

TEST_F(ExportOfOneSector, TheMapsBordersAreAddedUnlessItsAuthorsLeftThemOut) {
  output_of({"trade", "in"});
  EXPECT_THAT(exported("Home.xml"), HasSubstr(R"(<Border Allegiance="Zh" Color="#)"));
  folder.write("in/Home.xml", "<Sector><Name>Home</Name></Sector>");
  output_of({"trade", "in"});
  EXPECT_THAT(run({"export", "--force"}).err, HasSubstr("1 sector has no borders"));
  EXPECT_THAT(exported("Home.xml"), Not(HasSubstr("<Border")));
  EXPECT_THAT(exported("Home.xml", {"--all-borders"}), HasSubstr("<Border"));
  output_of(
      {"trade", "--run", "2", "--paint", "ImDd", "Home 2020", "--polity", "Im", "colour=teal"});
  EXPECT_THAT(exported("Home.xml"), HasSubstr(R"(Color="teal" ShowLabel="false">2020</Border>)"));
}

TEST_F(ExportOfOneSector, FlagsEditTheChartAndItsAuthorsAttributesStay) {
  folder.write("in/Home.xml", R"(<Sector><Name>Home</Name><Borders>
      <Border Allegiance="ZhIN" Source="Us" ShowLabel="false">0501 0502 0501</Border></Borders>
      <Routes><Route Start="0502" End="0504"/></Routes>
      <Labels><Label Hex="0101" Color="Red" Author="Me">Old</Label></Labels></Sector>)");
  output_of({"trade",     "in",       "--paint", "ZhIN",    "0503",        "--paint", "Na",
             "0501",      "--rename", "Home",    "Away",    "--map-label", "0101",    "New",
             "--unchart", "Lysen",    "Clan",    "--chart", "Clan",        "0101"});
  EXPECT_THAT(exported("Away.xml"),
              AllOf(HasSubstr(R"(Source="Us" ShowLabel="false">0502 0503 0502</Border>)"),
                    HasSubstr(R"(<Label Author="Me" Hex="0101" Color="Red">New</Label>)"),
                    HasSubstr(R"(<Route Start="0101" End="0502" />)"), Not(HasSubstr("0504")),
                    Not(HasSubstr("Home"))));
}

TEST_F(ExportOfOneSector, ReplacesNoFileUnlessForced) {
  output_of({"trade", "in"});
  const std::string own = read_file(folder / "in/Home.csv");
  EXPECT_TRUE(refused(run({"export", "--out", "in", "--as", "csv"}), "another Home.csv"));
  EXPECT_EQ(read_file(folder / "in/Home.csv"), own);
  EXPECT_FALSE(exists(folder / "in/Home.xml"));
  EXPECT_THAT(run({"export", "--out", "in"}).err, HasSubstr("also has Home.csv"));
  EXPECT_EQ(json_of({"export", "--out", "in"})[1]["file"], "in/Home.xml");
  EXPECT_TRUE(refused(run({"export", "--sector", "Hoem"}), "did you mean \"Home\""));
}

}  // namespace
}  // namespace starlane::testing
