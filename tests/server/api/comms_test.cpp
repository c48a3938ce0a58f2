#include "server/served.hpp"

namespace starlane::testing {
namespace {

using ServedCouriers = ServedTest;

TEST_F(ServedCouriers, AreThoseOfTheCommandLine) {
  serve_a_run();
  const json networks = json_of({"comms", "--no-store"});
  ASSERT_FALSE(networks["links"].empty());
  EXPECT_EQ(value_of("/api/v1/runs/1/comms"), networks);
  const json& link = networks["links"][0];
  const std::string polity = link["allegiance"];
  EXPECT_EQ(value_of("/api/v1/runs/1/comms?allegiance=" + polity),
            json_of({"comms", "--no-store", "--allegiance", polity}));
  EXPECT_TRUE(is_refusal(get("/api/v1/runs/1/comms?allegiance=Nobody"), 404, "Nobody"));

  const auto end = [&](const std::string& side) {
    return link[side + "_sector"].get<std::string>() + ' ' + link[side + "_hex"].get<std::string>();
  };
  const std::string from = "?from=" + percent_encoded(end("a"));
  const json news = json_of({"reach", end("a"), "--weeks", "3", "--jump", "1"});
  EXPECT_EQ(value_of("/api/v1/runs/1/news" + from + "&weeks=3&jump=1"), news);
  EXPECT_EQ(value_of("/api/v1/runs/1/atlas/news" + from + "&weeks=3&jump=1").size(), news.size());
  EXPECT_EQ(value_of("/api/v1/runs/1/journey" + from +
                     "&comms=1&to=" + percent_encoded(end("b")))["stops"],
            json_of({"route", end("a"), end("b"), "--comms"})["stops"]);
}

TEST_F(ServedCouriers, FollowWhatAnotherProgramStores) {
  serve_a_run();
  const auto drawn = [&] { return value_of("/api/v1/runs/1/atlas")["couriers"]["links"].size(); };
  EXPECT_EQ(drawn(), 0);
  for (const char* jump : {"4", "2"}) {
    const json stored = json_of({"comms", "--jump", jump});
    EXPECT_EQ(value_of("/api/v1/runs/1/comms"), stored);
    EXPECT_EQ(drawn(), stored["links"].size());
  }
}

TEST_F(ServedCouriers, OfATrialAreItsOwn) {
  serve_a_run();
  const json link = json_of({"comms"})["links"][0];
  const std::string station =
      link["a_sector"].get<std::string>() + ' ' + link["a_hex"].get<std::string>();
  const std::string trial = finished_trial({{"run", "1"}, {"scenario", {{"close", {station}}}}});
  const json links = value_of("/api/v1/runs/" + trial + "/comms")["links"];
  EXPECT_FALSE(links.empty());
  EXPECT_THAT(links, ::testing::Not(::testing::Contains(link)));
}

}  // namespace
}  // namespace starlane::testing
