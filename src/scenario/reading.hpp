#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "scenario/scenario.hpp"
#include "text/toml.hpp"

/// What the readers of scenarios and of timelines share.
namespace starlane::scenario {

/// The text that a table was parsed from.
struct Source {
  std::string name;
  bool has_lines = true;  ///< False for a text that the user has never seen.

  Origin origin_of(const auto& item) const {
    return {name, has_lines ? static_cast<int>(item.source().begin.line) : 0};
  }
};

/// The keys of a scenario file.
std::vector<std::string> scenario_keys();

/// The scenario in `table`. The caller reads `other_keys` itself.
Scenario read_scenario(const toml::table& table, const Source& source,
                       const std::vector<std::string>& other_keys = {});

/// A number will do for text: a world may be named 1910, and a PBG looks like a number. Anything
/// else is added to `faults`.
std::optional<Mention> mention_in(const toml::node& node, std::string_view key,
                                  const Source& source, std::vector<EntryFault>& faults);

}  // namespace starlane::scenario
