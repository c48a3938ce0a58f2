#include <filesystem>
#include <fstream>
#include <string>

#include "server/served.hpp"

namespace starlane::testing {
namespace {

class Permits : public ServedTest {
 protected:
  Permits() { serve_a_run(shared); }

  Heard begin_as_referee(const json& request) const {
    const std::string address = service->access().referee_address();
    return ask("POST", "/api/v1/trials", request.dump(),
               {{"authorization", "Bearer " + address.substr(address.find('=') + 1)}});
  }

  std::string permit_for(const json& request) const {
    const json trial = begin_as_referee(request).value();
    settled(trial.at("id"));
    return trial.at("permit");
  }

  Heard use(const std::string& permit) const { return ask("POST", "/api/v1/permits/" + permit); }

  /// What the trial of that permit says, to a player, of one port.
  bool is_closed(const std::string& permit, std::size_t rank) const {
    const std::string id = settled(use(permit).value().at("id")).at("id");
    return value_of("/api/v1/runs/" + id + "/world?name=" + port(rank)).at("closed");
  }

  const Words shared{"serve.share=true", "serve.address=127.0.0.1", "serve.trials=1"};
};

TEST_F(Permits, OutliveTheirTrialAndTheServer) {
  const std::string first = permit_for(closing(0));
  const std::string second = permit_for(closing(1));
  EXPECT_TRUE(is_closed(first, 0));
  EXPECT_FALSE(is_closed(first, 1));
  std::ofstream(folder / "starlane.db-links", std::ios::app) << "\n[\"cut sho";
  serve(shared);
  EXPECT_TRUE(is_closed(second, 1));
  EXPECT_EQ(permit_for(closing(0)), first);
  const std::string third = permit_for(closing(2));
  serve(shared);
  EXPECT_TRUE(is_closed(third, 2));
}

TEST_F(Permits, KeepToTheRunThatWasTheLatest) {
  const std::string permit = permit_for({{"scenario", {{"close", {ports[0]}}}}});
  output_of({"trade", "--run", "1", "--close", ports[1]});
  EXPECT_FALSE(is_closed(permit, 1));
  output_of({"runs", "delete", "1"});
  EXPECT_TRUE(is_refusal(use(permit), 404, "no finished run"));
}

TEST_F(Permits, CannotBeMadeUp) {
  const std::string permit = permit_for(closing(0));
  EXPECT_TRUE(is_refusal(use(permit.substr(1)), 404, "ask the referee"));
  EXPECT_THAT(get("/api/v1/trials/" + use(permit).value()["id"].get<std::string>()).body,
              ::testing::Not(::testing::HasSubstr(permit)));
}

TEST_F(Permits, SayIfTheyCannotBeSaved) {
  std::filesystem::create_directory(folder / "starlane.db-links");
  const Heard heard = begin_as_referee(closing(0));
  EXPECT_THAT(std::string(heard.headers.get("X-Notes")), ::testing::HasSubstr("outlast"));
  EXPECT_TRUE(is_closed(heard.value().at("permit"), 0));
}

TEST_F(Permits, AreOnlyForASharedServer) {
  serve();
  EXPECT_EQ(ask("POST", "/api/v1/trials", closing(0).dump()).value().at("permit"), nullptr);
  EXPECT_FALSE(std::filesystem::exists(folder / "starlane.db-links"));
}

}  // namespace
}  // namespace starlane::testing
