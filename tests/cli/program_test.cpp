#include <fcntl.h>
#include <gmock/gmock.h>
#include <unistd.h>

#include <array>
#include <cstdlib>

#include "cli/process.hpp"

namespace starlane::testing {
namespace {

using ::testing::HasSubstr;

class Program : public ProgramTest {};

TEST_F(Program, EveryCommandHasHelpWithAnExample) {
  const std::string overview = output_of({"--help"});
  for (const std::string command :
       {"serve", "trade", "route", "reach", "market", "circuit", "comms", "history", "report",
        "runs", "diff", "map", "tune", "check", "download", "config"}) {
    EXPECT_THAT(overview, HasSubstr("\n  " + command));
    EXPECT_THAT(output_of({command, "--help"}), HasSubstr("\n  starlane " + command));
  }
  EXPECT_THAT(output_of({"trade", "--help"}), HasSubstr("starlane trade [OPTIONS] [INPUT...]"));
  EXPECT_THAT(output_of({"--version"}), ::testing::MatchesRegex("starlane [0-9.]+\n"));
}

TEST_F(Program, NamesWhatIsWrongWithACommandLine) {
  EXPECT_TRUE(refused(run({}), "give a command"));
  EXPECT_TRUE(refused(run({"rotue"}), R"(did you mean "route"?)"));
  EXPECT_TRUE(refused(run({"config", "--formt=csv"}), R"(did you mean "--format"?)"));
  EXPECT_TRUE(refused(run({"config", "--format", "yaml"}), "--format must be table, json"));
  EXPECT_TRUE(refused(run({"config", "--run", "1x"}), "--run must be a whole number"));
  EXPECT_TRUE(refused(run({"config", "--db"}), "--db needs a value"));
  EXPECT_TRUE(refused(run({"config", "stray"}), R"(unexpected argument "stray")"));
  EXPECT_TRUE(
      refused(run({"config", "--threads", "-1"}), "--threads: system.threads must be from"));
  EXPECT_TRUE(refused(run({"config", "--config", "absent.toml"}), "absent.toml"));
  EXPECT_TRUE(
      refused(run({"runs", "delete"}), "ID is required; see `starlane runs delete --help`"));
}

TEST_F(Program, TakesEachWordAsItIs) {
  for (const char* file : {"[a,b]", "-c", "--d="}) folder.write(file, "no worlds here");
  EXPECT_THAT(run({"check", "--format", "csv", "[a,b]", "--", "-c", "--d="}).out,
              ::testing::AllOf(HasSubstr("[a,b]"), HasSubstr("-c"), HasSubstr("--d=")));
  EXPECT_TRUE(refused(run({"runs", "--db=", "list"}), "the name of the database is empty"));
}

TEST_F(Program, FlagsOverrideAssignmentsWhichOverrideFiles) {
  folder.write("my.toml", "system.threads = 3\nship.jump = 3\nship.tank = 3\n");
  const std::string toml = output_of({"--threads", "5", "config", "--set", "system.threads=4",
                                      "--set", "ship.jump=4", "--config", "my.toml"});
  EXPECT_THAT(toml, HasSubstr("\nthreads = 5\n"));
  EXPECT_THAT(toml, HasSubstr("\njump = 4\n"));
  EXPECT_THAT(toml, HasSubstr("\ntank = 3\n"));
  folder.write("all.toml", toml);
  EXPECT_EQ(output_of({"config", "--config", "all.toml"}), toml);
}

TEST_F(Program, EndsQuietlyWhenItsReaderHasGone) {
  const auto close_pipe = [] {
    std::array<int, 2> ends{};
    if (pipe(ends.data()) == 0) dup2(ends[1], STDOUT_FILENO);
    close(ends[0]);
  };
  const Outcome outcome = Process(folder.path(), {"config"}, close_pipe).wait();
  EXPECT_EQ(outcome.status, 0);
  EXPECT_EQ(outcome.err, "");

  std::string list = "Hex\tName\tUWP\n0101\tGood\tA867999-C\n";
  for (int line = 0; line < 2000; ++line) list += "9999\tBad\tA867999-C\n";
  folder.write("bad.tab", list);
  EXPECT_EQ(Process(folder.path(), {"check", "bad.tab"}, close_pipe).wait().status, 1);
}

TEST_F(Program, NeedsTheLibrariesForDrawingAndDownloadsOnlyForThose) {
  for (const std::string name : {"cairo.so.2", "fontconfig.so.1", "harfbuzz.so.0", "curl.so.4"})
    folder.write("broken/lib" + name, "");
  const auto run_without_them = [&](const std::vector<std::string>& words) {
    return Process(folder.path(), words, [] { setenv("LD_LIBRARY_PATH", "broken", 1); }).wait();
  };
  const Outcome trade = run_without_them({"trade"});
  EXPECT_EQ(trade.status, 0) << trade.err << "Does src/cli/main/drawing_libraries.cpp lack one?";
  EXPECT_TRUE(refused(run_without_them({"map", "--out", "maps"}), "is needed to draw; install"));
  EXPECT_TRUE(refused(run_without_them({"download", "Deneb", "--out", "sectors", "--set",
                                        "download.base_url=http://127.0.0.1:1"}),
                      "libcurl.so.4 is needed to download; install"));
}

TEST_F(Program, ReportsAFailedWrite) {
  for (const char* word : {"config", "--version"}) {
    Process process(folder.path(), {word},
                    [] { dup2(open("/dev/full", O_WRONLY), STDOUT_FILENO); });
    EXPECT_TRUE(refused(process.wait(), "cannot write to standard output"));
  }
}

}  // namespace
}  // namespace starlane::testing
