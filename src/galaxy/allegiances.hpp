#pragma once

#include <map>
#include <set>
#include <string>

#include "galaxy/polity_names.hpp"
#include "starlane/galaxy/galaxy.hpp"

namespace starlane {

/// Whether a world with that allegiance code is of `side`, which is a code or a family.
bool is_of_side(const std::string& code, const std::string& side, const PolityLore& lore);

/// The allegiance codes of a galaxy's worlds, and the names that users know them by.
class Allegiances {
 public:
  struct Meaning {
    std::set<std::string> sides;  ///< Codes and families, spelt as the galaxy and the rules do.
    std::set<std::string> codes;  ///< All that are of these sides and occur in the galaxy.
    std::string inference;        ///< A sentence, if it was taken for the name of a polity.
  };

  /// The arguments must outlive this.
  Allegiances(const Galaxy& galaxy, const PolityLore& lore);

  /// The family that the rules put a code in, or else the code.
  const std::string& family_of(const std::string& code) const;

  /// What "ZhIN", "Zh" or "Zhodani" stands for; no sides if no world is of it. Letter case matters
  /// only where it tells codes apart, as it does NaXx and NaXX.
  Meaning meaning_of(const std::string& name) const;

  /// The same, but it throws `Error` with the nearest name.
  Meaning find(const std::string& name) const;

 private:
  /// Sides by the names of their polities, which may differ from sector to sector.
  std::multimap<std::string, std::string> sides_by_polity() const;
  Meaning meaning_as_polity(const std::string& name) const;

  const Galaxy& galaxy_;
  const PolityLore& lore_;
  std::map<std::string, std::string> families_;            ///< By member.
  std::map<std::string, std::set<SectorPosition>> sides_;  ///< Where each has worlds.
};

}  // namespace starlane
