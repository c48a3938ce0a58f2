#include "api/client.hpp"

namespace starlane::testing {
namespace {

using ::testing::HasSubstr;

class Uploads : public ::testing::Test {
 protected:
  json put(const std::string& name, const std::string& content) {
    client.ask("put_file", {}, {{"upload", id}, {"name", name}}, content);
    return client.ask("upload", {}, {{"upload", id}});
  }

  json change(const json& body) {
    return client.ask("change_upload", {}, {{"upload", id}}, body.dump());
  }
  json assign(const std::string& name, const std::vector<std::string>& fields) {
    return change({{"columns", {{name, fields}}}});
  }

  static json fields_of(const json& upload) {
    json fields;
    for (const json& column : upload.at("tables").at(0).at("columns"))
      fields.push_back(column["field"]);
    return fields;
  }

  Client client;
  const std::string id = client.ask("begin_upload").at("id");
};

TEST_F(Uploads, ShowTheFirstRowsUnderTheirFields) {
  const json upload = put("Home.tab", home_sector);
  EXPECT_EQ(fields_of(upload),
            json({"hex", "name", "uwp", "bases", "remarks", "zone", "pbg", "allegiance"}));
  const json& table = upload["tables"][0];
  EXPECT_EQ(table["rows"].size(), 5);
  EXPECT_EQ(table["rows"][1], json({"0102", "Étain", "B564899-A", "S", "Ri", "R", "402", "Im"}));
  EXPECT_EQ(table["worlds"][1]["zone"], "R");
}

TEST_F(Uploads, ReadAColumnAsItIsAssigned) {
  const json rows =
      put("a.csv",
          "Hex,Name,UWP,Mark\n0101,Tarn,A788999-C,R\n0102,Ask,A788999-C,\n")["tables"][0]["rows"];
  const json upload = assign("a.csv", {"hex", "name", "uwp", "zone"});
  EXPECT_EQ(upload["tables"][0]["rows"], rows);
  EXPECT_EQ(upload["tables"][0]["worlds"][0]["zone"], "R");
  client.run = client.ask("begin_trial", {}, {}, json{{"upload", id}}.dump()).at("id");
  EXPECT_EQ(client.ask("worlds", {{"zone", "red"}}).at(0)["name"], "Tarn");
}

TEST_F(Uploads, KeepTheirTableWhileTheAssignmentMakesNoSense) {
  put("a.csv", "Hex,Name,UWP\n0101,Tarn,A788999-C\n");
  const json upload = assign("a.csv", {"hex", "name", "name"});
  EXPECT_EQ(fields_of(upload), json({"hex", "name", "name"}));
  EXPECT_EQ(upload["tables"][0]["worlds"], json::array());
  EXPECT_EQ(upload["findings"]["diagnostics"][0]["message"], "two columns mean \"name\"");
  EXPECT_THAT(client.ask("begin_trial", {}, {}, json{{"upload", id}}.dump()).dump(),
              HasSubstr("two columns mean"));
  EXPECT_EQ(change({{"columns", json::object()}})["findings"]["errors"], 0);
}

TEST_F(Uploads, OfferTheCellsOfATableThatHoldsNoWorld) {
  const json upload = put("a.csv", "Ort;Welt;Profil\nx;Tarn;y\n");
  EXPECT_EQ(fields_of(upload), json({"skip", "skip", "skip"}));
  EXPECT_EQ(upload["tables"][0]["columns"][2]["heading"], "Profil");
  EXPECT_EQ(put("a.csv", "A note, and no more.\nThat is all.\n")["tables"], json::array());
}

TEST_F(Uploads, DeriveTradeCodesOnRequest) {
  const json warning =
      put("a.csv", "Hex,Name,UWP,Remarks\n0101,Tarn,A788999-C,Cp\n")["findings"]["diagnostics"]
          .back();
  EXPECT_EQ(warning["setting"], "input.derive_trade_codes");
  EXPECT_THAT(warning["cause"].get<std::string>(), ::testing::MatchesRegex(".*; add Hi[A-Za-z ]*"));
  EXPECT_THAT(change({{"derive_trade_codes", true}})["tables"][0]["worlds"][0]["remarks"]
                  .get<std::string>(),
              HasSubstr("Hi"));
  client.run = client.ask("begin_trial", {}, {}, json{{"upload", id}}.dump()).at("id");
  EXPECT_EQ(client.ask("worlds", {{"code", "Hi"}}).size(), 1);
}

}  // namespace
}  // namespace starlane::testing
