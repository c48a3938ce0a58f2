#include "api/table.hpp"

#include <set>

#include "api/client.hpp"

namespace starlane::testing {
namespace {

using ::testing::HasSubstr;

TEST(Table, GivesEachQuestionOneIdAndAWayToBeAsked) {
  std::set<std::string> ids;
  std::set<std::string> addresses;
  for (const api::Question& question : api::all_questions()) {
    EXPECT_TRUE(ids.emplace(question.id).second) << question.id;
    EXPECT_FALSE(question.command.empty() && question.path.empty()) << question.id;
    EXPECT_EQ(question.command.empty(), question.examples.empty()) << question.id;
    EXPECT_EQ(question.body == api::Body::json, question.body_schema != nullptr) << question.id;
  }
  for (const api::Operation& operation : api::all_operations()) {
    const api::Question& question = *operation.question;
    EXPECT_TRUE(addresses.insert(std::string(question.method) + operation.path()).second);
    const bool has_json =
        question.content != api::Content::picture && question.content != api::Content::html &&
        question.content != api::Content::archive && question.content != api::Content::nothing;
    EXPECT_EQ(question.schema != nullptr, has_json) << question.id;
  }
}

TEST(Table, GivesAClientOneParameterForEachNameAndEachStepOfAPath) {
  for (const api::Operation& operation : api::all_operations()) {
    const api::Inquiry inquiry(operation);
    std::set<std::string> names;
    std::ptrdiff_t steps = operation.path().find("{run}") == std::string::npos ? 0 : 1;
    for (const api::Parameter& parameter : inquiry.parameters().all()) {
      EXPECT_TRUE(names.insert(parameter.name).second) << operation.id() << parameter.name;
      EXPECT_FALSE(parameter.help.empty());
      steps += operation.has_in_path(parameter) ? 1 : 0;
    }
    EXPECT_EQ(steps, std::ranges::count(operation.path(), '{')) << operation.id();
  }
}

TEST(Table, LetsAClientNameNoFileAndReachOnlyTheseSettings) {
  std::set<std::string> settings;
  for (const api::Operation& operation : api::all_operations()) {
    const api::Inquiry inquiry(operation);
    for (const api::Parameter& parameter : inquiry.parameters().all()) {
      EXPECT_THAT(parameter.value_name,
                  ::testing::Not(::testing::AnyOf("FILE", "PATH", "LIST", "DIR")));
      if (!parameter.setting.empty() && !parameter.setting.starts_with("journey."))
        settings.insert(parameter.setting);
    }
  }
  EXPECT_THAT(settings,
              ::testing::UnorderedElementsAre(
                  "ship.jump", "ship.tank", "ship.fuels", "ship.hold", "ship.name", "ship.paid_off",
                  "ship.cabins", "ship.low_berths", "ship.mail", "search.weight", "search.budget",
                  "generate.density", "generate.polities", "generate.rifts", "generate.style",
                  "market.rules", "market.freight", "map.theme", "map.paper", "map.hex_pixels"));
}

TEST(Arguments, AreRefusedByTheirNames) {
  Client client;
  const auto complaint = [&](api::Arguments arguments) -> std::string {
    arguments.emplace_back("from", "Lumine");
    return client.ask("reach", arguments).at("error").at("message");
  };
  EXPECT_THAT(complaint({{"jmup", "3"}}),
              HasSubstr("`jmup` is no parameter here; these are: from,"));
  EXPECT_EQ(complaint({{"from", "Ibula"}}), "`from` is given more than once");
  EXPECT_EQ(complaint({{"jump", "3\nship.tank=9"}}),
            "`jump` must be a whole number, not \"3\nship.tank=9\"");
  EXPECT_EQ(complaint({{"jump", "13"}}), "`jump`: ship.jump must be from 1 to 12, not 13");
  EXPECT_EQ(complaint({{"avoid_near", "Ibula"}}),
            "`avoid_near` takes WORLD:PARSECS, not \"Ibula\"");
  EXPECT_EQ(client.ask("reach")["error"]["message"], "`from` is missing");
}

TEST(Arguments, ChangeASettingForTheirOwnRequestAlone) {
  Client client;
  client.load(home_sector);
  EXPECT_EQ(client.ask("reach", {{"from", "Tarn"}, {"jump", "6"}}).size(), 5);
  EXPECT_EQ(client.ask("reach", {{"from", "Tarn"}}).size(), 3);
}

TEST(Pages, OfLegsKeepToTheLimitOnRowsAndTogetherHoldEveryLeg) {
  constexpr std::size_t most_rows = 60;
  const json all = Client({"serve.page_rows=100000"}).ask("routes", {{"legs", "1"}});
  ASSERT_GT(all.size(), 3 * most_rows);
  Client client({"serve.page_rows=60"});
  json joined = json::array();
  for (std::optional<std::int64_t> offset = 0; offset; offset = client.outcome.next_offset) {
    const json page = client.ask("routes", {{"legs", "1"}, {"offset", std::to_string(*offset)}});
    ASSERT_LE(page.size(), most_rows);
    joined.insert(joined.end(), page.begin(), page.end());
  }
  EXPECT_EQ(joined, all);
}

TEST(Pages, OfLegsAreRefusedIfOneRouteAloneHasTooMany) {
  Client client({"serve.page_rows=1"});
  const json answer = client.ask("routes", {{"legs", "1"}, {"min_jumps", "2"}});
  EXPECT_THAT(answer.at("error").at("message"), HasSubstr("serve.page_rows"));
}

TEST(LongWork, StopsOnceTheClientHasLeftAndServesTheNextOne) {
  Client client({"serve.page_rows=100000"});
  const api::Arguments ends{{"from", "Lumine"}, {"to", "Alessis"}, {"jump", "3"}};
  api::Arguments voyage = ends;
  voyage.emplace_back("max_jumps", "12");
  const std::vector<std::pair<std::string, api::Arguments>> requests{
      {"routes", {{"sort", "cost-now"}}},
      {"changes", {{"since", "sample"}}},
      {"journey", ends},
      {"voyage", voyage},
      {"circuits", {{"through", "Lumine"}}},
      {"couriers", {{"list", "polities"}}},
      {"sheets", {{"sector", "Ishesh"}, {"as", "svg"}}}};
  for (const auto& [id, arguments] : requests) {
    client.listener.has_left = true;
    EXPECT_THAT(client.ask(id, arguments).dump(), HasSubstr(R"("kind":"cancelled")")) << id;
    client.listener.has_left = false;
    EXPECT_FALSE(client.ask(id, arguments).contains("error")) << id;
  }
}

}  // namespace
}  // namespace starlane::testing
