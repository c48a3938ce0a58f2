#include <gmock/gmock.h>

#include <algorithm>

#include "cli/process.hpp"
#include "download/map_server.hpp"

namespace starlane::download {
namespace {

using namespace std::chrono_literals;
using ::testing::ContainsRegex;
using ::testing::Each;
using ::testing::ElementsAre;
using ::testing::HasSubstr;
using ::testing::IsEmpty;
using testing::refused;
using ::testing::StartsWith;

class DownloadCommand : public testing::ProgramTest {
 protected:
  /// The only way these tests run the command, so that none can reach the real site.
  testing::Outcome download(std::vector<std::string> arguments) {
    arguments.insert(arguments.begin(),
                     {"download", "--set", "download.base_url=" + server.url(), "--set",
                      "download.pause_ms=0", "--set", "download.backoff_ms=1"});
    return run(arguments);
  }

  std::vector<std::string> saved() const {
    std::vector<std::string> files;
    for (const auto& entry : std::filesystem::recursive_directory_iterator(folder.path())) {
      if (entry.is_regular_file()) files.push_back(entry.path().lexically_relative(folder.path()));
    }
    std::ranges::sort(files);
    return files;
  }

  std::vector<std::string> targets() const {
    std::vector<std::string> all;
    for (const auto& request : server.requests()) all.push_back(request.target);
    return all;
  }

  auto wait_before(std::size_t request) const {
    return server.requests().at(request).time - server.requests().at(request - 1).time;
  }

