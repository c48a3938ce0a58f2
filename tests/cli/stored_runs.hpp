#pragma once

#include <nlohmann/json.hpp>
#include <string>
#include <vector>

#include "cli/process.hpp"
#include "sample/downloads.hpp"
#include "sample/generator.hpp"

namespace starlane::testing {

using Words = std::vector<std::string>;

inline Words operator+(Words words, const Words& more) {
  words.insert(words.end(), more.begin(), more.end());
  return words;
}

/// Has some 300 worlds in the folder "sectors", quick to route.
class StoredRunTest : public ProgramTest {
 protected:
  StoredRunTest() { write_sectors(galaxy); }

  void write_sectors(const Galaxy& sectors) const {
    for (const auto& [name, content] : sample::as_downloads(sectors)) {
      folder.write("sectors/" + name, content);
    }
  }

  nlohmann::json json_of(const Words& words) const {
    return nlohmann::json::parse(output_of(words + Words{"--format", "json"}));
  }

  nlohmann::json trade(const Words& more = {}) const {
    return json_of(Words{"trade", "sectors"} + more);
  }

  std::string busiest_port() const { return json_of({"report", "ports"})[0]["name"]; }

  static double sum_of(const nlohmann::json& rows, const std::string& key) {
    double sum = 0;
    for (const auto& row : rows) sum += row.at(key).get<double>();
    return sum;
  }

  Galaxy galaxy = sample::generate_galaxy({.seed = 1, .columns = 44, .rows = 18});
};

}  // namespace starlane::testing
