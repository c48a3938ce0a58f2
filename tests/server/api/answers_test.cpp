#include <zlib.h>

#include <filesystem>
#include <map>
#include <string>
#include <utility>
#include <vector>

#include "server/served.hpp"

namespace starlane::testing {
namespace {

using ::testing::HasSubstr;
using ::testing::StartsWith;

class Answers : public ServedTest {
 protected:
  Answers() { serve_a_run(); }

  /// Follows the `Link` headers.
  json all_pages_from(std::string target) const {
    json rows = json::array();
    while (!target.empty()) {
      const Heard page = get(target);
      for (const json& row : page.value()) rows.push_back(row);
      const std::string_view link = page.headers.get("Link");
      target = link.empty() ? "" : link.substr(1, link.find('>') - 1);
    }
    return rows;
  }

  /// The argument of `JSON.parse` in a script of the static atlas.
  json data_in(const std::string& script) const {
    const std::string text = read_file(folder / "maps/atlas" / script);
    const std::size_t start = text.find('"');
    return json::parse(
        json::parse(text.substr(start, text.rfind('"') + 1 - start)).get<std::string>());
  }

  const std::string first = "/api/v1/runs/1";
};

TEST_F(Answers, AreTheCommandLinesByteForByte) {
  trade({"--close", ports[0]});
  const std::string ends = "from=" + port(0) + "&to=" + port(1);
  const Words route{"route", ports[0], ports[1]};
  const std::vector<std::pair<std::string, Words>> cases{
      {"/journey?" + ends, route},
      {"/journey?" + ends + "&via=" + port(2) + "&jump=3&avoid_red=1&starport=C&by=parsecs",
       route + Words{"--via", ports[2], "--jump", "3", "--avoid-red", "--starport", "C", "--by",
                     "parsecs"}},
      {"/journey?" + ends + "&tank=4&deep_space=true&fuel=refined,wilderness&by=credits",
       route +
           Words{"--tank", "4", "--deep-space", "--fuel", "refined,wilderness", "--by", "credits"}},
      {"/journey?" + ends + "&jump=4&avoid_near=" + port(2) + ":2",
       route + Words{"--jump", "4", "--avoid-near", ports[2], "2"}},
      {"/journey?" + ends + "&by=trade", route + Words{"--by", "trade"}},
      {"/reach?jumps=2&jump=3&from=" + port(0), {"reach", ports[0], "--jumps", "2", "--jump", "3"}},
      {"/market?jumps=2&rules=classic&hold=9&from=" + port(0),
       {"market", ports[0], "--jumps", "2", "--rules", "classic", "--hold", "9"}},
      {"/voyage?" + ends + "&jump=4&max_jumps=14&no_backtrack=1&gross=1&freight=0",
       route + Words{"--jump", "4", "--by", "profit", "--max-jumps", "14", "--no-backtrack",
                     "--gross", "--freight", "0"}},
      {"/circuits?max_jumps=4&limit=3&tank=4&through=" + port(0),
       {"circuit", ports[0], "--max-jumps", "4", "--limit", "3", "--tank", "4"}},
      {"/world?name=" + port(0), {"history", ports[0]}},
      {"/routes?" + ends, {"history", ports[0], ports[1]}},
      {"/routes?sort=credits&limit=20&legs=1&min_jumps=2&through=" + port(0),
       {"history", "--through", ports[0], "--sort", "credits", "--limit", "20", "--legs",
        "--min-jumps", "2"}},
      {"/reports/subsectors?sort=name", {"report", "subsectors", "--sort", "name"}},
      {"/reports/ports?limit=7", {"report", "ports", "--limit", "7"}},
      {"/reports/links?limit=50&sort=tons", {"report", "links", "--limit", "50", "--sort", "tons"}},
  };
  for (const auto& [target, words] : cases) {
    EXPECT_EQ(get(first + target).body, run(words + Words{"--run", "1", "--format", "json"}).out)
        << target;
  }
  EXPECT_EQ(value_of("/api/v1/runs"), json_of({"runs"}));
  EXPECT_EQ(value_of("/api/v1/runs/2/changes?since=1&limit=30"),
            json_of({"diff", "1", "2", "--limit", "30"}));
  const Heard csv = get(first + "/reports/worlds?format=csv");
  EXPECT_EQ(csv.body, output_of({"report", "worlds", "--run", "1", "--format", "csv"}));
  EXPECT_THAT(csv.headers.get("Content-Disposition"), HasSubstr("worlds.csv"));
}

TEST_F(Answers, PagesAddUpToTheWholeTable) {
  trade({"--close", ports[0], "--close", ports[1], "--close", ports[2]});
  const json worlds = json_of({"report", "worlds", "--run", "1"});
  EXPECT_EQ(all_pages_from(first + "/reports/worlds?limit=70"), worlds);
  EXPECT_EQ(get(first + "/reports/worlds?limit=1").headers.get("X-Total-Count"),
            std::to_string(worlds.size()));
  EXPECT_EQ(value_of(first + "/reports/worlds?reverse=true&limit=1")[0], worlds.back());
  EXPECT_EQ(value_of(first + "/reports/worlds?offset=99999"), json::array());
  EXPECT_EQ(all_pages_from(first + "/routes?limit=40&sort=btn&from=" + port(0)),
            json_of({"history", "--from", ports[0], "--sort", "btn", "--run", "1"}));
  for (const std::string table : {"worlds", "causes"}) {
    EXPECT_EQ(all_pages_from("/api/v1/runs/2/changes/" + table + "?since=1&limit=2"),
              json_of({"diff", "1", "2", "--only", table}));
  }
  EXPECT_EQ(value_of("/api/v1/runs/2/changes/links?since=1&limit=1&reverse=1")[0],
            json_of({"diff", "1", "2", "--only", "links"}).back());
}

TEST_F(Answers, SayWhyThereIsNoRouteInTheirOwnWords) {
  const json journey =
      value_of(first + "/journey?jump=1&starport=A&from=" + port(0) + "&to=" + port(1));
  EXPECT_EQ(journey["status"], "no route");
  EXPECT_THAT(journey["advice"].dump(), HasSubstr("`jump`"));
  EXPECT_THAT(journey["advice"].dump(), ::testing::Not(HasSubstr("--")));

  trade({"--close", ports[0]});
  const std::string pair = "routes?from=" + port(0) + "&to=" + port(1);
  const Heard none = get("/api/v1/runs/2/" + pair);
  EXPECT_EQ(none.value(), json::array());
  EXPECT_THAT(none.headers.get("X-Notes"), HasSubstr("is%20closed"));
  EXPECT_THAT(value_of("/api/v1/runs/2/atlas/" + pair)["reason"], HasSubstr("is closed"));
}

TEST_F(Answers, NameWhatIsWrongWithARequest) {
  const std::string journey = first + "/journey?from=" + port(0) + "&to=" + port(1);
  EXPECT_TRUE(is_refusal(get(journey + "&jump=13"), 400, "must be from 1 to 12"));
  EXPECT_TRUE(is_refusal(get(journey + "&jump=2&jump=3"), 400, "more than once"));
  EXPECT_TRUE(is_refusal(get(journey + "&jmup=2"), 400, "`jmup` is no parameter"));
  EXPECT_TRUE(is_refusal(get(journey + "&via=Nowhere"), 404, "no world is named"));
  EXPECT_TRUE(is_refusal(get(first + "/journey"), 400, "`from` is missing"));
  EXPECT_TRUE(is_refusal(get(first + "/reports/port"), 400, "did you mean"));
  EXPECT_TRUE(is_refusal(get("/api/v1/runs/7"), 404, "no finished run"));
  EXPECT_TRUE(is_refusal(ask("DELETE", first), 405, "takes GET"));
}

TEST_F(Answers, HoldTheDataOfTheStaticAtlas) {
  output_of({"map", "--as", "html"});
  EXPECT_EQ(value_of(first + "/atlas"), data_in("data.js"));
  EXPECT_EQ(value_of(first + "/atlas/details/1"), data_in("details/1.js"));
  EXPECT_EQ(get("/").body, read_file(folder / "maps/atlas/index.html"));
  for (const auto& entry : std::filesystem::recursive_directory_iterator(folder / "maps/atlas")) {
    const std::string name = entry.path().lexically_relative(folder / "maps/atlas").string();
    if (entry.is_directory() || name == "data.js" || name.starts_with("details/")) continue;
    EXPECT_EQ(get('/' + name).body, read_file(entry.path())) << name;
  }
}

TEST_F(Answers, ADeltaHoldsWhatTheWholeComparisonShowsAsChanged) {
  trade({"--close", ports[0], "--edit", ports[1], "name=Renamed"});
  const json whole = value_of("/api/v1/runs/2/atlas?since=1");
  const json delta = value_of("/api/v1/runs/2/atlas/changes?since=1");
  json changed = json::array();
  for (const json& link : whole["flows"]["links"]) {
    if (std::abs(link[4].get<std::int64_t>()) >= whole["flows"]["threshold"])
      changed.push_back(link);
  }
  EXPECT_EQ(delta["flows"]["links"], changed);
  EXPECT_LT(changed.size(), whole["flows"]["links"].size());
  EXPECT_EQ(delta["changes"], whole["changes"]);
  EXPECT_EQ(delta["same_worlds"], true);
  ASSERT_EQ(delta["worlds"].size(), 1);
  EXPECT_EQ(delta["worlds"][0][2], "Renamed");
  EXPECT_EQ(delta["gains"][0][2], json_of({"diff", "1", "2", "--only", "worlds"})[0]["change"]);
}

TEST_F(Answers, SumAWorldsRoutesByLink) {
  const json load = value_of(first + "/atlas/routes?from=" + port(0));
  const json routes = json_of({"history", "--from", ports[0]});
  std::int64_t credit_jumps = 0;
  for (const json& route : routes)
    credit_jumps += route["credits"].get<std::int64_t>() * route["jumps"].get<int>();
  for (const json& link : load["links"]) credit_jumps -= link[2].get<std::int64_t>();
  EXPECT_EQ(credit_jumps, 0);
  EXPECT_EQ(load["traffic"][0], routes.size());
}

TEST_F(Answers, AreCompressedAndNotSentTwice) {
  const Heard plain = get(first + "/atlas");
  Heard packed = ask("GET", first + "/atlas", "", {{"accept-encoding", "br, gzip"}});
  ASSERT_EQ(packed.headers.get("Content-Encoding"), "gzip");
  std::string unpacked(plain.body.size(), '\0');
  z_stream stream{.next_in = reinterpret_cast<Bytef*>(packed.body.data()),
                  .avail_in = static_cast<uInt>(packed.body.size()),
                  .next_out = reinterpret_cast<Bytef*>(unpacked.data()),
                  .avail_out = static_cast<uInt>(unpacked.size())};
  inflateInit2(&stream, 16 + MAX_WBITS);
  EXPECT_EQ(inflate(&stream, Z_FINISH), Z_STREAM_END);
  inflateEnd(&stream);
  EXPECT_EQ(unpacked, plain.body);
  EXPECT_EQ(ask("GET", first + "/atlas", "", {{"accept-encoding", "gzip;q=0"}}).body, plain.body);

  const server::Headers cached{{"if-none-match", std::string(plain.headers.get("ETag"))}};
  EXPECT_EQ(ask("GET", first + "/atlas", "", cached).status, 304);
  output_of({"runs", "label", "1", "Renamed"});
  EXPECT_THAT(ask("GET", first + "/atlas", "", cached).body, HasSubstr("Renamed"));
}

TEST_F(Answers, SheetsAreTheCommandLinesFiles) {
  const std::string sector = galaxy.sectors().front().name;
  output_of({"map", "--sector", sector});
  const Heard sheet = get(first + "/sheets?sector=" + percent_encoded(sector));
  EXPECT_EQ(sheet.headers.get("Content-Type"), "application/pdf");
  EXPECT_TRUE(sheet.body == read_file(folder / "maps" / (sector + ".pdf")));
  output_of({"route", ports[0], ports[1], "--jump", "4", "--map", "trip.pdf"});
  EXPECT_TRUE(get(first + "/journey/sheet?jump=4&from=" + port(0) + "&to=" + port(1)).body ==
              read_file(folder / "trip.pdf"));
  EXPECT_THAT(get(first + "/sheets").body.substr(0, 5), StartsWith("%PDF"));
  EXPECT_TRUE(is_refusal(get(first + "/sheets?as=svg"), 400, "only a PDF"));
}

TEST_F(Answers, APosterHasThePaperThatWasAskedForAndItsOwnPixels) {
  output_of({"map", "--scope", "region", "--as", "svg", "--set", "map.poster_paper=a4"});
  EXPECT_TRUE(get(first + "/sheets?scope=region&as=svg&paper=a4").body ==
              read_file(folder / "maps" / "poster.svg"));
  const std::string png = first + "/sheets?scope=region&as=png";
  serve({"map.poster_dpi=300"});
  EXPECT_TRUE(is_refusal(get(png), 422, "million pixels"));
  serve({"map.dpi=600", "map.poster_dpi=40"});
  EXPECT_EQ(get(png + "&paper=a3").status, 200);
}

TEST_F(Answers, ASheetIsCalledAfterItsTitle) {
  EXPECT_THAT(get(first + "/circuits/sheet?max_jumps=2&as=svg").headers.get("Content-Disposition"),
              HasSubstr("Round%20trip%20from%20"));
}

TEST_F(Answers, NameTheParameterThatWouldMendARequest) {
  EXPECT_TRUE(
      is_refusal(get(first + "/reach?deep_space=1&from=" + port(0)), 400, "so `tank` must"));
}

TEST_F(Answers, FollowWhatTheCommandLineDoesMeanwhile) {
  const auto default_run = [&] { return value_of("/api/v1/session")["default_run"]; };
  trade({"--min-btn", "16"});
  EXPECT_EQ(default_run(), "2");
  const std::string journey = "/api/v1/runs/2/journey?from=" + port(0) + "&to=" + port(1);
  EXPECT_EQ(get(journey).status, 200);
  output_of({"runs", "delete", "2"});
  EXPECT_EQ(get(journey).status, 404);
  EXPECT_EQ(default_run(), "1");
  EXPECT_EQ(value_of("/api/v1/runs").size(), 1);

  for (const char* suffix : {"", "-wal", "-shm"})
    std::filesystem::remove(folder / (std::string("starlane.db") + suffix));
  EXPECT_EQ(default_run(), "sample");
  EXPECT_EQ(value_of("/api/v1/runs"), json::array());
  const json other = trade({"--min-btn", "17"});
  EXPECT_EQ(value_of(first)["routes"], other["routes"]);
}

}  // namespace
}  // namespace starlane::testing
