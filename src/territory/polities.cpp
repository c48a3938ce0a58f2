#include "territory/polities.hpp"

#include <algorithm>

namespace starlane::territory {

Polity polity_of(const std::string& code, const trade::Rules::Allies& allies) {
  if (std::ranges::count(allies.unaligned, code) > 0) return {};
  for (const auto& [family, members] : allies.families) {
    if (std::ranges::count(members, code) > 0) return family;
  }
  return code;
}

std::string polity_label(const std::string& code, SectorPosition where,
                         std::span<const Sector> sectors, const PolityLore& lore) {
  if (code.empty()) return {};
  const std::string name = polity_name(code, where, sectors, lore);
  return name.empty() ? "Unnamed polity " + code : without_province(name);
}

const Polity& Polities::of(const std::string& code, SectorPosition where) const {
  const auto [entry, is_new] = known_.try_emplace({where, code});
  if (is_new && !names_no_polity(name_of(code, where))) entry->second = polity_of(code, allies_);
  return entry->second;
}

}  // namespace starlane::territory