  MapServer server;
};

TEST_F(DownloadCommand, FetchesASectorThatThenLoads) {
  const auto outcome = download({"west", "--milieu", "m1248", "--format", "csv"});
  EXPECT_EQ(outcome.status, 0) << outcome.err;
  EXPECT_THAT(outcome.out, HasSubstr("West Reach,-1,0,sectors/M1248/West Reach.sec,fetched"));
  EXPECT_THAT(targets(), ElementsAre("/api/universe?milieu=M1248&requireData=1",
                                     "/api/metadata?accept=text/xml&sx=-1&sy=0&milieu=M1248",
                                     "/api/sec?type=SecondSurvey&sx=-1&sy=0&milieu=M1248"));
  EXPECT_THAT(server.requests().back().user_agent, StartsWith("Starlane/"));
  EXPECT_EQ(output_of({"check", "sectors/M1248"}),
            "Read 1 world in 1 sector: 0 errors, 0 warnings.\n");
}

TEST_F(DownloadCommand, FetchesByListAndByAreaUnderSafeAndDistinctNames) {
  folder.write("list", "../Up:Down\r\n");
  EXPECT_EQ(download({"--sectors", "list", "--area", "-1,1,0,1", "--out", "o"}).status, 0);
  EXPECT_THAT(saved(), ElementsAre("list", "o/Unnamed (0, 1).sec", "o/Unnamed (0, 1).xml",
                                   "o/_Up_Down.sec", "o/_Up_Down.xml"));
}

TEST_F(DownloadCommand, KeepsWhatItHasUnlessForced) {
  const auto edited = folder.write("o/West Reach.sec", "my edits");
  download({"Dusk", "--out", "o"});
  EXPECT_EQ(targets().size(), 2);
  EXPECT_THAT(download({"Dusk", "--out", "o"}).out, HasSubstr("kept"));
  EXPECT_EQ(targets().size(), 3);
  EXPECT_EQ(testing::read_file(edited), "my edits");
  download({"Dusk", "--out", "o", "--force"});
  EXPECT_THAT(testing::read_file(edited), StartsWith("Hex"));
}

TEST_F(DownloadCommand, PausesBetweenRequests) {
  download({"West", "--set", "download.pause_ms=100"});
  EXPECT_GE(wait_before(1), 100ms);
  EXPECT_GE(wait_before(2), 100ms);
}

TEST_F(DownloadCommand, BacksOffWhenTheServerIsBusy) {
  server.fail("/api/universe",
              {{.status = 500}, {.status = 503}, {.status = 429, .retry_after = "1"}});
  EXPECT_EQ(download({"West", "--set", "download.backoff_ms=50"}).status, 0);
  EXPECT_GE(wait_before(1), 50ms);
  EXPECT_GE(wait_before(2), 100ms);
  EXPECT_GE(wait_before(3), 1s);
}

TEST_F(DownloadCommand, GivesUpAfterItsRetriesAndLeavesOldFilesAlone) {
  const auto old = folder.write("o/West Reach.sec", "old");
  server.fail("/api/sec", {{.status = 502}, {.status = 502}, {.status = 502}});
  EXPECT_TRUE(refused(download({"West", "--out", "o", "--force", "--set", "download.retries=2"}),
                      "status 502, at try 3 of 3"));
  EXPECT_EQ(testing::read_file(old), "old");
}

TEST_F(DownloadCommand, DoesNotRetryARefusalOrWaitForHours) {
  server.fail("/api/universe", {{.status = 404}, {.status = 429, .retry_after = "7200"}});
  EXPECT_TRUE(refused(download({"West"}), "status 404"));
  EXPECT_TRUE(refused(download({"West"}), "a wait of 7200 s"));
  EXPECT_EQ(targets().size(), 2);
}

TEST_F(DownloadCommand, FindsAMilieuInAnyLetterCase) {
  EXPECT_EQ(download({"West", "--milieu", "iw"}).status, 0);
  EXPECT_THAT(targets(), Each(HasSubstr("milieu=IW")));
  EXPECT_EQ(download({"West", "--milieu", "homebrew"}).status, 0);
  EXPECT_THAT(saved(),
              ElementsAre("sectors/Homebrew/West Reach.sec", "sectors/Homebrew/West Reach.xml",
                          "sectors/IW/West Reach.sec", "sectors/IW/West Reach.xml"));
}

TEST_F(DownloadCommand, CallsAnUnknownMilieuThat) {
  const auto outcome = download({"West", "--milieu", "1106"});
  EXPECT_TRUE(refused(outcome, "unknown milieu \"M1106\""));
  EXPECT_THAT(outcome.err, HasSubstr("one of M1105, M1248, IW, Homebrew\n"));
  server.fail("/api/milieux", {{.status = 404}});
  EXPECT_TRUE(refused(download({"West", "--milieu", "1106"}), "unknown milieu \"M1106\""));
  EXPECT_THAT(saved(), IsEmpty());
}

TEST_F(DownloadCommand, ShowsTheReasonForARefusalAsOneShortLine) {
  server.fail("/api/sec", {{.status = 400, .body = "Bad UWP\r\n  in \x1b[31mline 7\a"},
                           {.status = 400, .body = std::string(100'000, 'x')},
                           {.status = 404, .body = "<html>Not Found</html>"}});
  EXPECT_TRUE(refused(download({"West"}), "status 400: \"Bad UWP in line 7\"\n"));
  EXPECT_TRUE(refused(download({"West"}), "400: \"" + std::string(200, 'x') + "…\"\n"));
  EXPECT_TRUE(refused(download({"West"}), "status 404\n"));
}

TEST_F(DownloadCommand, GoesOnAfterASectorFailsAndThenResumesWithIt) {
  server.fail("/api/sec", {{.status = 400, .body = "Bad UWP"}, {.status = 500}});
  const std::vector<std::string> arguments{"--area",   "-1,0,0,1", "--out", "o",
                                           "--format", "csv",      "--set", "download.retries=0"};
  const auto outcome = download(arguments);
  EXPECT_TRUE(refused(outcome, "2 of 3 sectors could not be fetched"));
  EXPECT_THAT(outcome.err, ContainsRegex("Failed West Reach .1 of 3.: [^\n]*Bad UWP"));
  EXPECT_THAT(outcome.err, ContainsRegex("Failed Unnamed .2 of 3.: [^\n]*status 500"));
  EXPECT_THAT(outcome.out, ContainsRegex("failed.*failed.*fetched"));
  EXPECT_THAT(saved(), ElementsAre("o/Unnamed (0, 0).xml", "o/Unnamed (0, 1).sec",
                                   "o/Unnamed (0, 1).xml", "o/West Reach.xml"));

  const auto again = download(arguments);
  EXPECT_EQ(again.status, 0) << again.err;
  EXPECT_THAT(again.out, ContainsRegex("fetched.*fetched.*kept"));
}

TEST_F(DownloadCommand, LeavesTheRestUntriedIfTheServerAsksForHours) {
  server.fail("/api/metadata", {{.status = 429, .retry_after = "7200"}});
  const auto outcome = download({"--area", "-1,0,0,1", "--format", "csv"});
  EXPECT_TRUE(refused(outcome, "3 of 3 sectors"));
  EXPECT_THAT(outcome.out, ContainsRegex("failed.*untried.*untried"));
  EXPECT_EQ(targets().size(), 2);
}

TEST_F(DownloadCommand, LeavesTheRestUntriedIfTheServerStaysOutOfOrder) {
  std::string universe = R"({"Sectors": [{"X": 0, "Y": 0})";
  for (int x = 1; x < 7; ++x) universe += R"(, {"Y": 0, "X": )" + std::to_string(x) + "}";
  server.fail("/api/universe", {{.body = universe + "]}"}});
  server.fail("/api/metadata", std::vector<MapServer::Mishap>(7, {.status = 503}));
  EXPECT_TRUE(refused(download({"--area", "0,0,9,0", "--set", "download.retries=0"}), "7 of 7"));
  EXPECT_EQ(targets().size(), 1 + 5);
}

TEST_F(DownloadCommand, TimesOut) {
  server.fail("/api/universe", {{.delay = 2s}});
  EXPECT_TRUE(refused(
      download({"West", "--set", "download.timeout_seconds=1", "--set", "download.retries=0"}),
      "timed out"));
}

TEST_F(DownloadCommand, SavesNothingThatIsNotWhatItAskedFor) {
  for (const char* path : {"/api/universe", "/api/metadata", "/api/sec"}) {
    server.fail(path, {{.body = "<html>Please log in</html>"}});
    EXPECT_TRUE(refused(download({"West", "--out", "o"}), "Please log in")) << path;
  }
  EXPECT_THAT(saved(), ElementsAre("o/West Reach.xml"));
}

TEST_F(DownloadCommand, RefusesBadRequestsBeforeItFetchesASector) {
  EXPECT_TRUE(refused(download({}), "name the sectors"));
  EXPECT_TRUE(refused(download({"--area", "1,2,3"}), "X1,Y1,X2,Y2"));
  EXPECT_TRUE(refused(download({"West", "--milieu", "../x"}), "download.milieu"));
  EXPECT_THAT(targets(), IsEmpty());
  EXPECT_TRUE(refused(download({"West", "West Raech"}), "did you mean \"West Reach\"?"));
  EXPECT_TRUE(refused(download({"--area", "7,7,9,9"}), "no sector from 7,7 to 9,9"));
  EXPECT_THAT(saved(), IsEmpty());
  folder.write("file", "");
  EXPECT_TRUE(refused(download({"West", "--out", "file/o"}), "cannot make file/o"));
}

}  // namespace
}  // namespace starlane::download
