#pragma once

#include <gmock/gmock.h>

#include <algorithm>
#include <cstddef>
#include <sstream>
#include <string>
#include <string_view>
#include <vector>

#include "campaign/campaign.hpp"
#include "campaign/observer.hpp"
#include "report/document/output.hpp"
#include "starlane/galaxy/galaxy.hpp"

namespace starlane::report {

using ::testing::AllOf;
using ::testing::ElementsAre;
using ::testing::HasSubstr;
using ::testing::Not;
using ::testing::StartsWith;

/// Three worlds a parsec apart, of which the last has no fuel, and a fourth far from them.
class SmallGalaxy : public ::testing::Test {
 protected:
  static Hex row(int number) { return to_hex({0, 0}, {1, number}); }

  static World world_in(int number, const char* name, const char* uwp, const char* remarks,
                        char zone = 'G') {
    return {.hex = row(number),
            .name = name,
            .uwp = uwp,
            .remarks = remarks,
            .zone = zone,
            .pbg = "100",
            .allegiance = "Im"};
  }

  /// What `write` gives in that format, where a setting's control is "<its key>".
  static std::string written(Format format, const auto& write) {
    std::string text;
    write(Output{format, [&](std::string_view more) { text += more; },
                 [](std::string_view key) { return '<' + std::string(key) + '>'; }});
    return text;
  }

  /// One column of a CSV text that holds no quotes.
  static std::vector<std::string> column(const std::string& csv, const std::string& key) {
    const auto split = [](const std::string& text, char separator) {
      std::vector<std::string> parts;
      std::istringstream stream(text);
      for (std::string part; std::getline(stream, part, separator);) parts.push_back(part);
      return parts;
    };
    std::vector<std::string> lines = split(csv, '\n');
    const std::vector<std::string> keys = split(lines.at(0), ',');
    const std::size_t place = std::ranges::find(keys, key) - keys.begin();
    lines.erase(lines.begin());
    for (std::string& line : lines) line = split(line += ',', ',').at(place);
    return lines;
  }

  const Galaxy galaxy{
      {{.name = "Home", .abbreviation = "Home"}},
      {world_in(1, "Alpha", "A646930-D", "Hi In"), world_in(2, "Beta", "B56789C-A", "Ri"),
       world_in(3, "Gamma", "E100700-A", "", 'A'), world_in(9, "Far", "X000000-0", "")}};
  campaign::Campaign game{.threads = 1};
  campaign::Observer deaf;
};

}  // namespace starlane::report
