#include "api/client.hpp"

namespace starlane::testing {
namespace {

api::Arguments with_changes(api::Arguments arguments, const json& remedy) {
  for (const json& change : remedy.at("changes")) {
    const std::string name = change.at("parameter");
    std::erase_if(arguments, [&](const auto& argument) { return argument.first == name; });
    const json& value = change.at("value");
    if (!value.is_null())
      arguments.emplace_back(name, value.is_string() ? value.get<std::string>() : value.dump());
  }
  return arguments;
}

class Remedies : public ::testing::Test {
 protected:
  Remedies() { client.load(home_sector); }

  /// Follows each remedy of a request that gives no route, and lists the parameters that they
  /// change.
  std::vector<std::string> that_work(std::string_view id, api::Arguments arguments) {
    arguments.emplace_back("from", "Tarn");
    const json answer = client.ask(id, arguments);
    std::vector<std::string> changed;
    const json remedies = answer.value("error", answer).at("remedies");
    for (const json& remedy : remedies) {
      EXPECT_EQ(client.ask(id, with_changes(arguments, remedy)).value("status", ""), "found")
          << remedy;
      if (answer.contains("advice")) {
        EXPECT_EQ(std::ranges::count(answer["advice"], remedy.at("text")), 1);
      }
      for (const json& change : remedy["changes"]) changed.push_back(change["parameter"]);
    }
    return changed;
  }

  Client client;
};

using ::testing::Contains;
using ::testing::ElementsAre;

TEST_F(Remedies, GiveTheLeastRatingOrATankForDeepSpace) {
  EXPECT_THAT(that_work("journey", {{"to", "Brill"}}), ElementsAre("jump", "deep_space", "tank"));
  const json first = client.ask("journey", {{"from", "Tarn"}, {"to", "Brill"}})["remedies"][0];
  EXPECT_EQ(first["changes"],
            json::parse(R"([{"parameter":"jump","setting":"ship.jump","value":3}])"));
}

TEST_F(Remedies, LiftTheLimitThatIsInTheWay) {
  for (const auto& limit : api::Arguments{{"avoid_red", "1"},
                                          {"starport", "A"},
                                          {"only", "Zh"},
                                          {"never", "Im"},
                                          {"avoid", "Etain"},
                                          {"avoid_near", "Etain:0"},
                                          {"avoid_sector", "Home"},
                                          {"avoid_subsector", "Home A"},
                                          {"avoid_closed", "1"}}) {
    EXPECT_THAT(that_work("journey", {{"to", "New Tarnow"}, {"jump", "1"}, limit}),
                Contains(limit.first));
  }
}

TEST_F(Remedies, LiftTogetherTheLimitsThatAreInTheWayTogether) {
  EXPECT_THAT(
      that_work("journey",
                {{"to", "New Tarnow"}, {"jump", "1"}, {"avoid_red", "1"}, {"avoid", "Etain"}}),
      ::testing::IsSupersetOf({"avoid_red", "avoid"}));
}

TEST_F(Remedies, LeaveTheLanesAndTheCouriers) {
  EXPECT_THAT(that_work("journey", {{"to", "Etain"}, {"by", "trade"}}), ElementsAre("by"));
  EXPECT_THAT(that_work("journey", {{"to", "Ask"}, {"comms", "1"}}), ElementsAre("comms"));
}

TEST_F(Remedies, GiveAVoyageEnoughJumps) {
  EXPECT_THAT(that_work("voyage", {{"to", "New Tarnow"}, {"jump", "1"}, {"max_jumps", "1"}}),
              ElementsAre("max_jumps"));
}

TEST_F(Remedies, ComeWithErrorsToo) {
  EXPECT_THAT(that_work("journey", {{"to", "Brill"}, {"deep_space", "1"}}), ElementsAre("tank"));
  EXPECT_THAT(that_work("journey", {{"to", "New Tarnow"}, {"by", "trade"}, {"avoid_red", "1"}}),
              ElementsAre("by"));
}

}  // namespace
}  // namespace starlane::testing
