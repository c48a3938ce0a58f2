#pragma once

#include <map>
#include <span>
#include <string>
#include <vector>

#include "starlane/galaxy/sector.hpp"

namespace starlane {

/// What is known of polities beyond what the sectors say.
struct PolityLore {
  std::map<std::string, std::vector<std::string>> families;  ///< `[trade.allies.families]`
  std::map<std::string, std::string> names;                  ///< `[polities]`, by code.
};

/// The name of an allegiance code or a family, such as "Third Imperium, Domain of Deneb". Empty if
/// nothing names it. Short codes mean different things in different sectors, so the sector nearest
/// to `where` that has a name decides; failing all, the lore does.
std::string polity_name(const std::string& code, SectorPosition where,
                        std::span<const Sector> sectors, const PolityLore& lore);

/// Whether the name of an allegiance says that its worlds have no polity, as "Non-aligned" does.
bool names_no_polity(const std::string& name);

/// "Third Imperium" of "Third Imperium, Domain of Deneb".
std::string without_province(const std::string& name);

}  // namespace starlane
