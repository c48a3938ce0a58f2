#include <fmt/core.h>
#include <gtest/gtest.h>

#include <algorithm>
#include <cmath>
#include <map>
#include <sstream>
#include <string>
#include <string_view>
#include <vector>

#include "cli/stored_runs.hpp"
#include "store/sqlite/database.hpp"

namespace starlane::testing {
namespace {

using nlohmann::json;

/// A world's figures by their JSON keys.
using Figures = std::map<std::string, json>;
/// By sector and hex.
using Worlds = std::map<std::string, Figures>;

/// Each way to a world's figures must give the same. Tons are made small, so that some end in .5.
class FiguresOfTheSample : public ProgramTest {
 protected:
  FiguresOfTheSample() {
    output_of({"trade", "--min-btn", "16", "--set", "trade.cargo.tons_offset=16"});
  }

  Worlds from_json() const {
    Worlds worlds;
    for (const json& row : json::parse(output_of({"report", "worlds", "--format", "json"}))) {
      worlds[key_of(row["sector"], row["hex"])] = row.get<Figures>();
    }
    return worlds;
  }

  Worlds from_sql() const {
    const std::vector<std::string> columns{"name",
                                           "sector",
                                           "hex",
                                           "subsector",
                                           "uwp",
                                           "remarks",
                                           "bases",
                                           "zone",
                                           "pbg",
                                           "allegiance",
                                           "stars",
                                           "wtn",
                                           "importance",
                                           "routes",
                                           "credits",
                                           "passengers",
                                           "tons",
                                           "through_routes",
                                           "through_credits",
                                           "through_passengers",
                                           "through_tons",
                                           "ix",
                                           "ex",
                                           "cx",
                                           "nobility",
                                           "worlds"};
    std::string query = "SELECT json_object('closed', json(iif(closed, 'true', 'false'))";
    for (const std::string& column : columns) query += fmt::format(", '{0}', {0}", column);
    store::Connection database = store::open_database(folder / "starlane.db", store::Access::read);
    Worlds worlds;
    for (store::Statement rows(database, query + ") FROM worlds"); rows.step();) {
      const json row = json::parse(rows.text(0));
      worlds[key_of(row["sector"], row["hex"])] = row.get<Figures>();
    }
    return worlds;
  }

  Worlds from_atlas() const {
    output_of({"map", "--as", "html"});
    const json data = json_in("data.js");
    std::map<SectorPosition, std::string> sector_names;
    json details = json::object();
    for (const json& sector : data["sectors"]) {
      details.update(json_in(fmt::format("details/{}.js", sector_names.size())));
      sector_names[{sector["position"][0], sector["position"][1]}] = sector["name"];
    }
    Worlds worlds;
    for (const json& world : data["worlds"]) {
      const json& more = details.at(std::to_string(worlds.size()));
      const Hex hex{world[0], world[1]};
      Figures figures{{"name", world[2]},   {"uwp", world[3]},       {"wtn", world[7]},
                      {"remarks", more[0]}, {"importance", more[2]}, {"closed", more[3]}};
      for (std::size_t at = 0;
           const std::string key : {"routes", "credits", "passengers", "tons"}) {
        figures[key] = more[4][at];
        figures["through_" + key] = more[5][at++];
      }
      worlds[key_of(sector_names[sector_position(hex)], to_string(local_hex(hex)))] = figures;
    }
    return worlds;
  }

  /// The cells of each row, by the world's name and hex.
  std::map<std::string, Words> from_table() const {
    std::istringstream lines(output_of({"report", "worlds", "--format", "markdown"}));
    std::map<std::string, Words> rows;
    for (std::string line; std::getline(lines, line);) {
      Words cells;
      std::istringstream row(line.substr(1));
      for (std::string cell; std::getline(row >> std::ws, cell, '|');)
        cells.push_back(cell.substr(0, cell.find_last_not_of(' ') + 1));
      const std::string& label = cells.front();
      if (label.ends_with(')'))
        rows[label.substr(0, label.rfind(" (")) + label.substr(label.size() - 5, 4)] = cells;
    }
    return rows;
  }

  static std::string key_of(const std::string& sector, const std::string& hex) {
    return sector + ' ' + hex;
  }

 private:
  /// The atlas keeps its data as the argument of `JSON.parse`.
  json json_in(const std::string& file) const {
    const std::string script = read_file(folder / "maps/atlas" / file);
    const std::size_t first = script.find('"', script.find("JSON.parse("));
    return json::parse(
        json::parse(script.substr(first, script.rfind('"') + 1 - first)).get<std::string>());
  }
};

/// Whether `shown`, such as "1.23 B" or "4,200", is `exact` to the digits that it has.
bool rounds_to(double exact, std::string shown) {
  std::erase(shown, ',');
  const std::size_t space = shown.find(' ');
  const double unit =
      space == std::string::npos ? 1 : std::pow(1000.0, std::string("..MBT").find(shown.back()));
  const std::string digits = shown.substr(0, space);
  const std::size_t places =
      digits.find('.') == std::string::npos ? 0 : digits.size() - digits.find('.') - 1;
  return std::abs((std::stod(digits) * unit) - exact) <= 0.5001 * unit / std::pow(10.0, places);
}

void expect_alike(const Worlds& expected, const Worlds& others, std::string_view source) {
  ASSERT_EQ(others.size(), expected.size()) << source;
  for (const auto& [place, figures] : others) {
    for (const auto& [key, value] : figures)
      ASSERT_EQ(value, expected.at(place).at(key)) << source << ": " << key << " of " << place;
  }
}

TEST_F(FiguresOfTheSample, AreTheSameInTableJsonSqlAndAtlas) {
  const Worlds worlds = from_json();
  ASSERT_EQ(worlds.size(), 1572);
  ASSERT_TRUE(std::ranges::any_of(
      worlds, [](const auto& world) { return world.second.at("tons").is_number_float(); }));
  expect_alike(worlds, from_sql(), "SQL");
  expect_alike(worlds, from_atlas(), "the atlas");

  const auto table = from_table();
  for (const auto& [place, figures] : worlds) {
    const Words& cells =
        table.at(figures.at("name").get<std::string>() + figures.at("hex").get<std::string>());
    ASSERT_EQ(cells[1], figures.at("uwp").get<std::string>());
    for (std::size_t at = 2;
         const char* key : {"wtn", "population", "gwp", "port_size", "routes", "credits",
                            "passengers", "tons", "through_credits"}) {
      ASSERT_PRED2(rounds_to, figures.at(key).get<double>(), cells.at(at++))
          << key << " of " << place;
    }
  }
}

}  // namespace

}  // namespace starlane::testing
