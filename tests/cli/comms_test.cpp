#include <gmock/gmock.h>

#include <string>

#include "cli/stored_runs.hpp"
#include "store/sqlite/database.hpp"

namespace starlane::testing {
namespace {

using nlohmann::json;
using ::testing::AllOf;
using ::testing::ElementsAre;
using ::testing::HasSubstr;
using ::testing::Not;

/// The Imperium's couriers go from West to East by Mid, or else by Spare. Farm is no station.
class CommsCommands : public ProgramTest {
 protected:
  CommsCommands() {
    folder.write("Home.tab",
                 "Hex\tName\tUWP\tRemarks\tZone\tPBG\tAllegiance\n"
                 "0105\tWest\tA867699-9\tCp\t\t701\tImDd\n"
                 "0505\tMid\tB867599-9\t\t\t701\tImDd\n"
                 "0506\tSpare\tD867599-9\t\t\t701\tImDd\n"
                 "0905\tEast\tA867699-9\tCs\t\t701\tImDv\n"
                 "0907\tFarm\tE867399-5\t\t\t701\tImDv\n"
                 "0909\tShut\tA867699-9\tCp\tR\t701\tImDv\n"
                 "2020\tThere\tA867699-9\t\t\t701\tZhIN\n"
                 "2022\t=Yonder\tA867699-9\t\t\t701\tZhIN\n");
    output_of({"trade", "Home.tab"});
  }

  json json_of(const Words& words) const {
    return json::parse(output_of(words + Words{"--format", "json"}));
  }

  static Words column(const json& rows, const std::string& key) {
    Words values;
    for (const json& row : rows)
      values.push_back(row.at(key).is_string() ? row[key].get<std::string>() : row[key].dump());
    return values;
  }

  /// The first column of what `sql` yields.
  Words query(const std::string& sql) const {
    store::Connection connection =
        store::open_database(folder / "starlane.db", store::Access::read);
    Words values;
    for (store::Statement row(connection, sql); row.step();) values.emplace_back(row.text(0));
    return values;
  }

  Words stored_polities() const { return query("SELECT allegiance FROM comms_networks"); }

