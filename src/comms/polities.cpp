#include "comms/polities.hpp"

#include <algorithm>
#include <map>
#include <utility>

#include "galaxy/allegiances.hpp"
#include "trade/model/trading_worlds.hpp"

namespace starlane::comms {

std::vector<Polity> polities_of(const Situation& situation,
                                const std::vector<std::string>& unaligned, int min_worlds) {
  const Allegiances allegiances(situation.galaxy, situation.lore);
  std::map<std::string, std::vector<WorldId>> worlds_by_code;
  for (const WorldId id : situation.worlds.ids()) {
    const std::string code(trade::allegiance_code(situation.galaxy.worlds()[id]));
    if (std::ranges::find(unaligned, code) != unaligned.end()) continue;
    worlds_by_code[allegiances.family_of(code)].push_back(id);
  }
  const auto is_open = [&](WorldId id) { return !situation.worlds[id].closed; };
  std::vector<Polity> polities;
  for (auto& [code, worlds] : worlds_by_code) {
    if (std::ranges::count_if(worlds, is_open) >= min_worlds)
      polities.push_back({code, std::move(worlds)});
  }
  return polities;
}

Polity polity_of(const Situation& situation, const std::string& code) {
  Polity polity{code};
  for (const WorldId id : situation.worlds.ids()) {
    if (is_of_side(situation.galaxy.worlds()[id].allegiance, code, situation.lore))
      polity.worlds.push_back(id);
  }
  return polity;
}

}  // namespace starlane::comms
