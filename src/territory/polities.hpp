#pragma once

#include <map>
#include <span>
#include <string>
#include <utility>

#include "galaxy/allegiances.hpp"
#include "galaxy/polity_names.hpp"
#include "starlane/galaxy/world.hpp"
#include "starlane/trade/rules.hpp"

namespace starlane::territory {

/// The code of a family of allies, or an allegiance code that is in none. Empty for no polity.
using Polity = std::string;

/// By the rules alone.
Polity polity_of(const std::string& code, const trade::Rules::Allies& allies);

/// What maps call a code or a family: its name without a province. Empty only for an empty code.
std::string polity_label(const std::string& code, SectorPosition where,
                         std::span<const Sector> sectors, const PolityLore& lore);

/// Tells the polity of an allegiance code. It has none if the rules count it as unaligned, or if
/// its name says so. One thread at a time may use it.
class Polities {
 public:
  /// The arguments must outlive this.
  Polities(std::span<const Sector> sectors, const trade::Rules::Allies& allies,
           const PolityLore& lore)
      : sectors_(sectors), allies_(allies), lore_(lore) {}

  /// A short code means different things in different sectors.
  const Polity& of(const std::string& code, SectorPosition where) const;
  const Polity& of(const World& world) const {
    return of(world.allegiance, sector_position(world.hex));
  }

  /// By the rules alone, which is quick.
  bool is_code_of(const Polity& polity, const std::string& code) const {
    return is_of_side(code, polity, lore_);
  }

  /// As `polity_name`.
  std::string name_of(const std::string& code, SectorPosition where) const {
    return polity_name(code, where, sectors_, lore_);
  }

 private:
  std::span<const Sector> sectors_;
  const trade::Rules::Allies& allies_;
  const PolityLore& lore_;
  mutable std::map<std::pair<SectorPosition, std::string>, Polity> known_;
};

}  // namespace starlane::territory
