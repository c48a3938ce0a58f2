#pragma once

#include <cstdint>
#include <set>
#include <string>
#include <utility>
#include <vector>

#include "creation/new_sectors.hpp"
#include "creation/places.hpp"
#include "creation/rules/settings.hpp"
#include "starlane/settings/rules.hpp"
#include "territory/chart.hpp"

namespace starlane::creation {

inline Rules rules_with(const std::vector<std::string>& assignments = {}) {
  settings::Document document;
  for (const std::string& assignment : assignments) document.assign("generate." + assignment);
  return read_rules(document);
}

/// A galaxy under the default rules of trade, with who holds each of its hexes.
struct Charted {
  explicit Charted(Galaxy of) : galaxy(std::move(of)) {}
  Charted(const Charted&) = delete;
  Charted& operator=(const Charted&) = delete;
  ~Charted() = default;

  Galaxy galaxy;
  trade::Rules::Allies allies = settings::default_rules().allies;
  std::set<std::string> unaligned{allies.unaligned.begin(), allies.unaligned.end()};
  PolityLore lore{allies.families};
  Surroundings surroundings{galaxy, lore, unaligned};
  territory::Polities polities{galaxy.sectors(), allies, lore};
  std::set<Hex> realigned;
  territory::Chart chart{galaxy, polities, realigned};
};

inline Galaxy created(std::int64_t seed, BlockSize size = {}, const Rules& rules = rules_with()) {
  const Charted nothing({});
  return create_sectors({{seed}, places_in_block({}, size)}, nothing.surroundings, rules).galaxy;
}

}  // namespace starlane::creation