  const Words all{"comms", "--set", "comms.min_worlds=2"};
};

TEST_F(CommsCommands, GiveLinksFiguresAndReasonsInEveryFormat) {
  const json answer = json_of({"comms", "--allegiance", "Im"});
  EXPECT_THAT(column(answer["links"], "a_hex"), ElementsAre("0105", "0505"));
  EXPECT_THAT(column(answer["links"], "b_hex"), ElementsAre("0505", "0905"));
  EXPECT_THAT(column(answer["links"], "b_sector"), ElementsAre("Home", "Home"));
  EXPECT_EQ(answer["polities"][0]["stretch"], 1);
  EXPECT_THAT(column(answer["unjoined"], "name"), ElementsAre("Shut"));
  for (const char* format : {"table", "markdown", "mediawiki"}) {
    EXPECT_THAT(output_of(all + Words{"--format", format}),
                AllOf(HasSubstr("2 courier networks"), HasSubstr("it is closed to trade")));
  }
  EXPECT_THAT(output_of(all + Words{"--format", "csv"}),
              AllOf(HasSubstr("Im,West,Home,0105,Mid,Home,0505,4,"), Not(HasSubstr(",=Yonder"))));
  EXPECT_THAT(run({"comms"}).err, HasSubstr("No polity has 10 open worlds"));
}

TEST_F(CommsCommands, ListManyUnjoinedWorldsInMarkupButNotOnTheScreen) {
  std::string depots = "Hex\tName\tUWP\tBases\tRemarks\tPBG\tAllegiance\n";
  for (int column = 10; column <= 30; column += 2) {
    for (int row = 10; row <= 14; row += 2)
      depots += std::to_string((100 * column) + row) + "\tDepot\tA867699-9\tD\t\t701\tImDd\n";
  }
  folder.write("Depots.tab", depots + "0101\tThrone\tA867699-9\t\tCx\t701\tImDd\n");
  output_of({"trade", "Depots.tab"});
  EXPECT_THAT(
      output_of({"comms", "--jump", "1"}),
      AllOf(HasSubstr("1, its capital\n"), HasSubstr("33 key worlds could not be joined; --list")));
  EXPECT_THAT(output_of({"comms", "--jump", "1", "--format", "markdown"}),
              AllOf(HasSubstr("3014"), Not(HasSubstr("--list"))));
}

TEST_F(CommsCommands, RefuseWhatMakesNoSense) {
  EXPECT_TRUE(refused(run({"comms", "--allegiance", "Zhodany"}), "Zhodany"));
  EXPECT_TRUE(refused(run({"comms", "--stretch", "0.9"}), "comms.stretch"));
  EXPECT_TRUE(refused(run({"reach", "West", "--comms", "--jumps", "2"}), "--weeks"));
  EXPECT_TRUE(refused(run({"reach", "West", "--comms", "--input", "Home.tab"}), "stored run"));
  EXPECT_TRUE(refused(run({"route", "West", "East", "--comms", "--by", "trade"}), "--comms"));
}

TEST_F(CommsCommands, StoreNetworksWithTheirRunAndReplaceThemByPolity) {
  const std::string before = output_of({"report", "links"});
  output_of(all + Words{"--no-store"});
  EXPECT_THAT(stored_polities(), ElementsAre());
  output_of(all);
  EXPECT_THAT(query("SELECT a || '-' || b || ' ' || parsecs FROM comms_links NATURAL JOIN latest"),
              ElementsAre("West-Mid 4", "Mid-East 4", "There-=Yonder 2"));
  EXPECT_THAT(query("SELECT role || ' ' || standing FROM comms_worlds WHERE allegiance = 'Im'"),
              ElementsAre("hub joined", "relay joined", "hub joined", "hub closed"));
  EXPECT_THAT(query("SELECT links || ' ' || stretch || ' ' || charted_links FROM comms_networks"),
              ElementsAre("2 1.0 0", "1 1.0 0"));
  EXPECT_EQ(output_of({"report", "links"}), before);

  EXPECT_THAT(run({"comms", "--allegiance", "ImDd"}).err, HasSubstr("Im gives way"));
  EXPECT_THAT(stored_polities(), ElementsAre("ImDd", "Zh"));
  output_of({"comms", "--forget"});
  EXPECT_THAT(stored_polities(), ElementsAre());
}

TEST_F(CommsCommands, GiveAScenarioItsOwnNetworkWhichGoesWithIt) {
  output_of(all);
  output_of({"trade", "--run", "1", "--cut", "Mid", "East"});
  output_of(all);
  const std::string stations = "SELECT name FROM comms_worlds WHERE role = 'relay' ORDER BY run";
  EXPECT_THAT(query(stations), ElementsAre("Mid", "Spare"));
  output_of({"runs", "delete", "2"});
  EXPECT_THAT(query("SELECT key / 1000000000 FROM courier_rows"), ElementsAre("1", "1", "1"));
  output_of({"runs", "check"});
}

TEST_F(CommsCommands, FindDamageAndMendItByDesigningAgain) {
  output_of(all);
  store::open_database(folder / "starlane.db", store::Access::update)
      .execute("UPDATE courier_rows SET b = 2 WHERE b = 1");
  EXPECT_TRUE(refused(run({"reach", "West", "--comms"}), "damaged"));
  EXPECT_THAT(run({"runs", "check"}).out, HasSubstr("courier networks are damaged"));
  output_of(all);
  output_of({"runs", "check"});
}

TEST_F(CommsCommands, NewsGoesByCourierAndThenByShip) {
  output_of(all);
  const json news = json_of({"reach", "West", "--comms", "--map", "news.pdf"});
  EXPECT_THAT(column(news, "name"), ElementsAre("Mid", "Spare", "East", "Farm", "Shut"));
  EXPECT_THAT(column(news, "week"), ElementsAre("1", "2", "2", "3", "4"));
  EXPECT_THAT(column(news, "by"), ElementsAre("courier", "ship", "courier", "ship", "ship"));
  EXPECT_THAT(poppler("pdftotext news.pdf -"),
              AllOf(HasSubstr("News from West"), HasSubstr("hub")));
  EXPECT_EQ(json_of({"reach", "West", "--weeks", "2"}).size(), 3);
}

TEST_F(CommsCommands, RouteKeepsToTheNetworkOrSaysWhyItCannot) {
  const Words route{"route", "West", "--comms", "--set", "comms.min_worlds=2"};
  EXPECT_THAT(run(route + Words{"East"}).err, HasSubstr("no stored courier networks"));
  EXPECT_THAT(column(json_of(route + Words{"East"})["stops"], "name"),
              ElementsAre("West", "Mid", "East"));
  const Outcome off = run(route + Words{"Farm"});
  EXPECT_EQ(off.status, 1);
  EXPECT_THAT(off.err, HasSubstr("is no courier station. The nearest is East"));
  EXPECT_THAT(run(route + Words{"East", "--avoid", "Mid"}).err, HasSubstr("limits are in the way"));
  EXPECT_THAT(run(route + Words{"There"}).err, HasSubstr("No chain of courier links"));
}

TEST_F(CommsCommands, MapsShowStoredNetworks) {
  const auto xml = [&](const Words& more) {
    output_of(Words{"map", "--as", "xml"} + more);
    return read_file(folder / "maps/metadata/Home.xml");
  };
  const auto has_couriers = HasSubstr(R"(Type="Starlane courier")");
  const auto has_trade = HasSubstr(R"(Type="Starlane")");
  EXPECT_THAT(xml({}), AllOf(has_trade, Not(has_couriers)));
  output_of(all);
  EXPECT_THAT(xml({}), AllOf(has_trade, has_couriers));
  EXPECT_THAT(xml({"--comms", "alone"}), AllOf(Not(has_trade), has_couriers));
  EXPECT_THAT(xml({"--comms", "none"}), AllOf(has_trade, Not(has_couriers)));
  output_of({"map", "--comms", "alone", "--bind"});
  EXPECT_THAT(poppler("pdftotext maps/book.pdf -"), HasSubstr("Couriers of run 1"));
  EXPECT_THAT(read_file(folder / "maps/atlas/data.js"), HasSubstr("[[0,-35],[4,-35],"));
}

}  // namespace
}  // namespace starlane::testing
