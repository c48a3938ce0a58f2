#include <filesystem>
#include <string>

#include "server/served.hpp"
#include "store/sqlite/writer_lock.hpp"

namespace starlane::testing {
namespace {

using ::testing::HasSubstr;

class Trials : public ServedTest {
 protected:
  std::string new_upload() const {
    return "/api/v1/uploads/" + ask("POST", "/api/v1/uploads").value()["id"].get<std::string>();
  }
  static json on_upload(const std::string& upload) {
    return {{"upload", upload.substr(upload.rfind('/') + 1)}};
  }

  const std::string two_worlds =
      "Hex\tName\tUWP\n0101\tAlpha\tA788999-C\n0102\t<b>Beta</b>\tA788999-C\n";
};

TEST_F(Trials, GiveTheRunOfTheCommandLineAndStoreNothing) {
  serve_a_run();
  const std::string trial =
      "/api/v1/runs/" + finished_trial({{"run", 1},
                                        {"min_btn", 14},
                                        {"scenario",
                                         {{"close", {ports[0]}},
                                          {"remove", {ports[2]}},
                                          {"worlds", {{ports[1], {{"tech_level", 3}}}}}}}});
  EXPECT_EQ(json_of({"runs"}).size(), 1);
  folder.write("war.toml", "close = [\"" + ports[0] + "\"]\nremove = [\"" + ports[2] +
                               "\"]\n[worlds.\"" + ports[1] + "\"]\ntech_level = 3\n");
  output_of({"trade", "--run", "1", "--scenario", "war.toml", "--min-btn", "14"});
  EXPECT_EQ(value_of(trial + "/reports/worlds"), json_of({"report", "worlds"}));
  EXPECT_EQ(value_of(trial + "/routes?stops=1&limit=500"),
            json_of({"history", "--stops", "--limit", "500"}));
  json changes = json_of({"diff", "1", "2", "--limit", "50"});
  changes["after"]["run"] = 0;
  EXPECT_EQ(value_of(trial + "/changes?since=1&limit=50"), changes);
  EXPECT_EQ(value_of(trial + "/atlas/changes?since=1")["same_worlds"], false);

  const json as_text{{"run", "1"}, {"min_btn", 14}, {"scenario", read_file(folder / "war.toml")}};
  EXPECT_EQ("/api/v1/runs/" + begin_trial(as_text), trial);
}

TEST_F(Trials, AreStoredOnceIfKept) {
  serve_a_run();
  const std::string id = finished_trial(closing(0));
  for (int time = 0; time < 2; ++time) {
    EXPECT_EQ(ask("POST", "/api/v1/trials/" + id + "/keep", R"({"label": "War"})").status, 202);
    EXPECT_EQ(settled(id)["kept_as"], "2");
  }
  const json runs = json_of({"runs"});
  ASSERT_EQ(runs.size(), 2);
  EXPECT_EQ(runs[1]["label"], "War");
  EXPECT_EQ(runs[1]["scenario"], value_of("/api/v1/runs/" + id)["scenario"]);
  EXPECT_EQ(value_of("/api/v1/runs/2/changes/pairs?since=" + id), json::array());
  EXPECT_NE(value_of("/api/v1/runs/2/changes/pairs?since=1"), json::array());
}

TEST_F(Trials, KeptAgainTakeTheNewLabel) {
  serve_a_run();
  const std::string id = finished_trial(closing(0));
  for (const std::string label : {"War", "Peace"}) {
    ask("POST", "/api/v1/trials/" + id + "/keep", json{{"label", label}}.dump());
    EXPECT_EQ(settled(id)["label"], label);
    EXPECT_EQ(json_of({"runs"}).back()["label"], label);
  }
  EXPECT_EQ(json_of({"runs"}).size(), 2);
}

TEST_F(Trials, OutliveTheRunThatTheyVary) {
  serve_a_run();
  const std::string id = finished_trial(closing(0));
  const json routes = value_of("/api/v1/runs/" + id + "/routes?stops=1&limit=500");
  output_of({"runs", "delete", "1"});
  EXPECT_EQ(value_of("/api/v1/runs/" + id + "/routes?stops=1&limit=500"), routes);
  EXPECT_EQ(value_of("/api/v1/runs/" + id + "/world?name=" + port(0))["closed"], true);
  const std::string stacked = finished_trial({{"run", id}, {"scenario", {{"close", {ports[1]}}}}});
  EXPECT_EQ(value_of("/api/v1/runs/" + stacked + "/world?name=" + port(0))["closed"], true);
}

TEST_F(Trials, OnTheSampleMakeNoFileUnlessKept) {
  std::filesystem::remove_all(folder / "sectors");
  serve({"trade.min_btn=19"});
  EXPECT_EQ(value_of("/api/v1/session")["default_run"], "sample");
  const std::string id = finished_trial({{"scenario", {{"close", {"Lumine"}}}}});
  EXPECT_EQ(get("/api/v1/runs/sample/journey?from=Lumine&to=Ibula").status, 200);
  EXPECT_TRUE(std::filesystem::is_empty(folder.path()));
  ask("POST", "/api/v1/trials/" + id + "/keep");
  EXPECT_EQ(settled(id)["kept_as"], "1");
  EXPECT_EQ(json_of({"runs"})[0]["closed"], json{"Lumine"});
}

TEST_F(Trials, AreRefusedWithAllTheirFaults) {
  serve_a_run();
  const auto post = [&](const std::string& body) { return ask("POST", "/api/v1/trials", body); };
  const Heard faulty = post(R"({"scenario": {"close": ["Nowhere", "Neverland"]}})");
  EXPECT_EQ(faulty.status, 400);
  EXPECT_EQ(faulty.value()["error"]["faults"].size(), 2);
  EXPECT_TRUE(is_refusal(post("{"), 400, "JSON object"));
  EXPECT_TRUE(is_refusal(post(std::string(100'000, '[')), 400, "JSON object"));
  EXPECT_TRUE(is_refusal(post(R"({"scenario": {"cut": [["A"]]}})"), 400, "takes pairs"));
  EXPECT_TRUE(is_refusal(post(R"({"max_jump": 99})"), 400, "trade.max_jump must be"));
  std::string deep_key = "a";
  for (int level = 0; level < 50'000; ++level) deep_key += ".a";
  EXPECT_TRUE(is_refusal(post(json{{"scenario", deep_key + " = 1"}}.dump()), 422, "dots"));
  EXPECT_EQ(value_of("/api/v1/trials"), json::array());
}

TEST_F(Trials, AreLimitedInNumberAndSize) {
  serve_a_run({"serve.trials=2"});
  const std::string oldest = finished_trial(closing(0));
  const std::string unused = finished_trial(closing(1));
  get("/api/v1/runs/" + oldest);
  finished_trial(closing(2));
  EXPECT_EQ(get("/api/v1/runs/" + oldest).status, 200);
  EXPECT_TRUE(is_refusal(get("/api/v1/runs/" + unused), 404, "forgotten"));

  serve({"serve.trial_pairs=100"});
  const std::string large = begin_trial(closing(0));
  EXPECT_THAT(settled(large)["error"], HasSubstr("serve.trial_pairs"));
  EXPECT_TRUE(is_refusal(get("/api/v1/runs/" + large), 409, "not finished"));
}

TEST_F(Trials, WaitTheirTurnAndCanBeCancelled) {
  serve_a_run({"serve.jobs=2"});
  const std::string kept = finished_trial(closing(0));
  // Keeping a trial waits for this other writer, and so holds up the jobs behind it.
  auto writer =
      std::make_unique<store::LockedDatabase>(folder / "starlane.db", store::Access::update);
  ask("POST", "/api/v1/trials/" + kept + "/keep");
  const std::string waiting = begin_trial(closing(1));
  EXPECT_TRUE(is_refusal(ask("POST", "/api/v1/trials", closing(2).dump()), 429, "serve.jobs"));
  EXPECT_TRUE(is_refusal(ask("DELETE", "/api/v1/trials/" + kept), 409, "being kept"));
  EXPECT_EQ(value_of("/api/v1/trials/" + waiting)["state"], "queued");
  EXPECT_EQ(ask("DELETE", "/api/v1/trials/" + waiting).status, 204);
  EXPECT_EQ(get("/api/v1/trials/" + waiting).status, 404);
  const std::string next = begin_trial(closing(2));
  writer.reset();
  EXPECT_EQ(settled(next)["state"], "finished");
  EXPECT_EQ(settled(kept)["kept_as"], "2");
}

TEST_F(Trials, RunOnUploadedFilesAsOnAFolder) {
  serve_a_run();
  const std::string upload = new_upload();
  for (const auto& [name, content] : sample::as_downloads(galaxy)) {
    EXPECT_EQ(ask("PUT", upload + "/files/" + percent_encoded(name), content).status, 200);
  }
  EXPECT_EQ(value_of(upload)["findings"]["worlds"], galaxy.worlds().size());
  const std::string id = finished_trial(on_upload(upload));
  EXPECT_EQ(value_of("/api/v1/runs/" + id + "/reports/worlds"), json_of({"report", "worlds"}));
}

TEST_F(Trials, UploadsShowTheirFaultsUntilTheyAreMended) {
  serve_a_run();
  const std::string upload = new_upload();
  EXPECT_EQ(value_of(upload)["findings"]["errors"], 1);
  ask("PUT", upload + "/files/Here.tab", two_worlds);
  ask("PUT", upload + "/files/There.tab", two_worlds + "0103\tGamma\tnonsense\n");
  const json faulty = value_of(upload);
  EXPECT_EQ(faulty["unplaced"], (json{"Here", "There"}));
  EXPECT_THAT(faulty["findings"]["diagnostics"].dump(),
              HasSubstr(R"("file":"There.tab","line":4)"));
  EXPECT_TRUE(
      is_refusal(ask("POST", "/api/v1/trials", on_upload(upload).dump()), 400, "There.tab:4"));

  const json mended =
      ask("PATCH", upload,
          R"({"positions": {"Here": [0, 0], "There": [1, -2]}, "skip_bad_lines": true})")
          .value();
  EXPECT_EQ(mended["findings"]["errors"], 0);
  EXPECT_EQ(mended["unplaced"], json::array());
  EXPECT_THAT(mended["placed"],
              ::testing::Contains(json{{"name", "There"}, {"x", 1}, {"y", -2}, {"worlds", 2}}));
  const std::string run = "/api/v1/runs/" + finished_trial(on_upload(upload));
  EXPECT_EQ(value_of(run + "/world?name=There+0102")["name"], "<b>Beta</b>");

  ask("DELETE", upload + "/files/There.tab");
  ask("PATCH", upload, R"({"positions": {}})");
  EXPECT_EQ(value_of("/api/v1/runs/" + finished_trial(on_upload(upload)))["worlds"], 2);
}

TEST_F(Trials, UploadsReachNoFileOfTheServer) {
  serve_a_run();
  const std::string upload = new_upload();
  const std::string outside = folder.write("Private.tab", two_worlds).string();
  EXPECT_TRUE(is_refusal(ask("PUT", upload + "/files/..%2FPrivate.tab", "x"), 400, "plain name"));
  EXPECT_TRUE(is_refusal(ask("PUT", upload + "/files/..", "x"), 400, "plain name"));
  ask("PUT", upload + "/files/M1105.xml",
      "<Sectors><Sector><Name>Private</Name><X>0</X><Y>0</Y><DataFile>" + outside +
          "</DataFile></Sector></Sectors>");
  EXPECT_EQ(value_of(upload)["findings"]["worlds"], 0);
}

TEST_F(Trials, UploadsAreLimited) {
  serve_a_run({"serve.uploads=1", "serve.upload_files=2", "serve.upload_megabytes=1"});
  const std::string displaced = new_upload();
  const std::string upload = new_upload();
  EXPECT_EQ(get(displaced).status, 404);
  const std::string large(600'000, '#');
  EXPECT_EQ(ask("PUT", upload + "/files/a", large).status, 200);
  EXPECT_TRUE(is_refusal(ask("PUT", upload + "/files/b", large), 413, "serve.upload_megabytes"));
  EXPECT_EQ(ask("PUT", upload + "/files/c", "").value()["files"].size(), 2);
  EXPECT_TRUE(is_refusal(ask("PUT", upload + "/files/d", ""), 422, "serve.upload_files"));
}

}  // namespace
}  // namespace starlane::testing
